use serde::{Deserialize, Serialize};

/// The weighted least-squares slopes of a line through the origin, for an error whose variance is
/// proportional to `x^b` (Mohr and O'Farrell 2014, eq. A-5).
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub(crate) enum RatioEstimator {
    /// `b = 0`: `sum(xy) / sum(x²)`.
    LeastSquares,
    /// `b = 1`: `mean(y) / mean(x)`.
    #[default]
    Ratio,
    /// `b = 2`: `mean(y / x)`.
    MeanOfRatios,
}

impl RatioEstimator {
    /// Points at `x = 0` say nothing of a slope. `None` if there is no other.
    pub fn slope(self, points: impl IntoIterator<Item = (f64, f64)>) -> Option<f64> {
        let (mut above, mut below) = (0.0, 0.0);
        for (x, y) in points.into_iter().filter(|(x, _)| *x > 0.0) {
            let weight = match self {
                Self::LeastSquares => x,
                Self::Ratio => 1.0,
                Self::MeanOfRatios => 1.0 / x,
            };
            above += weight * y;
            below += weight * x;
        }
        Some(above / below).filter(|slope| slope.is_finite())
    }
}
