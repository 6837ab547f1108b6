//! What is drawn, and what may not move it.

use std::cell::RefCell;

use proptest::prelude::*;
use salmoncast::LoadMode;

use super::*;

fn same_stratum(a: &Value, b: &Value) -> bool {
    ["sector", "area", "month"]
        .iter()
        .all(|key| a[key] == b[key])
}

proptest! {
    #![proptest_config(seeded(12))]

    /// 2010 has effort but no estimates, so a row for it also changes the size of a pool.
    #[test]
    fn changing_one_stratums_data_moves_no_other_stratums_draws(
        year in prop::sample::select(vec![2004, 2010]),
        month in 7..=8,
        area in prop::sample::select(vec!["SF", "MO"]),
        sector in prop::sample::select(vec!["commercial", "recreational"]),
        seed: u32,
    ) {
        let place = format!("{year},{month},{area},{sector}");
        let rate = format!("year,month,area,sector,contact_rate\n{place},0.777\n");
        let effort = format!("year,month,area,sector,effort\n{place},1234\n");
        let changed = loaded(&[&rate, &effort], LoadMode::Merge);
        let settings = json!({"years": "2005", "replicates": 150, "list_replicates": 150, "seed": seed});
        let (before, after) = (hindcast(settings.clone()), hindcast_on(&changed, settings));
        let stratum = json!({"sector": sector, "area": area, "month": month});
        let moved: Vec<_> = (rows(&before, "draws").iter().zip(rows(&after, "draws")))
            .filter(|(before, after)| before != after)
            .collect();
        prop_assert!(!moved.is_empty());
        prop_assert!(moved.iter().all(|(row, _)| same_stratum(row, &stratum)));
    }
}

#[test]
fn each_estimate_of_the_resampled_years_is_drawn_about_as_often() {
    let mut settings = json!({
        "years": "2005", "resample_years": "2003-2006", "replicates": 2000, "list_replicates": 2000,
    });
    let report = hindcast(settings.clone());
    settings["tool"] = json!("hindcast-inputs");
    let inputs = run(settings);
    let stratum = json!({"sector": "recreational", "area": "SF", "month": 7});
    let rates = |report, table| -> Vec<f32> {
        let own = rows(report, table)
            .iter()
            .filter(|row| same_stratum(row, &stratum));
        own.map(|row| number(&row["rate_per_effort"]) as f32)
            .collect()
    };
    let (pool, drawn) = (rates(&inputs, "contact_rates"), rates(&report, "draws"));
    assert_eq!(pool.len(), 4);
    assert!(drawn.iter().all(|rate| pool.contains(rate)));
    for estimate in pool {
        // Four standard deviations: 4 sqrt(2,000 * 0.25 * 0.75) = 77.
        assert_close(
            drawn.iter().filter(|rate| **rate == estimate).count() as f64,
            500.0,
            77.0,
        );
    }
}

#[test]
fn a_replicate_is_the_same_however_many_follow_it() {
    let first_five = |replicates: u32| {
        let report = hindcast(json!({"replicates": replicates, "list_replicates": 5}));
        rows(&report, "replicates").to_vec()
    };
    assert_eq!(first_five(5), first_five(1000));
}

#[test]
fn a_year_is_the_same_whichever_others_are_run() {
    let all = hindcast(json!({"replicates": 500}));
    for year in [1990, 2015] {
        let alone = hindcast(json!({"replicates": 500, "years": year.to_string()}));
        assert_eq!(
            rows(&alone, "hindcast")[0],
            rows(&all, "hindcast")[year - 1978]
        );
    }
}

#[test]
fn the_seed_alone_decides_the_draws() {
    let with_seed = |seed: u32| hindcast(json!({"replicates": 200, "seed": seed}));
    assert_eq!(with_seed(7), with_seed(7));
    assert_ne!(
        rows(&with_seed(7), "hindcast"),
        rows(&with_seed(8), "hindcast")
    );
}

#[test]
fn a_reports_settings_repeat_it() {
    let report =
        hindcast(json!({"replicates": 200, "what_if": [{"closed": [4]}], "what_if_effort": 2}));
    assert_eq!(hindcast(report["provenance"]["settings"].clone()), report);
}

#[test]
fn long_work_reports_rising_progress() {
    let shares = RefCell::new(Vec::new());
    let long = request(json!({"years": "2000-2011", "replicates": 250_000}));
    BUNDLED
        .run_with_progress(long, &|share| shares.borrow_mut().push(share))
        .unwrap();
    let shares = shares.into_inner();
    assert!(shares.len() >= 3 && shares.is_sorted());
    assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)));
}
