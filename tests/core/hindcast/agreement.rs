//! The fast path against the plain equations, on the same draws.

use std::collections::BTreeMap;

use proptest::prelude::*;
use salmoncast::LoadMode;
use serde_json::{Value, json};

use super::plain::{self, Draw, Fishery, Settings, quantile};
use super::*;

const TOLERANCE: f64 = 1e-5;

/// Each replicate's draws. The solved rate is dropped, as the plain model solves its own.
fn draws(report: &Value) -> Vec<Draw> {
    let by_replicate = rows(report, "draws").chunk_by(|a, b| a["replicate"] == b["replicate"]);
    let entry = |row: &Value| {
        let month = number(&row["month"]) as u8;
        let key = (row["sector"] == "recreational", row["area"] == "MO", month);
        (month > 3).then(|| (key, number(&row["rate_per_effort"])))
    };
    by_replicate
        .map(|rows| rows.iter().filter_map(entry).collect())
        .collect()
}

#[track_caller]
fn assert_interval(row: &Value, prefix: &str, values: &[f64], coverage: f64, tolerance: f64) {
    let tail = (1.0 - coverage) / 2.0;
    for (key, probability) in [("lower", tail), ("median", 0.5), ("upper", 1.0 - tail)] {
        let expected = quantile(values.iter().copied(), probability);
        assert_close(number(&row[format!("{prefix}{key}")]), expected, tolerance);
    }
}

/// Runs both models. The what-if puts anglers under a 24-inch limit at half their effort.
fn compare(
    calculator: &Calculator,
    fisheries: &BTreeMap<i64, Vec<Fishery>>,
    settings: Settings,
    (replicates, seed): (usize, u32),
) {
    let report = hindcast_on(
        calculator,
        json!({
            "natural_mortality": settings.natural_mortality,
            "dropoff_mortality": settings.dropoff_mortality,
            "legal_share_floor": settings.legal_share_floor,
            "early_share": settings.early_share,
            "replicates": replicates, "list_replicates": replicates, "seed": seed,
            "what_if": [{"sector": "recreational", "size_limit": 24, "effort": 0.5}],
        }),
    );
    let draws = draws(&report);
    assert_eq!(draws.len(), replicates);
    let early_years: Vec<_> = fisheries
        .range(1978..=1983)
        .map(|(_, year)| &year[..])
        .collect();
    let early_rates: Vec<_> = (draws.iter())
        .map(|draw| plain::early_rate(&early_years, draw, &settings))
        .collect();

    let listed = rows(&report, "replicates").chunks(replicates);
    assert!(listed.len() >= 42);
    for (row, listed) in rows(&report, "hindcast").iter().zip(listed) {
        let year = row["year"].as_i64().unwrap();
        let run = |fisheries: &[Fishery]| -> Vec<_> {
            (draws.iter().zip(&early_rates))
                .map(|(draw, early_rate)| plain::year(fisheries, draw, *early_rate, &settings))
                .collect()
        };
        let total = |year: &plain::Year| year.commercial + year.recreational;
        let mut fished = fisheries.get(&year).cloned().unwrap_or_default();
        let baseline = run(&fished);
        for (fast, plain) in listed.iter().zip(&baseline) {
            assert_close(number(&fast["commercial"]), plain.commercial, TOLERANCE);
            assert_close(number(&fast["recreational"]), plain.recreational, TOLERANCE);
            assert_close(number(&fast["impact_rate"]), total(plain), TOLERANCE);
            assert!((0.0..=1.0).contains(&number(&fast["impact_rate"])));
        }
        let totals: Vec<_> = baseline.iter().map(total).collect();
        assert_interval(row, "", &totals, 0.68, TOLERANCE);

        // Every dead fish has one cause.
        let mean = |part: fn(&plain::Year) -> f64| {
            baseline.iter().map(part).sum::<f64>() / replicates as f64
        };
        let causes = [
            ("landed", mean(|year| year.landed)),
            ("released", mean(|year| year.released)),
            ("dropoff", mean(|year| year.dropoff)),
            ("mean", mean(total)),
        ];
        for (key, expected) in causes {
            assert_close(cell(&report, "causes", year, key), expected, TOLERANCE);
        }

        for fishery in fished.iter_mut().filter(|fishery| fishery.recreational) {
            (fishery.size_limit, fishery.effort) = (24.0, fishery.effort / 2.0);
        }
        let changed: Vec<_> = run(&fished).iter().map(total).collect();
        let differences: Vec<_> = changed.iter().zip(&totals).map(|(a, b)| a - b).collect();
        assert_interval(row, "what_if_", &changed, 0.68, TOLERANCE);
        assert_interval(row, "difference_", &differences, 0.68, TOLERANCE);
    }
}

