//! The bootstrap, year by year, with any what-if on the same draws.

use serde::Serialize;

use super::bootstrap::{Draws, Interval, Schedule, Selector, Series, YearRun};
use super::inputs::Inputs;
use super::rates::{EARLY, early_strata, modern_strata};
use super::request::HindcastRequest;
use super::what_if::{self, WhatIf};
use crate::fishery::{Deaths, Stratum};

/// Progress is told after this many replicate-years: about every 10 ms.
const WORK_BETWEEN_REPORTS: usize = 1_000_000;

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

    let mut baseline = YearRun::new(&draws);
    let mut other = None;
    let years_between_reports = WORK_BETWEEN_REPORTS.div_ceil(draws.replicates);
    for (index, (year, fishing)) in inputs.years.iter().enumerate() {
        let mut result = YearResult {
            year: *year,
            ..YearResult::default()
        };
        baseline.run(&Schedule::new(fishing, assumptions), &draws);
        if !fishing.is_empty() {
            summarise(&baseline, request, &mut selector, &mut result);
        }
        (simulation.listed_replicates).extend(list_replicates(&baseline, *year, listed));

        let changed = what_if::apply(changes, *year, fishing, &inputs.lengths);
        if changed != *fishing {
            let (run, summed) = other
                .get_or_insert_with(|| (YearRun::new(&draws), Series::zeros(draws.replicates)));
            run.run(&Schedule::new(&changed, assumptions), &draws);
            result.what_if = selector.interval(&run.total, request.interval);
            result.what_if_capped = run.capped;
            run.total.subtract(&baseline.total);
            result.difference = selector.interval(&run.total, request.interval);
            summed.add(&run.total);
            simulation.changed_years.push(*year);
        }
        simulation.years.push(result);
        if (index + 1) % years_between_reports == 0 {
            progress((index + 1) as f64 / inputs.years.len() as f64);
        }
    }
    simulation.mean_difference = other.map(|(_, summed)| {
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

fn summarise(
    run: &YearRun,
    request: &HindcastRequest,
    selector: &mut Selector,
    result: &mut YearResult,
) {
    result.rate = selector.interval(&run.total, request.interval);
    result.commercial = selector.median(&run.commercial);
    result.recreational = selector.median(&run.recreational);
    result.mean = run.mean;
    result.above_sustainable = run.total.share_above(request.sustainable_rate);
    result.above_sustainable_hatchery = run.total.share_above(request.sustainable_rate_hatchery);
    result.capped = run.capped;
    (result.what_if, result.what_if_capped) = (result.rate, result.capped);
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
