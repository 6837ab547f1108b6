//! Checked rows, as the models read them.

use super::Schema;
use crate::fishery::{Area, Month, Sector, Stratum};

#[derive(Debug, Clone, PartialEq, PartialOrd)]
pub(crate) enum Cell {
    Blank,
    /// `NA`: there was fishing, but no estimate.
    NotSampled,
    Number(f64),
    Month(Month),
    Area(Area),
    Sector(Sector),
    Text(Box<str>),
}

/// One row. Keys were checked on loading, so asking for one cannot fail.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(super) schema: &'static Schema,
    pub(super) cells: &'a [Cell],
}

impl<'a> Row<'a> {
    pub fn cell(&self, column: &str) -> &'a Cell {
        let position = self.schema.columns.iter().position(|c| c.name == column);
        debug_assert!(position.is_some(), "{} has no {column}", self.schema.name);
        position.map_or(&Cell::Blank, |position| &self.cells[position])
    }

    /// `None` where the cell is blank or `NA`.
    pub fn number(&self, column: &str) -> Option<f64> {
        match self.cell(column) {
            Cell::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub fn text(&self, column: &str) -> Option<&'a str> {
        match self.cell(column) {
            Cell::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn year(&self) -> i32 {
        self.number("year").unwrap_or_default() as i32
    }

    pub fn month(&self) -> Month {
        match self.cell("month") {
            Cell::Month(month) => *month,
            _ => Month::January,
        }
    }

    pub fn stratum(&self) -> Stratum {
        match (self.cell("sector"), self.cell("area")) {
            (Cell::Sector(sector), Cell::Area(area)) => Stratum::new(*sector, *area, self.month()),
            _ => Stratum::new(Sector::Commercial, Area::NorthernOregon, self.month()),
        }
    }
}
