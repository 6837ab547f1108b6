//! Eqs. 1 and 2 worked backwards, a month at a time, for searches over many seasons.

use super::assumptions::Assumptions;
use super::rates::months_of_age;
use crate::fishery::Month;

/// Given the impact rate that a month's fishing would have alone, returns its part of the year's
/// rate, and the factor on the rate of all later months: fish killed now cannot be killed later.
pub(crate) fn chain_month(month: Month) -> impl Fn(f64) -> (f64, f64) {
    let survival = 1.0 - Assumptions::PAPER.natural_mortality;
    let alive = libm::pow(survival, months_of_age(month) as f64);
    move |alone| {
        let killed = (alone / alive).min(1.0);
        (killed * alive, 1.0 - killed)
    }
}
