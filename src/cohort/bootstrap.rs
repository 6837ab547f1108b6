//! Sampling uncertainty: how many tags went unsampled for each one found.

use rand_distr::{Distribution, Exp1};

use super::brood::{Brood, Exit};
use super::measure::Measure;
use super::reconstruction::{LifeHistory, Reconstruction};
use crate::stats::{quantile, stream};

pub(super) struct Bootstrap<'a> {
    pub life: &'a LifeHistory,
    pub replicates: u32,
    pub seed: u32,
}

/// A tag from a partial sample.
struct Sampled {
    exit: Exit,
    deaths_per_tag: f64,
    /// `-1 / ln(1 - p)`, for a sampling rate `p`.
    scale: f64,
}

impl Bootstrap<'_> {
    /// The 95% interval of each measure, in the order of [`Measure::all`].
    ///
    /// The tags missed for each one found are negative binomial with one success and a chance `p`
    /// of one over the expansion (Satterthwaite et al. 2023, "Uncertainty and Sensitivity
    /// Analyses"). That is the geometric distribution, drawn exactly as `floor(-X / ln(1 - p))`
    /// for a standard exponential `X`.
    pub fn intervals(&self, brood: &Brood, progress: &dyn Fn(f64)) -> Vec<Option<(f64, f64)>> {
        let found =
            brood.tally(&|tag| tag.expansion.min(1.0) * tag.fish_per_tag * tag.deaths_per_fish);
        let sampled: Vec<_> = (brood.tags.iter().filter(|tag| tag.expansion > 1.0))
            .map(|tag| Sampled {
                exit: tag.exit,
                deaths_per_tag: tag.fish_per_tag * tag.deaths_per_fish,
                scale: -1.0 / libm::log1p(-1.0 / tag.expansion),
            })
            .collect();

        let mut random = stream(self.seed, &format!("brood {}", brood.year));
        let mut draws: Vec<_> = Measure::all()
            .map(|measure| (measure, Vec::new()))
            .collect();
        for replicate in 0..self.replicates {
            let mut removals = found.clone();
            for tag in &sampled {
                let exponential: f64 = Exp1.sample(&mut random);
                let missed = f64::from((exponential * tag.scale) as u32);
                removals.add(tag.exit, missed * tag.deaths_per_tag);
            }
            let cohort = Reconstruction::new(&removals, self.life, brood.released);
            for (measure, values) in &mut draws {
                values.extend(cohort.get(*measure));
            }
            if replicate % 250 == 249 {
                progress(f64::from(replicate + 1) / f64::from(self.replicates));
            }
        }
        (draws.iter_mut())
            .map(|(_, values)| quantile(values, 0.025).zip(quantile(values, 0.975)))
            .collect()
    }
}
