//! Finds the header among a sheet's first rows, and the table that its columns belong to.

use super::{MAX_COLUMNS, Record, cell, number, words};
use crate::fishery::Month;
use crate::tables::findings::{Findings, excerpt};
use crate::tables::{Column, EFFORT, Kind, Role, Schema, schemas};

/// Rows that may hold titles, the header, and a sample of what is below it.
pub(super) const SEARCHED_ROWS: usize = 100;

/// Why a file gave no table.
pub(super) struct Mismatch {
    /// It is plainly meant as one of our tables, so it must not be skipped.
    pub is_near: bool,
    closeness: usize,
    sheet: Option<String>,
    row: Option<usize>,
    message: String,
}

impl Mismatch {
    pub fn unlike(message: impl Into<String>) -> Self {
        Self {
            is_near: false,
            closeness: 0,
            sheet: None,
            row: None,
            message: message.into(),
        }
    }

    pub fn broken(message: &str, is_near: bool) -> Self {
        Self {
            is_near,
            ..Self::unlike(message)
        }
    }

    fn near(closeness: usize, sheet: Option<&str>, row: usize, message: String) -> Self {
        Self {
            is_near: true,
            closeness,
            sheet: sheet.map(Into::into),
            row: Some(row),
            message,
        }
    }

    pub fn or_nearer(self, other: Self) -> Self {
        if other.closeness > self.closeness {
            other
        } else {
            self
        }
    }

    pub fn report(self, findings: &mut Findings) {
        findings.problem(self.sheet.as_deref(), self.row, None, self.message);
    }
}

/// One cell of the header.
pub(super) struct Heading {
    pub written: String,
    name: String,
    /// What stands in brackets after the name.
    unit: String,
}

impl Heading {
    fn new(written: &str) -> Self {
        let text = words::without_footnote(written);
        let (name, unit) = text.split_once(['(', '[']).unwrap_or((text, ""));
        let unit = if text.contains('%') {
            "percent".into()
        } else {
            words::folded(unit)
        };
        Self {
            written: words::trim(written).into(),
            name: words::folded(name),
            unit,
        }
    }

    /// The power of ten that the unit puts on the numbers below.
    pub fn power(&self) -> i32 {
        match self.unit.as_str() {
            "percent" | "pct" => -2,
            "000" | "000s" | "1000" | "1000s" | "x1000" => 3,
            unit if unit.contains("thousand") => 3,
            unit if unit.contains("million") => 6,
            _ => 0,
        }
    }

    pub fn is_metric(&self) -> bool {
        matches!(self.unit.as_str(), "mm" | "cm") || self.unit.contains("imet")
    }

    /// "May", "5", R's "X5", or "effort_May", with whatever stands before the month.
    fn month(&self) -> Option<(&str, Month)> {
        let text = words::without_footnote(&self.written).trim_end_matches('.');
        let (measure, month) = text.rsplit_once(['_', '.', ' ']).unwrap_or(("", text));
        let is_measure = || {
            schemas()
                .flat_map(|s| s.columns)
                .any(|c| c.names().any(|name| words::same(name, measure)))
        };
        let month = words::month(month.trim_start_matches('X'))?;
        (measure.is_empty() || is_measure()).then_some((measure, month))
    }
}

/// Where a table's columns stand in the file.
pub(super) struct Layout {
    pub schema: &'static Schema,
    /// For each of the schema's columns.
    pub positions: Vec<Option<usize>>,
    /// The schema's column whose values run across the months, if any.
    pub spread: Option<usize>,
}

impl Layout {
    fn new(schema: &'static Schema, headings: &[Heading], has_months: bool) -> Self {
        let position = |column: &Column| {
            column
                .names()
                .find_map(|name| headings.iter().position(|h| words::same(&h.name, name)))
        };
        let positions = schema.columns.iter().map(position).collect();
        let mut layout = Self {
            schema,
            positions,
            spread: None,
        };
        if has_months && layout.missing().any(|column| column.kind == Kind::Month) {
            let absent = |&p: &usize| layout.positions[p].is_none() && schema.columns[p].is_value();
            layout.spread = (0..schema.columns.len()).find(absent);
        }
        layout
    }

    pub fn brings(&self, position: usize) -> bool {
        let is_month = self.schema.columns[position].kind == Kind::Month;
        self.positions[position].is_some()
            || self
                .spread
                .is_some_and(|spread| spread == position || is_month)
    }

