//! The negative-binomial bootstrap.

use std::cell::RefCell;

use super::*;

fn interval(recoveries: &str, settings: Value) -> (f64, f64) {
    let report = cohort(
        &with_files(RELEASE, recoveries, &[]),
        no_natural_deaths(settings),
    );
    let row = row_of(&report, "estimates", 2000, "abundance_2");
    (number(&row["lower"]), number(&row["upper"]))
}

#[test]
fn one_tag_has_the_quantiles_of_the_geometric_distribution() {
    // With p = 1/5, P(more than n fish) = 0.8^n: 0.028 at 16 and 0.0225 at 17.
    let found = interval("060001,2003,20030920,54,,5\n", json!({"replicates": 50000}));
    assert_eq!(found, (1.0, 17.0));
}

#[test]
fn many_tags_have_the_spread_of_the_negative_binomial() {
    // 400 tags at p = 1/4: mean 1,600 and variance 400 * 0.75 / 0.25^2 = 4,800. The normal limits
    // are 1,464.2 and 1,735.8, and skewness (0.101) moves both up by 3.3.
    let recoveries = "060001,2003,20030920,54,,4\n".repeat(400);
    let (lower, upper) = interval(&recoveries, json!({"replicates": 10000}));
    assert_close(lower, 1467.5, 6.0);
    assert_close(upper, 1739.1, 6.0);
}

#[test]
fn a_full_census_has_no_sampling_error() {
    let recoveries = "060001,2003,20030920,54,,1\n".repeat(7);
    assert_eq!(interval(&recoveries, json!({})), (7.0, 7.0));
}

#[test]
fn a_broods_intervals_depend_on_the_seed_and_not_on_other_broods() {
    let upper = |mut settings: Value| {
        settings["example"] = true.into();
        row_of(
            &cohort(&BUNDLED, settings),
            "estimates",
            2004,
            "impact_rate_4",
        )["upper"]
            .clone()
    };
    assert_eq!(upper(json!({})), upper(json!({"years": "2004"})));
    assert_ne!(upper(json!({})), upper(json!({"seed": 2})));
    assert!(upper(json!({"replicates": 0})).is_null());
}

#[test]
fn progress_rises_to_the_end() {
    let heard = RefCell::new(Vec::new());
    let request = json!({"tool": "cohort", "example": true});
    (BUNDLED.run_with_progress(request, &|share| heard.borrow_mut().push(share))).unwrap();
    let heard = heard.into_inner();
    assert!(heard.len() > 8 && heard.is_sorted());
    assert_close(heard[heard.len() - 1], 1.0, 1e-9);
}
