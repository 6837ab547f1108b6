//! The `selective` tool: deaths in mark-selective fisheries, with and without repeat encounters.

mod model;
mod quota;
mod read;
mod report;
mod single;

use serde::{Deserialize, Serialize};

pub(super) use read::TABLES;

use super::controls::{self, rate};
use super::inputs::{Inputs, TypedTables};
use crate::control::{Accepts, Control};
use crate::error::Result;
use crate::report::{Outcome, ReportColumn, Unit, Warning, column};
use crate::tool::{Command, Context, Tool};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub(crate) enum SelectiveScope {
    One,
    Many,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SelectiveRequest {
    fisheries: Option<SelectiveScope>,
    rate: f64,
    release_mortality: f64,
    dropoff: f64,
    marked_released: f64,
    unmarked_kept: f64,
    non_retention: f64,
    example: bool,
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "Record<string, Record<string, unknown>[]>")
    )]
    tables: TypedTables,
}

/// A row of the paper's Table 5.
impl Default for SelectiveRequest {
    fn default() -> Self {
        Self {
            fisheries: None,
            rate: 0.4,
            release_mortality: controls::SPORT_RELEASE_MORTALITY,
            dropoff: controls::USUAL_DROPOFF,
            marked_released: 0.0,
            unmarked_kept: 0.0,
            non_retention: 0.0,
            example: false,
            tables: TypedTables::new(),
        }
    }
}

/// The share of unmarked fish killed, by each method. `None` where there are no unmarked fish.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct SelectiveValues {
    biased: Option<f64>,
    corrected_2012: Option<f64>,
    unbiased: Option<f64>,
    fisheries: SelectiveScope,
}

impl SelectiveValues {
    fn new(
        [biased, corrected_2012, unbiased]: [Option<f64>; 3],
        fisheries: SelectiveScope,
    ) -> Self {
        Self {
            biased,
            corrected_2012,
            unbiased,
            fisheries,
        }
    }
}

/// The columns, then a rate for each method.
fn by_method(columns: &[ReportColumn]) -> Vec<ReportColumn> {
    const METHODS: &[ReportColumn] = &[
        column("biased", "Linear", Unit::Rate),
        column("corrected_2012", "2012 correction", Unit::Rate),
        column("unbiased", "Unbiased", Unit::Rate),
    ];
    [columns, METHODS].concat()
}

impl Tool for SelectiveRequest {
    type Values = SelectiveValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "Wild fish killed in a mark-selective fishery, allowing for fish caught twice",
        example: "salmoncast selective --rate 0.4 --release-mortality 0.14 --dropoff 0.05",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = &[
        Control::new(
            "fisheries",
            "Fisheries",
            "One fishery from these settings, or many from tables. Unless you choose, it is many when you give tables or ask for the example.",
            Accepts::Choice {
                options: &[("one", "One fishery"), ("many", "Many, from tables")],
            },
        ),
        rate(
            "rate",
            "Fishing pressure",
            "Base rate of one fishery: the share of the fish that it would land if it kept them all.",
        ),
        controls::RELEASE_MORTALITY,
        controls::DROPOFF,
        controls::MARKED_RELEASED,
        controls::UNMARKED_KEPT,
        rate(
            "non_retention",
            "Killed while fishing for other species",
            "Non-retention deaths beside one fishery, as a share of the fish.",
        ),
        controls::EXAMPLE,
    ];

    fn run(&self, context: &Context) -> Result<Outcome<SelectiveValues>> {
        let gather = || Inputs::gather(TABLES, context.data, &self.tables, self.example);
        let many = match self.fisheries {
            Some(scope) => scope == SelectiveScope::Many,
            None => self.example || gather()?.any_own(),
        };
        if !many {
            return single::outcome(self);
        }

        let inputs = gather()?.complete()?;
        let mut warnings = Vec::new();
        let usual = Self::default();
        if (self.rate, self.non_retention) != (usual.rate, usual.non_retention) {
            warnings.push(Warning::new(
                "unused_setting",
                "The rate and non_retention settings describe one fishery, so they play no part here: the tables give each fishery's own.",
            ));
        }
        let season = read::season(self, &inputs, &mut warnings)?;
        let runs = season.run_all()?;
        let rates = (runs.each_ref())
            .map(|run| report::exploitation_rate(&season, run, &|cohort| !cohort.marked));
        let values = SelectiveValues::new(rates, SelectiveScope::Many);
        Ok(inputs.outcome(values, report::tables(&season, &runs), warnings))
    }
}
