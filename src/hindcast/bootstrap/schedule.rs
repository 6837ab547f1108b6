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
            cell.slot = slot;
            cell.killed += f32x4::splat(deaths.total() as f32);
            cell.landed += f32x4::splat(deaths.landed as f32);
            cell.released += f32x4::splat(deaths.released as f32);
            cell.dropoff += f32x4::splat(deaths.dropoff as f32);
        }
    }
    months
}

impl Cell {
    pub fn killed(&self) -> f32 {
        self.killed.to_array()[0]
    }
}

/// A month with fishing.
pub(super) struct Step {
    pub cells: Cells,
    pub commercial_open: bool,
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
    for cells in months {
        let [a, b, c, d] = cells.map(|cell| cell.killed() * highest[cell.slot]);
        if a + b + c + d > 0.0 {
            steps.push(Step {
                cells: *cells,
                commercial_open: a + b > 0.0,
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
