//! The `unmarked` tool: wild coho killed at sea, from the tags of marked hatchery fish.

mod impacts;
mod report;
mod tags;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use self::impacts::{Fleet, Fleets};
use self::tags::FisheryType;
use super::controls::{self, rate};
use super::inputs::{IfAbsent, InputTable, Inputs, TableOrigin, TypedTables};
use crate::control::{Accepts, Control};
use crate::error::Result;
use crate::report::{Outcome, Warning};
use crate::tables::{FLEET_SUCCESS, FLEET_TRIPS, UNMARKED_RUNS, UNMARKED_TAGS};
use crate::tool::{Command, Context, Tool};

pub(super) const TABLES: &[InputTable] = &[
    InputTable {
        schema: &UNMARKED_RUNS,
        help: "The run basis is counted (give terminal tags), river_catch (give river tags and the \
               river harvest rate), neighbours_rate (take the neighbours' ocean rate) or borrowed \
               (no tags: take the neighbours' rates). Put semicolons between neighbours.",
        example: include_str!("../../../data/methods/made_up_unmarked_runs.csv"),
        standing: TableOrigin::MadeUp,
        if_absent: IfAbsent::Refuse,
    },
    InputTable {
        schema: &UNMARKED_TAGS,
        help: "List every fishery before the river. The type is sport or troll where unmarked fish \
               are released, and otherwise non_selective.",
        example: include_str!("../../../data/methods/made_up_unmarked_tags.csv"),
        standing: TableOrigin::MadeUp,
        if_absent: IfAbsent::Refuse,
    },
    InputTable {
        schema: &FLEET_TRIPS,
        help: "A sport fishery named here is split between charter and private boats.",
        example: include_str!("../../../data/methods/fleet_trips.csv"),
        standing: TableOrigin::Published,
        if_absent: IfAbsent::UseThePapers,
    },
    InputTable {
        schema: &FLEET_SUCCESS,
        help: "Gives how much more a charter angler catches than a private one.",
        example: include_str!("../../../data/methods/fleet_success.csv"),
        standing: TableOrigin::Published,
        if_absent: IfAbsent::UseThePapers,
    },
];

#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct UnmarkedRequest {
    release_mortality: f64,
    troll_release_mortality: f64,
    dropoff: f64,
    unmarked_kept: f64,
    charter_released: f64,
    private_released: f64,
    other_released: f64,
    count_all_deaths: bool,
    example: bool,
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "Record<string, Record<string, unknown>[]>")
    )]
    tables: TypedTables,
}

/// The paper's values. It does not print its rate of illegal retention.
impl Default for UnmarkedRequest {
    fn default() -> Self {
        Self {
            release_mortality: controls::SPORT_RELEASE_MORTALITY,
            troll_release_mortality: 0.26,
            dropoff: controls::USUAL_DROPOFF,
            unmarked_kept: 0.0,
            charter_released: 0.02,
            private_released: 0.07,
            other_released: controls::USUAL_MARKED_RELEASED,
            count_all_deaths: false,
            example: false,
            tables: TypedTables::new(),
        }
    }
}

/// Unmarked fish killed, over all stocks and years. A fleet has `None` if no fishery is split.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct UnmarkedValues {
    deaths: f64,
    charter_deaths: Option<f64>,
    private_deaths: Option<f64>,
}

impl Tool for UnmarkedRequest {
    type Values = UnmarkedValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "Wild coho killed at sea, from the tags of marked hatchery fish",
        example: "salmoncast unmarked --data runs.csv --data tags.csv --unmarked-kept 0.02",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = &[
        rate(
            "release_mortality",
            "Released fish that die: sport",
            "Release mortality in sport fisheries.",
        ),
        rate(
            "troll_release_mortality",
            "Released fish that die: troll",
            "Release mortality in commercial troll fisheries.",
        ),
        controls::DROPOFF,
        controls::UNMARKED_KEPT,
        rate(
            "charter_released",
            "Marked fish let go: charter",
            "Legal marked fish released from charter boats, for each one landed.",
        ),
        rate(
            "private_released",
            "Marked fish let go: private",
            "Legal marked fish released from private boats, for each one landed.",
        ),
        rate(
            "other_released",
            "Marked fish let go: elsewhere",
            "Legal marked fish released, for each one landed, where a fishery is not split by fleet.",
        ),
        Control::new(
            "count_all_deaths",
            "Count every death in the run's size",
            "Add drop-off and illegally kept fish back into the starting abundance. The paper's eq. 8 leaves them out.",
            Accepts::Switch,
        ),
        controls::EXAMPLE,
    ];

    fn run(&self, context: &Context) -> Result<Outcome<UnmarkedValues>> {
        let inputs =
            Inputs::gather(TABLES, context.data, &self.tables, self.example)?.complete()?;
        let fleets = Fleets {
            trips: inputs.rows(&FLEET_TRIPS),
            success: inputs.rows(&FLEET_SUCCESS),
        };
        let (mut stocks, mut unsplit) = (Vec::new(), BTreeSet::new());
        for stock in tags::stocks(&inputs.rows(&UNMARKED_RUNS), &inputs.rows(&UNMARKED_TAGS))? {
            let impacts = self.impacts(&stock, &fleets)?;
            let whole = (impacts.contacts.iter())
                .filter(|c| (c.kind, c.fleet) == (FisheryType::Sport, Fleet::All));
            unsplit.extend(
                whole.map(|contact| format!("{} in {}", contact.fishery, stock.run.row.year())),
            );
            stocks.push((stock, impacts));
        }

        let mut warnings = Vec::new();
        if !unsplit.is_empty() {
            let names = Vec::from_iter(unsplit).join(", ");
            let message = format!(
                "With no trips in fleet_trips, these sport fisheries are not split by fleet: {names}."
            );
            warnings.push(Warning::new("fleets_not_split", message));
        }
        let values = UnmarkedValues {
            deaths: report::deaths(&stocks, &|_| true).unwrap_or(0.0),
            charter_deaths: report::deaths(&stocks, &|contact| contact.fleet == Fleet::Charter),
            private_deaths: report::deaths(&stocks, &|contact| contact.fleet == Fleet::Private),
        };
        let tables = vec![
            report::stocks(&stocks),
            report::fisheries(&stocks),
            report::contacts(&stocks),
            report::success(&fleets.success)?,
        ];
        Ok(inputs.outcome(values, tables, warnings))
    }
}
