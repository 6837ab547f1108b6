//! One mark-selective fishery (Hagen-Breaux 2012).

use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use super::{request, row};
use crate::support::*;

const METHODS: [&str; 3] = ["biased", "unbiased", "corrected_2012"];
/// Half of the last printed digit.
const ROUNDING: f64 = 0.000_050_1;

fn unmarked(report: &Value, outcome: &str, method: &str) -> f64 {
    number(
        &row(
            report,
            "causes",
            json!({"mark": "unmarked", "outcome": outcome}),
        )[method],
    )
}

#[test]
fn table_5_reproduces_with_drop_off() {
    // The base rate, then total, drop-off and release deaths for each of METHODS.
    let table = [
        [
            0.05, 0.0095, 0.0025, 0.0070, 0.0097, 0.0026, 0.0072, 0.0097, 0.0026, 0.0072,
        ],
        [
            0.10, 0.0190, 0.0050, 0.0140, 0.0199, 0.0052, 0.0146, 0.0199, 0.0052, 0.0146,
        ],
        [
            0.15, 0.0285, 0.0075, 0.0210, 0.0305, 0.0080, 0.0225, 0.0305, 0.0080, 0.0225,
        ],
        [
            0.20, 0.0380, 0.0100, 0.0280, 0.0418, 0.0110, 0.0308, 0.0417, 0.0110, 0.0308,
        ],
        [
            0.25, 0.0475, 0.0125, 0.0350, 0.0536, 0.0141, 0.0395, 0.0536, 0.0141, 0.0395,
        ],
        [
            0.30, 0.0570, 0.0150, 0.0420, 0.0662, 0.0174, 0.0488, 0.0661, 0.0174, 0.0487,
        ],
        [
            0.35, 0.0665, 0.0175, 0.0490, 0.0795, 0.0209, 0.0586, 0.0794, 0.0209, 0.0585,
        ],
        [
            0.40, 0.0760, 0.0200, 0.0560, 0.0939, 0.0247, 0.0692, 0.0937, 0.0246, 0.0690,
        ],
        [
            0.45, 0.0855, 0.0225, 0.0630, 0.1093, 0.0288, 0.0805, 0.1090, 0.0287, 0.0803,
        ],
        [
            0.50, 0.0950, 0.0250, 0.0700, 0.1260, 0.0332, 0.0929, 0.1255, 0.0330, 0.0925,
        ],
        [
            0.55, 0.1045, 0.0275, 0.0770, 0.1444, 0.0380, 0.1064, 0.1435, 0.0378, 0.1058,
        ],
    ];
    for [rate, printed @ ..] in table {
        let report = run(request(
            "selective",
            json!({"rate": rate, "release_mortality": 0.14, "dropoff": 0.05}),
        ));
        for (method, printed) in METHODS.iter().zip(printed.chunks(3)) {
            assert_close(number(&report[method]), printed[0], ROUNDING);
            assert_close(
                unmarked(&report, "drop-off deaths", method),
                printed[1],
                ROUNDING,
            );
            assert_close(
                unmarked(&report, "release deaths", method),
                printed[2],
                ROUNDING,
            );
        }
    }
}

#[test]
fn table_6_reproduces_with_non_retention() {
    // The base rate, then total and release deaths for each of METHODS.
    let table = [
        [0.05, 0.0470, 0.0070, 0.0472, 0.0072, 0.0472, 0.0072],
        [0.10, 0.0540, 0.0140, 0.0547, 0.0147, 0.0546, 0.0146],
        [0.15, 0.0610, 0.0210, 0.0625, 0.0225, 0.0625, 0.0225],
        [0.20, 0.0680, 0.0280, 0.0708, 0.0308, 0.0708, 0.0308],
        [0.25, 0.0750, 0.0350, 0.0795, 0.0395, 0.0795, 0.0395],
        [0.30, 0.0820, 0.0420, 0.0888, 0.0488, 0.0887, 0.0487],
        [0.35, 0.0890, 0.0490, 0.0987, 0.0587, 0.0985, 0.0585],
        [0.40, 0.0960, 0.0560, 0.1093, 0.0693, 0.1090, 0.0690],
        [0.45, 0.1030, 0.0630, 0.1206, 0.0806, 0.1203, 0.0803],
        [0.50, 0.1100, 0.0700, 0.1329, 0.0929, 0.1325, 0.0925],
        [0.55, 0.1170, 0.0770, 0.1464, 0.1064, 0.1458, 0.1058],
    ];
    for [rate, printed @ ..] in table {
        let report = run(request(
            "selective",
            json!({"rate": rate, "dropoff": 0, "non_retention": 0.04}),
        ));
        for (method, printed) in METHODS.iter().zip(printed.chunks(2)) {
            assert_close(number(&report[method]), printed[0], ROUNDING);
            assert_close(
                unmarked(&report, "release deaths", method),
                printed[1],
                ROUNDING,
            );
            assert_close(
                unmarked(&report, "non-retention deaths", method),
                0.04,
                1e-12,
            );
        }
    }
}

