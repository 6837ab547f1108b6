//! Every table that the reader knows.

mod figures;

pub(crate) use figures::*;

use super::Schema;

pub(super) static GROUPS: &[&[&Schema]] = &[
    // Season and History
    figures::ALL,
    // Central Valley Index

    // Tags

    // Methods
];
