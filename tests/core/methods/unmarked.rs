//! Unmarked coho impacts from marked tags (Kope 2012).

use proptest::prelude::*;
use serde_json::{Value, json};

use super::{request, row, typed};
use crate::support::*;

fn case(runs: &str, tags: &str) -> Value {
    let tables = json!({
        "unmarked_runs": typed(&format!("year,stock,unmarked_run,run_basis,terminal_tags,river_tags,river_harvest_rate,neighbours\n{runs}")),
        "unmarked_tags": typed(&format!("year,stock,fishery,fishery_type,marked_tags\n{tags}")),
    });
    request("unmarked", json!({"tables": tables}))
}

#[test]
fn table_3s_ratios_reproduce() {
    let report = run(request("unmarked", json!({})));
    let printed = [
        [0.660, 0.509, 1.30],
        [1.261, 1.090, 1.16],
        [0.582, 0.471, 1.23],
        [1.625, 1.295, 1.26],
        [0.534, 0.408, 1.31],
        [0.680, 0.495, 1.37],
    ];
    for (year, [charter, private, ratio]) in (2006..).zip(printed) {
        let row = row(&report, "success", json!({"year": year}));
        assert_close(number(&row["charter"]), charter, 0.0005);
        assert_close(number(&row["private"]), private, 0.0005);
        assert_close(number(&row["ratio"]), ratio, 0.005);
    }
}

/// The tags behind Table 4 are not printed, but they cancel from the ratio.
#[test]
fn table_4s_charter_to_private_ratios_reproduce_in_areas_1_and_2() {
    let printed = [
        [41.0 / 56.0, 136.0 / 65.0],
        [68.0 / 124.0, 115.0 / 68.0],
        [30.0 / 43.0, 89.0 / 67.0],
        [79.0 / 204.0, 568.0 / 497.0],
        [43.0 / 99.0, 356.0 / 311.0],
    ];
    for (year, ratios) in (2006..).zip(printed) {
        let tags = format!("{year},A,Area 1,sport,30\n{year},A,Area 2,sport,70");
        let report = run(case(&format!("{year},A,10000,counted,900"), &tags));
        for (area, ratio) in ["Area 1", "Area 2"].iter().zip(ratios) {
            let row = row(&report, "fisheries", json!({"fishery": area}));
            assert_close(
                number(&row["charter"]) / number(&row["private"]),
                ratio,
                0.02 * ratio,
            );
        }
    }
}

#[test]
fn the_three_ways_to_a_terminal_run_and_a_borrowed_stock() {
    let report = run(case(
        "2009,South,1000,counted,900\n2009,Middle,1000,river_catch,,200,0.25\n\
         2009,North,1000,neighbours_rate,,,,South; Middle\n2009,Hoh,1000,borrowed,,,,Middle;North",
        "2009,South,Troll,troll,100\n2009,Middle,Troll,troll,150\n2009,Middle,Net,non_selective,50\n2009,North,Troll,troll,30",
    ));
    let of = |stock: &str, key: &str| number(&row(&report, "stocks", json!({"stock": stock}))[key]);
    // Eq. 1: 100 / (100 + 900).
    assert_close(of("South", "marked_rate"), 0.1, 1e-12);
    // Eq. 3: 200 / 0.25 = 800, so 200 / (200 + 800).
    assert_close(of("Middle", "terminal_tags"), 800.0, 1e-9);
    assert_close(of("Middle", "marked_rate"), 0.2, 1e-12);
    // Eq. 4, with the mean of 0.1 and 0.2: 30 / 0.15 - 30.
    assert_close(of("North", "terminal_tags"), 170.0, 1e-9);
    // The means of (0.15, 0.15) and of (0.05, no tags).
    for (fishery, rate) in [("Troll", 0.15), ("Net", 0.025)] {
        let row = row(
            &report,
            "impacts",
            json!({"stock": "Hoh", "fishery": fishery}),
        );
        assert_close(number(&row["marked_rate"]), rate, 1e-12);
    }
}

#[test]
fn deaths_follow_eqs_5_to_8() {
    let mut request = case(
        "2020,A,10000,counted,850",
        "2020,A,Bay,sport,100\n2020,A,Net,non_selective,50",
    );
    request["tables"]["fleet_trips"] =
        typed("year,fishery,charter_trips,private_trips\n2020,Bay,100,300");
    request["tables"]["fleet_success"] =
        typed("year,charter_trips,private_trips,charter_catch,private_catch\n2020,10,10,20,10");
    request["unmarked_kept"] = json!(0.02);
    let report = run(request);
    // The charter share is 200 / (200 + 300), so contact rates are 1.02 × 0.04 and 1.07 × 0.06.
    // Eq. 8: 10,000 / (1 - 0.105 × 0.14 - 0.05) = 10,691.76.
    assert_close(
        number(&rows(&report, "stocks")[0]["abundance"]),
        10_691.76,
        0.01,
    );
    // Eq. 7: that × the contact rate × (0.02 + 0.05 + 0.14). The net kills 1.05 for each contact.
    assert_close(number(&report["charter_deaths"]), 91.607, 0.001);
    assert_close(number(&report["private_deaths"]), 144.146, 0.001);
    assert_close(number(&report["deaths"]), 91.607 + 144.146 + 561.317, 0.002);
}

#[test]
fn a_sport_fishery_without_trips_is_left_whole_and_named() {
    let report = run(case("2020,A,1000,counted,900", "2020,A,Area 1,sport,100"));
    assert!(report["charter_deaths"].is_null());
    assert_mentions(
        warnings(&report, "fleets_not_split")[0],
        &["Area 1 in 2020"],
    );
    // 1.06 × 0.1.
    assert_close(
        number(&rows(&report, "impacts")[0]["contact_rate"]),
        0.106,
        1e-12,
    );
}

#[test]
fn a_run_that_cannot_be_found_is_refused_by_row() {
    let tags = "2009,A,Troll,troll,10";
    for (runs, cause) in [
        ("2009,A,100,counted", "terminal_tags needs a number"),
        ("2009,A,100,counted,0", "no tags"),
        ("2009,A,100,river_catch,,5,0", "above 0"),
        ("2009,A,100,neighbours_rate,,,,A", "the neighbour \"A\""),
        ("2009,A,100,borrowed,,,,B", "no rows in unmarked_tags"),
        ("2009,B,100,counted,5", "no such stock"),
    ] {
        assert_mentions(&refusal(case(runs, tags)), &["year 2009, stock A", cause]);
    }
    let all_caught = case("2009,A,100,counted,1", "2009,A,Net,non_selective,1000");
    assert_mentions(&refusal(all_caught), &["every unmarked fish"]);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn counting_every_death_makes_the_run_and_the_deaths_add_up(tags in [0.0..200.0, 0.0..200.0, 0.0..200.0f64], kept in 0.0..0.1) {
        let [sport, troll, net] = tags;
        let tags = format!("2009,A,Area 2,sport,{sport}\n2009,A,Troll,troll,{troll}\n2009,A,Net,non_selective,{net}");
        let mut request = case("2009,A,5000,counted,500", &tags);
        (request["count_all_deaths"], request["unmarked_kept"]) = (json!(true), json!(kept));
        let report = run(request);
        assert_close(number(&rows(&report, "stocks")[0]["abundance"]), 5000.0 + number(&report["deaths"]), 1e-8);
    }
}