/// Hooks land on fish at random, with no equation for it: a pool with no mark rule is fished until
/// it has landed the base rate, and the same hooks are then set among fish that may be let go.
#[test]
fn a_simulation_of_repeated_encounters_agrees_with_the_unbiased_rate() {
    const FISH: u32 = 400_000;
    let (rate, release_mortality, dropoff, unmarked_kept) = (0.6, 0.26, 0.05, 0.02);
    let mut random = rand_pcg::Pcg32::seed_from_u64(1);
    let mut hook = |alive: &mut [bool], kept: f64| {
        let fish = &mut alive[random.random_range(0..FISH) as usize];
        let at_the_boat = *fish && !random.random_bool(dropoff / (1.0 + dropoff));
        *fish = at_the_boat && !random.random_bool(kept) && !random.random_bool(release_mortality);
        f64::from(at_the_boat) / f64::from(FISH)
    };
    let (mut all_kept, mut let_go) = (vec![true; FISH as usize], vec![true; FISH as usize]);
    let (mut landed, mut encounters) = (0.0, 0.0);
    while landed < rate {
        landed += hook(&mut all_kept, 1.0);
        encounters += hook(&mut let_go, unmarked_kept);
    }
    let dead = let_go.iter().filter(|alive| !**alive).count() as f64 / f64::from(FISH);

    let settings = json!({"rate": rate, "release_mortality": release_mortality, "dropoff": dropoff, "unmarked_kept": unmarked_kept});
    let report = run(request("selective", settings));
    // About three standard errors of the simulation.
    assert_close(number(&report["unbiased"]), dead, 0.0025);
    assert_close(
        unmarked(&report, "encounters", "unbiased"),
        encounters,
        0.006,
    );
    assert!(dead - number(&report["biased"]) > 0.05);
}

#[test]
fn with_no_release_mortality_fish_are_met_again_but_none_dies() {
    let report = run(request(
        "selective",
        json!({"rate": 0.5, "release_mortality": 0, "dropoff": 0}),
    ));
    assert_eq!(report["unbiased"], 0.0);
    // Gear that would take half of the fish meets each one ln 2 times.
    assert_close(
        unmarked(&report, "encounters", "unbiased"),
        std::f64::consts::LN_2,
        1e-12,
    );
}

#[test]
fn recognition_errors_split_deaths_as_eqs_7_and_8() {
    let settings =
        json!({"rate": 0.4, "dropoff": 0, "marked_released": 0.06, "unmarked_kept": 0.02});
    let report = run(request("selective", settings));
    // Eq. 7a: w = 0.02 + 0.98 × 0.14 = 0.1572, and 1 - 0.6^0.1572 = 0.077162. Eq. 7b: × 0.02 / 0.1572.
    assert_close(number(&report["unbiased"]), 0.077162, 1e-6);
    assert_close(unmarked(&report, "kept", "unbiased"), 0.009817, 1e-6);
    // Eq. 8a: w = 0.94 + 0.06 × 0.14 = 0.9484, and 1 - 0.6^0.9484 = 0.383975. Eq. 8b: × 0.94 / 0.9484.
    let kept = row(
        &report,
        "causes",
        json!({"mark": "marked", "outcome": "kept"}),
    );
    assert_close(number(&kept["unbiased"]), 0.380574, 1e-6);
}

#[test]
fn a_rate_that_leaves_no_fish_is_refused() {
    assert_mentions(
        &refusal(request("selective", json!({"rate": 0.96}))),
        &["100.8%", "lower the rate"],
    );
    assert_mentions(
        &refusal(request("selective", json!({"rate": 40}))),
        &["rate", "0 to 1"],
    );
}

#[test]
fn the_command_line_prints_the_three_rates() {
    let line = "selective --rate 0.4 --release-mortality 0.14 --dropoff 0.05 --format json";
    let report: Value =
        serde_json::from_slice(&cli(&Vec::from_iter(line.split(' '))).stdout).unwrap();
    // Table 5.
    for (method, printed) in METHODS.iter().zip([0.0760, 0.0939, 0.0937]) {
        assert_close(number(&report[method]), printed, ROUNDING);
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn each_correction_adds_deaths_and_none_kills_more_fish_than_there_are(
        rate in 0.0..0.7, release_mortality in 0.0..=1.0, dropoff in 0.0..0.2, non_retention in 0.0..0.15,
    ) {
        let settings = json!({"rate": rate, "release_mortality": release_mortality, "dropoff": dropoff, "non_retention": non_retention});
        let report = run(request("selective", settings));
        let [linear, unbiased, corrected] = METHODS.map(|method| number(&report[method]));
        prop_assert!(linear <= corrected + 1e-12 && corrected <= unbiased + 1e-12 && unbiased < 1.0);
    }
}
