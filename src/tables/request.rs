//! The `data` tool: a table as it is after loading.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::Cell;
use super::schemas;
use crate::control::{Accepts, Control};
use crate::error::{Error, Result};
use crate::report::{Outcome, ReportTable, Unit, column};
use crate::tool::{Command, Context, Tool};

#[derive(Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct DataRequest {
    table: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct DataValues {
    row_count: usize,
}

impl Tool for DataRequest {
    type Values = DataValues;

    const COMMAND: Option<Command> = Some(Command {
        about: "Show a table as it is after loading",
        example: "salmoncast data --table effort --data new-effort.csv --format csv",
        file_key: None,
    });
    const CONTROLS: &'static [Control] = &[Control::new(
        "table",
        "Table",
        "The table to show",
        Accepts::Text,
    )];

    fn run(&self, context: &Context) -> Result<Outcome<DataValues>> {
        let name = self.table.as_deref().unwrap_or("effort");
        let schema = (schemas().find(|schema| schema.name == name))
            .ok_or_else(|| Error::value("table", name, "a table's name"))?;
        let columns: Vec<_> = (schema.columns.iter())
            .map(|c| column(c.name, c.name, Unit::Text))
            .collect();
        let rows = context.data.rows(schema).map(|row| {
            let value = |name| match row.cell(name) {
                Cell::Blank => Value::Null,
                Cell::NotSampled => "NA".into(),
                Cell::Number(number) => (*number).into(),
                Cell::Month(month) => month.number().into(),
                Cell::Area(area) => area.code().into(),
                Cell::Sector(sector) => sector.name().into(),
                Cell::Text(text) => (&**text).into(),
            };
            (schema
                .columns
                .iter()
                .map(|c| (c.name.to_owned(), value(c.name))))
            .collect::<Map<_, _>>()
        });
        let table = ReportTable::new(schema.name, schema.title, &columns, rows);
        Ok(Outcome {
            values: DataValues {
                row_count: table.rows.len(),
            },
            tables: vec![table],
            warnings: Vec::new(),
        })
    }
}
