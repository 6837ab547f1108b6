//! Runs one subcommand.

mod arguments;
mod files;

use std::io::{self, Write};
use std::path::PathBuf;

use clap::ArgMatches;
use salmoncast::{Calculator, LoadMode, ToolInfo};
use serde_json::{Value, json};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Findings go to standard error, a line each.
pub fn tell(kind: &str, message: &str) {
    for line in message.lines() {
        // Control characters in a user's text would drive the terminal.
        let _ = writeln!(
            io::stderr(),
            "{kind}: {}",
            line.replace(char::is_control, " ")
        );
    }
}

fn request(tool: &ToolInfo, flags: &ArgMatches) -> Result<Value> {
    let mut request = match (flags.get_one::<PathBuf>("FILE"), tool.file_key) {
        (Some(path), Some(key)) => json!({ key: files::read_json_object(path)? }),
        (Some(path), None) => files::read_json_object(path)?,
        (None, _) => json!({}),
    };
    request["tool"] = tool.name.into();
    for control in tool.controls {
        if let Some(text) = flags.get_one::<String>(control.key) {
            request[control.key] = control.parse(text)?;
        }
    }
    Ok(request)
}

fn calculator(flags: &ArgMatches) -> Result<Calculator> {
    let mut calculator = Calculator::new()?;
    if let Some(paths) = flags.get_many::<PathBuf>("data") {
        let mode = if flags.get_flag("replace") {
            LoadMode::Replace
        } else {
            LoadMode::Merge
        };
        let loaded = calculator.load(&files::read_data(paths)?, mode)?;
        loaded.warnings().for_each(|finding| tell("note", finding));
    }
    Ok(calculator)
}

/// The text for standard output.
pub fn run() -> Result<String> {
    let tools = salmoncast::tools();
    let matches = arguments::command(&tools).get_matches();
    let (tool, flags) = (tools.iter())
        .find_map(|tool| Some((tool, matches.subcommand_matches(tool.name)?)))
        .ok_or("name a subcommand (see --help)")?;

    let report = calculator(flags)?.run(request(tool, flags)?)?;
    report
        .warnings()
        .for_each(|warning| tell("warning", warning));
    let table = flags.get_one::<String>("table").map(String::as_str);
    Ok(
        match flags.get_one::<String>("format").map(String::as_str) {
            Some("json") => serde_json::to_string_pretty(&report)? + "\n",
            Some("csv") => report.to_csv(table)?,
            _ => report.to_text(table)?,
        },
    )
}
