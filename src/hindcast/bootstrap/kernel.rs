//! Eqs. 1-8 of O'Farrell and Satterthwaite 2015 for a block of replicates.
//!
//! All that is the same in every replicate is folded into a [`Schedule`] first. What is left for a
//! month is `I = sum(beta N k)`, where `k = f (p + (1 - p) s + d)`, and `N' = (N - I)(1 - v)`.

use wide::f32x4;

use super::{Block, Draws, Series, VECTORS_PER_BLOCK, ZEROS, lane_sum};
use crate::fishery::Deaths;
use crate::hindcast::assumptions::Assumptions;
use crate::hindcast::equations::Fishing;
use crate::hindcast::rates::{SLOTS, fishery, months_of_age, slot};

/// One fishery in one month: deaths for each fish alive, at a rate per effort of 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub slot: usize,
    pub killed: f32x4,
    pub landed: f32x4,
    released: f32x4,
    dropoff: f32x4,
}

/// A month with fishing.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    /// Two commercial and then two recreational. A closed one kills nothing.
    pub cells: [Cell; 4],
    /// Since the month before that had fishing.
    survival: f32x4,
}

/// A year's open months, in order. Closed months cost nothing.
pub(in crate::hindcast) struct Schedule(Vec<Step>);

/// Every month's cells, from February.
pub(super) fn months(fishing: &[Fishing], assumptions: &Assumptions) -> [Option<Step>; 12] {
    let mut months = [None::<Step>; 12];
    for one in fishing.iter().filter(|one| one.effort > 0.0) {
        if let Some((fishery, slot)) = fishery(one.stratum).zip(slot(one.stratum)) {
            let step = months[months_of_age(one.stratum.month)].get_or_insert_default();
            let (cell, deaths) = (&mut step.cells[fishery], one.deaths(assumptions));
            cell.slot = slot;
            cell.killed += f32x4::splat(deaths.total() as f32);
            cell.landed += f32x4::splat(deaths.landed as f32);
            cell.released += f32x4::splat(deaths.released as f32);
            cell.dropoff += f32x4::splat(deaths.dropoff as f32);
        }
    }
    months
}

impl Schedule {
    pub fn new(fishing: &[Fishing], assumptions: &Assumptions) -> Self {
        Self::of(&months(fishing, assumptions), assumptions)
    }

    pub(super) fn of(months: &[Option<Step>], assumptions: &Assumptions) -> Self {
        let mut steps = Vec::new();
        let mut survival = 1.0;
        for month in months {
            if let Some(step) = month {
                steps.push(Step {
                    survival: f32x4::splat(survival as f32),
                    ..*step
                });
                survival = 1.0;
            }
            survival *= 1.0 - assumptions.natural_mortality;
        }
        Self(steps)
    }

    /// Recreational landings for each fish alive at the start.
    pub(super) fn recreational_landings(&self, rates: &[Block; SLOTS]) -> Block {
        let (mut commercial, mut landings) = (ZEROS, ZEROS);
        self.advance::<true>(rates, &mut commercial, &mut landings);
        landings
    }

