//! The cohort reconstruction. The small files here are made up for the tests.

mod accounting;
mod field;
mod intervals;
mod method;
mod simulated;

use salmoncast::{Calculator, LoadMode};
use serde_json::{Value, json};

use crate::support::*;

const RELEASE_HEADER: &str = "tag_code_or_release_id,brood_year,cwt_1st_mark_count,\
                              non_cwt_1st_mark_count,run,rearing_type\n";
const RECOVERY_HEADER: &str =
    "tag_code,run_year,recovery_date,fishery,sampling_site,estimated_number\n";
/// Wild spring run of 2000: a quarter of the 4,000 fish are tagged.
const RELEASE: &str = "060001,2000,1000,3000,1,W\n";
const SITES: &str = "agency,sampling_site,area\n,PIER,SF\n,COVE,FB\n";
/// Half of the fish are legal under the bundled 20 in limit for San Francisco in June 2002.
const LENGTHS: &str = "age,month,mean,sd\n3,6,20,2\n4,6,40,1\n";

fn with_files(releases: &str, recoveries: &str, others: &[&str]) -> Calculator {
    let releases = format!("{RELEASE_HEADER}{releases}");
    let recoveries = format!("{RECOVERY_HEADER}{recoveries}");
    loaded(
        &[&[&*releases, &*recoveries], others].concat(),
        LoadMode::Merge,
    )
}

#[track_caller]
fn cohort(calculator: &Calculator, mut settings: Value) -> Value {
    settings["tool"] = "cohort".into();
    run_on(calculator, settings)
}

/// So that sums can be done in the head.
fn no_natural_deaths(mut settings: Value) -> Value {
    settings["young_mortality"] = json!(0);
    settings["adult_mortality"] = json!(0);
    settings
}

/// The row of a table that has one for each brood and measure.
#[track_caller]
fn row_of<'a>(report: &'a Value, table: &str, brood_year: i64, measure: &str) -> &'a Value {
    (rows(report, table).iter())
        .find(|row| row["brood_year"] == brood_year && row["measure"] == measure)
        .unwrap_or_else(|| panic!("no {measure} for {brood_year}"))
}

#[track_caller]
fn estimate(report: &Value, brood_year: i64, measure: &str) -> f64 {
    number(&row_of(report, "estimates", brood_year, measure)["estimate"])
}
