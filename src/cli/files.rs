//! The only code that touches the disk.

use std::fs;
use std::path::{Path, PathBuf};

use salmoncast::InputFile;
use serde_json::Value;

use super::Result;

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(|error| format!("{}: {error}", path.display()).into())
}

pub fn read_json_object(path: &Path) -> Result<Value> {
    match serde_json::from_slice(&read(path)?) {
        Ok(object @ Value::Object(_)) => Ok(object),
        Ok(_) => Err(format!("{}: expected a JSON object", path.display()).into()),
        Err(error) => Err(format!("{}: {error}", path.display()).into()),
    }
}

/// Each file named, and the CSV files in each folder named.
pub fn read_data<'a>(paths: impl Iterator<Item = &'a PathBuf>) -> Result<Vec<InputFile>> {
    let mut found = Vec::new();
    for path in paths {
        if path.is_dir() {
            let mut inside: Vec<_> = fs::read_dir(path)?
                .flatten()
                .map(|entry| entry.path())
                .collect();
            inside.retain(|path| path.extension().is_some_and(|ending| ending == "csv"));
            inside.sort();
            found.extend(inside);
        } else {
            found.push(path.clone());
        }
    }
    (found
        .iter()
        .map(|path| Ok(InputFile::new(path.display().to_string(), read(path)?))))
    .collect()
}
