//! The winter-run impact-rate model of O'Farrell and Satterthwaite 2015: the hindcast of past
//! years, and the forecast for a season.

mod assumptions;
mod equations;
mod forecast;
mod lengths;
mod rates;
mod record;

pub(crate) use equations::{Fishing, WinterImpacts};
pub(crate) use forecast::WinterForecast;
