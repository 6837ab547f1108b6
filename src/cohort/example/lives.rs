//! Carries a made-up brood forward through its life: on average, and fish by fish.

use rand::RngExt;
use rand_pcg::Pcg32;

use super::world::{BroodPlan, FLEETS, OCEAN_LIFE, RIVER_HARVEST_RATE, age_in, natural_survival};
use crate::cohort::brood::AGES;
use crate::cohort::measure::Measure;

/// Fish by age.
#[derive(Debug, Default)]
pub(super) struct Census {
    released: f64,
    at_birthday: [f64; 7],
    impacts: [f64; 6],
    pub run: [f64; 6],
    spawned: f64,
}

/// An end at which a tag could be found.
#[derive(Debug, Clone, Copy)]
pub(super) enum End {
    Landed { fleet: usize, month: usize },
    CaughtInRiver { age: usize },
    Spawned { age: usize },
}

fn ends_an_age(month: usize) -> bool {
    age_in(month + 1) > age_in(month)
}

impl Census {
    /// What becomes of one released fish on average.
    pub fn expected(plan: &BroodPlan) -> Self {
        let mut census = Self {
            released: 1.0,
            ..Self::default()
        };
        let mut alive = plan.early_survival;
        census.at_birthday[2] = alive;
        for month in OCEAN_LIFE {
            let age = age_in(month);
            let risk: f64 = FLEETS
                .iter()
                .map(|fleet| plan.risk(fleet, month).total())
                .sum();
            census.impacts[age] += alive * risk;
            alive *= (1.0 - risk) * natural_survival(month);
            if ends_an_age(month) {
                census.run[age] = alive * plan.maturation(age);
                census.spawned += census.run[age] * (1.0 - RIVER_HARVEST_RATE);
                alive -= census.run[age];
                census.at_birthday[age + 1] = alive;
            }
        }
        census
    }

    /// Draws the life of each fish that reaches age 2.
    pub fn drawn(plan: &BroodPlan, released: u32, random: &mut Pcg32) -> (Self, Vec<End>) {
        let mut census = Self {
            released: released.into(),
            ..Self::default()
        };
        let mut ends = Vec::new();
        let mut draw = |fish: u32, chance: f64| {
            let happens = |_: &u32| random.random::<f64>() < chance;
            (0..if chance > 0.0 { fish } else { 0 })
                .filter(happens)
                .count() as u32
        };
        let mut alive = (census.released * plan.early_survival).round() as u32;
        census.at_birthday[2] = alive.into();
        for month in OCEAN_LIFE {
            let age = age_in(month);
            // A month's risks exclude one another, so each is a share of what the others leave.
            let mut spared = 1.0;
            for (fleet, risk) in FLEETS.iter().map(|f| plan.risk(f, month)).enumerate() {
                let killed = draw(alive, risk.total() / spared);
                let landed = draw(killed, risk.landed / risk.total());
                ends.extend((0..landed).map(|_| End::Landed { fleet, month }));
                census.impacts[age] += f64::from(killed);
                alive -= killed;
                spared -= risk.total();
            }
            alive = draw(alive, natural_survival(month));
            if ends_an_age(month) {
                let run = draw(alive, plan.maturation(age));
                let caught = draw(run, RIVER_HARVEST_RATE);
                ends.extend((0..caught).map(|_| End::CaughtInRiver { age }));
                ends.extend((caught..run).map(|_| End::Spawned { age }));
                alive -= run;
                census.run[age] = run.into();
                census.spawned += f64::from(run - caught);
                census.at_birthday[age + 1] = alive.into();
            }
        }
        (census, ends)
    }

    /// Counted forwards from the fish themselves, so that it can check the reconstruction.
    pub fn rate(&self, measure: Measure) -> Option<f64> {
        let rate = match measure {
            Measure::Impact(age) => self.impacts[age] / self.at_birthday[age],
            Measure::Maturation(age) => self.run[age] / (self.run[age] + self.at_birthday[age + 1]),
            Measure::EarlySurvival => self.at_birthday[2] / self.released,
            Measure::SpawnerReduction => {
                let (mut alive, mut unfished) = (self.at_birthday[2], 0.0);
                for age in AGES {
                    let months = OCEAN_LIFE.filter(|month| age_in(*month) == age);
                    alive *= months.map(natural_survival).product::<f64>();
                    let maturation = self.rate(Measure::Maturation(age)).unwrap_or(1.0);
                    unfished += alive * maturation;
                    alive *= 1.0 - maturation;
                }
                1.0 - self.spawned / unfished
            }
            Measure::ImpactSouth | Measure::Abundance(_) => return None,
        };
        rate.is_finite().then_some(rate)
    }
}