#[test]
fn every_replicate_agrees_at_the_papers_values() {
    let paper = Settings {
        natural_mortality: 0.018,
        dropoff_mortality: 0.05,
        legal_share_floor: 0.035,
        early_share: 0.33,
    };
    compare(&BUNDLED, &plain::bundled_fisheries(), paper, (261, 1));
}

prop_compose! {
    fn settings()(
        natural_mortality in 0.0..0.2,
        dropoff_mortality in 0.0..0.5,
        legal_share_floor in 0.0..0.5,
        early_share in 0.01..0.9,
    ) -> Settings {
        Settings { natural_mortality, dropoff_mortality, legal_share_floor, early_share }
    }
}

prop_compose! {
    /// Any month of a year that the early rate is solved on or of a later one, with up to about
    /// ten times the heaviest effort on record.
    fn fishery()(
        year in prop_oneof![1978..1984_i64, 1984..2000_i64],
        month in 2..=13_u8,
        recreational: bool,
        monterey: bool,
        log_effort in 0.0..13.0,
        size_limit in prop_oneof![Just(0.0), 18.0..28.0],
        release_mortality in 0.0..1.0,
    ) -> (i64, Fishery) {
        let effort = libm::exp(log_effort);
        (year, Fishery { month, recreational, monterey, effort, size_limit, release_mortality })
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn every_replicate_agrees_under_any_settings_and_effort(
        settings in settings(),
        added in prop::collection::vec(fishery(), 1..60),
        replicates in 1..14_usize,
        seed: u32,
    ) {
        let key = |fishery: &Fishery| (fishery.month, fishery.recreational, fishery.monterey);
        let added: BTreeMap<_, _> = added.into_iter().map(|(year, one)| ((year, key(&one)), one)).collect();
        let mut fisheries = plain::bundled_fisheries();
        let mut effort = String::from("year,month,area,sector,effort\n");
        let mut rules = String::from("year,month,area,sector,size_limit,release_mortality\n");
        for ((year, _), one) in added {
            let place = format!(
                "{},{},{},{}",
                year + i64::from(one.month / 13),
                (one.month - 1) % 12 + 1,
                if one.monterey { "MO" } else { "SF" },
                if one.recreational { "recreational" } else { "commercial" },
            );
            effort += &format!("{place},{}\n", one.effort);
            rules += &format!("{place},{},{}\n", one.size_limit, one.release_mortality);
            let year = fisheries.entry(year).or_default();
            year.retain(|other| key(other) != key(&one));
            year.push(one);
        }
        let calculator = loaded(&[&effort, &rules], LoadMode::Merge);
        compare(&calculator, &fisheries, settings, (replicates, seed));
    }

    /// 2010 has many ties, 1995 many replicates at the top, and 1978 a long tail.
    #[test]
    fn selection_gives_what_sorting_gives(
        year in prop::sample::select(vec![1978, 1995, 2010]),
        replicates in prop_oneof![1..10_u32, 120..140_u32, 500..700_u32],
        coverage in 0.01..0.99,
        seed: u32,
    ) {
        let report = hindcast(json!({
            "years": year.to_string(), "interval": coverage, "seed": seed,
            "replicates": replicates, "list_replicates": replicates,
        }));
        let column = |key: &str| -> Vec<_> {
            rows(&report, "replicates").iter().map(|row| number(&row[key])).collect()
        };
        let (row, totals) = (&rows(&report, "hindcast")[0], column("impact_rate"));
        assert_interval(row, "", &totals, coverage, 1e-12);
        for sector in ["commercial", "recreational"] {
            assert_close(number(&row[sector]), quantile(column(sector), 0.5), 1e-12);
        }
        for (key, level) in [("above_sustainable", 0.17), ("above_sustainable_hatchery", 0.25)] {
            let above = totals.iter().filter(|rate| **rate > level).count() as f64;
            assert_close(cell(&report, "chances", year, key), above / f64::from(replicates), 1e-12);
        }
    }
}
