//! The one error type. A message gives the value, what is allowed, and the fix.

use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a request or a load was refused. Nothing has changed when one is returned.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Files that could not be read, with every problem found.
    #[error("{}", .0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
    Files(Vec<FileProblem>),
    /// One input is outside what the tool accepts.
    #[error("{field}: {value} is not allowed (use {expected})")]
    Value {
        field: String,
        value: String,
        expected: String,
    },
    /// The request is malformed, or contradicts itself.
    #[error("{0}")]
    Request(String),
    /// The tables lack something that the model needs.
    #[error("{missing}. {fix}.")]
    MissingData { missing: String, fix: String },
    /// The inputs are well formed, but the question has no answer.
    #[error("{0}")]
    Impossible(String),
}

impl Error {
    pub(crate) fn value(
        field: impl Into<String>,
        value: impl fmt::Display,
        expected: impl Into<String>,
    ) -> Self {
        Self::Value {
            field: field.into(),
            value: value.to_string(),
            expected: expected.into(),
        }
    }

    pub(crate) fn missing(missing: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::MissingData {
            missing: missing.into(),
            fix: fix.into(),
        }
    }
}

/// One fault in one file, placed as exactly as it can be.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct FileProblem {
    pub file: String,
    /// Counted from 1, as a spreadsheet shows it.
    pub row: Option<usize>,
    pub column: Option<String>,
    pub message: String,
}

impl fmt::Display for FileProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.file)?;
        if let Some(row) = self.row {
            write!(f, ", row {row}")?;
        }
        if let Some(column) = &self.column {
            write!(f, ", column {column}")?;
        }
        write!(f, ": {}", self.message)
    }
}
