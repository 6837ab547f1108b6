//! The older method: winter-run ocean harvest rates as a fixed share of the Central Valley Index,
//! from the memorandum "Testing the Winter-run Chinook Model: Historical Harvest Rates".

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::tables::{YEAR, rate};
use crate::control::{Control, NumberRange};
use crate::error::{Error, Result};
use crate::report::{Outcome, ReportTable, Unit, Warning, column};
use crate::tables::{CENTRAL_VALLEY_INDEX, CVI_OCEAN_RATES, CVI_RIVER_RATES, Dataset};
use crate::tool::{Command, Context, Tool};

#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct CviRequest {
    year: Option<i32>,
    index: Option<f64>,
    share_before: f64,
    share_after: f64,
    change_year: i32,
    age_4_ratio: f64,
}

impl Default for CviRequest {
    fn default() -> Self {
        Self {
            year: None,
            index: None,
            share_before: 0.50,
            share_after: 0.39,
            change_year: 2000,
            age_4_ratio: 1.54,
        }
    }
}

/// The rates of the one year asked for. Without `year` they are null, and the tables hold the series.
#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct CviValues {
    age_2: Option<f64>,
    age_3: Option<f64>,
    age_4: Option<f64>,
}

#[derive(Serialize)]
struct Rates {
    year: i32,
    index: f64,
    age_2: f64,
    age_3: f64,
    age_4: f64,
}

impl CviRequest {
    /// Age 2 is too small to keep, age 3 is a share of the index, and age 4 a multiple of age 3.
    fn rates(&self, year: i32, index: f64, warnings: &mut Vec<Warning>) -> Rates {
        let age_3 = index
            * if year < self.change_year {
                self.share_before
            } else {
                self.share_after
            };
        let age_4 = age_3 * self.age_4_ratio;
        if age_4 > 1.0 {
            let message =
                format!("The age-4 rate for {year} comes to more than 100%, and is capped.");
            warnings.push(Warning::new("rate_capped", message));
        }
        Rates {
            year,
            index,
            age_2: 0.0,
            age_3,
            age_4: age_4.min(1.0),
        }
    }

    fn series(&self, data: &Dataset) -> Result<Vec<(i32, f64)>> {
        let mut loaded = (data.rows(&CENTRAL_VALLEY_INDEX))
            .filter_map(|row| Some((row.year(), row.number("index")?)));
        match (self.year, self.index) {
            (Some(year), Some(index)) => Ok(vec![(year, index)]),
            (None, Some(_)) => Err(Error::Request(format!(
                "an index needs its year, because the winter run's share of it changes in {}",
                self.change_year
            ))),
            (Some(year), None) => (loaded.find(|row| row.0 == year).map(|row| vec![row]))
                .ok_or_else(|| {
                    Error::missing(
                        format!("There is no Central Valley Index for {year}"),
                        "Give the index, or load a table with the columns year and index",
                    )
                }),
            (None, None) => Ok(loaded.collect()),
        }
    }
}

impl Tool for CviRequest {
    type Values = CviValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "Winter-run harvest rates by the older Central Valley Index method",
        example: "salmoncast cvi --year 1987 --index 0.72",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = &[
        Control::number(
            "year",
            "Year",
            "One year. If not given, the loaded index series, or else the published rates.",
            NumberRange::YEAR,
        ),
        Control::number(
            "index",
            "Central Valley Index",
            "Ocean catch south of Point Arena, over that catch plus Central Valley spawners.",
            NumberRange::RATE,
        ),
        Control::number(
            "share_before",
            "Age-3 share of the index, earlier years",
            "The age-3 rate over the index before the change, from fin-clipped fish in the early 1970s.",
            NumberRange::RATE,
        ),
        Control::number(
            "share_after",
            "Age-3 share of the index, later years",
            "The same from the change on, from tags recovered in 2000.",
            NumberRange::RATE,
        ),
        Control::number(
            "change_year",
            "Year of the change",
            "The first year that uses the later share.",
            NumberRange::YEAR,
        ),
        Control::number(
            "age_4_ratio",
            "Age-4 rate over age-3 rate",
            "Age-4 fish are all big enough to keep, so more of them are caught.",
            NumberRange::new(Unit::Number, 0.0, 5.0, 0.01),
        ),
    ];

    fn run(&self, context: &Context) -> Result<Outcome<CviValues>> {
        let mut warnings = Vec::new();
        let rates: Vec<_> = (self.series(context.data)?.into_iter())
            .map(|(year, index)| self.rates(year, index, &mut warnings))
            .collect();
        let values = match (self.year, rates.first()) {
            (Some(_), Some(only)) => CviValues {
                age_2: Some(only.age_2),
                age_3: Some(only.age_3),
                age_4: Some(only.age_4),
            },
            _ => CviValues::default(),
        };
        let published = published(context.data);
        let tables = if rates.is_empty() {
            vec![published]
        } else {
            let columns = [
                YEAR,
                rate("index", "Index"),
                rate("age_2", "Age 2"),
                rate("age_3", "Age 3"),
                rate("age_4", "Age 4"),
            ];
            let title = "Winter-run ocean harvest rates from the Central Valley Index";
            vec![
                ReportTable::new("rates", title, &columns, rates),
                published.into_detail(),
            ]
        };
        Ok(Outcome {
            values,
            tables,
            warnings,
        })
    }
}

#[derive(Default, Serialize)]
struct Published<'a> {
    year: i32,
    age_3: Option<f64>,
    age_4: Option<f64>,
    river: Option<f64>,
    note: Option<&'a str>,
}

/// The memorandum's Tables 1 and 2, side by side.
fn published(data: &Dataset) -> ReportTable {
    let mut years = BTreeMap::<i32, Published>::new();
    for row in data.rows(&CVI_OCEAN_RATES) {
        let year = years.entry(row.year()).or_default();
        (year.age_3, year.age_4) = (row.number("age_3"), row.number("age_4"));
        year.note = row.text("note");
    }
    for row in data.rows(&CVI_RIVER_RATES) {
        years.entry(row.year()).or_default().river = row.number("river_harvest_rate");
    }
    let columns = [
        YEAR,
        rate("age_3", "Ocean, age 3"),
        rate("age_4", "Ocean, age 4"),
        rate("river", "River"),
        column("note", "Note", Unit::Text),
    ];
    let rows = years
        .into_iter()
        .map(|(year, rates)| Published { year, ..rates });
    let title = "Winter-run harvest rates as published for the Central Valley Index method";
    ReportTable::new("published", title, &columns, rows)
}
