//! The bootstrap, year by year, with any what-if on the same draws.

use serde::Serialize;

use super::bootstrap::{Draws, Interval, Selector, Series, YearRun};
use super::inputs::Inputs;
use super::rates::{EARLY, early_strata, modern_strata};
use super::request::HindcastRequest;
use super::what_if::{self, WhatIf};
use crate::fishery::{Deaths, Stratum};

/// More years to a pass read the draws less often, but each holds 12 bytes for every replicate.
const YEARS_PER_PASS: usize = 4;
/// Fewer are done before a progress bar could be read.
const REPLICATES_WORTH_PROGRESS: usize = 100_000;

#[derive(Default)]
pub(super) struct YearResult {
    pub year: i32,
    pub rate: Interval,
    /// Medians.
    pub commercial: f64,
    pub recreational: f64,
    pub mean: Deaths,
    pub above_sustainable: f64,
    pub above_sustainable_hatchery: f64,
    pub capped: u32,
    pub what_if: Interval,
    /// The what-if less the baseline, replicate by replicate.
    pub difference: Interval,
    pub what_if_capped: u32,
}

#[derive(Serialize)]
pub(super) struct ListedDraw {
    replicate: usize,
    #[serde(flatten)]
    stratum: Stratum,
    rate_per_effort: f64,
}

#[derive(Serialize)]
pub(super) struct ListedReplicate {
    replicate: usize,
    year: i32,
    impact_rate: f64,
    commercial: f64,
    recreational: f64,
}

#[derive(Default)]
pub(super) struct Simulation {
    pub years: Vec<YearResult>,
    /// `None` where no year has recreational fishing in February or March.
    pub early_rate: Option<Interval>,
    pub unsolved: usize,
    /// The years whose fishing the what-if changes.
    pub changed_years: Vec<i32>,
    /// Each replicate's mean difference over those years.
    pub mean_difference: Option<Interval>,
    pub listed_draws: Vec<ListedDraw>,
    pub listed_replicates: Vec<ListedReplicate>,
}

pub(super) fn simulate(
    inputs: &Inputs,
    request: &HindcastRequest,
    changes: &[WhatIf],
    progress: &dyn Fn(f64),
) -> Simulation {
    let assumptions = &inputs.assumptions;
    let mut selector = Selector::new();
    let mut simulation = Simulation::default();
    let mut draws = Draws::new(&inputs.pools, request.replicates, request.seed);
    if inputs.has_early_fishing() {
        simulation.unsolved = draws.solve_early_rates(&inputs.early_years, assumptions);
        simulation.early_rate = Some(selector.interval(&draws.early_rates(), request.interval));
    }
    let listed = request.list_replicates.min(request.replicates) as usize;
    simulation.listed_draws = list_draws(&draws, listed);

    let new_runs = || [(); YEARS_PER_PASS].map(|()| YearRun::new(&draws));
    let mut baselines = new_runs();
    let mut what_ifs = (!changes.is_empty()).then(|| (new_runs(), Series::zeros(draws.replicates)));
    for years in inputs.years.chunks(YEARS_PER_PASS) {
        let fishing: Vec<_> = years.iter().map(|(_, fishing)| &fishing[..]).collect();
        YearRun::fill(&mut baselines, &fishing, &draws, assumptions);
        let first = simulation.years.len();
        for ((year, fishing), run) in years.iter().zip(&baselines) {
            let result = if fishing.is_empty() {
                YearResult::default()
            } else {
                summarise(run, request, &mut selector)
            };
            simulation.years.push(YearResult {
                year: *year,
                ..result
            });
            (simulation.listed_replicates).extend(list_replicates(run, *year, listed));
        }
        if let Some((runs, summed)) = &mut what_ifs {
            let changed: Vec<_> = (years.iter().enumerate())
                .map(|(at, (year, fishing))| {
                    (at, what_if::apply(changes, *year, fishing, &inputs.lengths))
                })
                .filter(|(at, changed)| changed != fishing[*at])
                .collect();
            let fishing: Vec<_> = changed.iter().map(|(_, fishing)| &fishing[..]).collect();
            YearRun::fill(runs, &fishing, &draws, assumptions);
            for ((at, _), run) in changed.iter().zip(runs) {
                let result = &mut simulation.years[first + at];
                result.what_if = selector.interval(&run.total, request.interval);
                result.what_if_capped = run.capped;
                run.total.subtract(&baselines[*at].total);
                result.difference = selector.interval(&run.total, request.interval);
                summed.add(&run.total);
                simulation.changed_years.push(result.year);
            }
        }
        if draws.replicates >= REPLICATES_WORTH_PROGRESS {
            progress(simulation.years.len() as f64 / inputs.years.len() as f64);
        }
    }
    let what_ifs = what_ifs.filter(|_| !simulation.changed_years.is_empty());
    simulation.mean_difference = what_ifs.map(|(_, summed)| {
        let sum = selector.interval(&summed, request.interval);
        let years = simulation.changed_years.len() as f64;
        Interval {
            lower: sum.lower / years,
            median: sum.median / years,
            upper: sum.upper / years,
        }
    });
    simulation
}

fn summarise(run: &YearRun, request: &HindcastRequest, selector: &mut Selector) -> YearResult {
    let rate = selector.interval(&run.total, request.interval);
    YearResult {
        rate,
        commercial: selector.median(&run.commercial),
        recreational: selector.median(&run.recreational),
        mean: run.mean,
        above_sustainable: run.total.share_above(request.sustainable_rate),
        above_sustainable_hatchery: run.total.share_above(request.sustainable_rate_hatchery),
        capped: run.capped,
        what_if: rate,
        what_if_capped: run.capped,
        ..YearResult::default()
    }
}

/// The solved rate is listed under each of the four strata that use it.
fn list_draws(draws: &Draws, listed: usize) -> Vec<ListedDraw> {
    let mut list = Vec::new();
    for replicate in 0..listed {
        let early = early_strata().map(|stratum| (EARLY, stratum));
        list.extend(
            modern_strata()
                .enumerate()
                .chain(early)
                .map(|(slot, stratum)| ListedDraw {
                    replicate: replicate + 1,
                    stratum,
                    rate_per_effort: draws.rate(replicate, slot).into(),
                }),
        );
    }
    list
}

fn list_replicates(
    run: &YearRun,
    year: i32,
    listed: usize,
) -> impl Iterator<Item = ListedReplicate> {
    (0..listed).map(move |replicate| ListedReplicate {
        replicate: replicate + 1,
        year,
        impact_rate: run.total.values()[replicate].into(),
        commercial: run.commercial.values()[replicate].into(),
        recreational: run.recreational.values()[replicate].into(),
    })
}
