//! Made-up fisheries, small enough to work by hand. Each pool has one estimate, so every replicate
//! is the same.

use salmoncast::LoadMode;

use super::*;

/// Rows are `year,month,area,sector,effort,size_limit`, with a release mortality of 0.2. Each
/// estimate is `month,area,sector` and its contact rate on 1,000 days fished in 2000.
fn made_up(fishing: &[&str], estimates: &[(&str, f64)]) -> Calculator {
    let mut effort = String::from("year,month,area,sector,effort\n");
    let mut rules = String::from("year,month,area,sector,size_limit,release_mortality\n");
    let mut rates = String::from("year,month,area,sector,contact_rate\n");
    for row in fishing {
        let (fished, size_limit) = row.rsplit_once(',').unwrap();
        effort += &format!("{fished}\n");
        rules += &format!("{},{size_limit},0.2\n", fished.rsplit_once(',').unwrap().0);
    }
    for (stratum, contact_rate) in estimates {
        effort += &format!("2000,{stratum},1000\n");
        rules += &format!("2000,{stratum},0,0.2\n");
        rates += &format!("2000,{stratum},{contact_rate}\n");
    }
    loaded(&[&effort, &rules, &rates], LoadMode::Replace)
}

/// Without natural or drop-off deaths, a month's impact is its contact rate times the fish left.
fn simply(years: &str) -> Value {
    json!({"years": years, "natural_mortality": 0, "dropoff_mortality": 0, "replicates": 5})
}

#[test]
fn one_month_splits_into_landed_released_and_dropoff() {
    // A limit at June's mean length makes half the fish legal.
    let data = made_up(
        &["1990,6,SF,commercial,2000,24.02"],
        &[("6,SF,commercial", 0.1)],
    );
    let mut settings = json!({"years": "1990", "natural_mortality": 0.1, "replicates": 5});
    let report = hindcast_on(&data, settings.clone());
    // Contacts: 0.1 / 1,000 * 2,000 * 0.9^4 = 0.13122.
    assert_close(cell(&report, "causes", 1990, "landed"), 0.13122 * 0.5, 1e-6);
    assert_close(
        cell(&report, "causes", 1990, "released"),
        0.13122 * 0.5 * 0.2,
        1e-6,
    );
    assert_close(
        cell(&report, "causes", 1990, "dropoff"),
        0.13122 * 0.05,
        1e-6,
    );
    assert_close(
        cell(&report, "hindcast", 1990, "commercial"),
        0.13122 * 0.65,
        1e-6,
    );

    settings["commercial_release_mortality"] = json!(1);
    settings["recreational_release_mortality"] = json!(0);
    let report = hindcast_on(&data, settings);
    assert_close(
        cell(&report, "causes", 1990, "released"),
        0.13122 * 0.5,
        1e-6,
    );
}

#[test]
fn a_month_that_would_kill_more_than_are_alive_is_scaled_down() {
    let data = made_up(
        &[
            "1990,5,SF,commercial,2000,0",
            "1990,6,SF,commercial,15000,0",
            "1990,6,MO,recreational,5000,0",
        ],
        &[
            ("5,SF,commercial", 0.1),
            ("6,SF,commercial", 0.1),
            ("6,MO,recreational", 0.1),
        ],
    );
    let report = hindcast_on(&data, simply("1990"));
    // May takes 0.2. June would take twice the 0.8 left, and shares it 15 to 5.
    assert_close(
        cell(&report, "hindcast", 1990, "commercial"),
        0.2 + 0.6,
        1e-6,
    );
    assert_close(cell(&report, "hindcast", 1990, "recreational"), 0.2, 1e-6);
    assert_eq!(cell(&report, "capped", 1990, "capped_replicates"), 5.0);
}

#[test]
fn months_outside_the_modern_seasons_take_a_neighbours_rate() {
    for (fished, neighbour) in [
        ("4,SF,commercial", "5,SF,commercial"),
        ("2,MO,commercial", "5,MO,commercial"),
        ("11,SF,commercial", "10,SF,commercial"),
        ("10,MO,commercial", "9,MO,commercial"),
        ("10,MO,recreational", "9,MO,recreational"),
        ("12,SF,recreational", "11,SF,recreational"),
    ] {
        // The month's own estimate, 0.9, is not used.
        let data = made_up(
            &[&format!("1990,{fished},1000,0")],
            &[(fished, 0.9), (neighbour, 0.3)],
        );
        let report = hindcast_on(&data, simply("1990"));
        assert_close(cell(&report, "hindcast", 1990, "median"), 0.3, 1e-6);
        assert!(warnings(&report, "borrowed_contact_rate").is_empty());
    }
}

