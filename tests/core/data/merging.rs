//! What loaded rows do to the tables. Bundled: SF commercial effort of 686, 4,332, 6,325 and 5,722
//! in April to July 1978, under an assumed 26 inch limit and release mortality of 0.26.

use super::*;

fn standings(calculator: &Calculator, table: &str, year: &str) -> Vec<String> {
    let report = run_on(
        calculator,
        json!({"tool": "data", "table": table, "years": year, "standing": true}),
    );
    let mut all: Vec<_> = rows(&report, table)
        .iter()
        .map(|row| row["standing"].as_str().unwrap().to_owned())
        .collect();
    all.sort();
    all.dedup();
    all
}

#[test]
fn rows_merge_by_key_and_the_report_says_what_changed() {
    let (calculator, report) = load(
        effort("1978,4,SF,troll,700\n1978,5,SF,troll,4332\n2030,5,SF,troll,9"),
        LoadMode::Merge,
    );
    assert_eq!(counts(&report), [1, 1, 0, 1]);
    assert_eq!(
        rows(&report, "replaced"),
        [
            json!({"table": "Fishing effort", "row": "1978 April SF commercial", "column": "effort", "was": "686", "now": "700"})
        ]
    );
    assert_eq!(
        lines(&calculator, "effort", "1978,4,SF,c"),
        ["1978,4,SF,commercial,700"]
    );
    assert_eq!(
        csv(&calculator, "effort").lines().count(),
        csv(&BUNDLED, "effort").lines().count() + 1
    );
}

#[test]
fn replacing_leaves_only_the_loaded_rows_and_no_other_table_changes() {
    let (calculator, report) = load(effort("1978,4,SF,commercial,686\n"), LoadMode::Replace);
    assert_eq!(
        csv(&calculator, "effort"),
        effort("1978,4,SF,commercial,686\n")
    );
    assert_eq!(
        counts(&report),
        [0, 0, csv(&BUNDLED, "effort").lines().count() as u64 - 2, 1]
    );
    assert_eq!(
        csv(&calculator, "regulations"),
        csv(&BUNDLED, "regulations")
    );
}

#[test]
fn blank_na_dash_and_zero_keep_their_meanings() {
    let (calculator, report) = load(
        effort("1978,4,SF,10,\n1978,5,SF,10,NA\n1978,6,SF,10,-\n1978,7,SF,10,0\n2030,5,SF,10,"),
        LoadMode::Merge,
    );
    let month = |month| lines(&calculator, "effort", &format!("1978,{month},SF,c")).concat();
    assert_eq!(
        [4, 5, 6, 7].map(month),
        [
            "1978,4,SF,commercial,686",
            "1978,5,SF,commercial,NA",
            "",
            "1978,7,SF,commercial,0"
        ]
    );
    assert!(lines(&calculator, "effort", "2030").is_empty());
    assert_notes(&report, "blank_rows", &["2 rows", "row 2", "row 6"]);
}

#[test]
fn a_blank_keeps_one_value_of_a_row_and_a_dash_clears_it() {
    let (mut calculator, _) = load(
        "year,jacks,sacramento_index,escapement\n2030,1,2,3",
        LoadMode::Merge,
    );
    let report = load_into(
        &mut calculator,
        "year,jacks,sacramento_index,escapement\n2030,,-,4",
        LoadMode::Merge,
    );
    assert_eq!(lines(&calculator, "fall_history", "2030"), ["2030,1,,,4,,"]);
    assert_notes(&report, "blank_cells", &["row 2, jacks"]);
}

#[test]
fn size_limits_and_release_mortality_come_in_separate_files() {
    let limits = "year,month,area,sector,limit\n1978,4,SF,10,28";
    let deaths = "year,month,area,sector,release.mort.rate\n1978,4,SF,10,0.3";
    let april = |calculator: &Calculator| lines(calculator, "regulations", "1978,4,SF,c").concat();
    for mode in [LoadMode::Merge, LoadMode::Replace] {
        assert_eq!(
            april(&loaded(&[limits], mode)),
            "1978,4,SF,commercial,28,0.26,"
        );
        assert_eq!(
            april(&loaded(&[deaths], mode)),
            "1978,4,SF,commercial,26,0.3,"
        );
        assert_eq!(
            april(&loaded(&[limits, deaths], mode)),
            "1978,4,SF,commercial,28,0.3,"
        );
    }
    assert_eq!(
        lines(
            &loaded(&[limits], LoadMode::Replace),
            "regulations",
            "1978,5,SF,c"
        ),
        ["1978,5,SF,commercial,,0.26,"]
    );
    assert_eq!(
        csv(&loaded(&[limits, deaths], LoadMode::Replace), "regulations")
            .lines()
            .count(),
        2
    );
}

