//! The fewest days to cut from a season that is over its limits.
//!
//! Closing an area can raise impacts, so the costliest day is not always the one to cut. Days are
//! independent of each other, though, so a dynamic program over them finds the best cut of each size.

use super::front::{Closure, Front, Joiner, Way};
use crate::error::Result;
use crate::fishery::{Area, Month, Sector};
use crate::hindcast::chain_month;
use crate::season::calendar::Days;
use crate::season::estimates::counts_next_year;
use crate::season::model::Model;
use crate::season::plan::Fishery;
use crate::season::transfer::neighbours;

/// About how many pairs of ways the wide search may try. It keeps an answer within a blink.
const BUDGET: f64 = 6e6;
const GRID: f64 = (1_u64 << 48) as f64;

pub(in crate::season) struct Cut {
    /// What is left of each fishery.
    pub fisheries: Vec<Fishery>,
    /// No smaller cut meets both limits. It equals the cut's own size unless the search was thinned.
    pub at_least: usize,
}

/// Days of one month on which the same fisheries are open among areas that share their boats.
struct Block {
    month: Month,
    days: Days,
    /// For each subset of the open fisheries that may be closed: a day's fall-run and winter-run
    /// impact rates without them.
    choices: Vec<(f64, f64, Vec<usize>)>,
}

impl Block {
    fn meets_winter_run(&self) -> bool {
        self.choices.iter().any(|choice| choice.1 > 0.0)
    }
}

/// The fall-run and winter-run impact rates of these fisheries in one month, if they were alone.
fn impacts(model: &Model, fisheries: &[Fishery], month: Month) -> Result<(f64, f64)> {
    let mut months = model.ocean(fisheries)?;
    months.retain(|one| one.stratum.month == month);
    let fishing: Vec<_> = months.iter().map(|one| model.winter_fishing(one)).collect();
    let fall = match counts_next_year(month) {
        true => 0.0,
        false => months.iter().map(|one| one.impact_rate).sum(),
    };
    let winter = model.winter.impacts(&fishing, model.calibration.winter);
    // On a binary grid sums are exact, so the same cuts in another order are not taken for new ones.
    let on_grid = |rate: f64| (rate * GRID).ceil() / GRID;
    Ok((on_grid(fall), on_grid(winter.rate)))
}

fn blocks(
    model: &Model,
    fisheries: &[Fishery],
    locked: &dyn Fn(&Fishery) -> bool,
) -> Result<Vec<Block>> {
    let fleet = |f: &Fishery| {
        (
            f.sector,
            *neighbours(f.sector, f.area).first().unwrap_or(&f.area),
        )
    };
    let mut blocks = Vec::new();
    for key in Sector::ALL
        .into_iter()
        .flat_map(|s| Area::ALL.map(|a| (s, a)))
    {
        let members: Vec<usize> = (0..fisheries.len())
            .filter(|&n| fleet(&fisheries[n]) == key && fisheries[n].quota.is_none())
            .collect();
        for month in Month::ALL {
            let sets = members.iter().map(|&n| fisheries[n].days);
            for days in model.calendar.month(month).split_by(sets) {
                let one_day: Days = days.first().into_iter().collect();
                let mut open = members.clone();
                open.retain(|&n| !(fisheries[n].days & days).is_empty());
                let mut free = open.clone();
                free.retain(|&n| !locked(&fisheries[n]));
                let mut choices: Vec<(f64, f64, Vec<usize>)> = Vec::new();
                for subset in (0..1 << free.len()).filter(|_| !open.is_empty()) {
                    let closed: Vec<usize> = (0..free.len())
                        .filter_map(|bit| (subset >> bit & 1 == 1).then_some(free[bit]))
                        .collect();
                    let left: Vec<Fishery> = (open.iter().filter(|n| !closed.contains(n)))
                        .map(|&n| Fishery {
                            days: one_day,
                            ..fisheries[n]
                        })
                        .collect();
                    let (fall, winter) = impacts(model, &left, month)?;
                    if (choices.first()).is_none_or(|uncut| fall < uncut.0 || winter < uncut.1) {
                        choices.push((fall, winter, closed));
                    }
                }
                if !choices.is_empty() {
                    blocks.push(Block {
                        month,
                        days,
                        choices,
                    });
                }
            }
        }
    }
    Ok(blocks)
}

struct Search<'a> {
    model: &'a Model,
    blocks: Vec<Block>,
    /// Each month's impacts from quotas, which fewer days would not lower.
    quotas: Vec<(f64, f64)>,
}

/// What one pass of the search found.
struct Pass {
    best: Option<Vec<Closure>>,
    at_least: usize,
}

