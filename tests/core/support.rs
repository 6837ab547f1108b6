//! What the tests share.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

use proptest::test_runner::{Config, RngSeed};
use salmoncast::{Calculator, InputFile, LoadMode};
use serde_json::Value;

pub static BUNDLED: LazyLock<Calculator> = LazyLock::new(|| Calculator::new().unwrap());

/// The bundled figures with CSV texts loaded over them.
pub fn loaded(texts: &[&str], mode: LoadMode) -> Calculator {
    let files: Vec<_> = texts
        .iter()
        .map(|text| InputFile::new("test.csv", *text))
        .collect();
    let mut calculator = BUNDLED.clone();
    calculator
        .load(&files, mode)
        .unwrap_or_else(|error| panic!("{error}"));
    calculator
}

#[track_caller]
pub fn run_on(calculator: &Calculator, request: Value) -> Value {
    match calculator.run(request) {
        Ok(report) => report.to_json(),
        Err(error) => panic!("{error}"),
    }
}

#[track_caller]
pub fn run(request: Value) -> Value {
    run_on(&BUNDLED, request)
}

/// The message for a request that must be refused.
#[track_caller]
pub fn refusal(request: Value) -> String {
    BUNDLED
        .run(request)
        .map(drop)
        .expect_err("the request was accepted")
        .to_string()
}

#[track_caller]
pub fn rows<'a>(report: &'a Value, table: &str) -> &'a [Value] {
    let tables = report["tables"].as_array().unwrap();
    let found = tables.iter().find(|t| t["name"] == table);
    found.expect("no such table")["rows"].as_array().unwrap()
}

/// The messages of a report's warnings with this code.
pub fn warnings<'a>(report: &'a Value, code: &str) -> Vec<&'a str> {
    let all = report["warnings"].as_array().unwrap().iter();
    all.filter(|w| w["code"] == code)
        .map(|w| w["message"].as_str().unwrap())
        .collect()
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().expect("not a number")
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}"
    );
}

#[track_caller]
pub fn assert_mentions(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(
            message.contains(part),
            "{message:?} does not mention {part:?}"
        );
    }
}

/// Property tests are seeded, so a failure repeats.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn cli(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_salmoncast"))
        .args(arguments)
        .output()
        .unwrap()
}

/// A path in `../shared/field-files`, which is not part of the project. Without it the test is
/// reported as skipped.
pub fn field_file(name: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../shared/field-files")
        .join(name);
    if !path.exists() {
        let thread = std::thread::current();
        // Written directly, as the test runner hides what a passing test prints.
        let test = thread.name().unwrap_or("a test");
        let line = format!("SKIPPED {test}: no field file {name}\n");
        std::io::stderr().write_all(line.as_bytes()).unwrap();
    }
    path.exists().then_some(path)
}
