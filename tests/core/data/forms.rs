//! Each form that people's files take gives the clean file's table.

use super::*;

const CLEAN: &str = "year,month,area,sector,effort
2030,5,SF,commercial,1250
2030,5,MO,recreational,12.5
2030,9,SF,commercial,0
2030,9,MO,recreational,NA
";

#[track_caller]
fn assert_clean(bytes: impl AsRef<[u8]>) -> Value {
    let (calculator, report) = load(bytes, LoadMode::Replace);
    assert_eq!(csv(&calculator, "effort"), CLEAN);
    report
}

fn with(changes: &[(&str, &str)]) -> String {
    changes
        .iter()
        .fold(CLEAN.into(), |text: String, (from, to)| {
            assert!(text.contains(from), "{from} is not in the file");
            text.replace(from, to)
        })
}

#[test]
fn utf8_with_or_without_a_mark() {
    assert_clean(CLEAN);
    assert_clean(format!("\u{feff}{CLEAN}"));
    assert_clean(format!("\u{feff}\u{feff}{CLEAN}\x1a"));
}

#[test]
fn utf16_of_either_order_with_or_without_a_mark() {
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_clean(utf16(CLEAN, order));
        assert_clean(utf16(&format!("\u{feff}{CLEAN}"), order));
    }
}

#[test]
fn windows_1252() {
    // A0 is a no-break space and 86 a dagger.
    let (before, after) = CLEAN.split_once("1250").unwrap();
    let report = assert_clean([before.as_bytes(), b"1\xa0250\x86", after.as_bytes()].concat());
    assert_notes(&report, "windows_1252", &["UTF-8"]);
    assert_eq!(
        read(b"year,stock,abundance\n2030,Ca\xf1on,5", "stock_abundance"),
        "year,stock,abundance\n2030,Cañon,5\n"
    );
}

#[test]
fn every_windows_1252_letter_and_sign_is_read_as_the_standard_has_it() {
    let signs: Vec<u8> = (0x80..=0xFF).filter(|&byte| byte != 0xA0).collect();
    let file = [b"year,stock,abundance\n2030,a", &signs[..], b"z,5"].concat();
    let (standard, ..) = encoding_rs::WINDOWS_1252.decode(&file);
    assert_eq!(
        read(&file, "stock_abundance"),
        read(&*standard, "stock_abundance")
    );
}

#[test]
fn tabs_bars_and_semicolons() {
    for delimiter in ["\t", "|", ";"] {
        assert_clean(with(&[(",", delimiter)]));
    }
}

#[test]
fn decimal_commas() {
    assert_clean(with(&[(",", ";"), (".", ",")]));
    assert_clean(with(&[(",", "\t"), (".", ",")]));
    assert_clean(with(&[("12.5", "\"12,5\"")]));
    assert_eq!(
        read("month;mean;sd\n5;20,769;1,703", "winter_size_at_age"),
        "month,mean,sd\n5,20.769,1.703\n"
    );
    // 12,5 shows that the point in 1.250 separates thousands.
    assert_clean(with(&[(",", ";"), (".", ","), ("1250", "1.250")]));
}

#[test]
fn a_sep_line() {
    assert_clean(format!("sep=;\n{}", with(&[(",", ";")])));
    assert_clean(format!("\"sep=^\"\r\n{}", with(&[(",", "^")])));
}

#[test]
fn any_line_ending() {
    for ending in ["\r\n", "\r", "\r\r\n"] {
        assert_clean(with(&[("\n", ending)]));
    }
    assert_clean(CLEAN.trim_end());
}

#[test]
fn titles_and_blank_rows() {
    assert_clean(format!(
        "Effort by year, month and area,,\n\n# from the port office\n{CLEAN}"
    ));
    assert_clean(format!(
        "TABLE 1. California troll effort by month\n{CLEAN}"
    ));
    assert_clean(with(&[("\n", "\n\n,,,,\n  \n")]));
}

#[test]
fn footnotes_totals_and_a_repeated_header_are_skipped_with_a_note() {
    let report = assert_clean(format!(
        "{CLEAN}{EFFORT_HEADER}Total,,,,1262.5\na/ Preliminary, and rounded.\nCompiled in May\n"
    ));
    assert_notes(&report, "skipped_rows", &["4 rows", "row 7, Total"]);
}

#[test]
fn extra_and_reordered_columns() {
    let report = assert_clean(
        "effort,port,sector,area,month,year\n1250,a,commercial,SF,5,2030\n0,b,commercial,SF,9,2030\n12.5,,recreational,MO,5,2030\nNA,,recreational,MO,9,2030",
    );
    assert_notes(&report, "ignored_columns", &["port"]);
    assert_clean(with(&[("\n", ",,\n")]));
}

#[test]
fn row_names_as_r_writes_them() {
    let numbered = |corner: &str| -> String {
        let name = |row| {
            if row == 0 {
                corner.into()
            } else {
                format!("\"{row}\",")
            }
        };
        CLEAN
            .lines()
            .enumerate()
            .map(|(row, line)| format!("{}{line}\n", name(row)))
            .collect()
    };
    assert_clean(numbered("\"\","));
    assert_clean(numbered(""));
}

