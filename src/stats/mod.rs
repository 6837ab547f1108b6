//! Numerical methods that know nothing of salmon.

mod quantile;
mod random;
mod root;
mod summary;

pub(crate) use quantile::quantile;
pub(crate) use random::{Fingerprint, stream};
pub(crate) use root::find_root;
pub(crate) use summary::{correlation, mean, normal_tail};