    fn columns(&self, brought: bool) -> impl Iterator<Item = &'static Column> {
        let all = self.schema.columns.iter().enumerate();
        all.filter(move |(position, _)| self.brings(*position) == brought)
            .map(|(_, column)| column)
    }

    fn missing(&self) -> impl Iterator<Item = &'static Column> {
        self.columns(false)
            .filter(|column| column.role != Role::Optional)
    }

    fn is_complete(&self) -> bool {
        self.missing().next().is_none()
            && self.columns(true).any(Column::is_value)
            && self.columns(true).count() > 1
    }

    fn matched(&self) -> usize {
        self.positions.iter().flatten().count()
    }

    fn places(&self, keys: bool) -> Vec<usize> {
        let all = self.schema.columns.iter().zip(&self.positions);
        let own = all.filter(|(column, _)| {
            if keys {
                column.is_key()
            } else {
                column.is_value()
            }
        });
        own.filter_map(|(_, position)| *position).collect()
    }

    /// Whether it is a second table in the same rows, as days open may be beside effort.
    fn stands_beside(&self, other: &Self) -> bool {
        let is_named = self
            .columns(true)
            .any(|column| column.role == Role::Required);
        let is_apart = self
            .places(false)
            .iter()
            .all(|place| !other.places(false).contains(place));
        let same_keys = !self.schema.is_log() && self.places(true) == other.places(true);
        is_named && is_apart && same_keys && self.spread.is_none()
    }

    fn lacks(&self) -> String {
        let mut names: Vec<_> = self.missing().map(|column| column.name).collect();
        if !names.is_empty() {
            return names.join(" and ");
        }
        names.extend(
            self.columns(false)
                .filter(|c| c.is_value())
                .map(|column| column.name),
        );
        names.join(" or ")
    }
}

pub(super) struct Header {
    pub sheet: Option<String>,
    pub row: usize,
    pub headings: Vec<Heading>,
    pub layouts: Vec<Layout>,
    /// The columns that are headed by a month.
    pub months: Vec<(usize, Month)>,
    /// 1 where each row starts with a name that has no heading, as R's `write.table` has it.
    pub shift: usize,
}

pub(super) fn find(top: &[Record], sheet: Option<&str>, file: &str) -> Result<Header, Mismatch> {
    let mut nearest = match top.first() {
        Some(first) => unknown(first, sheet),
        None => Mismatch::unlike("the file is empty"),
    };
    for (index, record) in top.iter().enumerate() {
        let headings: Vec<_> = record
            .cells
            .iter()
            .take(MAX_COLUMNS)
            .map(Heading::new)
            .collect();
        let months: Vec<_> = (headings.iter().enumerate())
            .filter_map(|(p, h)| Some((p, h.month()?.1)))
            .collect();
        let (mut layouts, partial): (Vec<_>, Vec<_>) = schemas()
            .map(|schema| Layout::new(schema, &headings, !months.is_empty()))
            .partition(Layout::is_complete);
        let near = |closeness, message| Mismatch::near(closeness, sheet, record.row, message);
        let best = layouts.iter().map(Layout::matched).max().unwrap_or(0);
        if let Some((closeness, message)) = nearly(&partial, best) {
            nearest = nearest.or_nearer(near(closeness, message));
            continue;
        }
        let Some(first) = layouts.iter().position(|layout| layout.matched() == best) else {
            continue;
        };
        let main = layouts.remove(first);
        let mut header = Header {
            sheet: sheet.map(Into::into),
            row: record.row,
            headings,
            layouts: vec![main],
            months,
            shift: 0,
        };
        let (above, below) = (&top[..index], &top[index + 1..]);
        header
            .choose(layouts, above, below, file)
            .map_err(|message| near(usize::MAX, message))?;
        header.shift = usize::from(header.has_row_names(below));
        return Ok(header);
    }
    Err(nearest)
}

fn unknown(first: &Record, sheet: Option<&str>) -> Mismatch {
    let names: Vec<_> = first.filled().take(6).map(excerpt).collect();
    let message = format!(
        "no row names the columns of a known table; the first has {} (start from a table's template)",
        names.join(", ")
    );
    Mismatch {
        closeness: 1,
        sheet: sheet.map(Into::into),
        ..Mismatch::unlike(message)
    }
}

