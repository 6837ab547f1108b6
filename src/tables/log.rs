//! Lays loaded records over a table that has no key.

use super::changes::TableChange;
use super::read::Batch;
use super::store::{Table, compare, sorted_indices};
use super::{Cell, LoadMode, Schema};

/// A record stands as often as in the file that has it most often. So twins within a file are
/// kept, while a file loaded again, or a download that overlaps an earlier one, adds no copies.
pub(super) fn merge(
    schema: &Schema,
    old: &Table,
    batches: Vec<Batch>,
    mode: LoadMode,
    change: &mut TableChange,
) -> Vec<Cell> {
    let width = schema.columns.len();
    let before: Vec<&[Cell]> = old.rows().collect();
    let mut cells = if mode == LoadMode::Merge {
        before.concat()
    } else {
        Vec::new()
    };
    let mut offered = 0;
    for batch in batches {
        offered += batch.rows.len();
        let entries = batch.entries.into_iter();
        let mut new: Vec<_> = entries.map(|entry| entry.unwrap_or(Cell::Blank)).collect();
        if cells.is_empty() {
            cells = new;
            continue;
        }
        let known = already_in(&cells.chunks_exact(width).collect::<Vec<_>>(), &new, width);
        let mut known = known
            .into_iter()
            .flat_map(|known| std::iter::repeat_n(known, width));
        new.retain(|_| known.next() == Some(false));
        cells.append(&mut new);
    }
    let count = cells.len() / width;
    if mode == LoadMode::Merge {
        change.added = count - before.len();
        change.unchanged = offered - change.added;
    } else {
        change.unchanged = already_in(&before, &cells, width)
            .into_iter()
            .filter(|known| *known)
            .count();
        change.added = count - change.unchanged;
        change.removed = before.len() - change.unchanged;
    }
    cells
}

/// For each new row, whether an old row that no earlier one has claimed is the same.
fn already_in(old: &[&[Cell]], new: &[Cell], width: usize) -> Vec<bool> {
    let order = sorted_indices(old.len(), &|a, b| compare(old[a], old[b]));
    let mut claimed = vec![0; old.len() + 1];
    let claim = |row: &[Cell]| {
        let first = order.partition_point(|&index| old[index] < row);
        let known = (order.get(first + claimed[first])).is_some_and(|&index| old[index] == row);
        claimed[first] += usize::from(known);
        known
    };
    new.chunks_exact(width).map(claim).collect()
}
