//! Cohorts simulated forwards from known rates, then rebuilt backwards from a sample of tags.

use super::*;

const MEASURES: [&str; 5] = [
    "impact_rate_3",
    "impact_rate_4",
    "maturation_rate_3",
    "spawner_reduction_rate",
    "early_survival",
];

/// The truth, and the reconstruction from the simulated files.
fn simulate(released: u32, seed: u32, replicates: u32) -> (Value, Value) {
    let truth = run(json!({"tool": "cohort-example", "released": released, "seed": seed}));
    let files = truth["files"].as_array().unwrap().iter();
    let texts: Vec<_> = files.map(|file| file["text"].as_str().unwrap()).collect();
    let settings = json!({"replicates": replicates, "seed": seed});
    let report = cohort(&loaded(&texts, LoadMode::Merge), settings);
    (truth, report)
}

#[test]
fn large_cohorts_give_back_the_rates_they_were_simulated_from() {
    let (truth, report) = simulate(20_000_000, 1, 0);
    for brood_year in 2001..=2008 {
        for measure in MEASURES {
            let rate = number(&row_of(&truth, "true_rates", brood_year, measure)["rate"]);
            // The smallest brood leaves 10,000 tags, for standard errors of up to 0.007.
            let tolerance = if measure == "early_survival" {
                0.03 * rate
            } else {
                0.02
            };
            assert_close(estimate(&report, brood_year, measure), rate, tolerance);
        }
    }
}

/// For each measure, the shares of intervals that hold the rate among the fish drawn, and the rate
/// that they were drawn from.
fn coverage(released: u32, runs: u32, replicates: u32) -> [[f64; 2]; 5] {
    let mut shares = [[0.0; 2]; 5];
    for seed in 1..=runs {
        let (truth, report) = simulate(released, seed, replicates);
        for (measure, shares) in MEASURES.iter().zip(&mut shares) {
            let of_measure = |row: &&Value| row["measure"] == *measure;
            for row in rows(&report, "estimates").iter().filter(of_measure) {
                let truth = row_of(
                    &truth,
                    "true_rates",
                    row["brood_year"].as_i64().unwrap(),
                    measure,
                );
                for (key, share) in ["realised", "rate"].iter().zip(&mut *shares) {
                    let [lower, rate, upper] =
                        [&row["lower"], &truth[key], &row["upper"]].map(Value::as_f64);
                    let holds = lower.is_some() && lower <= rate && rate <= upper;
                    *share += f64::from(holds) / f64::from(runs * 8);
                }
            }
        }
    }
    shares
}

#[test]
fn intervals_hold_the_true_rate_about_nine_times_in_ten() {
    for (measure, [realised, _]) in MEASURES.iter().zip(coverage(200_000, 25, 400)) {
        assert!((0.8..0.99).contains(&realised), "{measure}: {realised}");
    }
}

/// The figures in docs/cohort.md.
#[test]
#[ignore = "a measurement that takes about a minute"]
fn coverage_rises_with_the_number_of_tags() {
    let all = [20_000, 200_000, 1_000_000].map(|released| {
        let shares = coverage(released, 250, 1000);
        for (measure, [realised, rate]) in MEASURES.iter().zip(shares) {
            println!(
                "{released} released, {measure}: {realised:.3} realised, {rate:.3} underlying"
            );
        }
        shares
    });
    assert!(all[0][0][0] < all[2][0][0]);
}

#[test]
fn the_example_is_labelled_and_kept_apart_from_real_figures() {
    let mine = with_files(RELEASE, "060001,2003,20030920,54,,30\n", &[]);
    let report = cohort(&mine, json!({"example": true, "run": "winter"}));
    assert_eq!(report["made_up"], true);
    assert_mentions(warnings(&report, "made_up")[0], &["made-up"]);
    assert_eq!(rows(&report, "broods")[0]["brood_year"], 2001);
    for table in report["tables"].as_array().unwrap() {
        assert!(table["name"] != "correlations" && table["name"] != "winter_contact_rates");
    }
}
