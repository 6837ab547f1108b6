//! `--data`, `--replace` and files of settings.

use std::fs;
use std::path::PathBuf;

use super::*;

fn folder(name: &str, files: &[(&str, &[u8])]) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("data-{name}"));
    let _ = fs::remove_dir_all(&path);
    fs::create_dir_all(&path).unwrap();
    for (name, bytes) in files {
        fs::write(path.join(name), bytes).unwrap();
    }
    path.display().to_string()
}

/// The exit code, standard output and standard error.
fn data(flags: &[&str]) -> (i32, String, String) {
    let output = cli(&[&["data", "--format", "csv"], flags].concat());
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[test]
fn a_folder_gives_its_tables_and_skips_the_rest() {
    let table = effort("2030,5,SF,commercial,9\n");
    let files: [(&str, &[u8]); 5] = [
        ("any name.txt", table.as_bytes()),
        ("LICENSE", b"Permission is granted, free of charge"),
        ("crew.csv", b"name,boat\nA,B"),
        ("logo.png", b"\x89PNG\0\0\0\r"),
        ("~$lock.xlsx", b"PK\x03\x04"),
    ];
    let (code, output, findings) = data(&["--data", &folder("mixed", &files), "--replace"]);
    assert_eq!((code, output), (0, table));
    assert_mentions(
        &findings,
        &[
            "effort: 1 row added",
            "LICENSE: skipped",
            "crew.csv: skipped",
        ],
    );
}

#[test]
fn a_folder_does_not_hide_a_broken_table() {
    let files: [(&str, &[u8]); 2] = [
        ("a.csv", b"year,jacks\n2030,1"),
        ("b.csv", b"year,month,area,effort\n2030,5,SF,1"),
    ];
    let (code, output, findings) = data(&["--data", &folder("broken", &files)]);
    assert_eq!((code, &*output), (2, ""));
    assert_mentions(&findings, &["b.csv, row 1", "sector"]);
}

#[test]
fn a_path_with_no_table_exits_2() {
    let prose = folder("prose", &[("LICENSE", b"Words")]);
    for path in [
        &folder("empty", &[]),
        &prose,
        &format!("{prose}/absent.csv"),
    ] {
        let (code, _, findings) = data(&["--data", path]);
        assert_eq!(code, 2);
        assert_mentions(&findings, &[path]);
    }
}

#[test]
fn a_file_over_the_limit_is_refused() {
    let path = folder("huge", &[]) + "/huge.csv";
    fs::File::create(&path).unwrap().set_len(300 << 20).unwrap();
    let (code, _, findings) = data(&["--data", &path]);
    fs::remove_file(path).unwrap();
    assert_eq!(code, 2);
    assert_mentions(&findings, &["huge.csv", "256 MB"]);
}

#[test]
fn json_is_read_with_a_byte_order_mark_or_in_utf16() {
    let text = "\u{feff}{\"table\": \"winter_history\"}";
    for bytes in [
        text.as_bytes(),
        &utf16(text, u16::to_le_bytes),
        &utf16(text, u16::to_be_bytes),
    ] {
        let path = folder("json", &[("settings.json", bytes)]) + "/settings.json";
        assert_eq!(data(&[&path]).1, csv(&BUNDLED, "winter_history"));
    }
    let path = folder("json", &[("settings.json", b"{\"table\": \"\xe9\"}")]) + "/settings.json";
    assert_mentions(&data(&[&path]).2, &["save it as UTF-8"]);
}
