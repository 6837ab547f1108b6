//! The recreational rate per effort for February and March, solved in every replicate.
//!
//! Later landings scale with the fish that survive March, so each year is run once, from April,
//! and the search repeats only two months.

use wide::f32x4;

use super::kernel::{Schedule, Step, months};
use super::{Block, VECTORS_PER_BLOCK, ZEROS};
use crate::hindcast::assumptions::Assumptions;
use crate::hindcast::equations::Fishing;
use crate::hindcast::rates::{EARLY, HIGHEST_RATE, SLOTS};

/// The secant method needs about six steps. Past this many it gives way to bisection.
const SECANT_STEPS: usize = 12;
/// Enough for bisection to cross the whole range of `f32`.
const MOST_STEPS: usize = 300;
/// Relative: a few units in the last place.
const TOLERANCE: f32 = 4e-7;

/// February or March, for four replicates.
#[derive(Clone, Copy, Default)]
struct EarlyMonth {
    /// The share of fish that commercial boats leave.
    spared: f32x4,
    /// Recreational, at a rate per effort of 1.
    killed: f32x4,
    landed: f32x4,
}

impl EarlyMonth {
    #[inline(always)]
    fn new(step: &Step, rates: &[Block; SLOTS], i: usize) -> Self {
        let [a, b, c, d] = &step.cells;
        Self {
            spared: f32x4::ONE - rates[a.slot][i] * a.killed - rates[b.slot][i] * b.killed,
            killed: c.killed + d.killed,
            landed: c.landed + d.landed,
        }
    }

    #[inline(always)]
    fn survivors(&self, rate: f32x4) -> f32x4 {
        (self.spared - rate * self.killed).fast_max(f32x4::ZERO)
    }
}

#[derive(Clone, Copy, Default)]
struct Year {
    february: EarlyMonth,
    march: EarlyMonth,
    /// Recreational landings from April on, for each fish alive on 1 April.
    later: f32x4,
}

struct Search {
    years: Vec<Year>,
    survival: f32x4,
    target: f32x4,
    /// A rate at which every year with early fishing lands nothing later.
    highest: f32x4,
}

impl Search {
    /// The mean early share of landings, less its target. A month that takes every fish makes the
    /// share 1 however it is scaled down, so the scaling is left out.
    #[inline(always)]
    fn excess(&self, rate: f32x4) -> f32x4 {
        let mut sum = f32x4::ZERO;
        for year in &self.years {
            let in_march = year.february.survivors(rate) * self.survival;
            let in_april = in_march * year.march.survivors(rate) * self.survival;
            let early = rate * (year.february.landed + year.march.landed * in_march);
            let all = early + year.later * in_april;
            sum += early / all.fast_max(f32x4::splat(f32::MIN_POSITIVE));
        }
        sum / f32x4::splat(self.years.len() as f32) - self.target
    }

    /// The root, or 0 in a lane that has none.
    fn root(&self) -> f32x4 {
        let (mut early, mut later, mut only_early) = (f32x4::ZERO, f32x4::ZERO, f32x4::ZERO);
        for year in &self.years {
            let landed = year.february.landed + year.march.landed;
            early += landed;
            later += year.later;
            only_early +=
                landed.simd_gt(f32x4::ZERO) & year.later.simd_eq(f32x4::ZERO) & f32x4::ONE;
        }
        // A year that lands nothing later has a share of 1 at any rate above 0.
        let near_zero = only_early / f32x4::splat(self.years.len() as f32) - self.target;
        let (mut low, mut high) = (f32x4::ZERO, self.highest);
        let mut searching = near_zero.simd_lt(f32x4::ZERO) & self.excess(high).simd_ge(f32x4::ZERO);

        let (mut rate, mut excess) = (f32x4::ZERO, near_zero);
        // The first guess is the root if all years were alike and nothing died early.
        let mut guess = self.target * later / ((f32x4::ONE - self.target) * early);
        let tolerance = f32x4::splat(TOLERANCE);
        for step in 0..MOST_STEPS {
            if !searching.any() {
                break;
            }
            let middle = (low + high) * f32x4::HALF;
            let inside = guess.simd_gt(low) & guess.simd_lt(high);
            let next = if step < SECANT_STEPS {
                inside.select(guess, middle)
            } else {
                middle
            };
            let next_excess = self.excess(next);
            let short = next_excess.simd_lt(f32x4::ZERO);
            (low, high) = (short.select(next, low), short.select(high, next));
            guess = next - next_excess * (next - rate) / (next_excess - excess);
            (rate, excess) = (searching.select(next, rate), next_excess);
            searching &= excess.abs().simd_gt(tolerance * self.target)
                & (high - low).simd_gt(tolerance * high);
        }
        rate
    }
}

/// Fills the [`EARLY`] slot of every block.
pub(super) fn solve(
    blocks: &mut [[Block; SLOTS]],
    years: &[Vec<Fishing>],
    assumptions: &Assumptions,
) {
    let plans: Vec<_> = (years.iter())
        .map(|fishing| {
            let [february, march, later @ ..] = months(fishing, assumptions);
            let early = [february, march].map(Option::unwrap_or_default);
            (early, Schedule::of(&later, assumptions))
        })
        .collect();
    let recreational = |step: &Step| (step.cells[2].killed + step.cells[3].killed).to_array()[0];
    let gentlest = (plans.iter())
        .map(|([february, march], _)| recreational(february).max(recreational(march)))
        .filter(|killed| *killed > 0.0)
        .reduce(f32::min);
    let Some(gentlest) = gentlest else { return };
    let mut search = Search {
        years: vec![Year::default(); plans.len()],
        survival: f32x4::splat((1.0 - assumptions.natural_mortality) as f32),
        target: f32x4::splat(assumptions.early_share as f32),
        highest: f32x4::splat((2.0 / gentlest).min(HIGHEST_RATE as f32)),
    };
    let mut later = vec![ZEROS; plans.len()];
    for rates in blocks {
        for (later, (_, schedule)) in later.iter_mut().zip(&plans) {
            *later = schedule.recreational_landings(rates);
        }
        for i in 0..VECTORS_PER_BLOCK {
            for (index, year) in search.years.iter_mut().enumerate() {
                let [february, march] = &plans[index].0;
                *year = Year {
                    february: EarlyMonth::new(february, rates, i),
                    march: EarlyMonth::new(march, rates, i),
                    later: later[index][i],
                };
            }
            rates[EARLY][i] = search.root();
        }
    }
}
