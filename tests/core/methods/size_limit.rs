//! Size-limit changes (Packer 2012).

use proptest::prelude::*;
use serde_json::{Value, json};

use super::{request, row, typed};
use crate::support::*;

fn with_cohorts(mut settings: Value, cohorts: &str) -> Value {
    let header = "stock,age,fish,base_rate,max_length,growth_rate,time_zero,length_cv,sublegal_rate,marked_share,base_fish";
    settings["tables"] = json!({"size_cohorts": typed(&format!("{header}\n{cohorts}"))});
    request("size-limit", settings)
}

/// The paper prints no growth or base rates, so these fish are made to give its landed catches: they
/// are fully grown at one length each, two groups legal at 480 mm and two not. The sublegal deaths
/// and total encounters then follow from the algorithms.
const TABLE_2_FISH: &str = "A,3,3000,0.1,600,10,0,0,0\nB,3,840,0.1,500,10,0,0,0.0238095\n\
                            C,3,1150,0.1,450,10,0,0,0.0208696\nD,3,1760,0.1,400,10,0,0,0.1";

#[test]
fn tables_2_and_3_step_from_landed_catch_to_sublegal_deaths() {
    // Landed catch, sublegal deaths and encounters. The paper made the last from the rounded two.
    for (algorithm, limit, [landed, deaths, encounters]) in [
        ("proposed", 480, [384.0, 40.0, 584.0]),
        ("proposed", 520, [300.0, 57.0, 585.0]),
        ("proposed", 425, [408.0, 35.0, 583.0]),
        ("old", 520, [300.0, 44.0, 520.0]),
        ("old", 425, [499.0, 35.0, 674.0]),
    ] {
        let impacts = &run(with_cohorts(json!({"limit": limit}), TABLE_2_FISH))[algorithm];
        assert_close(number(&impacts["landed"]), landed, 0.5);
        assert_close(number(&impacts["sublegal_deaths"]), deaths, 0.5);
        assert_close(number(&impacts["encounters"]), encounters, 1.001);
    }
}

#[test]
fn length_and_the_legal_share_follow_eqs_27_to_30() {
    let report = run(with_cohorts(
        json!({"month": 8, "limit": 700}),
        "A,3,1000,0.1,1000,0.03,2,0.1",
    ));
    let cohort = &rows(&report, "cohorts")[0];
    // t = 24 + 8, and 1,000 (1 - exp(-0.03 × 30)) = 593.43. The limit is 1.7958 sd above that.
    assert_close(number(&cohort["mean_length"]), 593.43, 0.005);
    assert_close(number(&cohort["legal_share"]), 0.03626, 0.00001);
}

#[test]
fn sublegal_rates_give_the_target_ratio_in_the_base_period() {
    // Stock A lands 100 fish and has 500 sublegal; stock B lands 300 and has 6,000.
    let cohorts = "A,2,500,0,400,10,0,0\nA,3,1000,0.1,600,10,0,0\nB,2,6000,0,400,10,0,0\nB,3,1000,0.3,600,10,0,0";
    let report = run(with_cohorts(json!({"sublegal_ratio": 2}), cohorts));
    for (stock, rate) in [("A", 2.0 * 100.0 / 500.0), ("B", 2.0 * 300.0 / 6000.0)] {
        assert_close(
            number(&row(&report, "cohorts", json!({"stock": stock, "age": 2}))["sublegal_rate"]),
            rate,
            1e-12,
        );
    }
    assert_close(number(&report["base"]["sublegal_encounters"]), 800.0, 1e-9);

    // The rate is the base period's, so twice the young fish give twice the encounters.
    let doubled = run(with_cohorts(
        json!({"sublegal_ratio": 2}),
        "A,2,1000,0,400,10,0,0,,,500\nA,3,1000,0.1,600,10,0,0",
    ));
    assert_close(number(&doubled["base"]["sublegal_encounters"]), 400.0, 1e-9);
}

#[test]
fn mark_selective_rules_apply_to_legal_fish() {
    // Table 6: 1,747 legal and 3,715 sublegal unmarked encounters, here beside as many marked.
    let cohorts = "A,3,34940,0.1,600,10,0,0,0,0.5\nB,3,74300,0,400,10,0,0,0.1,0.5";
    let report = run(with_cohorts(json!({"mark_selective": true}), cohorts));
    let of = |mark: &str, key: &str| {
        number(
            &row(
                &report,
                "impacts",
                json!({"mark": mark, "algorithm": "base"}),
            )[key],
        )
    };
    for (key, printed) in [
        ("encounters", 5462.0),
        ("landed", 105.0),
        ("dropoff_deaths", 87.0),
    ] {
        assert_close(of("unmarked", key), printed, 0.5);
    }
    assert_close(
        of("unmarked", "legal_release_deaths"),
        1747.0 * 0.94 * 0.1,
        1e-9,
    );
    assert_close(of("marked", "landed"), 1747.0 * 0.94, 1e-9);
    assert_close(
        of("all", "deaths"),
        of("marked", "deaths") + of("unmarked", "deaths"),
        1e-9,
    );
}

#[test]
fn the_report_says_that_the_scientists_advised_against_it() {
    assert_mentions(
        warnings(&run(request("size-limit", json!({}))), "not_adopted")[0],
        &["advised against"],
    );
}

#[test]
fn a_stock_with_no_short_fish_is_pointed_out() {
    let report = run(with_cohorts(json!({}), "A,4,1000,0.1,900,10,0,0"));
    assert_mentions(warnings(&report, "too_few_sublegal")[0], &["Stock A"]);
    assert_eq!(report["base"]["sublegal_encounters"], 0.0);
}

#[test]
fn impossible_cohorts_are_refused_by_row() {
    for (settings, cohort, cause) in [
        (json!({}), "A,3,1000,0.1,900,0.03,100,0.1", "no length"),
        (
            json!({"mark_selective": true}),
            "A,3,1000,0.1,900,0.03,2,0.1",
            "marked_share",
        ),
        (
            json!({"effort_scalar": 50}),
            "A,3,1000,0.1,900,0.03,2,0.1",
            "more fish would die",
        ),
    ] {
        assert_mentions(
            &refusal(with_cohorts(settings, cohort)),
            &["stock A, age 3", cause],
        );
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_proposed_algorithm_meets_as_many_fish_under_any_limit(
        limit in prop_oneof![Just(0.0), 0.0..1200.0],
        base_limit in 300.0..700.0,
        release_mortality in prop_oneof![Just(0.0), 0.0..1.0],
        sublegal_ratio in 0.0..5.0,
        effort_scalar in 0.0..3.0,
        mark_selective: bool,
    ) {
        let report = run(request("size-limit", json!({
            "limit": limit, "base_limit": base_limit, "release_mortality": release_mortality,
            "sublegal_ratio": sublegal_ratio, "effort_scalar": effort_scalar, "mark_selective": mark_selective,
        })));
        let [base, proposed] = [&report["base"], &report["proposed"]];
        assert_close(number(&proposed["encounters"]), number(&base["encounters"]), 1e-8);
        prop_assert!((number(&proposed["landed"]) - number(&base["landed"])) * (limit - base_limit) <= 0.0);
    }
}
