//! Inputs that several methods share, with the Council's usual values.

use crate::control::{Accepts, Control, NumberRange};

/// Release mortality of coho in ocean sport fisheries.
pub(super) const SPORT_RELEASE_MORTALITY: f64 = 0.14;
/// Drop-off deaths for each fish brought to the boat.
pub(super) const USUAL_DROPOFF: f64 = 0.05;
/// Legal marked fish that anglers let go.
pub(super) const USUAL_MARKED_RELEASED: f64 = 0.06;

pub(super) const fn rate(key: &'static str, label: &'static str, help: &'static str) -> Control {
    Control::number(key, label, help, NumberRange::RATE)
}

pub(super) const RELEASE_MORTALITY: Control = rate(
    "release_mortality",
    "Released fish that die",
    "Release mortality: the share of fish let go at the boat that die of it.",
);

pub(super) const DROPOFF: Control = rate(
    "dropoff",
    "Fish that drop off and die",
    "Drop-off mortality: deaths among fish lost from the hook, for each fish brought to the boat.",
);

pub(super) const MARKED_RELEASED: Control = rate(
    "marked_released",
    "Marked fish let go",
    "Mark recognition error: the share of legal marked fish that anglers release.",
);

pub(super) const UNMARKED_KEPT: Control = rate(
    "unmarked_kept",
    "Unmarked fish kept",
    "Unmarked recognition error: the share of unmarked fish at the boat that are kept illegally.",
);

pub(super) const EXAMPLE: Control = Control::new(
    "example",
    "Use the worked example",
    "Use the worked example's tables, and set aside any of your own.",
    Accepts::Switch,
);
