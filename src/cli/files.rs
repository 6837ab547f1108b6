//! The only code that touches the disk.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use salmoncast::InputFile;
use serde_json::Value;

use super::Result;

fn fault(path: &Path, cause: impl std::fmt::Display) -> Box<dyn std::error::Error> {
    format!("{}: {cause}", path.display()).into()
}

fn read(path: &Path) -> Result<InputFile> {
    let limit = InputFile::MAX_BYTES as u64;
    let file = File::open(path).map_err(|error| fault(path, error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    let mut bytes = Vec::new();
    if size <= limit {
        // A pipe has no size, so the reading is bounded too.
        bytes.reserve_exact(size as usize);
        (file.take(limit + 1).read_to_end(&mut bytes)).map_err(|error| fault(path, error))?;
    }
    if size.max(bytes.len() as u64) > limit {
        return Err(fault(
            path,
            "the file is over the limit of 256 MB (split it)",
        ));
    }
    Ok(InputFile::new(path.display().to_string(), bytes))
}

pub fn read_json_object(path: &Path) -> Result<Value> {
    let file = read(path)?;
    let text = (file.text())
        .ok_or_else(|| fault(path, "expected JSON, in UTF-8 or UTF-16 (save it as UTF-8)"))?;
    match serde_json::from_str(&text) {
        Ok(object @ Value::Object(_)) => Ok(object),
        Ok(_) => Err(fault(path, "expected a JSON object")),
        Err(error) => Err(fault(path, format!("not valid JSON: {error}"))),
    }
}

/// A folder's files in name order, but for hidden ones and a spreadsheet program's locks.
fn list(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).map_err(|error| fault(folder, error))?;
    let mut paths: Vec<_> = (entries.flatten())
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with(['.', '~']))
        .map(|entry| entry.path())
        .filter(|path| path.is_file())
        .collect();
    if paths.is_empty() {
        return Err(fault(
            folder,
            "the folder has no files (folders within it are not searched)",
        ));
    }
    paths.sort();
    Ok(paths)
}

/// Each file named, and the files in each folder named.
pub fn read_data<'a>(paths: impl Iterator<Item = &'a PathBuf>) -> Result<Vec<InputFile>> {
    let mut files = Vec::new();
    for path in paths {
        if path.is_dir() {
            for inside in list(path)? {
                files.push(read(&inside)?.optional());
            }
        } else {
            files.push(read(path)?);
        }
    }
    Ok(files)
}
