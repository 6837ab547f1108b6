/// The quantile at `probability`, interpolated as R does by default. Reorders `values`.
pub(crate) fn quantile(values: &mut [f64], probability: f64) -> Option<f64> {
    let position = probability * values.len().checked_sub(1)? as f64;
    let (_, below, higher) = values.select_nth_unstable_by(position as usize, f64::total_cmp);
    let above = higher.iter().copied().reduce(f64::min).unwrap_or(*below);
    Some(*below + position.fract() * (above - *below))
}
