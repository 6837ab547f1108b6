//! Tables as CSV, for the page and the CLI alike.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Outcome, ReportTable};
use crate::error::Result;
use crate::tool::{Context, Tool};

pub(super) fn write(table: &ReportTable) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let keys = || table.columns.iter().map(|column| &*column.key);
    // Rows of one length written to memory cannot fail.
    let _ = writer.write_record(keys().map(as_text));
    for row in &table.rows {
        let _ = writer.write_record(keys().map(|key| cell(row.get(key))));
    }
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

fn cell(value: Option<&Value>) -> String {
    match value {
        None | Some(Value::Null) => String::new(),
        Some(Value::String(text)) => as_text(text),
        Some(Value::Number(number)) => number.as_f64().unwrap_or_default().to_string(),
        Some(other) => other.to_string(),
    }
}

/// A leading apostrophe keeps a spreadsheet from running text as a formula.
fn as_text(text: &str) -> String {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r', '\'']) {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

/// The page's request for a table on its screen as CSV.
#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct TableCsvRequest {
    #[serde(skip_serializing_if = "always")]
    table: ReportTable,
}

/// The table would only be echoed back in the report's settings.
fn always(_: &ReportTable) -> bool {
    true
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct TableCsv {
    csv: String,
}

impl Tool for TableCsvRequest {
    type Values = TableCsv;

    fn run(&self, _: &Context) -> Result<Outcome<TableCsv>> {
        let csv = write(&self.table);
        Ok(Outcome::plain(TableCsv { csv }))
    }
}