#[test]
fn loading_the_same_file_twice_changes_nothing() {
    let file =
        effort("1978,4,SF,troll,700\n1978,5,SF,troll,-\n2030,5,SF,troll,9\n2030,5,SF,troll,9");
    for mode in [LoadMode::Merge, LoadMode::Replace] {
        let (mut calculator, report) = load(&file, mode);
        assert_notes(&report, "repeated_rows", &["row 5"]);
        let once = fingerprint(&calculator);
        assert_eq!(
            counts(&load_into(&mut calculator, &file, mode)),
            [0, 0, 0, 2]
        );
        assert_eq!(fingerprint(&calculator), once);
        assert_eq!(fingerprint(&loaded(&[&file, &file], mode)), once);
    }
}

#[test]
fn where_files_disagree_the_later_is_used_and_both_are_named() {
    let mut calculator = BUNDLED.clone();
    let files = [("old.csv", 1), ("new.csv", 2)]
        .map(|(name, days)| InputFile::new(name, effort(&format!("2030,5,SF,troll,{days}"))));
    let report = calculator.load(&files, LoadMode::Merge).unwrap().to_json();
    assert_notes(
        &report,
        "files_disagree",
        &["new.csv", "2 over 1 in old.csv"],
    );
    assert_eq!(
        lines(&calculator, "effort", "2030"),
        ["2030,5,SF,commercial,2"]
    );
}

#[test]
fn the_fingerprint_follows_the_values() {
    let of = |rows| fingerprint(&loaded(&[&effort(rows)], LoadMode::Merge));
    assert_eq!(of("1978,4,SF,troll,686"), fingerprint(&BUNDLED));
    assert_eq!(
        of("2030,4,SF,10,1\n2030,5,SF,10,2"),
        of("2030,5,SF,10,2\n2030,4,SF,10,1")
    );
    assert_ne!(
        of("2030,4,SF,10,1\n2030,5,SF,10,2"),
        of("2030,4,SF,10,2\n2030,5,SF,10,1")
    );
}

#[test]
fn each_value_is_published_estimated_or_yours() {
    assert_eq!(standings(&BUNDLED, "effort", "1978"), ["published"]);
    assert_eq!(standings(&BUNDLED, "regulations", "1978"), ["estimated"]);
    assert_eq!(standings(&BUNDLED, "regulations", "2015"), ["published"]);
    assert_eq!(standings(&BUNDLED, "fall_harvest", "2015"), ["estimated"]);
    let calculator = loaded(
        &[
            "year,month,area,sector,limit,basis\n1978,4,SF,10,28,published\n2030,4,SF,10,28,published",
        ],
        LoadMode::Merge,
    );
    assert_eq!(
        standings(&calculator, "regulations", "1978"),
        ["estimated", "size_limit yours; release_mortality estimated"]
    );
    assert_eq!(standings(&calculator, "regulations", "2030"), ["yours"]);
    assert_eq!(
        run_on(
            &calculator,
            json!({"tool": "data", "table": "regulations", "yours": true})
        )["row_count"],
        2
    );
}

#[test]
fn the_list_gives_each_tables_source_years_and_standing() {
    let report = run_on(
        &loaded(&[&effort("2030,5,SF,troll,9")], LoadMode::Merge),
        json!({"tool": "data", "list": true}),
    );
    let effort = &rows(&report, "catalog")[0];
    assert_eq!(
        [
            &effort["first_year"],
            &effort["last_year"],
            &effort["yours"],
            &effort["estimated"]
        ],
        [1978, 2030, 1, 0]
    );
    assert_mentions(effort["source"].as_str().unwrap(), &["Appendix A"]);
}

#[test]
fn the_fields_size_limits_and_release_mortality_load_as_they_are() {
    for names in [
        [
            "butte-creek/Size_limits.csv",
            "butte-creek/release.mort.rate.csv",
        ],
        [
            "winter-run/raw_size_limits.csv",
            "winter-run/raw_release_mort.csv",
        ],
    ] {
        let Some(paths) = names
            .map(field_file)
            .into_iter()
            .collect::<Option<Vec<_>>>()
        else {
            return;
        };
        let mut calculator = BUNDLED.clone();
        for path in paths {
            let text = std::fs::read_to_string(path).unwrap();
            let [added, replaced, _, unchanged] =
                counts(&load_into(&mut calculator, &text, LoadMode::Merge));
            let modelled = text
                .lines()
                .skip(1)
                .filter(|line| !line.contains("NF"))
                .count();
            assert_eq!(added + replaced + unchanged, modelled as u64);
        }
        // The bundled rows for these years were compiled from the same tables.
        let south = |calculator| {
            ["SF", "MO"].map(|area| lines(calculator, "regulations", &format!("2004,7,{area}")))
        };
        assert_eq!(south(&calculator), south(&BUNDLED));
    }
}
