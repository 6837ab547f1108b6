//! Finds the scalars at which a time step's fisheries all take their quotas.
//!
//! Each fishery changes how often the others' fish are met again, so they are solved in turn until
//! none moves. Bisection keeps every trial possible, where rescaling by quota over catch can
//! overshoot the stock.

use super::model::{Effort, Fishery, Pool, Pressure};
use crate::error::{Error, Result};
use crate::report::thousands;
use crate::stats::find_root;

const MOST_ROUNDS: usize = 500;
/// A quota is met within this share of itself.
const PRECISION: f64 = 1e-10;
/// As near to every fish as a quota may push the load.
const MOST_LOAD: f64 = 1.0 - 1e-9;

/// Every fishery's scalar, given or solved.
pub(super) fn solve(pool: &Pool) -> Result<Vec<f64>> {
    let fisheries = &pool.step.fisheries;
    let (mut scalars, mut quotas) = (vec![0.0; fisheries.len()], Vec::new());
    for (index, fishery) in fisheries.iter().enumerate() {
        match fishery.effort {
            Effort::Scalar(scalar) => scalars[index] = scalar,
            Effort::Quota(quota) => quotas.push((index, quota)),
        }
    }
    pool.check_load(&scalars)?;

    for _ in 0..MOST_ROUNDS {
        let mut moved = false;
        for &(index, quota) in &quotas {
            let before = std::mem::take(&mut scalars[index]);
            scalars[index] = best_scalar(pool, &fisheries[index], &pool.pressures(&scalars), quota);
            moved |= (scalars[index] - before).abs() > before * PRECISION / 1000.0;
        }
        if !moved {
            break;
        }
    }

    for &(index, quota) in &quotas {
        let mut others = scalars.clone();
        let scalar = std::mem::take(&mut others[index]);
        let taken = take(pool, &fisheries[index], &pool.pressures(&others), scalar);
        if (taken - quota).abs() > quota * PRECISION * 1e4 {
            return Err(Error::Impossible(format!(
                "The quota of {} for {} in time step {} cannot be taken. Beside that step's other \
                 fisheries it reaches about {} fish (by the {} method). Lower the quotas, or check \
                 the fishery's base rates.",
                thousands(quota),
                fisheries[index].name,
                pool.step.number,
                thousands(taken.floor()),
                pool.method.label(),
            )));
        }
    }
    Ok(scalars)
}

/// The scalar that takes the quota, or failing that the largest that the stocks can bear.
fn best_scalar(pool: &Pool, fishery: &Fishery, others: &[Pressure], quota: f64) -> f64 {
    let room = (fishery.reach.iter())
        .map(|&(cohort, rate)| (MOST_LOAD - others[cohort].load) / (rate * (1.0 + fishery.dropoff)))
        .filter(|room| room.is_finite())
        .reduce(f64::min)
        .map_or(0.0, |room| room.max(0.0));
    find_root(0.0, room, |scalar| {
        take(pool, fishery, others, scalar) - quota
    })
    .unwrap_or(room)
}

/// The fish that count against the fishery's quota.
fn take(pool: &Pool, fishery: &Fishery, others: &[Pressure], scalar: f64) -> f64 {
    let from_cohort = |&(index, rate): &(usize, f64)| {
        let cohort = &pool.cohorts[index];
        let pressure = others[index].with(pool.method, fishery, cohort, rate * scalar);
        let repeats = pressure.repeat_factor(pool.method, fishery);
        let deaths = fishery.deaths(cohort, pool.alive[index] * rate * scalar * repeats);
        if fishery.retention {
            deaths.landed
        } else {
            deaths.total()
        }
    };
    fishery.reach.iter().map(from_cohort).sum()
}
