//! Real files, against the paper, the Council and an independent implementation.

use super::*;

fn on_folder(folder: &str, flags: &[&str]) -> Option<Value> {
    let path = field_file(folder)?;
    let output = cli(&[
        &["cohort", "--format", "json", "--data", path.to_str()?],
        flags,
    ]
    .concat());
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Some(serde_json::from_slice(&output.stdout).unwrap())
}

#[test]
fn butte_creek_matches_an_independent_implementation() {
    let Some(report) = on_folder("butte-creek", &["--run", "spring"]) else {
        return;
    };
    let measures = [
        "impact_rate_3",
        "impact_rate_4",
        "maturation_rate_2",
        "maturation_rate_3",
        "spawner_reduction_rate",
    ];
    // The paper's spawner reduction rates are among them: 49% (1998), 41% (1999), 40.6% (2003).
    for (brood_year, rates, abundance) in [
        (1998, [0.0412, 0.6743, 0.0, 0.3557, 0.4917], 198.3),
        (1999, [0.0231, 0.5661, 0.0076, 0.2794, 0.4113], 413.2),
        (2000, [0.0771, 0.798, 0.0, 0.5396, 0.4034], 253.3),
        (2001, [0.0481, 0.5281, 0.0, 0.5022, 0.3552], 154.3),
        (2002, [0.1061, 0.658, 0.0, 0.2608, 0.5501], 696.4),
        (2003, [0.0517, 0.6204, 0.0062, 0.3912, 0.4059], 496.7),
        (2004, [0.3854, 0.3386, 0.0, 0.4925, 0.5589], 682.5),
        (2005, [0.0, 0.0, 0.0, 0.8394, 0.0], 27.9),
        (2006, [0.0, 0.0, 0.0, 0.4692, 0.0], 38.2),
        (2007, [0.0, 0.9457, 0.0, 0.7486, 0.2118], 21.7),
    ] {
        for (measure, rate) in measures.iter().zip(rates) {
            assert_close(estimate(&report, brood_year, measure), rate, 0.0002);
        }
        assert_close(estimate(&report, brood_year, "abundance_2"), abundance, 0.1);
    }
    // The tops of the paper's ranges for the non-landed share, 59% and 45%, are both in 2004.
    let share = |measure| number(&row_of(&report, "non_landed", 2004, measure)["non_landed_share"]);
    assert_close(share("impact_rate_3"), 0.59, 0.005);
    assert_close(share("spawner_reduction_rate"), 0.45, 0.005);
}

#[test]
fn butte_creek_comes_close_to_the_papers_correlations() {
    let flags = [
        "--years",
        "1998-2007",
        "--last-year",
        "2012",
        "--few-tags",
        "0",
    ];
    let Some(report) = on_folder("butte-creek", &flags) else {
        return;
    };
    // Tables 1 and 2, columns SRFC OH and SRWC i3. The paper's winter-run series is partly
    // unpublished, and so is not quite the bundled one.
    let paper = [
        (0.52, 0.35),
        (0.17, -0.32),
        (0.43, -0.46),
        (0.20, 0.54),
        (0.83, -0.15),
        (0.62, 0.32),
    ];
    for (row, (all, open)) in rows(&report, "correlations").iter().zip(paper) {
        let tolerance = if row["series"] == "winter_impact_rate" {
            0.05
        } else {
            0.025
        };
        assert_close(number(&row["correlation"]), all, tolerance);
        assert_close(number(&row["correlation_open"]), open, tolerance);
    }
}

#[test]
fn the_winter_run_matches_the_councils_rates_in_all_years_but_2016() {
    let Some(report) = on_folder("winter-run", &["--run", "winter"]) else {
        return;
    };
    let (mut compared, mut apart) = (0, Vec::new());
    for row in rows(&report, "published") {
        let brood_year = row["brood_year"].as_i64().unwrap();
        if let Some(published) = row["winter_impact_rate"]
            .as_f64()
            .filter(|_| brood_year <= 2015)
        {
            compared += 1;
            let ours = estimate(&report, brood_year, "impact_rate_3_south");
            apart.extend(((ours - published).abs() > 0.003).then_some(brood_year + 2));
        }
    }
    assert_eq!((compared, apart), (14, vec![2016]));
    assert_mentions(warnings(&report, "incomplete_brood")[0], &["2016-2017"]);
    let orphans = (rows(&report, "accounting").iter())
        .find(|row| row["reason"] == "the tag code is not in the release file");
    assert_eq!(orphans.unwrap()["rows"], 66);
}

#[test]
fn the_winter_run_gives_the_bundled_contact_rates() {
    let Some(report) = on_folder("winter-run", &[]) else {
        return;
    };
    let bundled = run(json!({"tool": "data", "table": "winter_contact_rates"}));
    let mut bundled = rows(&bundled, "winter_contact_rates").to_vec();
    bundled.retain(|row| number(&row["year"]) >= 2002.0);
    let ours = rows(&report, "winter_contact_rates");
    assert_eq!(ours.len(), bundled.len());
    let stratum = |row: &Value| {
        let [year, month] = ["year", "month"].map(|key| number(&row[key]));
        format!("{year} {month} {} {}", row["area"], row["sector"])
    };
    for expected in &bundled {
        let row = ours
            .iter()
            .find(|row| stratum(row) == stratum(expected))
            .unwrap();
        let rate = number(&expected["contact_rate"]);
        assert_close(number(&row["contact_rate"]), rate, 0.01 * rate);
        assert_eq!(number(&row["tags"]), number(&expected["tags"]));
    }
}
