//! The `ocn` tool: the highest impact rate allowed on Oregon coast natural coho.

mod matrix;
mod predictor;
mod retrospective;

use serde::{Deserialize, Serialize};

use self::matrix::{ParentStatus, SurvivalCategory};
use self::predictor::SurvivalFit;
use super::controls;
use super::inputs::{IfAbsent, InputTable, Inputs, TableOrigin, TypedTables, table};
use crate::control::{Accepts, Control, NumberRange};
use crate::error::{Error, Result};
use crate::fishery::Years;
use crate::report::{Outcome, ReportColumn, Unit, Warning, column};
use crate::tables::{OCN_REGIMES, OCN_SURVIVAL};
use crate::tool::{Command, Context, Tool, to_json};

pub(super) const TABLES: &[InputTable] = &[
    InputTable {
        schema: &OCN_SURVIVAL,
        help: "By the year that the adults return. Add years, and refit the predictor to them.",
        example: include_str!("../../../data/methods/ocn_survival.csv"),
        standing: TableOrigin::Published,
        if_absent: IfAbsent::UseThePapers,
    },
    InputTable {
        schema: &OCN_REGIMES,
        help: "Recruits are adults at sea before fishing. The rates are the highest that each regime allowed.",
        example: include_str!("../../../data/methods/ocn_regimes.csv"),
        standing: TableOrigin::Published,
        if_absent: IfAbsent::UseThePapers,
    },
];

/// Mill Creek's ratio for the adults of 2012, from Table 1.
const EXAMPLE_JACK_SMOLT: f64 = 0.0384;
const MADE_UP_PARENTS: [f64; 3] = [12_000.0, 45_000.0, 40_000.0];

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub(crate) enum SurvivalPredictor {
    Published,
    Refit,
    Hatchery,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct OcnRequest {
    jack_smolt: Option<f64>,
    parents: Vec<f64>,
    predictor: SurvivalPredictor,
    fit_years: Years,
    hatchery_jack_smolt: Option<f64>,
    example: bool,
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "Record<string, Record<string, unknown>[]>")
    )]
    tables: TypedTables,
}