#[test]
fn any_letter_case_and_stray_spaces() {
    assert_clean(CLEAN.to_uppercase());
    assert_clean(CLEAN.to_lowercase());
    assert_clean(with(&[(",", " ,\u{a0} "), ("SF", "S F")]));
    assert_clean(with(&[(",SF", ", \"SF\"")]));
    let stocks = read(
        "year,stock,abundance\n2030,k,1\n2030,OTHER,2",
        "stock_abundance",
    );
    assert_eq!(stocks, "year,stock,abundance\n2030,K,1\n2030,other,2\n");
}

#[test]
fn thousands_separators_and_exponents() {
    for number in [
        "\"1,250\"",
        "\"1,250.00\"",
        "1 250",
        "1'250",
        "1.25E+03",
        "+1250",
    ] {
        assert_clean(with(&[("1250", number)]));
    }
    assert_clean(with(&[
        ("effort", "Effort (thousands)"),
        ("1250", "1.25"),
        ("12.5", "0.0125"),
    ]));
}

#[test]
fn pasted_cells_say_how_their_commas_were_read() {
    let (calculator, report) = load("year\tjacks\n2030\t17,003", LoadMode::Merge);
    assert_eq!(
        lines(&calculator, "fall_history", "2030"),
        ["2030,17003,,,,,"]
    );
    assert_notes(&report, "thousands_commas", &["17,003", "17003"]);
}

#[test]
fn percent_signs() {
    for text in [
        "year,impact_rate\n2030,14.1%",
        "year;impact_rate\n2030;14,1 %",
        "year,Impact rate (%)\n2030,14.1",
    ] {
        let (calculator, _) = load(text, LoadMode::Merge);
        assert_eq!(
            lines(&calculator, "winter_history", "2030"),
            ["2030,,,,0.141"]
        );
    }
}

#[test]
fn footnote_marks() {
    for mark in ["*", " a/", "a/b/", "†", "²", " [1]", " (b)"] {
        let marked =
            ["2030", "1250", "SF", "effort", "NA"].map(|cell| (cell, format!("{cell}{mark}")));
        assert_clean(with(
            &marked.each_ref().map(|(from, to)| (*from, to.as_str())),
        ));
    }
}

#[test]
fn months_by_name_or_number() {
    for (may, september) in [
        (",May,", ",Sept.,"),
        (",MAY,", ",september,"),
        (",05,", ",9.0,"),
        (",5E+00,", ",9e0,"),
    ] {
        assert_clean(with(&[(",5,", may), (",9,", september)]));
    }
}

#[test]
fn months_across_the_columns() {
    for months in [
        "May,June,Sept.",
        "5,6,9",
        "X5,X6,X9",
        "effort_May,effort_Jun,effort_Sep",
    ] {
        let report = assert_clean(format!(
            "year,area,sector,{months},Season\n2030,SF,troll,1250,-,0,1250\n2030,MO,sport,12.5,,NA,12.5"
        ));
        assert_notes(&report, "months_across", &["effort"]);
    }
}

#[test]
fn small_figures_across_the_months_need_a_title() {
    let table = "year,area,sector,May,June\n2030,SF,troll,12,30";
    assert_mentions(
        &refused(table),
        &["nothing says what the figures are", "days_open"],
    );
    let (calculator, _) = load(format!("Days open\n{table}"), LoadMode::Merge);
    assert_eq!(
        lines(&calculator, "days_open", "2030"),
        ["2030,5,SF,commercial,12,", "2030,6,SF,commercial,30,"]
    );
    let (calculator, _) = load(format!("Size limits\n{table}"), LoadMode::Merge);
    assert_eq!(
        lines(&calculator, "regulations", "2030,6"),
        ["2030,6,SF,commercial,30,,"]
    );
}

#[test]
fn areas_by_name() {
    assert_clean(with(&[("SF", "San Francisco"), ("MO", "Monterey (MO)")]));
}

#[test]
fn sectors_as_troll_sport_or_rmis_codes() {
    assert_clean(with(&[("commercial", "Troll"), ("recreational", "Sport")]));
    assert_clean(with(&[("commercial", "10"), ("recreational", "40")]));
}

#[test]
fn the_fields_own_column_names() {
    let (calculator, _) = load(
        "run_year,fishery,Location,Month,limit,Release.mort.rate\n2030,40,SF,7,21 in,0.2",
        LoadMode::Merge,
    );
    assert_eq!(
        lines(&calculator, "regulations", "2030"),
        ["2030,7,SF,recreational,21,0.2,"]
    );
}

#[test]
fn rows_outside_the_models_are_counted_and_left_out() {
    let report = assert_clean(format!("{CLEAN}2030,5,NF,troll,7\n2030,5,SF,54,8"));
    assert_notes(
        &report,
        "not_modelled",
        &["2 rows", "row 6, area NF", "row 7, sector 54"],
    );
}

#[test]
fn one_file_can_feed_two_tables() {
    let (calculator, _) = load(
        "year,month,area,sector,effort,days_open\n2030,5,SF,troll,900,12",
        LoadMode::Merge,
    );
    assert_eq!(
        lines(&calculator, "effort", "2030"),
        ["2030,5,SF,commercial,900"]
    );
    assert_eq!(
        lines(&calculator, "days_open", "2030"),
        ["2030,5,SF,commercial,12,"]
    );
}