    /// Adds the year's impacts to each sector's block; with `LANDINGS`, only recreational landings.
    #[inline(always)]
    fn advance<const LANDINGS: bool>(
        &self,
        rates: &[Block; SLOTS],
        commercial: &mut Block,
        recreational: &mut Block,
    ) -> Sums {
        let mut alive = [f32x4::ONE; VECTORS_PER_BLOCK];
        let mut sums = Sums::default();
        for Step { cells, survival } in &self.0 {
            let (survival, [a, b, c, d]) = (*survival, cells);
            let (rates_a, rates_b) = (&rates[a.slot], &rates[b.slot]);
            let (rates_c, rates_d) = (&rates[c.slot], &rates[d.slot]);
            let killed = (a.killed, b.killed, c.killed, d.killed);
            let mut met = (f32x4::ZERO, f32x4::ZERO, f32x4::ZERO, f32x4::ZERO);
            for i in 0..VECTORS_PER_BLOCK {
                let start = alive[i] * survival;
                let rate = (rates_a[i], rates_b[i], rates_c[i], rates_d[i]);
                let by_commercial = rate.0 * killed.0 + rate.1 * killed.1;
                let by_recreational = rate.2 * killed.2 + rate.3 * killed.3;
                let pressure = by_commercial + by_recreational;
                let (mut exposed, mut spared) = (start, f32x4::ONE - pressure);
                // The paper lets a month kill more fish than are alive. Such a month is scaled down.
                let over = pressure.simd_gt(f32x4::ONE);
                if over.any() {
                    exposed = start / pressure.fast_max(f32x4::ONE);
                    spared &= !over;
                    sums.capped[i] |= over.to_bitmask() as u8;
                }
                alive[i] = start * spared;
                if LANDINGS {
                    recreational[i] += (rate.2 * c.landed + rate.3 * d.landed) * exposed;
                } else {
                    commercial[i] += by_commercial * exposed;
                    recreational[i] += by_recreational * exposed;
                    met.0 += rate.0 * exposed;
                    met.1 += rate.1 * exposed;
                    met.2 += rate.2 * exposed;
                    met.3 += rate.3 * exposed;
                }
            }
            sums.add(a, met.0);
            sums.add(b, met.1);
            sums.add(c, met.2);
            sums.add(d, met.3);
        }
        sums
    }
}

/// What a block adds to the year's totals.
#[derive(Default)]
struct Sums {
    landed: f32x4,
    released: f32x4,
    dropoff: f32x4,
    /// A bit for each lane.
    capped: [u8; VECTORS_PER_BLOCK],
}

impl Sums {
    #[inline(always)]
    fn add(&mut self, cell: &Cell, contacts_per_effort: f32x4) {
        self.landed += cell.landed * contacts_per_effort;
        self.released += cell.released * contacts_per_effort;
        self.dropoff += cell.dropoff * contacts_per_effort;
    }
}

/// One year's impact rates in every replicate. It is used again for each year.
pub(in crate::hindcast) struct YearRun {
    pub total: Series,
    pub commercial: Series,
    pub recreational: Series,
    pub mean: Deaths,
    /// Replicates in which a month had to be scaled down to the fish alive.
    pub capped: u32,
}

impl YearRun {
    pub fn new(draws: &Draws) -> Self {
        Self {
            total: Series::zeros(draws.replicates),
            commercial: Series::zeros(draws.replicates),
            recreational: Series::zeros(draws.replicates),
            mean: Deaths::default(),
            capped: 0,
        }
    }

    pub fn run(&mut self, schedule: &Schedule, draws: &Draws) {
        (self.mean, self.capped) = (Deaths::default(), 0);
        let weight = 1.0 / draws.replicates as f64;
        for (index, rates) in draws.blocks.iter().enumerate() {
            let (mut commercial, mut recreational) = (ZEROS, ZEROS);
            let sums = schedule.advance::<false>(rates, &mut commercial, &mut recreational);
            let total = &mut self.total.blocks[index];
            let kept_commercial = &mut self.commercial.blocks[index];
            let kept_recreational = &mut self.recreational.blocks[index];
            for i in 0..VECTORS_PER_BLOCK {
                // Rounding can leave a cohort that was wholly caught a hair above 1.
                total[i] = (commercial[i] + recreational[i]).fast_min(f32x4::ONE);
                kept_commercial[i] = commercial[i].fast_min(f32x4::ONE);
                kept_recreational[i] = recreational[i].fast_min(f32x4::ONE);
            }
            self.mean.landed += lane_sum(sums.landed) * weight;
            self.mean.released += lane_sum(sums.released) * weight;
            self.mean.dropoff += lane_sum(sums.dropoff) * weight;
            let words = sums.capped.as_chunks().0.iter();
            self.capped += words
                .map(|word| u64::from_le_bytes(*word).count_ones())
                .sum::<u32>();
        }
    }
}