/// What the header lacks, if it is more like an incomplete table than any complete one.
fn nearly(partial: &[Layout], best_complete: usize) -> Option<(usize, String)> {
    let is_near = |layout: &&Layout| {
        layout.matched() >= layout.missing().count().max(2) && layout.matched() > best_complete + 1
    };
    let most = partial.iter().filter(is_near).map(Layout::matched).max()?;
    let mut nearest: Vec<_> = partial
        .iter()
        .filter(is_near)
        .filter(|layout| layout.matched() == most)
        .collect();
    let fewest = nearest
        .iter()
        .map(|layout| layout.missing().count().max(1))
        .min()?;
    nearest.retain(|layout| layout.missing().count() <= fewest);
    let needs: Vec<_> = (nearest.iter())
        .map(|layout| format!("{} for the table {}", layout.lacks(), layout.schema.name))
        .collect();
    Some((
        most,
        format!("a column is missing (add {})", needs.join(", or ")),
    ))
}

impl Header {
    /// Settles between the first layout and the others that fit.
    fn choose(
        &mut self,
        others: Vec<Layout>,
        above: &[Record],
        below: &[Record],
        file: &str,
    ) -> Result<(), String> {
        let main = &self.layouts[0];
        let (beside, mut rivals): (Vec<_>, Vec<_>) = others
            .into_iter()
            .partition(|other| other.stands_beside(main));
        rivals.retain(|rival| rival.matched() == main.matched());
        if main.spread.is_some() {
            rivals.append(&mut self.layouts);
            self.layouts = vec![self.name_the_spread(rivals, above, below, file)?];
        } else if let Some(rival) = rivals.iter().find(|rival| rival.spread.is_none()) {
            return Err(format!(
                "the columns fit both {} and {} (keep each table in a file of its own, with the columns of its template)",
                main.schema.name, rival.schema.name
            ));
        } else {
            self.months.clear();
            self.layouts.extend(beside);
        }
        Ok(())
    }

    /// With months across the columns, no heading says what the figures are. The words around the
    /// table may, and figures above any length or count of days can only be effort.
    fn name_the_spread(
        &self,
        layouts: Vec<Layout>,
        above: &[Record],
        below: &[Record],
        file: &str,
    ) -> Result<Layout, String> {
        let mut choices = Vec::new();
        for layout in &layouts {
            let open = (0..layout.positions.len())
                .filter(|&p| layout.positions[p].is_none() && layout.schema.columns[p].is_value());
            let each = open.map(|p| Layout {
                spread: Some(p),
                positions: layout.positions.clone(),
                ..*layout
            });
            choices.extend(each.filter(Layout::is_complete));
        }
        let spread = |layout: &Layout| &layout.schema.columns[layout.spread.unwrap_or(0)];
        let named_in = |text: &str| {
            let text = words::folded(text);
            let mut named = (0..choices.len()).filter(|&c| {
                spread(&choices[c])
                    .names()
                    .any(|name| text.contains(&words::folded(name)))
            });
            named.next().filter(|_| named.next().is_none())
        };
        let mut around: String = above.iter().map(|record| record.cells.as_slice()).collect();
        around.extend(self.headings.iter().map(|heading| &*heading.name));
        let is_large = |text: &str| {
            let readings = number::readings(words::without_footnote(text), 0);
            readings
                .point
                .or(readings.comma)
                .is_some_and(|value| value > 100.0)
        };
        let has_large = below.iter().any(|record| {
            self.months
                .iter()
                .any(|(position, _)| is_large(record.cell(*position)))
        });
        let chosen = (choices.len() == 1)
            .then_some(0)
            .or_else(|| named_in(&around))
            .or_else(|| named_in(self.sheet.as_deref()?))
            .or_else(|| named_in(file.rsplit(['/', '\\']).next()?))
            .or_else(|| {
                choices
                    .iter()
                    .position(|choice| has_large && choice.schema.name == EFFORT.name)
            });
        let names: Vec<_> = choices.iter().map(|choice| spread(choice).name).collect();
        chosen.map(|index| choices.swap_remove(index)).ok_or_else(|| {
            format!("months run across the columns, but nothing says what the figures are (put one of {} on a line above the header)", names.join(", "))
        })
    }

    fn has_row_names(&self, below: &[Record]) -> bool {
        let width = self.headings.len();
        let layout = &self.layouts[0];
        let fits = |record: &Record, shift: usize| {
            (layout.schema.columns.iter().zip(&layout.positions)).all(|(column, position)| {
                position.is_none_or(|position| {
                    cell::read(record.cell(position + shift), column, 0).is_ok()
                })
            })
        };
        below.iter().all(|record| record.cells.len() == width + 1)
            && below
                .first()
                .is_some_and(|first| fits(first, 1) && (!fits(first, 0) || first.cell(0) == "1"))
    }
}
