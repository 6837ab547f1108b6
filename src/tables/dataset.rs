//! The tables in use: the bundled figures, with loaded files over them.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::read::{read, schemas};
use super::schema::Role;
use super::{Cell, Row, Schema};
use crate::error::{Error, Result};
use crate::report::Outcome;
use crate::stats::Fingerprint;

/// A file to load. Its name is only for messages: tables are recognised by their columns.
#[derive(Debug, Clone)]
pub struct InputFile {
    name: String,
    bytes: Vec<u8>,
}

impl InputFile {
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            name: name.into(),
            bytes: bytes.into(),
        }
    }
}

/// What loaded rows do to the table that is already there.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum LoadMode {
    /// A loaded row replaces the row with the same key.
    Merge,
    /// The loaded rows become the whole table.
    Replace,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Dataset {
    tables: BTreeMap<&'static str, Vec<Vec<Cell>>>,
    fingerprint: u64,
}

impl Dataset {
    pub fn bundled() -> Result<Self> {
        let files: Vec<_> = schemas()
            .filter_map(|s| Some(InputFile::new(s.name, s.bundled?)))
            .collect();
        let mut data = Self::default();
        data.load(&files, LoadMode::Replace)?;
        Ok(data)
    }

    /// In key order, or in file order for a table without keys.
    pub fn rows(&self, schema: &'static Schema) -> impl Iterator<Item = Row<'_>> {
        (self.tables.get(schema.name).into_iter().flatten()).map(move |cells| Row { schema, cells })
    }

    /// The same for the same rows, however they were loaded.
    pub fn fingerprint(&self) -> String {
        format!("{:016x}", self.fingerprint)
    }

    pub fn load(&mut self, files: &[InputFile], mode: LoadMode) -> Result<Outcome<()>> {
        let loaded: std::result::Result<Vec<_>, _> =
            files.iter().map(|f| read(&f.name, &f.bytes)).collect();
        let loaded = loaded.map_err(|problem| Error::Files(vec![problem]))?;
        if mode == LoadMode::Replace {
            self.tables
                .retain(|name, _| loaded.iter().all(|(schema, _)| schema.name != *name));
        }
        for (schema, mut rows) in loaded {
            let table = self.tables.entry(schema.name).or_default();
            let keys = schema
                .columns
                .iter()
                .take_while(|c| c.role == Role::Key)
                .count();
            rows.append(table);
            if keys > 0 {
                rows.sort_by(|a, b| a[..keys].partial_cmp(&b[..keys]).unwrap_or(Ordering::Equal));
                rows.dedup_by(|a, b| a[..keys] == b[..keys]);
            }
            *table = rows;
        }
        self.fingerprint = Fingerprint::EMPTY
            .with(format!("{:?}", self.tables).as_bytes())
            .0;
        Ok(Outcome::plain(()))
    }
}
