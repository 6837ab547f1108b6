//! Checked rows, as the models read them.

use std::fmt;

use serde::Serialize;

use super::store::Table;
use super::{Kind, Schema};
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

/// As the tables in `data/` write it.
impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => Ok(()),
            Self::NotSampled => f.write_str("NA"),
            Self::Number(number) => number.fmt(f),
            Self::Month(month) => month.number().fmt(f),
            Self::Area(area) => f.write_str(area.code()),
            Self::Sector(sector) => f.write_str(sector.name()),
            Self::Text(text) => f.write_str(text),
        }
    }
}

/// Whose figure a value is. A loaded value that equals the bundled one keeps its standing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Standing {
    Published,
    /// Estimated, inferred or assumed by this project.
    Estimated,
    Yours,
}

impl Standing {
    pub fn name(self) -> &'static str {
        ["published", "estimated", "yours"][self as usize]
    }
}

/// One row. Keys were checked on loading, so asking for one cannot fail.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(super) schema: &'static Schema,
    pub(super) cells: &'a [Cell],
    pub(super) bundled: Option<&'a Table>,
}

impl<'a> Row<'a> {
    pub fn cell(&self, column: &str) -> &'a Cell {
        let position = self.schema.position(column);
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

    /// The user's if any of its values is, else estimated if any is, else published.
    pub fn standing(&self) -> Standing {
        let original = self.original();
        (0..self.cells.len())
            .filter(|&position| self.schema.columns[position].is_value())
            .map(|position| self.standing_at(position, original))
            .max()
            .unwrap_or(Standing::Yours)
    }

    pub fn standing_of(&self, column: &str) -> Standing {
        (self.schema.position(column)).map_or(Standing::Yours, |position| {
            self.standing_at(position, self.original())
        })
    }

    fn original(&self) -> Option<&'a [Cell]> {
        self.bundled?.find(self.cells)
    }

    fn standing_at(&self, position: usize, original: Option<&[Cell]>) -> Standing {
        let Some(original) = original.filter(|cells| cells[position] == self.cells[position])
        else {
            return Standing::Yours;
        };
        let basis = self.schema.position("basis").map(|basis| &original[basis]);
        let ours = matches!(basis, Some(Cell::Text(basis)) if &**basis != "published");
        if ours || self.schema.columns[position].is_estimated {
            Standing::Estimated
        } else {
            Standing::Published
        }
    }

    pub fn year(&self) -> i32 {
        self.number("year").unwrap_or_default() as i32
    }

    /// The first year in the row, whatever its column is called.
    pub(super) fn any_year(&self) -> Option<i32> {
        let column = self.schema.columns.iter().find(|c| c.kind == Kind::Year)?;
        self.number(column.name).map(|year| year as i32)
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
