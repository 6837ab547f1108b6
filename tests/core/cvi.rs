//! The Central Valley Index method, against its memorandum.

use salmoncast::LoadMode;
use serde_json::{Value, json};

use crate::support::*;

fn typed(year: i32, index: f64) -> Value {
    run(json!({"tool": "cvi", "year": year, "index": index}))
}

#[test]
fn age_3_is_half_the_index_through_1999() {
    let output = cli(&[
        "cvi", "--year", "1987", "--index", "0.72", "--format", "json",
    ]);
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    // 0.72 * 0.50, and 1.54 times that.
    assert_close(number(&report["age_3"]), 0.36, 1e-12);
    assert_close(number(&report["age_4"]), 0.5544, 1e-12);
    assert_eq!(report["age_2"], 0.0);
    assert_close(number(&typed(1999, 0.54)["age_3"]), 0.27, 1e-12);
}

#[test]
fn the_index_of_2000_gives_the_memorandums_row() {
    // Its text gives an index of 54%, and its Table 1 gives 0.21 and 0.32.
    let report = typed(2000, 0.54);
    assert_close(number(&report["age_3"]), 0.21, 0.005);
    assert_close(number(&report["age_4"]), 0.32, 0.005);
}

#[test]
fn a_loaded_series_gives_a_row_for_each_year() {
    let data = loaded(&["year,index\n1999,0.6\n2000,0.6\n"], LoadMode::Merge);
    let report = run_on(&data, json!({"tool": "cvi"}));
    let age_3: Vec<_> = rows(&report, "rates")
        .iter()
        .map(|row| number(&row["age_3"]))
        .collect();
    assert_eq!(age_3, [0.6 * 0.50, 0.6 * 0.39]);
    assert!(report["age_3"].is_null());
    assert_eq!(
        run_on(&data, json!({"tool": "cvi", "year": 2000}))["age_3"],
        0.6 * 0.39
    );
}

#[test]
fn every_constant_is_a_setting_and_no_rate_passes_1() {
    let mut request = json!({
        "tool": "cvi", "year": 1996, "index": 0.5,
        "share_before": 0.2, "share_after": 0.8, "change_year": 1996, "age_4_ratio": 3,
    });
    let report = run(request.clone());
    assert_eq!(
        (number(&report["age_3"]), number(&report["age_4"])),
        (0.4, 1.0)
    );
    assert_mentions(warnings(&report, "rate_capped")[0], &["1996"]);
    request["year"] = json!(1995);
    assert_close(number(&run(request)["age_4"]), 0.5 * 0.2 * 3.0, 1e-12);
}

#[test]
fn the_published_rates_keep_the_ratio_but_for_2002_which_has_a_note() {
    let report = run(json!({"tool": "cvi"}));
    let published = rows(&report, "published");
    assert_eq!(
        (&published[0]["year"], &published[0]["river"]),
        (&json!(1968), &json!(0.1))
    );
    assert_eq!(published.len(), 35);
    for row in &published[2..] {
        // Each is rounded to 0.01, so they can differ by 0.005 * (1 + 1.54).
        let keeps_ratio = (number(&row["age_4"]) - 1.54 * number(&row["age_3"])).abs() < 0.0127;
        assert_eq!(keeps_ratio, row["year"] != 2002);
        assert_eq!(row["note"].is_null(), keeps_ratio);
    }
}

#[test]
fn half_a_question_is_refused() {
    assert_mentions(
        &refusal(json!({"tool": "cvi", "index": 0.5})),
        &["year", "2000"],
    );
    assert_mentions(
        &refusal(json!({"tool": "cvi", "year": 1987})),
        &["1987", "index"],
    );
    assert_mentions(
        &refusal(json!({"tool": "cvi", "year": 1987, "index": 72})),
        &["72", "fraction"],
    );
}
