use super::*;

fn day_cost(season: &Value, stratum: (&str, &str, u8)) -> Value {
    let report = run(json!({"tool": "season-day-cost", "season": season}));
    stratum_row(&report, "day_cost", stratum).clone()
}

#[test]
fn a_day_costs_what_opening_it_changes() {
    let sport = |dates| plain(&[opening("recreational", &["MO"], dates)]);
    let (before, after) = (sport("06-01/06-10"), sport("06-01/06-11"));
    let change = |key| result(&after, key) - result(&before, key);
    let cost = day_cost(&before, ("recreational", "MO", 6));
    assert_close(number(&cost["spawners"]), -change("escapement"), 1e-6);
    assert_close(
        number(&cost["winter_impact_rate"]),
        change("winter_impact_rate"),
        1e-12,
    );
}

#[test]
fn a_days_cost_is_averaged_over_what_the_neighbours_are_doing() {
    // On half of June NO only takes back its own boats from CO. On the rest it gets all 30.
    let season = small(&[troll(&["CO"], "06-01/06-15")]);
    let cost = |stratum, key| number(&day_cost(&season, stratum)[key]);
    assert_close(
        cost(("commercial", "NO", 6), "spawners"),
        0.5 * 30.0 * 2.0,
        1e-6,
    );
    assert_close(
        cost(("commercial", "NO", 9), "carry_over"),
        30.0 * 2.0,
        1e-6,
    );
    assert_eq!(
        day_cost(&adopted(), ("commercial", "KC", 6))["basis"],
        "no estimate"
    );
    assert_eq!(
        day_cost(&adopted(), ("commercial", "KO", 6))["basis"],
        "quota"
    );
}

#[test]
fn options_of_the_same_name_are_compared_by_place() {
    let seasons = ["06-01/06-10", "06-03/06-15"].map(|dates| small(&[troll(&["KO"], dates)]));
    let report = run(json!({"tool": "season-compare", "seasons": seasons}));
    // 3 more days x 5 boats x 2 fish.
    assert_close(
        number(&rows(&report, "options")[1]["escapement_change"]),
        -30.0,
        1e-6,
    );
    let changed: Vec<_> = rows(&report, "days")
        .iter()
        .filter(|r| r["days_change"] != 0)
        .collect();
    let expected = json!({
        "sector": "commercial", "area": "KO", "option": 2, "days": 13, "days_change": 3,
        "opened": "June 11-15", "closed": "June 1-2",
    });
    assert_eq!(changed, [&expected]);
    assert!(warnings(&report, "closure_raises_impacts").is_empty());
}

#[test]
fn a_closure_that_raises_impacts_is_explained() {
    // Without Fort Bragg's 30 boats, San Francisco gains Monterey's 50.
    let seasons = [&["FB", "SF"][..], &["SF"]].map(|areas| small(&[troll(areas, "06-01/06-10")]));
    let report = run(json!({"tool": "season-compare", "seasons": seasons}));
    assert_mentions(
        warnings(&report, "closure_raises_impacts")[0],
        &["both runs", "move"],
    );
}

#[test]
fn past_forecast_errors_scale_the_spawners() {
    let report = run(json!({"tool": "season-risk", "season": adopted(), "replicates": 2000}));
    let years = rows(&report, "past_errors");
    assert_eq!(
        (years.len(), number(&report["years_short_of_forecast"])),
        (14, 12.0)
    );
    // 2021: 104,512 spawned of 133,900 forecast.
    assert_close(
        number(&years[13]["escapement"]),
        135_302.0 * 104_512.0 / 133_900.0,
        1.0,
    );
    // 122,000 is 0.902 of the forecast, which only 2008 and 2019 reached.
    assert_eq!(report["years_below_goal"], 12);
    let [lower, rate, upper] =
        ["winter_lower", "winter_impact_rate", "winter_upper"].map(|key| number(&report[key]));
    assert!(lower < rate && rate < upper);
}

#[test]
fn calibration_reproduces_the_published_numbers() {
    let request = json!({"tool": "season-calibrate", "season": adopted()});
    let published = json!({"escapement": 133_913, "winter_impact_rate": 0.147});
    let season = run(with(request.clone(), published))["season"].take();
    assert_close(result(&season, "escapement"), 133_913.0, 1e-6);
    assert_close(result(&season, "winter_impact_rate"), 0.147, 1e-12);
    assert!(number(&season["calibration"]["fall"]) > 1.0);

    let unreachable = refusal(with(request, json!({"escapement": 260_000})));
    assert_mentions(&unreachable, &["No factor", "260,000"]);
}
