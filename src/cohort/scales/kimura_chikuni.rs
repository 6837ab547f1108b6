//! Corrects an age composition for scales that are read wrongly (Kimura and Chikuni 1987).

/// Ages 0 to 10, as the tables allow.
pub(super) const AGE_COUNT: usize = 11;
pub(super) type ByAge = [f64; AGE_COUNT];
/// Scales by known age, then by the age read.
pub(super) type Readings = [ByAge; AGE_COUNT];

pub(super) fn shares(counts: &ByAge) -> Option<ByAge> {
    let total: f64 = counts.iter().sum();
    (total > 0.0).then(|| counts.map(|count| count / total))
}

/// The true age shares most likely to give the shares `read`. From even shares it repeats
///
/// `p[a] <- sum over r of read[r] p[a] q[a][r] / sum over b of p[b] q[b][r]`,
///
/// where `q[a][r]` is the chance that a fish of age `a` is read as `r`. An age with no scales of
/// known age in `readings` takes those of `fallback`, and failing that is read without error.
pub(super) fn adjust(read: &ByAge, readings: &Readings, fallback: &Readings) -> ByAge {
    let chances: Readings = std::array::from_fn(|age| {
        (shares(&readings[age]).or_else(|| shares(&fallback[age])))
            .unwrap_or_else(|| std::array::from_fn(|as_read| f64::from(as_read == age)))
    });
    let mut estimate = [1.0 / AGE_COUNT as f64; AGE_COUNT];
    for _ in 0..20_000 {
        let mut next = [0.0; AGE_COUNT];
        for (as_read, share) in read.iter().enumerate().filter(|(_, share)| **share > 0.0) {
            let sources: ByAge = std::array::from_fn(|age| estimate[age] * chances[age][as_read]);
            match shares(&sources) {
                Some(sources) => (0..AGE_COUNT).for_each(|age| next[age] += share * sources[age]),
                // No fish of known age was ever read so: take the reader's word.
                None => next[as_read] += share,
            }
        }
        let change: f64 = next.iter().zip(estimate).map(|(a, b)| (a - b).abs()).sum();
        estimate = next;
        if change < 1e-12 {
            break;
        }
    }
    estimate
}
