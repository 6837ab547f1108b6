//! How the rates track the Council's series for the fall run and the winter run.

use serde_json::json;

use super::estimates::{BROOD_YEAR, BroodResult};
use super::measure::Measure::{Impact, SpawnerReduction};
use super::settings::CohortRun;
use crate::fishery::Years;
use crate::report::{ReportTable, Unit, column};
use crate::stats::correlation;
use crate::tables::{Dataset, FALL_HISTORY, WINTER_HISTORY};

/// Ocean harvest over the Sacramento Index.
pub(super) fn fall_harvest_rate(data: &Dataset, year: i32) -> Option<f64> {
    let row = data.rows(&FALL_HISTORY).find(|row| row.year() == year)?;
    let index = row
        .number("sacramento_index")
        .filter(|index| *index > 0.0)?;
    Some(row.number("ocean_harvest")? / index)
}

fn winter_impact_rate(data: &Dataset, year: i32) -> Option<f64> {
    let row = data.rows(&WINTER_HISTORY).find(|row| row.year() == year)?;
    row.number("impact_rate")
}

pub(super) struct Comparison<'a> {
    pub data: &'a Dataset,
    pub run: CohortRun,
    pub closure_broods: Years,
    pub few_tags: u32,
}

const SERIES: [&str; 2] = ["fall_ocean_harvest_rate", "winter_impact_rate"];

impl Comparison<'_> {
    /// The values of [`SERIES`] that go with a brood. Its winter-run fish are age 3 two years on.
    /// The fall run's year is the one in which the brood is mostly caught: three years on for the
    /// spring run, as in the paper, and two for the winter run.
    fn published(&self, brood_year: i32) -> [Option<f64>; 2] {
        let lag = if self.run == CohortRun::Winter { 2 } else { 3 };
        [
            fall_harvest_rate(self.data, brood_year + lag),
            winter_impact_rate(self.data, brood_year + 2),
        ]
    }

    fn uses(&self, result: &BroodResult) -> bool {
        let spawners: f64 = result.brood.escapement.iter().flatten().sum();
        result.brood.is_settled()
            && result.brood.tags.len() as f64 + spawners >= f64::from(self.few_tags)
    }

    pub fn series_table(&self, results: &[BroodResult]) -> ReportTable {
        let columns = [
            BROOD_YEAR,
            column(SERIES[0], "Fall-run ocean harvest rate", Unit::Rate),
            column(SERIES[1], "Winter-run age-3 impact", Unit::Rate),
            column("correlated", "In the correlations", Unit::Text),
        ];
        let rows = results.iter().map(|result| {
            let [fall, winter] = self.published(result.brood.year);
            json!({
                "brood_year": result.brood.year,
                SERIES[0]: fall,
                SERIES[1]: winter,
                "correlated": self.uses(result),
            })
        });
        let title = "The Council's rates that go with each brood";
        ReportTable::new("published", title, &columns, rows).into_detail()
    }

    /// The paper's tables 1 and 2.
    pub fn correlation_table(&self, results: &[BroodResult]) -> ReportTable {
        let columns = [
            column("measure", "Measure", Unit::Text),
            column("series", "Against", Unit::Text),
            column("correlation", "r", Unit::Number),
            column("broods", "Broods", Unit::Count),
            column("correlation_open", "r without the closure", Unit::Number),
            column("broods_open", "Broods without it", Unit::Count),
        ];
        let used: Vec<_> = (results.iter().filter(|result| self.uses(result)))
            .map(|result| (result, self.published(result.brood.year)))
            .collect();
        let mut rows = Vec::new();
        for measure in [Impact(3), Impact(4), SpawnerReduction] {
            for (position, series) in SERIES.into_iter().enumerate() {
                let (mut all, mut open) = (Vec::new(), Vec::new());
                for (result, published) in &used {
                    let pair = result.get(measure).zip(published[position]);
                    all.extend(pair);
                    open.extend(pair.filter(|_| !self.closure_broods.contains(result.brood.year)));
                }
                rows.push(json!({
                    "measure": measure.key(),
                    "series": series,
                    "correlation": correlation(&all),
                    "broods": all.len(),
                    "correlation_open": correlation(&open),
                    "broods_open": open.len(),
                }));
            }
        }
        let title = "Correlations with the fall run and the winter run";
        ReportTable::new("correlations", title, &columns, rows).into_detail()
    }
}