impl Default for OcnRequest {
    fn default() -> Self {
        Self {
            jack_smolt: None,
            parents: MADE_UP_PARENTS.into(),
            predictor: SurvivalPredictor::Published,
            // The paper's fit leaves out 1998, the first year of monitoring.
            fit_years: Years::new(1999, Years::LAST),
            hatchery_jack_smolt: None,
            example: false,
            tables: TypedTables::new(),
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct OcnValues {
    /// `None` where the hatchery index set the category.
    marine_survival: Option<f64>,
    max_impact_rate: f64,
    survival_category: SurvivalCategory,
    parent_status: ParentStatus,
    cell: char,
    /// The ratio and the predictor that were used.
    jack_smolt: Option<f64>,
    predictor: SurvivalPredictor,
    fit: SurvivalFit,
    /// The survival at which low, medium and high begin.
    survival_bounds: [f64; 3],
}

const RESULT: &[ReportColumn] = &[
    column("marine_survival", "Predicted marine survival", Unit::Rate),
    column("survival_category", "Survival category", Unit::Text),
    column("parent_status", "Parent status", Unit::Text),
    column("cell", "Cell", Unit::Text),
    column("max_impact_rate", "Highest impact rate allowed", Unit::Rate),
];

impl Tool for OcnRequest {
    type Values = OcnValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "The highest impact rate that the 2012 matrix allows on Oregon coast natural coho",
        example: "salmoncast ocn --jack-smolt 0.0384 --parents 12000,45000,40000",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = &[
        Control::number(
            "jack_smolt",
            "Wild jacks per smolt",
            "Jacks back at Mill Creek (Yaquina) over half of that spring's smolts. With neither ratio given it is 2012's, 0.0384.",
            NumberRange::new(Unit::Number, 0.0, 0.5, 0.001),
        ),
        Control::new(
            "parents",
            "Parent spawners",
            "Spawners three years before: northern, north-central, south-central.",
            Accepts::Numbers {
                range: NumberRange::FISH,
            },
        ),
        Control::new(
            "predictor",
            "Survival predictor",
            "The published line, a line refitted to the survival table, or the older hatchery index.",
            Accepts::Choice {
                options: &[
                    ("published", "Published"),
                    ("refit", "Refitted"),
                    ("hatchery", "Hatchery index"),
                ],
            },
        ),
        Control::new(
            "fit_years",
            "Years to refit on",
            "The return years that a refit uses.",
            Accepts::Years,
        ),
        Control::number(
            "hatchery_jack_smolt",
            "Hatchery jacks per smolt",
            "The Oregon Production Index ratio (0.0009 in 2012). It is the fallback when wild jacks are 0 or not given.",
            NumberRange::new(Unit::Number, 0.0, 0.05, 0.0001),
        ),
        controls::EXAMPLE,
    ];

    fn run(&self, context: &Context) -> Result<Outcome<OcnValues>> {
        let inputs = Inputs::gather(TABLES, context.data, &self.tables, self.example)?;
        let parents: [f64; 3] = self.parents[..].try_into().map_err(|_| {
            let given = format!("a list of {}", self.parents.len());
            Error::value(
                "parents",
                given,
                "three counts: northern, north-central, south-central",
            )
        })?;
        let mut warnings = Vec::new();
        let history = inputs.rows(&OCN_SURVIVAL);
        let fit = match self.predictor {
            SurvivalPredictor::Refit => {
                SurvivalFit::refit(&history, self.fit_years, &mut warnings)?
            }
            _ => SurvivalFit::PUBLISHED,
        };
        let jack_smolt = self.wild_jack_smolt(&mut warnings);
        let marine_survival = jack_smolt.and_then(|ratio| fit.survival(ratio));
        warnings.extend(jack_smolt.and_then(|ratio| fit.extrapolation(ratio)));
        let (predictor, survival_category) = match marine_survival {
            Some(survival) => (self.predictor, SurvivalCategory::of_wild_survival(survival)),
            None => (
                SurvivalPredictor::Hatchery,
                self.hatchery_category(&mut warnings)?,
            ),
        };

        let parent_status = matrix::parent_status(parents);
        warnings.extend(parent_warnings(parents, parent_status));
        let (cell, max_impact_rate) = matrix::cell(parent_status, survival_category);
        let values = OcnValues {
            marine_survival,
            max_impact_rate,
            survival_category,
            parent_status,
            cell,
            jack_smolt,
            predictor,
            fit,
            survival_bounds: SurvivalCategory::WILD_BOUNDS,
        };
        let mut tables = vec![
            table(
                "result",
                "Oregon coast natural coho, by the 2012 matrix",
                RESULT,
                vec![to_json(&values)],
            ),
            matrix::parents_table(parents),
            matrix::matrix_table(),
            fit.predictions(&history),
            fit.curve(jack_smolt.unwrap_or(0.0)),
        ];
        tables.extend(retrospective::tables(&inputs.rows(&OCN_REGIMES))?);
        Ok(inputs.outcome(values, tables, warnings))
    }
}

impl OcnRequest {
    /// `None` where the hatchery index has to serve.
    fn wild_jack_smolt(&self, warnings: &mut Vec<Warning>) -> Option<f64> {
        match (self.predictor, self.jack_smolt, self.hatchery_jack_smolt) {
            (SurvivalPredictor::Hatchery, ..) => None,
            (_, None, None) => {
                let message =
                    format!("No jack ratio was given, so this uses 2012's: {EXAMPLE_JACK_SMOLT}.");
                warnings.push(Warning::new("example_jacks", message));
                Some(EXAMPLE_JACK_SMOLT)
            }
            (_, wild, _) => wild.filter(|ratio| *ratio > 0.0),
        }
    }

    fn hatchery_category(&self, warnings: &mut Vec<Warning>) -> Result<SurvivalCategory> {
        let index = self.hatchery_jack_smolt.ok_or_else(|| {
            Error::missing(
                "Without wild jacks to predict from, the survival category needs the hatchery index",
                "Give hatchery_jack_smolt, the hatchery jacks per smolt",
            )
        })?;
        warnings.push(Warning::new(
            "hatchery_fallback",
            "The hatchery index sets the survival category here. The paper found it right in only 3 of 13 years, against 8 for wild jacks.",
        ));
        Ok(SurvivalCategory::of_hatchery_index(index))
    }
}

fn parent_warnings(parents: [f64; 3], status: ParentStatus) -> Option<Warning> {
    if parents == MADE_UP_PARENTS {
        let message = "These parent counts are the worked example's, which are made up: the paper prints none.";
        return Some(Warning::new("made_up_example", message));
    }
    let message = "With four parents a mile or fewer, the matrix allows from 0 to 8%. The top of that range is shown.";
    (status == ParentStatus::Critical).then(|| Warning::new("critical_parents", message))
}
