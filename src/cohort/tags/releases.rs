//! The release file: which brood each tag code belongs to, and how many fish it stands for.

use std::collections::BTreeMap;

use super::fields::{amount, is_rounded, tag_code, text, whole, year};
use super::ledger::{Ledger, LeftOut, Repair, Repairs};
use crate::cohort::brood::Brood;
use crate::cohort::settings::{CohortRun, CohortSettings};
use crate::report::Warning;
use crate::tables::{Dataset, Row, TAG_RELEASES};

const UNTAGGED_OR_UNCLIPPED: [&str; 3] = [
    "cwt_2nd_mark_count",
    "non_cwt_1st_mark_count",
    "non_cwt_2nd_mark_count",
];
const ROUNDED_CODE: LeftOut =
    LeftOut::Because("a spreadsheet has rounded the tag code; download the file again");

#[derive(Debug, Clone, Copy)]
pub(super) struct Release {
    pub brood_year: i32,
    pub fish_per_tag: f64,
    tagged: f64,
}

/// By tag code. A release that is left out takes its recoveries with it, for the same reason.
pub(super) struct Releases(BTreeMap<String, Result<Release, LeftOut>>);

fn run_code(row: &Row) -> Option<u32> {
    whole(text(row, "run"))
}

/// The preset that fits most of the releases.
pub(in crate::cohort) fn likely_run(data: &Dataset) -> CohortRun {
    let (mut winter, mut hatchery, mut all) = (0, 0, 0);
    for row in data.rows(&TAG_RELEASES) {
        winter += u32::from(run_code(&row) == Some(CohortRun::Winter.rmis_code()));
        hatchery += u32::from(text(&row, "rearing_type") == "H");
        all += 1;
    }
    if winter > all / 2 {
        CohortRun::Winter
    } else if hatchery > all / 2 {
        CohortRun::HatcherySpring
    } else {
        CohortRun::Spring
    }
}

fn release(row: &Row, settings: &CohortSettings) -> Result<Release, LeftOut> {
    let brood_year = year(text(row, "brood_year"))
        .ok_or(LeftOut::Because("the release has no readable brood year"))?;
    if !settings.years.contains(brood_year) {
        return Err(LeftOut::Because("the brood is not one of those asked for"));
    }
    let tagged = (amount(text(row, "cwt_1st_mark_count")).filter(|count| *count >= 1.0))
        .ok_or(LeftOut::Because("the release has no count of tagged fish"))?;
    let mut all = tagged;
    for column in UNTAGGED_OR_UNCLIPPED {
        let count = text(row, column);
        if settings.expand_untagged && !count.is_empty() {
            all += amount(count).ok_or(LeftOut::Because("a count in the release is unreadable"))?;
        }
    }
    Ok(Release {
        brood_year,
        fish_per_tag: all / tagged,
        tagged,
    })
}

impl Releases {
    /// Also gives a brood for each year that has a release.
    pub fn read(
        data: &Dataset,
        settings: &CohortSettings,
        ledger: &mut Ledger,
        warnings: &mut Vec<Warning>,
    ) -> (Self, BTreeMap<i32, Brood>) {
        let wanted = settings.run.rmis_code();
        let is_other_run = |row: &Row| run_code(row).is_some_and(|run| run != wanted);
        // A file with none of the preset's run is another stock, to be fitted through the settings.
        let other_stock = data.rows(&TAG_RELEASES).all(|row| is_other_run(&row));
        if other_stock {
            let message = format!(
                "The settings start from the preset for the {}, but the release file has no fish \
                 of that run (RMIS run {wanted}). Check the birthday and the mortalities.",
                settings.run.label()
            );
            warnings.push(Warning::new("other_run", message));
        } else if data.rows(&TAG_RELEASES).any(|row| is_other_run(&row)) {
            let message = format!(
                "The releases are of several runs, and only those of the {} are used. Lengths and \
                 the table of spawners name no run, so remove any that belong to another.",
                settings.run.label()
            );
            warnings.push(Warning::new("several_runs", message));
        }

        let (mut by_code, mut broods) = (BTreeMap::new(), BTreeMap::new());
        for row in data.rows(&TAG_RELEASES) {
            let (code, lost_zero) = tag_code(text(&row, "tag_code_or_release_id"));
            let found = if code.is_empty() || code.starts_with('!') {
                Err(LeftOut::Because("the release has no tag code"))
            } else if is_rounded(&code) {
                Err(ROUNDED_CODE)
            } else if matches!(by_code.get(&*code), Some(Ok(_))) {
                Err(LeftOut::Because(
                    "the tag code is listed twice; the first is used",
                ))
            } else {
                let found = match is_other_run(&row) && !other_stock {
                    true => Err(LeftOut::Because("the release is of another run")),
                    false => release(&row, settings),
                };
                by_code.insert(code.into_owned(), found);
                found
            };
            ledger.releases.push(found.map(|release| {
                let year = release.brood_year;
                let brood = broods.entry(year).or_insert_with(|| Brood::new(year));
                brood.released += release.tagged * release.fish_per_tag;
                let mut repairs = Repairs::default();
                repairs.add_if(lost_zero, Repair::LeadingZero);
                repairs
            }));
        }
        (Self(by_code), broods)
    }

    pub fn find(&self, code: &str) -> Result<Release, LeftOut> {
        match self.0.get(code) {
            Some(found) => *found,
            None if is_rounded(code) => Err(ROUNDED_CODE),
            None => Err(LeftOut::Because("the tag code is not in the release file")),
        }
    }
}
