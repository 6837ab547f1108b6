//! A table's rows in memory.

use std::cmp::Ordering;
use std::slice::ChunksExact;

use super::{Cell, Schema};
use crate::stats::Fingerprint;

#[derive(Debug)]
pub(super) struct Table {
    schema: &'static Schema,
    /// Row after row: in key order, or in file order for a log.
    cells: Vec<Cell>,
    /// It does not depend on the order of the rows.
    pub fingerprint: u64,
}

impl Table {
    pub fn new(schema: &'static Schema, cells: Vec<Cell>) -> Self {
        let seed = Fingerprint::EMPTY.with(schema.name.as_bytes());
        let fingerprint = (cells.chunks_exact(schema.columns.len()))
            .map(|row| row.iter().fold(seed, hash).0)
            // Plain sums of FNV hashes can miss two rows that trade values.
            .map(|hash| (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15))
            .fold(0, u64::wrapping_add);
        Self {
            schema,
            cells,
            fingerprint,
        }
    }

    pub fn rows(&self) -> ChunksExact<'_, Cell> {
        self.cells.chunks_exact(self.schema.columns.len())
    }

    pub fn row(&self, index: usize) -> &[Cell] {
        let width = self.schema.columns.len();
        &self.cells[index * width..][..width]
    }

    /// The row with the same key. In a log, the same row.
    pub fn find(&self, wanted: &[Cell]) -> Option<&[Cell]> {
        if self.schema.is_log() {
            return self.rows().find(|row| *row == wanted);
        }
        let (mut low, mut high) = (0, self.rows().len());
        while low < high {
            let middle = low.midpoint(high);
            match compare_keys(self.schema, self.row(middle), wanted) {
                Ordering::Less => low = middle + 1,
                Ordering::Greater => high = middle,
                Ordering::Equal => return Some(self.row(middle)),
            }
        }
        None
    }
}

/// No cell holds NaN, so the order is total.
pub(super) fn compare<T: PartialOrd + ?Sized>(a: &T, b: &T) -> Ordering {
    a.partial_cmp(b).unwrap_or(Ordering::Equal)
}

pub(super) fn compare_keys<T: PartialOrd>(schema: &Schema, a: &[T], b: &[T]) -> Ordering {
    (schema.columns.iter().zip(a.iter().zip(b)))
        .filter(|(column, _)| column.is_key())
        .map(|(_, (a, b))| compare(a, b))
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

/// The numbers below `count` in a stable order. One copy of the sort serves every caller.
pub(super) fn sorted_indices(count: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..count).collect();
    indices.sort_by(|&a, &b| order(a, b));
    indices
}

fn hash(hash: Fingerprint, cell: &Cell) -> Fingerprint {
    match cell {
        Cell::Blank => hash.with(&[0]),
        Cell::NotSampled => hash.with(&[1]),
        Cell::Number(number) => hash.with(&[2]).with(&number.to_le_bytes()),
        Cell::Month(month) => hash.with(&[3, month.number()]),
        Cell::Area(area) => hash.with(&[4, *area as u8]),
        Cell::Sector(sector) => hash.with(&[5, *sector as u8]),
        Cell::Text(text) => hash.with(&[6]).with(text.as_bytes()).with(&[0xff]),
    }
}
