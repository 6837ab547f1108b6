//! Every table that the reader knows.

mod cvi;
mod figures;
mod methods;
mod tags;

pub(crate) use cvi::{CENTRAL_VALLEY_INDEX, CVI_OCEAN_RATES, CVI_RIVER_RATES};
pub(crate) use figures::*;
pub(crate) use methods::*;
pub(crate) use tags::*;

use super::Schema;

pub(super) static GROUPS: &[&[&Schema]] = &[
    // Season and History
    figures::ALL,
    // Central Valley Index
    cvi::ALL,
    // Tags
    tags::ALL,
    // Methods
    methods::ALL,
];
