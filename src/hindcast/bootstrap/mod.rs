//! The model over many replicates at once, four to a SIMD vector.
//!
//! Only `+`, `-`, `*`, `/` and comparisons are used, never fused, and no lane reads another. So
//! every machine gives the same bits, and a replicate does not depend on how many there are.

/// Runs `$body` for each vector of a block, four to a turn of the loop. The wasm is compiled for
/// size, so nothing else would unroll it. Unrolling it wholly is slower.
macro_rules! for_each_vector {
    ($i:ident, $body:block) => {
        for turn in 0..VECTORS_PER_BLOCK / 4 {
            for_each_vector!(@at $i, $body, 4 * turn, 4 * turn + 1, 4 * turn + 2, 4 * turn + 3);
        }
    };
    (@at $i:ident, $body:block, $($index:expr),*) => {
        $({
            let $i = $index;
            $body
        })*
    };
}

mod draws;
mod early;
mod kernel;
mod schedule;
mod select;
mod series;
mod year;

pub(super) use draws::Draws;
pub(super) use select::{Interval, Selector};
pub(super) use series::Series;
pub(super) use year::YearRun;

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
