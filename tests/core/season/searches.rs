use proptest::prelude::*;

use super::*;

fn extend(season: &Value) -> Value {
    run(json!({"tool": "season-extend", "season": season, "opening": 0}))
}

fn cut(season: &Value) -> Value {
    run(json!({"tool": "season-cut", "season": season}))
}

/// The season with these two limits: the fall run's through `f_abc`, the winter run's through the
/// first segment of its rule.
fn limited(season: Value, fall: f64, winter: f64) -> Value {
    with(
        season,
        json!({"f_abc": fall, "winter_forecast": winter * 5000.0}),
    )
}

#[test]
fn the_latest_closing_date_is_the_last_that_fits() {
    // A day takes 5e-5, so 0.00102 allows 20.
    let season = limited(small(&[troll(&["KO"], "06-01/06-05")]), 0.00102, 0.1);
    let report = extend(&season);
    assert_eq!(report["closing_date"], "June 20");
    assert_eq!(
        report["season"]["openings"][0]["dates"],
        json!(["06-01/06-20"])
    );
    assert_mentions(report["message"].as_str().unwrap(), &["fall-run limit"]);
    assert!(extend(&report["season"])["season"].is_null());
}

#[test]
fn a_late_closing_can_pass_where_an_earlier_one_fails() {
    // SF alone has 90 boats and with FB 70, so the 10 days cost 900 less 20 for each day of FB.
    let openings = [troll(&["FB"], "06-01/06-01"), troll(&["SF"], "06-01/06-10")];
    let season = limited(small(&openings), 0.0075, 0.1);
    assert!(!meets_both(&season));
    assert_eq!(extend(&season)["closing_date"], "June 10");
}

#[test]
fn an_extension_stops_at_the_next_opening_or_the_window() {
    let two = small(&[troll(&["KO"], "06-01/06-05"), troll(&["KO"], "06-20/06-25")]);
    assert_eq!(extend(&two)["closing_date"], "June 19");
    let report = extend(&plain(&[troll(&["MO"], "09-01/09-02")]));
    assert_eq!(report["closing_date"], "September 30");
    assert_mentions(report["message"].as_str().unwrap(), &["window"]);
}

#[test]
fn the_largest_quota_fits_and_one_more_fish_does_not() {
    // 78,000 fall-run fish may be taken, and half of the quota is fall run.
    let quota = |dates| small(&[with(troll(&["KO"], dates), json!({"quota": 10}))]);
    assert_eq!(extend(&quota("06-01/06-05"))["quota"], 156_000.0);
    let unbounded = extend(&quota("09-01/09-05"));
    assert!(unbounded["quota"].is_null());
    assert_mentions(unbounded["message"].as_str().unwrap(), &["next year"]);
}

#[test]
fn a_cut_keeps_locked_openings_and_closes_the_end_of_a_month() {
    let locked = with(troll(&["KC"], "06-01/06-10"), json!({"locked": true}));
    // 70 + 50 boat days, of which 102 are allowed: 4 days of KO, though KC's cost more.
    let report = cut(&limited(
        small(&[locked, troll(&["KO"], "06-01/06-10")]),
        0.00102,
        0.1,
    ));
    let expected = json!({"sector": "commercial", "area": "KO", "dates": "June 7-10", "days": 4});
    assert_eq!(rows(&report, "cuts"), [expected]);
}

#[test]
fn where_no_cut_is_enough_it_says_what_is_left() {
    let report = cut(&with(adopted(), json!({"sacramento_index": 80_000})));
    assert!(report["season"].is_null());
    let parts = [
        "No cut",
        "river fishery",
        "last fall's fishing (23.5%)",
        "quotas",
        "10.0%",
    ];
    assert_mentions(report["message"].as_str().unwrap(), &parts);
}

#[test]
fn a_whole_season_over_both_limits_is_brought_within_them() {
    for (index, winter) in [
        (200_000, 9063),
        (270_958, 700),
        (215_000, 400),
        (180_000, 150),
    ] {
        let season = with(
            adopted(),
            json!({"sacramento_index": index, "winter_forecast": winter}),
        );
        assert!(!meets_both(&season));
        let report = cut(&season);
        assert!(meets_both(&report["season"]));
        assert!(number(&report["at_least"]) <= number(&report["days"]));
    }
}

/// Single days, close enough together that neighbours often share one.
fn few_days() -> impl Strategy<Value = Vec<Value>> {
    let places = prop::sample::select(vec![
        ("commercial", "FB"),
        ("commercial", "SF"),
        ("commercial", "MO"),
        ("commercial", "NO"),
        ("recreational", "SF"),
        ("recreational", "MO"),
    ]);
    let dates = prop::sample::select(vec!["06-30", "07-01", "09-01"]);
    let days = prop::collection::btree_map((places, dates), prop::bool::weighted(0.2), 4..8);
    days.prop_map(|days| {
        let one = |(((sector, area), date), locked)| {
            let opening = opening(sector, &[area], &format!("{date}/{date}"));
            with(opening, json!({"size_limit": 20, "locked": locked}))
        };
        days.into_iter().map(one).collect()
    })
}

fn with_limits_at(openings: &[Value], fall: f64, winter: f64) -> Value {
    let report = score(&plain(openings));
    let share = |key, share| number(&report[key]) * share;
    limited(
        plain(openings),
        share("exploitation_rate", fall),
        share("winter_impact_rate", winter),
    )
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_fewest_days_agree_with_brute_force(
        openings in few_days(), fall in 0.2..1.1, winter in 0.2..1.1,
    ) {
        let season = with_limits_at(&openings, fall, winter);
        let mut subsets: Vec<u32> = (0..1 << openings.len()).collect();
        subsets.sort_by_key(|closed| closed.count_ones());
        let works = |closed: &u32| {
            let is_closed = |n: usize| closed >> n & 1 == 1;
            let numbered = || openings.iter().enumerate();
            let left: Vec<_> = numbered().filter(|(n, _)| !is_closed(*n)).map(|(_, o)| o).collect();
            numbered().all(|(n, opening)| !is_closed(n) || opening["locked"] == false)
                && meets_both(&with(season.clone(), json!({"openings": left})))
        };
        let fewest = subsets.into_iter().find(works).map(u32::count_ones);
        let report = cut(&season);
        prop_assert_eq!(&report["days"], &json!(fewest));
        prop_assert_eq!(&report["at_least"], &json!(fewest));
        prop_assert!(report["season"].is_null() || meets_both(&report["season"]));
    }

    #[test]
    fn the_latest_closing_agrees_with_brute_force(
        neighbour in prop::sample::select(vec!["FB", "MO"]),
        last in 2_u32..13, fall in 0.7..1.6, winter in 0.7..1.6,
    ) {
        let openings = |last: u32| [
            troll(&["SF"], &format!("06-01/06-{last:02}")),
            troll(&[neighbour], "06-04/06-09"),
            troll(&["SF"], "06-13/06-13"),
        ];
        let season = with_limits_at(&openings(last), fall, winter);
        let fits = |last: &u32| meets_both(&with(season.clone(), json!({"openings": openings(*last)})));
        let latest = (1..13).rev().find(fits).map(|last| format!("June {last}"));
        prop_assert_eq!(&extend(&season)["closing_date"], &json!(latest));
    }
}
