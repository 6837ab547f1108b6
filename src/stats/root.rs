/// A root of `function` between `low` and `high` by bisection, to full precision.
/// `None` if it has the same sign at both ends.
pub(crate) fn find_root(
    mut low: f64,
    mut high: f64,
    mut function: impl FnMut(f64) -> f64,
) -> Option<f64> {
    let (at_low, at_high) = (function(low), function(high));
    if at_low == 0.0 {
        return Some(low);
    }
    if at_low.is_nan() || at_high.is_nan() || at_low * at_high > 0.0 {
        return None;
    }
    for _ in 0..200 {
        let middle = low + (high - low) / 2.0;
        if middle <= low || middle >= high {
            break;
        }
        if (function(middle) > 0.0) == (at_low > 0.0) {
            low = middle;
        } else {
            high = middle;
        }
    }
    Some(high)
}
