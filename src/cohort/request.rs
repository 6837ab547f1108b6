//! The `cohort` tool.

use serde::{Deserialize, Serialize};

use super::bootstrap::Bootstrap;
use super::cautions::brood_warnings;
use super::contact_rates::contact_rate_table;
use super::controls::CONTROLS;
use super::correlations::Comparison;
use super::estimates::{Estimator, brood_table, estimate_table, month_table};
use super::example;
use super::reconstruction::LifeHistory;
use super::sensitivity::{birthday_table, non_landed_table};
use super::settings::{CohortRun, CohortSettings};
use super::tags::{RowCounts, TagData, likely_run};
use crate::control::Control;
use crate::error::Result;
use crate::fishery::{Month, Years};
use crate::report::Outcome;
use crate::tables::Dataset;
use crate::tool::{Command, Context, Tool};

/// A setting left as `None` takes the preset's value.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct CohortRequest {
    pub run: Option<CohortRun>,
    pub example: bool,
    pub years: Option<Years>,
    pub last_year: Option<i32>,
    pub birthday: Option<Month>,
    pub young_mortality: f64,
    pub young_through: Option<Month>,
    pub adult_mortality: f64,
    pub dropoff: f64,
    pub release_mortality: Option<f64>,
    pub legal_floor: Option<f64>,
    pub expand_untagged: Option<bool>,
    pub blank_as_one: bool,
    pub use_escapement: bool,
    pub commercial_codes: Option<Vec<u32>>,
    pub recreational_codes: Option<Vec<u32>>,
    pub river_codes: Option<Vec<u32>>,
    pub spawner_codes: Option<Vec<u32>>,
    pub other_birthdays: Option<Vec<Month>>,
    pub closure_broods: Years,
    pub few_tags: u32,
    pub replicates: u32,
    pub seed: u32,
    pub list_rows: bool,
}

impl Default for CohortRequest {
    fn default() -> Self {
        Self {
            run: None,
            example: false,
            years: None,
            last_year: None,
            birthday: None,
            young_mortality: 0.5,
            young_through: None,
            adult_mortality: 0.2,
            dropoff: 0.05,
            release_mortality: None,
            legal_floor: None,
            expand_untagged: None,
            blank_as_one: false,
            use_escapement: true,
            commercial_codes: None,
            recreational_codes: None,
            river_codes: None,
            spawner_codes: None,
            other_birthdays: None,
            closure_broods: Years::new(2005, 2007),
            few_tags: 5,
            replicates: 1000,
            seed: 1,
            list_rows: false,
        }
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct CohortValues {
    made_up: bool,
    assumptions: CohortSettings,
    releases: RowCounts,
    recoveries: RowCounts,
}

impl CohortRequest {
    pub(super) fn settings(&self, data: &Dataset) -> Result<CohortSettings> {
        CohortSettings::new(self, self.run.unwrap_or_else(|| likely_run(data)))
    }
}

impl Tool for CohortRequest {
    type Values = CohortValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "Rebuild cohorts from coded-wire tags: impact, maturation and survival rates",
        example: "salmoncast cohort --run spring --data butte-creek/",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = CONTROLS;

    fn run(&self, context: &Context) -> Result<Outcome<CohortValues>> {
        let made_up = self.example.then(example::Example::new).transpose()?;
        let data = made_up
            .as_ref()
            .map_or(context.data, |made_up| &made_up.data);
        let settings = self.settings(data)?;
        let tags = TagData::read(data, &settings)?;
        let (broods, life) = (&tags.broods, LifeHistory::new(&settings));

        let estimator = Estimator {
            bootstrap: Bootstrap {
                life: &life,
                replicates: self.replicates,
                seed: self.seed,
            },
            few_tags: self.few_tags,
            has_areas: tags.has_areas,
        };
        let results = estimator.run(broods, context.progress);

        let mut warnings = Vec::from_iter(self.example.then(example::warning));
        warnings.extend_from_slice(&tags.warnings);
        warnings.extend(brood_warnings(&results, self.few_tags));
        let mut tables = vec![
            brood_table(&results),
            tags.ledger.summary_table(),
            estimate_table(&results),
            month_table(broods, &life),
            non_landed_table(broods, &life),
            birthday_table(broods, &life, &settings.other_birthdays),
        ];
        if let Some(made_up) = &made_up {
            // Made-up fish are neither compared with real ones nor handed to the other tools.
            tables.push(made_up.true_rates.clone());
        } else {
            let comparison = Comparison {
                data,
                run: settings.run,
                closure_broods: self.closure_broods,
                few_tags: self.few_tags,
            };
            tables.push(comparison.series_table(&results));
            tables.push(comparison.correlation_table(&results));
            if settings.run == CohortRun::Winter && tags.counts_sublegal_fish {
                tables.push(contact_rate_table(broods, &life, data, &mut warnings));
            }
        }
        tables.extend(self.list_rows.then(|| tags.ledger.row_table(data)));

        let values = CohortValues {
            made_up: self.example,
            assumptions: settings,
            releases: tags.ledger.release_counts(),
            recoveries: tags.ledger.recovery_counts(),
        };
        Ok(Outcome {
            values,
            tables,
            warnings,
        })
    }
}
