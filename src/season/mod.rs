//! Scores a proposed season against the Sacramento fall-run and winter-run limits.

mod calendar;
mod cautions;
mod draft;
mod estimates;
mod file;
mod index_forecast;
mod limits;
mod model;
mod ocean;
mod plan;
mod search;
mod tools;
mod transfer;
mod typed_dates;
mod windows;

pub(crate) use index_forecast::{ForecastRequest, ForecastValues};
pub(crate) use tools::*;
