//! What became of every row: used, repaired, or left out and why.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::json;

use super::fields::text;
use crate::report::{ReportColumn, ReportTable, Unit, Warning, column, thousands};
use crate::tables::{Dataset, SITE_AREAS, Schema, TAG_RECOVERIES, TAG_RELEASES};

/// Something that had to be mended or assumed before a row could be used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Repair {
    LeadingZero,
    CountedAsOne,
    YearFromDate,
    NearestLength,
    NearestSizeLimit,
    UsualReleaseMortality,
    UnknownSite,
    NoSizeLimit,
    NoLegalFish,
}

/// In the order of [`Repair`].
const REPAIRS: [&str; 9] = [
    "the tag code's leading zero was put back",
    "no expansion, so counted as one fish",
    "no run year, so the date's year was used",
    "no length for that age and month, so the nearest was used",
    "no size limit for that month and year, so the nearest was used",
    "no release mortality, so the sector's usual one was used",
    "the site is not in the site map, so no release deaths were counted",
    "no size limit for that area, so no release deaths were counted",
    "the lengths say that no fish was legal, so no release deaths were counted",
];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Repairs(u16);

impl Repairs {
    pub fn add(&mut self, repair: Repair) {
        self.0 |= 1 << repair as u16;
    }

    pub fn add_if(&mut self, needed: bool, repair: Repair) {
        self.0 |= u16::from(needed) << repair as u16;
    }

