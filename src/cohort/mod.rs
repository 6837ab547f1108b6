//! Cohort reconstruction from coded-wire tags, and maturation from scale ages
//! (Satterthwaite et al. 2023, San Francisco Estuary and Watershed Science 21(4), article 3).

mod bootstrap;
mod brood;
mod cautions;
mod contact_rates;
mod controls;
mod correlations;
mod estimates;
mod example;
mod measure;
mod reconstruction;
mod request;
mod scales;
mod sensitivity;
mod settings;
mod tags;

pub(crate) use example::{CohortExampleRequest, CohortExampleValues};
pub(crate) use request::{CohortRequest, CohortValues};
pub(crate) use scales::{ScalesRequest, ScalesValues};
