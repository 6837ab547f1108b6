//! The values that the model takes as given.

use crate::fishery::Years;

/// The years that the paper hindcasts.
pub(super) const PAPER_YEARS: Years = Years::new(1978, 2012);
/// The share of replicates inside the paper's band.
pub(super) const PAPER_INTERVAL: f64 = 0.68;

#[derive(Debug, Clone, Copy)]
pub(super) struct Assumptions {
    /// Per month.
    pub natural_mortality: f64,
    /// By sector. `None` takes each stratum's own from the regulations.
    pub release_mortality: [Option<f64>; 2],
    pub dropoff_mortality: f64,
    pub legal_share_floor: f64,
    /// The mean share of a year's recreational landings that comes in February and March.
    pub early_share: f64,
    /// The years that this mean is taken over.
    pub early_years: Years,
}

impl Assumptions {
    /// O'Farrell and Satterthwaite 2015, "Data, parameters, and variables".
    pub const PAPER: Self = Self {
        natural_mortality: 0.018,
        release_mortality: [None; 2],
        dropoff_mortality: 0.05,
        legal_share_floor: 0.035,
        early_share: 0.33,
        early_years: Years::new(1978, 1983),
    };
}
