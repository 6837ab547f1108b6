//! The `size-limit` tool: what a new minimum size does to one Chinook fishery in one time step.

mod algorithm;
mod cohort;
mod report;

use serde::{Deserialize, Serialize};

use self::algorithm::{Algorithm, SizeLimitImpacts};
use super::controls::{self, rate};
use super::inputs::{IfAbsent, InputTable, Inputs, TableOrigin, TypedTables};
use crate::control::{Accepts, Control, NumberRange};
use crate::error::Result;
use crate::report::{Outcome, Unit, Warning};
use crate::tables::SIZE_COHORTS;
use crate::tool::{Command, Context, Tool};

pub(super) const TABLES: &[InputTable] = &[InputTable {
    schema: &SIZE_COHORTS,
    help: "The base rate is the share of legal fish that the fishery landed in the base period. Max \
           length (mm), growth rate (per month) and time zero (months) are the von Bertalanffy curve. \
           Mark-selective rules need the marked share. The last three columns may be blank.",
    example: include_str!("../../../data/methods/made_up_size_cohorts.csv"),
    standing: TableOrigin::MadeUp,
    if_absent: IfAbsent::Refuse,
}];

#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SizeLimitRequest {
    limit: f64,
    base_limit: f64,
    release_mortality: f64,
    sublegal_ratio: f64,
    month: f64,
    effort_scalar: f64,
    dropoff: f64,
    mark_selective: bool,
    legal_release_mortality: f64,
    marked_released: f64,
    unmarked_kept: f64,
    example: bool,
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "Record<string, Record<string, unknown>[]>")
    )]
    tables: TypedTables,
}

/// From the paper's Puget Sound sport fisheries: the limits and mortality of Table 2, the ratio of
/// Table 1, and the drop-off, retention and legal release mortality of Table 6. The month is ours.
impl Default for SizeLimitRequest {
    fn default() -> Self {
        Self {
            limit: 520.0,
            base_limit: 480.0,
            release_mortality: 0.2,
            sublegal_ratio: 0.28,
            month: 8.0,
            effort_scalar: 1.0,
            dropoff: controls::USUAL_DROPOFF,
            mark_selective: false,
            legal_release_mortality: 0.1,
            marked_released: controls::USUAL_MARKED_RELEASED,
            unmarked_kept: 0.06,
            example: false,
            tables: TypedTables::new(),
        }
    }
}

/// The base limit, where the algorithms agree, and the new limit by each.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct SizeLimitValues {
    base: SizeLimitImpacts,
    old: SizeLimitImpacts,
    proposed: SizeLimitImpacts,
}

const MILLIMETRES: NumberRange = NumberRange::new(Unit::Number, 0.0, 1200.0, 5.0);

impl Tool for SizeLimitRequest {
    type Values = SizeLimitValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "What a new minimum size does to Chinook landed and killed, by two algorithms",
        example: "salmoncast size-limit --limit 425 --mark-selective --data cohorts.csv",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = &[
        Control::number(
            "limit",
            "New size limit (mm)",
            "The new minimum size in millimetres (25.4 to the inch), or 0 for none.",
            MILLIMETRES,
        ),
        Control::number(
            "base_limit",
            "Base size limit (mm)",
            "The minimum size in the base period, when the rates were measured.",
            MILLIMETRES,
        ),
        rate(
            "release_mortality",
            "Short fish that die",
            "Sublegal release mortality: the share of fish let go as too short that die of it.",
        ),
        Control::number(
            "sublegal_ratio",
            "Short fish per fish landed",
            "Target sublegal encounter rate in the base period: 0.28 in Area 5 sport, 2.18 in Area 8-1.",
            NumberRange::new(Unit::Number, 0.0, 10.0, 0.01),
        ),
        Control::number(
            "month",
            "Months into the year of age",
            "The middle of the time step, on the growth curve's clock.",
            NumberRange::new(Unit::Number, 0.0, 24.0, 0.5),
        ),
        Control::number(
            "effort_scalar",
            "Effort against the base period",
            "Fishery scalar: 1 is the base period's effort.",
            NumberRange::new(Unit::Number, 0.0, 100.0, 0.05),
        ),
        rate(
            "dropoff",
            "Fish that drop off and die",
            "Drop-off mortality: deaths among fish lost from the hook, for each legal fish at the boat.",
        ),
        Control::new(
            "mark_selective",
            "Keep marked fish only",
            "Apply mark-selective rules to legal fish.",
            Accepts::Switch,
        ),
        rate(
            "legal_release_mortality",
            "Legal fish that die when let go",
            "Release mortality of legal fish under mark-selective rules.",
        ),
        controls::MARKED_RELEASED,
        controls::UNMARKED_KEPT,
        controls::EXAMPLE,
    ];

    fn run(&self, context: &Context) -> Result<Outcome<SizeLimitValues>> {
        let inputs =
            Inputs::gather(TABLES, context.data, &self.tables, self.example)?.complete()?;
        let mut warnings = vec![Warning::new(
            "not_adopted",
            "The Council's scientists advised against adopting the proposed algorithm in 2012. It holds \
             encounters steady, but its rates are no more right than the old ones, as both rest on a \
             weak model of size at age.",
        )];
        let cohorts = cohort::read(&inputs.rows(&SIZE_COHORTS), self, &mut warnings)?;
        let cases = [
            (Algorithm::Old, self.base_limit),
            (Algorithm::Old, self.limit),
            (Algorithm::Proposed, self.limit),
        ];
        for cohort in &cohorts {
            let deaths = |(algorithm, limit)| {
                self.impacts(std::slice::from_ref(cohort), algorithm, limit, None)
                    .deaths
            };
            if cases.into_iter().any(|case| deaths(case) > cohort.fish) {
                return Err(cohort.record.fault(
                    "more fish would die than there are (lower effort_scalar or its rates)",
                ));
            }
        }
        let [base, old, proposed] =
            cases.map(|(algorithm, limit)| self.impacts(&cohorts, algorithm, limit, None));
        let tables = vec![
            report::impacts(self, &cohorts),
            report::cohorts(self, &cohorts),
            report::curve(self, &cohorts),
        ];
        Ok(inputs.outcome(
            SizeLimitValues {
                base,
                old,
                proposed,
            },
            tables,
            warnings,
        ))
    }
}
