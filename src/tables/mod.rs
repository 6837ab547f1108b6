//! Bytes in, checked tables and findings out.

mod catalog;
mod dataset;
mod read;
mod request;
mod schema;
mod table;

pub(crate) use catalog::*;
pub(crate) use dataset::Dataset;
pub use dataset::{InputFile, LoadMode};
pub(crate) use request::{DataRequest, DataValues};
pub(crate) use schema::{Column, Kind, Schema};
pub(crate) use table::{Cell, Row};
