//! A made-up run, simulated from known rates: the opening example, and the check on the method.

mod files;
mod lives;
mod world;

use serde::{Deserialize, Serialize};
use serde_json::json;

use self::files::ExampleFile;
use self::lives::Census;
use self::world::BROODS;
use super::estimates::BROOD_YEAR;
use super::measure::Measure;
use crate::control::{Control, NumberRange};
use crate::error::Result;
use crate::report::{Outcome, ReportTable, Unit, Warning, column};
use crate::stats::stream;
use crate::tables::{Dataset, InputFile, LoadMode};
use crate::tool::{Context, Tool};

/// Asks for the example's files, and the rates behind them.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct CohortExampleRequest {
    released: u32,
    seed: u32,
}

impl Default for CohortExampleRequest {
    fn default() -> Self {
        Self {
            released: 200_000,
            seed: 1,
        }
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct CohortExampleValues {
    files: Vec<ExampleFile>,
}

impl CohortExampleRequest {
    /// The files, and the table of true rates.
    fn simulate(&self) -> (Vec<ExampleFile>, ReportTable) {
        let mut random = stream(self.seed, "made-up lives");
        let (censuses, ends): (Vec<_>, Vec<_>) = (BROODS.iter())
            .map(|plan| Census::drawn(plan, self.released, &mut random))
            .unzip();
        let mut all = Vec::from(files::rmis(
            self.released,
            &ends,
            &mut stream(self.seed, "made-up tags"),
        ));
        all.extend(files::companions());
        all.extend(files::scales(
            &censuses,
            &mut stream(self.seed, "made-up scales"),
        ));
        (all, true_rates(&censuses))
    }
}

fn true_rates(censuses: &[Census]) -> ReportTable {
    let columns = [
        BROOD_YEAR,
        column("measure", "Measure", Unit::Text),
        column("rate", "Rate simulated from", Unit::Number),
        column("realised", "Rate among the fish drawn", Unit::Number),
    ];
    let mut rows = Vec::new();
    for (plan, census) in BROODS.iter().zip(censuses) {
        let expected = Census::expected(plan);
        rows.extend(Measure::all().filter_map(|measure| {
            Some(json!({
                "brood_year": plan.year,
                "measure": measure.key(),
                "rate": expected.rate(measure)?,
                "realised": census.rate(measure),
            }))
        }));
    }
    ReportTable::new("true_rates", "The made-up run's true rates", &columns, rows).into_detail()
}

impl Tool for CohortExampleRequest {
    type Values = CohortExampleValues;

    const CONTROLS: &'static [Control] = &[Control::number(
        "released",
        "Fish released",
        "Tagged fish released in each brood",
        NumberRange::new(Unit::Count, 1000.0, 1e8, 1.0),
    )];

    fn run(&self, _: &Context) -> Result<Outcome<CohortExampleValues>> {
        let (files, true_rates) = self.simulate();
        Ok(Outcome {
            values: CohortExampleValues { files },
            tables: vec![true_rates],
            warnings: vec![warning()],
        })
    }
}

/// The example in tables of its own, so that it never mixes with a user's.
pub(super) struct Example {
    pub data: Dataset,
    pub true_rates: ReportTable,
}

impl Example {
    pub fn new() -> Result<Self> {
        let (files, true_rates) = CohortExampleRequest::default().simulate();
        let files: Vec<_> = (files.into_iter())
            .map(|file| InputFile::new(file.name, file.text))
            .collect();
        let mut data = Dataset::bundled()?;
        data.load(&files, LoadMode::Merge)?;
        Ok(Self { data, true_rates })
    }
}

pub(super) fn warning() -> Warning {
    Warning::new(
        "made_up",
        "This is a made-up example, simulated from known rates. It describes no real fish.",
    )
}