impl Search<'_> {
    fn add_blocks(
        &self,
        joiner: &mut Joiner,
        fixed: (f64, f64),
        wanted: &dyn Fn(&Block) -> bool,
    ) -> Front {
        let mut front = joiner.choices([(fixed.0, fixed.1, Vec::new())]);
        for block in self.blocks.iter().filter(|block| wanted(block)) {
            for day in block.days.iter() {
                let close = |&fishery: &usize| (fishery, Days::span(day, day));
                let choices = (block.choices.iter()).map(|(fall, winter, closed)| {
                    (*fall, *winter, closed.iter().map(close).collect())
                });
                let choices = joiner.choices(choices);
                front = joiner.join(&front, &choices, &|a, b| a + b);
            }
        }
        front
    }

    fn pass(&self, width: usize, most_days: usize) -> Pass {
        let mut joiner = Joiner::new(width, most_days);
        let earlier = (self.model.previous_impact_rate, 0.0);
        let north = self.add_blocks(&mut joiner, earlier, &|block| !block.meets_winter_run());
        let mut south = joiner.choices([(0.0, 0.0, Vec::new())]);
        for month in Month::ALL.into_iter().rev() {
            let wanted = |block: &Block| block.month == month && block.meets_winter_run();
            let front = self.add_blocks(&mut joiner, self.quotas[month.index()], &wanted);
            south = joiner.join(&front, &south, &chain_month(month));
        }

        let limits = self.model.limits;
        let northern_cut = |way: &Way| {
            let enough =
                |n: &&Way| limits.fall_met(self.model.exploitation_rate(way.fall + n.fall));
            let mut sizes = north.0.iter().enumerate();
            sizes.find_map(|(days, ways)| Some((days, *ways.first().filter(enough)?)))
        };
        let mut best: Option<((usize, f64), [Way; 2])> = None;
        let mut at_least = usize::MAX;
        for (days, ways) in south.0.iter().enumerate() {
            // The best for each run alone bound what any way of this size could do.
            let (Some(for_fall), Some(for_winter)) = (ways.first(), ways.last()) else {
                continue;
            };
            if let (true, Some((more, _))) =
                (limits.winter_met(for_winter.winter), northern_cut(for_fall))
            {
                at_least = at_least.min(days + more);
            }
            let way = ways.iter().find(|way| limits.winter_met(way.winter));
            if let Some((way, (more, other))) = way.and_then(|way| Some((way, northern_cut(way)?)))
            {
                let rank = (days + more, way.fall + other.fall);
                if rank.0 <= most_days && best.is_none_or(|(best, _)| rank < best) {
                    best = Some((rank, [*way, other]));
                }
            }
        }
        if !joiner.thinned {
            at_least = best.map_or(most_days + 1, |((days, _), _)| days);
        }
        let spell_out =
            |ways: [Way; 2]| ways.iter().flat_map(|w| joiner.trail.closures(w)).collect();
        Pass {
            best: best.map(|(_, ways)| spell_out(ways)),
            at_least,
        }
    }

    /// Days within a block are alike, so its closures move to its end, where they read as a
    /// closing date and not as holes.
    fn apply(&self, fisheries: &[Fishery], closures: &[Closure]) -> Vec<Fishery> {
        let mut left = fisheries.to_vec();
        for block in &self.blocks {
            let ours = |n: &usize| block.choices.iter().any(|choice| choice.2.contains(n));
            let closed_on = |day| -> Vec<usize> {
                let on_day = closures.iter().filter(|(_, days)| days.contains(day));
                on_day.map(|(n, _)| *n).filter(ours).collect()
            };
            let mut choices: Vec<_> = block.days.iter().map(closed_on).collect();
            choices.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
            for (day, closed) in block.days.iter().zip(choices) {
                for n in closed {
                    left[n].days = left[n].days - Days::span(day, day);
                }
            }
        }
        left
    }
}

/// `None` where no cut of unlocked, days-open fisheries is enough.
pub(in crate::season) fn fewest_days(
    model: &Model,
    fisheries: &[Fishery],
    locked: &dyn Fn(&Fishery) -> bool,
) -> Result<Option<Cut>> {
    let mut quotas = fisheries.to_vec();
    quotas.retain(|fishery| fishery.quota.is_some());
    let search = Search {
        model,
        blocks: blocks(model, fisheries, locked)?,
        quotas: (Month::ALL
            .iter()
            .map(|&month| impacts(model, &quotas, month)))
        .collect::<Result<_>>()?,
    };
    let all_days = fisheries.iter().map(|f| f.days.count() as usize).sum();
    // The two extremes settle it whenever one limit is the tighter.
    let Pass {
        mut best,
        mut at_least,
    } = search.pass(2, all_days);
    let most_days = best.as_ref().map_or(all_days + 1, Vec::len);
    if at_least < most_days {
        let southern = search
            .blocks
            .iter()
            .filter(|block| block.meets_winter_run());
        let size: usize = southern
            .map(|b| b.days.count() as usize * (b.choices.len() - 1))
            .sum();
        let pairs = size.max(1) as f64 * size.min(most_days).max(1) as f64;
        let wide = search.pass(((BUDGET / pairs).sqrt() as usize).max(3), most_days - 1);
        at_least = at_least.max(wide.at_least).min(most_days);
        best = wide.best.or(best);
    }
    Ok(best.map(|closures| Cut {
        fisheries: search.apply(fisheries, &closures),
        at_least,
    }))
}
