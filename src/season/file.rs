//! The season file. What is released here must open in every later version.

use serde::{Deserialize, Serialize};

use super::calendar::Weekday;
use super::estimates::Estimation;
use crate::error::{Error, Result};
use crate::fishery::{Area, Month, Sector};
use crate::tool::parse;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct Season {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "1"))]
    pub format: Format,
    pub name: String,
    pub year: i32,
    pub sacramento_index: f64,
    pub winter_forecast: f64,
    /// Fall-run adults killed in the ocean the September to December before.
    #[serde(default)]
    pub previous_fall_impacts: f64,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub previous_fall_releases: Vec<Releases>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub f_abc: Option<f64>,
    #[serde(default)]
    pub river: River,
    #[serde(default, skip_serializing_if = "is_default")]
    pub calibration: Calibration,
    #[serde(default, skip_serializing_if = "is_default")]
    pub estimation: Estimation,
    pub openings: Vec<Opening>,
}

impl Season {
    /// The season that the page opens on.
    pub(super) fn adopted() -> Result<Self> {
        Self::from_json(include_str!("../../data/2021-adopted.season.json"))
    }

    pub(super) fn from_json(text: &str) -> Result<Self> {
        let json = serde_json::from_str(text.trim_start_matches('\u{feff}'));
        parse(json.map_err(|cause| Error::Request(format!("not a season file (JSON): {cause}")))?)
    }
}

/// The file's version. Only 1 exists.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "u32")]
pub(crate) struct Format(u32);

impl TryFrom<u32> for Format {
    type Error = String;

    fn try_from(version: u32) -> std::result::Result<Self, String> {
        match version {
            1 => Ok(Self(version)),
            _ => Err(format!(
                "this version of Salmoncast reads format 1, not {version}; a newer one may"
            )),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct Opening {
    pub sector: Sector,
    pub areas: Vec<Area>,
    /// Inclusive, as "MM-DD/MM-DD".
    pub dates: Vec<String>,
    /// Inches; 0 for no minimum.
    pub size_limit: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weekdays: Option<Vec<Weekday>>,
    /// All Chinook, of any stock.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quota: Option<f64>,
    #[serde(default = "yes", skip_serializing_if = "is_true")]
    pub retention: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub coho: bool,
    /// The search for days to cut leaves it alone.
    #[serde(default, skip_serializing_if = "is_default")]
    pub locked: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct River {
    pub kind: RiverKind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quota: Option<f64>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum RiverKind {
    #[default]
    Unconstrained,
    Closed,
    Quota,
}

/// Factors on the fall run's harvest rates and the winter run's contact rates per effort.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Calibration {
    pub fall: f64,
    pub winter: f64,
}

impl Default for Calibration {
    fn default() -> Self {
        Self {
            fall: 1.0,
            winter: 1.0,
        }
    }
}

/// Legal-sized Chinook let go in a catch-and-release fishery of the fall before (eq. 7).
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct Releases {
    pub sector: Sector,
    pub area: Area,
    pub month: Month,
    pub released: f64,
    /// The fall run's share, where it was measured. Otherwise the stratum's estimate.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stock_share: Option<f64>,
}

pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

fn yes() -> bool {
    true
}

fn is_true(value: &bool) -> bool {
    *value
}
