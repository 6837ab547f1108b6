//! What the fuzz targets share. They use only the public interface.

use std::sync::LazyLock;

use salmoncast::{Calculator, InputFile, LoadMode};
use serde_json::{Value, json};

pub static BUNDLED: LazyLock<Calculator> = LazyLock::new(|| Calculator::new().unwrap());

/// The report, or `None` if the request is refused.
pub fn run(request: Value) -> Option<Value> {
    Some(BUNDLED.run(request).ok()?.to_json())
}

/// The tables that the file fed, and the fingerprint after it.
fn load(calculator: &mut Calculator, bytes: &[u8]) -> Option<(Vec<Value>, Value)> {
    let file = InputFile::new("file", bytes);
    let report = calculator.load(&[file], LoadMode::Replace).ok()?.to_json();
    let changes = report["changes"].as_array()?.iter();
    let tables = changes.map(|change| change["table"].clone()).collect();
    Some((tables, report["provenance"]["data_fingerprint"].clone()))
}

/// A file is refused, or else loading it again changes nothing, and nor does loading its export.
pub fn check_load(bytes: &[u8]) {
    let mut calculator = BUNDLED.clone();
    let Some((tables, once)) = load(&mut calculator, bytes) else {
        return;
    };
    assert_eq!(load(&mut calculator, bytes).unwrap().1, once);
    for table in tables {
        let export = calculator
            .run(json!({"tool": "data-csv", "table": table}))
            .unwrap()
            .to_json();
        let text = export["csv"].as_str().unwrap();
        assert_eq!(
            load(&mut calculator, text.as_bytes()).expect(text).1,
            once,
            "{text}"
        );
    }
}
