//! Exports load back unchanged.

use proptest::prelude::*;

use super::*;

fn catalog() -> Vec<Value> {
    run(json!({"tool": "data", "list": true}))["catalog"]
        .as_array()
        .unwrap()
        .clone()
}

fn export(calculator: &Calculator, request: Value) -> String {
    calculator.run(request).unwrap().to_csv(None).unwrap()
}

#[test]
fn every_table_and_template_loads_back_as_itself_and_changes_nothing() {
    for table in catalog() {
        let name = &table["name"];
        for (key, mode) in [
            ("template", LoadMode::Merge),
            ("standing", LoadMode::Replace),
        ] {
            let (calculator, report) = load(
                export(&BUNDLED, json!({"tool": "data", "table": name, key: true})),
                mode,
            );
            assert_eq!(report["changes"].as_array().unwrap().len(), 1, "{name}");
            assert_eq!(&report["changes"][0]["table"], name);
            assert_eq!(fingerprint(&calculator), fingerprint(&BUNDLED), "{name}");
            assert_eq!(warnings(&report, "ignored_columns"), [""; 0]);
        }
    }
}

#[test]
fn a_table_is_written_as_its_bundled_file_is() {
    for name in [
        "effort",
        "regulations",
        "days_open",
        "fall_history",
        "winter_history",
    ] {
        let file = std::fs::read_to_string(format!("data/{name}.csv")).unwrap();
        let written = csv(&BUNDLED, name);
        let [file, written] =
            [&file, &written].map(|text| text.lines().collect::<std::collections::BTreeSet<_>>());
        assert_eq!(written, file);
    }
}

#[test]
fn the_pages_export_is_the_command_lines() {
    assert_eq!(
        run(json!({"tool": "data-csv", "table": "effort"}))["csv"],
        csv(&BUNDLED, "effort")
    );
}

#[test]
fn text_that_a_spreadsheet_would_run_stays_text() {
    let name = r#"=1+1 "b", <img src=x onerror=alert(1)> & 50%"#;
    let (calculator, _) = load(
        format!("year,stock,abundance\n2030,{},1", quoted(name)),
        LoadMode::Merge,
    );
    let exported = csv(&calculator, "stock_abundance");
    assert_mentions(&exported, &["2030,\"'=1+1"]);
    let report = run_on(
        &load(exported, LoadMode::Merge).0,
        json!({"tool": "data", "table": "stock_abundance"}),
    );
    assert_eq!(rows(&report, "stock_abundance")[0]["stock"], name);
}

#[test]
fn an_unknown_table_gets_the_list_of_names() {
    assert_mentions(
        &refusal(json!({"tool": "data", "table": "boats"})),
        &["boats", "effort, regulations"],
    );
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

fn amount() -> impl Strategy<Value = String> {
    prop_oneof![
        (0.0..1e12_f64).prop_map(|value| value.to_string()),
        (0.0..1e-9_f64).prop_map(|value| value.to_string()),
        "[1-9][0-9]{0,2}\\.[0-9]{2}[1-9]|[1-9][0-9]{0,6}|0|NA",
    ]
}

/// Loads `file`, and checks that its export gives a fresh calculator the same table.
fn round_trip(file: &str, table: &str, mode: LoadMode) -> Result<Calculator, TestCaseError> {
    let (first, _) = load(file, mode);
    let (second, _) = load(csv(&first, table), LoadMode::Replace);
    prop_assert_eq!(fingerprint(&second), fingerprint(&first));
    Ok(second)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn numbers_survive_to_the_last_digit(values in prop::collection::btree_map(1900..2200, amount(), 1..20)) {
        let rows: String = values.iter().map(|(year, value)| format!("{year},5,SF,commercial,{value}\n")).collect();
        let calculator = round_trip(&effort(&rows), "effort", LoadMode::Replace)?;
        prop_assert_eq!(csv(&calculator, "effort"), effort(&rows));
    }

    #[test]
    fn gaps_survive(values in prop::collection::btree_map(1980..2030, "(,(|-|NA|0|12\\.125)){3}", 1..20)) {
        let rows: String = values.iter().map(|(year, values)| format!("{year}{values}\n")).collect();
        round_trip(&format!("year,jacks,escapement,forecast_index\n{rows}"), "fall_history", LoadMode::Merge)?;
    }

    #[test]
    fn any_text_survives(texts in prop::collection::vec("[-=+@'\"\t\r\n ,;0-9aNA/*é🐟]{0,6}|\\PC{0,12}", 1..10)) {
        let row = |(index, text): (usize, &String)| format!("{},5,SF,troll,1,{}\n", 2030 + index, quoted(text));
        let rows: String = texts.iter().enumerate().map(row).collect();
        round_trip(&format!("year,month,area,sector,days_open,basis\n{rows}"), "days_open", LoadMode::Replace)?;
    }
}
