//! Counterfactuals: the same years under other rules.

use serde::{Deserialize, Serialize};

use super::equations::Fishing;
use super::lengths::Lengths;
use super::rates::HIGHEST_EFFORT;
use crate::control::NumberRange;
use crate::error::Result;
use crate::fishery::{Month, Sector, Years};
use crate::report::Unit;

pub(super) const SIZE_LIMIT: NumberRange = NumberRange::new(Unit::Inches, 0.0, 40.0, 1.0);
pub(super) const EFFORT_SCALE: NumberRange = NumberRange::new(Unit::Number, 0.0, 5.0, 0.05);

/// One change to the rules. Where changes overlap, efforts multiply and the later size limit holds.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WhatIf {
    /// Both if not given.
    pub(super) sector: Option<Sector>,
    /// All if not given.
    pub(super) years: Option<Years>,
    pub(super) size_limit: Option<f64>,
    /// Multiplies effort.
    pub(super) effort: Option<f64>,
    pub(super) closed: Vec<Month>,
}

impl WhatIf {
    pub(super) fn check(&self, index: usize) -> Result<()> {
        let fields = [
            ("size_limit", self.size_limit, SIZE_LIMIT),
            ("effort", self.effort, EFFORT_SCALE),
        ];
        for (key, value, range) in fields {
            if let Some(value) = value {
                range.check(&format!("what_if[{index}].{key}"), value)?;
            }
        }
        Ok(())
    }

    pub(super) fn covers(&self, year: i32) -> bool {
        self.years.is_none_or(|years| years.contains(year))
    }
}

/// A year's fishing under the changes. Effort in a closed month is lost, not moved.
pub(super) fn apply(
    changes: &[WhatIf],
    year: i32,
    fishing: &[Fishing],
    lengths: &Lengths,
) -> Vec<Fishing> {
    let mut fishing = fishing.to_vec();
    for change in changes.iter().filter(|change| change.covers(year)) {
        for one in &mut fishing {
            let month = one.stratum.month;
            if change
                .sector
                .is_some_and(|sector| sector != one.stratum.sector)
            {
                continue;
            }
            if let Some(size_limit) = change.size_limit {
                one.legal_share = lengths.legal_share(month, size_limit);
            }
            one.effort = (one.effort * change.effort.unwrap_or(1.0)).min(HIGHEST_EFFORT);
            if change.closed.contains(&month) {
                one.effort = 0.0;
            }
        }
    }
    fishing
}
