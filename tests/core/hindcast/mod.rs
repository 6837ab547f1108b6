//! The winter-run hindcast.

mod agreement;
mod draws;
mod inputs;
mod paper;
mod plain;
mod what_if;
mod worked;

use salmoncast::Calculator;
use serde_json::{Value, json};

use crate::support::*;

/// `settings` as a request for the hindcast.
fn request(mut settings: Value) -> Value {
    settings["tool"] = json!("hindcast");
    settings
}

#[track_caller]
fn hindcast(settings: Value) -> Value {
    run(request(settings))
}

#[track_caller]
fn hindcast_on(calculator: &Calculator, settings: Value) -> Value {
    run_on(calculator, request(settings))
}

#[track_caller]
fn cell(report: &Value, table: &str, year: i64, key: &str) -> f64 {
    let row = rows(report, table).iter().find(|row| row["year"] == year);
    number(&row.expect("no such year")[key])
}

fn years(report: &Value) -> Vec<i64> {
    let rows = rows(report, "hindcast").iter();
    rows.map(|row| row["year"].as_i64().unwrap()).collect()
}

/// The cells of a CSV without quotes, less its header.
fn records(csv: &str) -> impl Iterator<Item = Vec<&str>> {
    csv.lines().skip(1).map(|line| line.split(',').collect())
}
