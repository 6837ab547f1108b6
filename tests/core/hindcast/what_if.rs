//! Counterfactuals. `agreement` checks their values against the plain equations.

use super::*;

fn what_if(changes: Value) -> Value {
    hindcast(json!({"replicates": 1000, "what_if": changes}))
}

#[test]
fn the_baseline_and_its_early_rate_do_not_move() {
    let baseline = hindcast(json!({"replicates": 1000}));
    let report = what_if(json!([{"years": "1978-1983", "closed": [2], "size_limit": 26}]));
    assert_eq!(report["early_rate"], baseline["early_rate"]);
    assert_eq!(
        report["changed_years"],
        json!([1978, 1979, 1980, 1981, 1982, 1983])
    );
    for year in years(&baseline) {
        let at = |key| cell(&report, "hindcast", year, key);
        assert_eq!(at("median"), cell(&baseline, "hindcast", year, "median"));
        if year <= 1983 {
            assert!(at("difference_upper") < 0.0);
        } else {
            assert_eq!(at("what_if_median"), at("median"));
            assert_eq!((at("difference_lower"), at("difference_upper")), (0.0, 0.0));
        }
    }
}

#[test]
fn closing_everything_saves_every_fish() {
    let report = what_if(json!([{"closed": Vec::from_iter(1..=12)}]));
    for year in years(&report) {
        let at = |key| cell(&report, "hindcast", year, key);
        assert_eq!(at("what_if_upper"), 0.0);
        assert_close(at("difference_lower"), -at("upper"), 1e-12);
        assert_close(at("difference_median"), -at("median"), 1e-12);
    }
}

#[test]
fn closing_one_sector_leaves_the_other_more_fish_to_catch() {
    let report = what_if(json!([{"sector": "recreational", "effort": 0}]));
    let at = |key| cell(&report, "hindcast", 1990, key);
    assert!(at("commercial") < at("what_if_median") && at("what_if_median") < at("median"));
}

#[test]
fn the_mean_difference_averages_within_each_replicate() {
    let report = hindcast(json!({
        "years": "2007-2010", "replicates": 101, "list_replicates": 101, "what_if_effort": 0,
    }));
    // 2008 and 2009 were closed already.
    assert_eq!(report["changed_years"], json!([2007, 2010]));
    let listed = rows(&report, "replicates");
    let rate = |row: usize| number(&listed[row]["impact_rate"]);
    let means = (0..101).map(|replicate| -(rate(replicate) + rate(303 + replicate)) / 2.0);
    assert_close(
        number(&report["mean_difference"]["lower"]),
        plain::quantile(means, 0.16),
        1e-6,
    );
}

#[test]
fn overlapping_changes_multiply_effort_and_keep_the_later_limit() {
    let both =
        what_if(json!([{"effort": 4, "size_limit": 20}, {"effort": 0.125, "size_limit": 27}]));
    let one = what_if(json!([{"effort": 0.5, "size_limit": 27}]));
    assert_eq!(rows(&both, "hindcast"), rows(&one, "hindcast"));
}

#[test]
fn flags_give_the_same_change_as_the_list() {
    let flags = "hindcast --replicates 1000 --format json --what-if-sector recreational \
        --what-if-years 1985-1995 --what-if-size-limit 24 --what-if-effort 0.8 --what-if-closed 2,3";
    let output = cli(&flags.split_whitespace().collect::<Vec<_>>());
    let flagged: Value = serde_json::from_slice(&output.stdout).unwrap();
    let listed = what_if(json!([{
        "sector": "recreational", "years": "1985-1995", "size_limit": 24, "effort": 0.8, "closed": [2, 3],
    }]));
    assert_eq!(flagged["tables"], listed["tables"]);
    assert!(number(&flagged["mean_difference"]["upper"]) < 0.0);
}

#[test]
fn a_change_that_does_nothing_says_so() {
    let report = what_if(json!([{"sector": "commercial", "closed": [12]}]));
    assert_eq!(warnings(&report, "what_if_changes_nothing").len(), 1);
    assert!(report["mean_difference"].is_null());
}

#[test]
fn more_effort_warns_of_more_capping() {
    assert_eq!(
        warnings(&what_if(json!([{"effort": 5}])), "capped_what_if").len(),
        1
    );
    assert!(warnings(&what_if(json!([{"effort": 0.5}])), "capped_what_if").is_empty());
}

#[test]
fn a_bad_change_is_named() {
    for (change, parts) in [
        (json!({"effort": -1}), ["what_if[1].effort", "0 to 5"]),
        (
            json!({"size_limit": 99}),
            ["what_if[1].size_limit", "inches"],
        ),
        (
            json!({"closed": [13]}),
            ["what_if[1].closed", "not a month"],
        ),
        (json!({"area": "SF"}), ["what_if[1]", "area"]),
    ] {
        assert_mentions(&refusal(request(json!({"what_if": [{}, change]}))), &parts);
    }
}
