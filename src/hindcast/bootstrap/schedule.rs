//! A year's fishing, with all that is the same in every replicate worked out beforehand.

use wide::f32x4;

use crate::hindcast::assumptions::Assumptions;
use crate::hindcast::equations::Fishing;
use crate::hindcast::rates::{SLOTS, fishery, months_of_age, slot};

/// One fishery in one month: deaths for each fish alive, at a rate per effort of 1 (eqs. 3-8).
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub slot: usize,
    pub killed: f32x4,
    pub landed: f32x4,
    pub released: f32x4,
    pub dropoff: f32x4,
}

/// A month's four fisheries: two commercial, then two recreational. A closed one kills nothing.
pub(super) type Cells = [Cell; 4];

/// Every month's cells, from February.
pub(super) fn months(fishing: &[Fishing], assumptions: &Assumptions) -> [Cells; 12] {
    let mut months = [Cells::default(); 12];
    for one in fishing {
        if let Some((fishery, slot)) = fishery(one.stratum).zip(slot(one.stratum)) {
            let cell = &mut months[months_of_age(one.stratum.month)][fishery];
            let deaths = one.deaths(assumptions);
            cell.add(&Cell {
                slot,
                killed: f32x4::splat(deaths.total() as f32),
                landed: f32x4::splat(deaths.landed as f32),
                released: f32x4::splat(deaths.released as f32),
                dropoff: f32x4::splat(deaths.dropoff as f32),
            });
        }
    }
    months
}

impl Cell {
    /// Adds fishing that uses the same rate.
    fn add(&mut self, other: &Self) {
        self.slot = other.slot;
        self.killed += other.killed;
        self.landed += other.landed;
        self.released += other.released;
        self.dropoff += other.dropoff;
    }

    pub fn killed(&self) -> f32 {
        self.killed.to_array()[0]
    }
}

/// A month with fishing.
pub(super) struct Step {
    pub cells: Cells,
    /// How many cells must be worked: the third alone, the last two, or all four.
    pub open: usize,
    /// Whether the highest draws together could kill every fish.
    pub may_overfish: bool,
    /// From the month before that had fishing.
    pub survival: f32x4,
}

/// The open months, in order, so that closed months cost nothing.
pub(super) fn steps(
    months: &[Cells],
    highest: &[f32; SLOTS],
    assumptions: &Assumptions,
) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut survival = 1.0;
    for mut cells in months.iter().copied() {
        // In February and March anglers share one rate in both areas.
        if cells[2].slot == cells[3].slot {
            let merged = std::mem::take(&mut cells[3]);
            cells[2].add(&merged);
        }
        let [a, b, c, d] = cells.map(|cell| cell.killed() * highest[cell.slot]);
        if a + b + c + d > 0.0 {
            steps.push(Step {
                cells,
                open: match (a + b > 0.0, d > 0.0) {
                    (true, _) => 4,
                    (false, true) => 2,
                    (false, false) => 1,
                },
                // Short of 1, to leave room for rounding.
                may_overfish: a + b + c + d > 0.999,
                survival: f32x4::splat(survival as f32),
            });
            survival = 1.0;
        }
        survival *= 1.0 - assumptions.natural_mortality;
    }
    steps
}
