//! One CSV file into checked rows.

use super::catalog::GROUPS;
use super::schema::Role;
use super::{Cell, Column, Kind, Schema};
use crate::error::FileProblem;
use crate::fishery::{Area, Month, Sector, Years};

pub(super) fn schemas() -> impl Iterator<Item = &'static Schema> {
    GROUPS.iter().flat_map(|group| group.iter().copied())
}

fn position(column: &Column, header: &csv::StringRecord) -> Option<usize> {
    header.iter().position(|title| {
        (column.aliases.iter().chain([&column.name])).any(|name| title.eq_ignore_ascii_case(name))
    })
}

fn recognise(header: &csv::StringRecord) -> Option<&'static Schema> {
    let found = |schema: &Schema| {
        (schema.columns.iter())
            .filter(|c| position(c, header).is_some())
            .count()
    };
    schemas()
        .filter(|s| {
            (s.columns.iter()).all(|c| c.role == Role::Optional || position(c, header).is_some())
        })
        .filter(|schema| found(schema) > 1)
        .max_by_key(|schema| found(schema))
}

fn cell(text: &str, column: &Column) -> Result<Cell, String> {
    let number = text.parse::<f64>().ok();
    let (cell, expected) = match column.kind {
        _ if text.is_empty() && column.role != Role::Key => return Ok(Cell::Blank),
        _ if text == "NA" && column.role != Role::Key => return Ok(Cell::NotSampled),
        Kind::Text => return Ok(Cell::Text(text.into())),
        Kind::Year => (
            number
                .filter(|n| Years::ALL.contains(*n as i32))
                .map(Cell::Number),
            "a year".into(),
        ),
        Kind::Month => (
            text.parse()
                .ok()
                .and_then(Month::from_number)
                .or(Month::from_name(text))
                .map(Cell::Month),
            "a month (use 1-12 or a name)".into(),
        ),
        Kind::Area => (
            Area::ALL
                .into_iter()
                .find(|a| a.code() == text)
                .map(Cell::Area),
            "an area".into(),
        ),
        Kind::Sector => (
            Sector::ALL
                .into_iter()
                .find(|s| s.name() == text)
                .map(Cell::Sector),
            "a sector".into(),
        ),
        Kind::Number { min, max } => (
            number.filter(|n| (min..=max).contains(n)).map(Cell::Number),
            format!("a number from {min} to {max}"),
        ),
    };
    cell.ok_or_else(|| format!("{text} is not {expected}"))
}

pub(super) fn read(
    file: &str,
    bytes: &[u8],
) -> Result<(&'static Schema, Vec<Vec<Cell>>), FileProblem> {
    let problem = |row, column: Option<&str>, message: String| FileProblem {
        file: file.into(),
        row,
        column: column.map(Into::into),
        message,
    };
    let mut reader = csv::ReaderBuilder::new()
        .trim(csv::Trim::All)
        .flexible(true)
        .from_reader(bytes);
    let header = reader
        .headers()
        .map_err(|e| problem(Some(1), None, e.to_string()))?
        .clone();
    let schema = recognise(&header)
        .ok_or_else(|| problem(Some(1), None, "these columns match no table".into()))?;
    let positions: Vec<_> = schema
        .columns
        .iter()
        .map(|c| position(c, &header))
        .collect();
    let mut rows = Vec::new();
    for (index, record) in reader.records().enumerate() {
        let row = Some(index + 2);
        let record = record.map_err(|e| problem(row, None, e.to_string()))?;
        let cells = schema
            .columns
            .iter()
            .zip(&positions)
            .map(|(column, position)| {
                let text = position.and_then(|p| record.get(p)).unwrap_or("");
                cell(text, column).map_err(|message| problem(row, Some(column.name), message))
            });
        rows.push(cells.collect::<Result<_, _>>()?);
    }
    Ok((schema, rows))
}