    fn has(self, repair: Repair) -> bool {
        self.0 >> repair as u16 & 1 == 1
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum LeftOut {
    Because(&'static str),
    FisheryCode(u32),
}

/// A row is kept, with or without repairs, or it is left out.
pub(super) type Fate = Result<Repairs, LeftOut>;

fn outcome(fate: Fate) -> &'static str {
    match fate {
        Ok(Repairs(0)) => "used",
        Ok(_) => "repaired",
        Err(_) => "left out",
    }
}

fn reason(fate: Fate) -> String {
    match fate {
        Ok(Repairs(bits)) => {
            let made = (REPAIRS.iter().enumerate()).filter(|(bit, _)| bits >> bit & 1 == 1);
            made.map(|(_, text)| *text).collect::<Vec<_>>().join("; ")
        }
        Err(LeftOut::Because(reason)) => reason.into(),
        Err(LeftOut::FisheryCode(code)) => {
            format!("fishery code {code} is not one of those counted")
        }
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct RowCounts {
    rows: usize,
    used: usize,
    repaired: usize,
    left_out: usize,
}

impl RowCounts {
    fn of(fates: &[Fate]) -> Self {
        let count = |name| fates.iter().filter(|fate| outcome(**fate) == name).count();
        Self {
            rows: fates.len(),
            used: count("used"),
            repaired: count("repaired"),
            left_out: count("left out"),
        }
    }
}

/// One fate for each row of each table, in the table's order.
#[derive(Debug, Default)]
pub(in crate::cohort) struct Ledger {
    pub(super) releases: Vec<Fate>,
    pub(super) recoveries: Vec<Fate>,
    pub(super) sites: Vec<Fate>,
}

const TABLE: ReportColumn = column("table", "Table", Unit::Text);
const OUTCOME: ReportColumn = column("outcome", "Outcome", Unit::Text);
const REASON: ReportColumn = column("reason", "Why", Unit::Text);

fn tally(fates: &[Fate]) -> BTreeMap<Fate, u32> {
    let mut counts = BTreeMap::new();
    for fate in fates {
        *counts.entry(*fate).or_default() += 1;
    }
    counts
}

impl Ledger {
    /// Each table with its fates, and the column that helps to find a row again.
    fn tables(&self) -> [(&'static Schema, &[Fate], &'static str); 3] {
        [
            (&TAG_RELEASES, &self.releases, "tag_code_or_release_id"),
            (&TAG_RECOVERIES, &self.recoveries, "tag_code"),
            (&SITE_AREAS, &self.sites, "sampling_site"),
        ]
    }

    pub fn release_counts(&self) -> RowCounts {
        RowCounts::of(&self.releases)
    }

    pub fn recovery_counts(&self) -> RowCounts {
        RowCounts::of(&self.recoveries)
    }

    pub fn summary_table(&self) -> ReportTable {
        let mut rows = Vec::new();
        for (schema, fates, _) in self.tables() {
            rows.extend(tally(fates).into_iter().map(|(fate, count)| {
                json!({
                    "table": schema.name,
                    "outcome": outcome(fate),
                    "rows": count,
                    "reason": reason(fate),
                })
            }));
        }
        let columns = [TABLE, OUTCOME, column("rows", "Rows", Unit::Count), REASON];
        ReportTable::new("accounting", "What became of every row", &columns, rows)
    }

    pub fn row_table(&self, data: &Dataset) -> ReportTable {
        let columns = [
            TABLE,
            column("record", "Record", Unit::Whole),
            column("code", "Tag code or site", Unit::Text),
            OUTCOME,
            REASON,
        ];
        let rows = self.tables().into_iter().flat_map(|(schema, fates, code)| {
            (data.rows(schema).zip(fates).zip(1..))
                .filter(|((_, fate), _)| **fate != Ok(Repairs(0)))
                .map(move |((row, fate), record): (_, u32)| {
                    json!({
                        "table": schema.name,
                        "record": record,
                        "code": text(&row, code),
                        "outcome": outcome(*fate),
                        "reason": reason(*fate),
                    })
                })
        });
        ReportTable::new("rows", "Rows repaired or left out", &columns, rows).into_detail()
    }

    pub(super) fn explain_nothing_used(&self) -> String {
        let fates = match self.releases.iter().any(Result::is_ok) {
            true => ("recovery", &self.recoveries),
            false => ("release", &self.releases),
        };
        let reasons: Vec<_> = (tally(fates.1).into_iter())
            .map(|(fate, count)| format!("{} ({})", reason(fate), thousands(count.into())))
            .collect();
        format!("No {} can be used: {}.", fates.0, reasons.join("; "))
    }

    pub(super) fn warnings(&self, has_sites: bool, has_lengths: bool) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let counts = self.recovery_counts();
        if counts.left_out > 0 {
            let [left_out, rows] = [counts.left_out, counts.rows].map(|n| thousands(n as f64));
            let message = format!(
                "{left_out} of {rows} recoveries are left out. The account of rows says why."
            );
            warnings.push(Warning::new("rows_left_out", message));
        }
        let needed = match (has_sites, has_lengths) {
            (true, true) => None,
            (true, false) => Some("lengths at age (age, month, mean, sd)"),
            (false, true) => Some("a site map (agency, sampling_site, area)"),
            (false, false) => Some(
                "lengths at age (age, month, mean, sd) and a site map (agency, sampling_site, area)",
            ),
        };
        warnings.extend(needed.map(|files| {
            let message = format!(
                "Deaths of released fish are missing, so impact rates are too low: only landed and \
                 drop-off deaths are counted. To add them, load {files}. Size limits and release \
                 mortality are bundled for San Francisco and Monterey; load those files too for \
                 the other areas."
            );
            Warning::new("release_deaths_missing", message)
        }));
        let gaps = [
            Repair::UnknownSite,
            Repair::NoSizeLimit,
            Repair::NoLegalFish,
        ];
        let short = (self.recoveries.iter().flatten())
            .filter(|repairs| gaps.iter().any(|gap| repairs.has(*gap)))
            .count();
        if short > 0 && needed.is_none() {
            let message = format!(
                "Deaths of released fish are missing for {} of the ocean tags, for want of a site, \
                 a size limit or a likely length. The account of rows says which.",
                thousands(short as f64)
            );
            warnings.push(Warning::new("release_deaths_partial", message));
        }
        warnings
    }
}
