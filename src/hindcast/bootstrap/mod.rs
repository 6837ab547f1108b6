//! The model over many replicates at once, four to a SIMD vector.
//!
//! Only `+`, `-`, `*`, `/` and comparisons are used, never fused, and no lane reads another. So
//! every machine gives the same bits, and a replicate does not depend on how many there are.

mod draws;
mod early;
mod kernel;
mod select;
mod series;

pub(super) use draws::Draws;
pub(super) use kernel::{Schedule, YearRun};
pub(super) use select::{Interval, Selector};
pub(super) use series::Series;

use wide::f32x4;

/// Small enough that a year's working state stays in the first-level cache.
const VECTORS_PER_BLOCK: usize = 32;
const REPLICATES_PER_BLOCK: usize = 4 * VECTORS_PER_BLOCK;

/// One value for each replicate of a block.
type Block = [f32x4; VECTORS_PER_BLOCK];
const ZEROS: Block = [f32x4::ZERO; VECTORS_PER_BLOCK];

/// The lanes added in a fixed order, which `reduce_add` does not promise.
#[inline(always)]
fn lane_sum(vector: f32x4) -> f64 {
    let [a, b, c, d] = vector.to_array();
    f64::from((a + b) + (c + d))
}
