//! Tables with no key, such as tag recoveries.

use proptest::prelude::*;

use super::*;

const HEADER: &str = "tag_code,recovery_date,fishery,estimated_number\n";

fn recoveries(codes: &[u8]) -> String {
    codes.iter().fold(HEADER.into(), |text: String, code| {
        text + &format!("06000{code},20300501,10,2.5\n")
    })
}

#[test]
fn twins_within_a_file_are_kept_and_a_second_load_adds_none() {
    let (mut calculator, report) = load(recoveries(&[1, 2, 1]), LoadMode::Merge);
    assert_eq!(counts(&report), [3, 0, 0, 0]);
    assert_eq!(
        counts(&load_into(
            &mut calculator,
            recoveries(&[1, 2, 1]),
            LoadMode::Merge
        )),
        [0, 0, 0, 3]
    );
    assert_eq!(
        counts(&load_into(
            &mut calculator,
            recoveries(&[1, 3]),
            LoadMode::Replace
        )),
        [1, 0, 2, 1]
    );
}

#[test]
fn codes_keep_their_zeros_through_a_spreadsheets_guards() {
    let text =
        format!("{HEADER}060001,2030,10,1\n'060001,2030,10,1\n\"=\"\"060001\"\"\",2030,10,1");
    assert_eq!(
        lines(&load(text, LoadMode::Merge).0, "tag_recoveries", "060001,").len(),
        3
    );
}

#[test]
fn numbers_follow_the_files_decimal_mark_though_they_are_kept_as_text() {
    let text = HEADER.replace(',', ";") + "060001;20.300.501;10,0;2,5\n060002;20300501;10;1,125";
    let expected = recoveries(&[1]) + "060002,20300501,10,1.125";
    assert_eq!(
        read(text, "tag_recoveries"),
        read(expected, "tag_recoveries")
    );
}

#[test]
fn a_repeated_header_or_a_total_is_not_a_record() {
    let (_, report) = load(
        recoveries(&[1]) + &recoveries(&[2]) + "Total,,,5",
        LoadMode::Merge,
    );
    assert_eq!(counts(&report), [2, 0, 0, 0]);
}

#[test]
fn the_fields_folders_load_as_they_are_and_export_unchanged() {
    for name in ["butte-creek", "winter-run"] {
        let Some(folder) = field_file(name) else {
            return;
        };
        let paths = std::fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path());
        let files: Vec<_> = paths
            .map(|path| InputFile::new(path.display().to_string(), std::fs::read(path).unwrap()))
            .collect();
        let mut calculator = BUNDLED.clone();
        let report = calculator.load(&files, LoadMode::Merge).unwrap().to_json();
        let changes = report["changes"].as_array().unwrap().iter();
        let exports: Vec<_> = changes
            .map(|change| csv(&calculator, change["table"].as_str().unwrap()))
            .collect();
        let again = loaded(
            &exports.iter().map(String::as_str).collect::<Vec<_>>(),
            LoadMode::Replace,
        );
        assert_eq!(fingerprint(&again), fingerprint(&calculator));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_record_stands_as_often_as_in_the_file_that_has_it_most(files in prop::collection::vec(prop::collection::vec(0..4_u8, 0..8), 1..4)) {
        let texts: Vec<_> = files.iter().map(|codes| recoveries(codes)).collect();
        let calculator = loaded(&texts.iter().map(String::as_str).collect::<Vec<_>>(), LoadMode::Merge);
        for code in 0..4 {
            let most = files.iter().map(|codes| codes.iter().filter(|other| **other == code).count()).max();
            prop_assert_eq!(Some(lines(&calculator, "tag_recoveries", &format!("06000{code}")).len()), most);
        }
        let (again, _) = load(csv(&calculator, "tag_recoveries"), LoadMode::Merge);
        prop_assert_eq!(csv(&again, "tag_recoveries"), csv(&calculator, "tag_recoveries"));
    }
}
