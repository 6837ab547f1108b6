//! Searches over a season's calendar.

mod blocks;
mod cut;
mod extend;
mod front;

pub(super) use cut::fewest_days;
pub(super) use extend::{Stop, largest_quota, latest_closing};