#[test]
fn january_ends_the_year_before() {
    let data = made_up(
        &[
            "1990,11,SF,recreational,1000,0",
            "1991,1,SF,recreational,1000,0",
        ],
        &[("11,SF,recreational", 0.5)],
    );
    let report = hindcast_on(&data, simply("1990-1991"));
    // Half in November, and half of the rest in January.
    assert_close(cell(&report, "hindcast", 1990, "median"), 0.75, 1e-6);
    assert_eq!(cell(&report, "hindcast", 1991, "median"), 0.0);
}

const EARLY_AND_JULY: [&str; 2] = [
    "1980,2,SF,recreational,100,0",
    "1980,7,SF,recreational,1000,0",
];

#[test]
fn the_early_rate_gives_february_its_share_of_landings() {
    let data = made_up(&EARLY_AND_JULY, &[("7,SF,recreational", 0.5)]);
    // February lands x and July 0.5 (1 - x). A share of 0.4 needs 0.6 x = 0.2 (1 - x): x = 0.25.
    let mut settings = simply("1980");
    settings["early_share"] = json!(0.4);
    let report = hindcast_on(&data, settings.clone());
    assert_close(number(&report["early_rate"]["median"]), 0.25 / 100.0, 1e-8);
    assert_close(
        cell(&report, "hindcast", 1980, "median"),
        0.25 + 0.375,
        1e-6,
    );
    assert_eq!(report["unsolved_replicates"], 0);

    settings["tool"] = json!("hindcast-inputs");
    assert_close(
        number(&run_on(&data, settings)["early_rate_at_means"]),
        0.25 / 100.0,
        1e-12,
    );
}

#[test]
fn without_a_root_the_early_rate_is_zero_and_counted() {
    // With nothing landed later, February's share is 1 at any rate.
    let nothing_later = (
        made_up(&EARLY_AND_JULY, &[("7,SF,recreational", 0.0)]),
        "1980",
        0.0,
    );
    // With no early fishing in 2000, its share is 0 at any rate.
    let nothing_early = (
        made_up(&EARLY_AND_JULY, &[("7,SF,recreational", 0.5)]),
        "2000",
        0.5,
    );
    let no_years = (nothing_early.0.clone(), "1950", 0.5);
    for (data, early_years, july) in [nothing_later, nothing_early, no_years] {
        let mut settings = simply("1980");
        settings["early_years"] = json!(early_years);
        let report = hindcast_on(&data, settings);
        assert_eq!(report["unsolved_replicates"], 5);
        assert_close(cell(&report, "hindcast", 1980, "median"), july, 1e-6);
        assert_mentions(
            warnings(&report, "early_rate_unsolved")[0],
            &["5 of 5", early_years],
        );
    }
}

#[test]
fn an_early_share_of_zero_is_met_by_a_rate_of_zero() {
    let report = hindcast(json!({"early_share": 0, "replicates": 100}));
    assert_eq!(report["early_rate"]["upper"], 0.0);
    assert_eq!(report["unsolved_replicates"], 0);
}

#[test]
fn a_modern_month_without_an_estimate_borrows_the_nearest_and_says_so() {
    let data = made_up(
        &["1990,7,SF,commercial,1000,0"],
        &[("6,SF,commercial", 0.3), ("8,SF,commercial", 0.6)],
    );
    let report = hindcast_on(&data, simply("1990"));
    // The earlier on a tie.
    assert_close(cell(&report, "hindcast", 1990, "median"), 0.3, 1e-6);
    assert_mentions(
        warnings(&report, "borrowed_contact_rate")[0],
        &["in July", "June's"],
    );
}

#[test]
fn the_most_extreme_tables_still_give_rates() {
    let data = made_up(
        &[
            "1980,2,SF,recreational,1e-30,60",
            "1980,3,MO,commercial,1e12,0",
            "1981,2,SF,recreational,1e12,0",
            "1981,7,SF,recreational,1e-300,60",
            "1982,3,SF,recreational,1,60",
            "1982,7,SF,recreational,1e12,0",
        ],
        &[("7,SF,recreational", 1e12), ("5,MO,commercial", 1e12)],
    );
    let report = hindcast_on(
        &data,
        json!({"replicates": 7, "legal_share_floor": 0, "what_if": vec![json!({"effort": 5}); 200]}),
    );
    for table in ["hindcast", "causes", "chances"] {
        for (key, value) in rows(&report, table)
            .iter()
            .flat_map(|row| row.as_object().unwrap())
        {
            let least = if key.starts_with("difference") {
                -1.0
            } else {
                0.0
            };
            assert!(
                key == "year" || (least..=1.0).contains(&number(value)),
                "{key} is {value}"
            );
        }
    }
    assert_close(
        cell(&report, "hindcast", 1982, "median"),
        cell(&report, "causes", 1982, "mean"),
        1e-6,
    );
}
