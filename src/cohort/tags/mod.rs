//! From RMIS files and their companions to broods, with an account of every row.

mod fields;
mod ledger;
mod recoveries;
mod releases;
mod sites;
mod sublegal;

use std::collections::BTreeMap;

pub(crate) use ledger::RowCounts;
pub(super) use releases::likely_run;

use self::ledger::Ledger;
use self::recoveries::RecoveryReader;
use self::releases::Releases;
use self::sites::SiteMap;
use self::sublegal::Sublegal;
use super::brood::{AGES, Brood};
use super::cautions::list_years;
use super::settings::CohortSettings;
use crate::error::{Error, Result};
use crate::report::Warning;
use crate::tables::{Dataset, ESCAPEMENT_AT_AGE, TAG_RECOVERIES, TAG_RELEASES};

pub(super) struct TagData {
    /// Those with a tag or a spawner, oldest first.
    pub broods: Vec<Brood>,
    pub ledger: Ledger,
    pub warnings: Vec<Warning>,
    pub has_areas: bool,
    pub counts_sublegal_fish: bool,
}

impl TagData {
    pub fn read(data: &Dataset, settings: &CohortSettings) -> Result<Self> {
        require_rmis_files(data)?;
        let mut ledger = Ledger::default();
        let mut warnings = Vec::new();
        let (releases, mut broods) = Releases::read(data, settings, &mut ledger, &mut warnings);
        let sites = SiteMap::read(data, &mut ledger);
        let sublegal = Sublegal::read(data, settings);
        let last_table_year = (settings.use_escapement)
            .then(|| add_escapement(data, &mut broods, &mut warnings))
            .flatten();
        let reader = RecoveryReader {
            settings,
            releases: &releases,
            sites: &sites,
            sublegal: &sublegal,
        };
        let last_tag_year = reader.read(data, &mut broods, &mut ledger, &mut warnings);

        for brood in broods.values_mut() {
            // Fish that return in a year were last at sea in the season before it.
            let from_table =
                (brood.escapement.and(last_table_year)).map(|year| year.min(last_tag_year + 1));
            let last_year = settings.last_year.or(from_table).unwrap_or(last_tag_year);
            brood.oldest_age_seen = last_year - brood.year;
        }
        let (broods, empty): (Vec<_>, Vec<_>) = broods.into_values().partition(|brood| {
            !brood.tags.is_empty() || brood.escapement.iter().flatten().any(|fish| *fish > 0.0)
        });
        if broods.is_empty() {
            return Err(Error::Impossible(ledger.explain_nothing_used()));
        }
        if !empty.is_empty() {
            let years: Vec<_> = empty.iter().map(|brood| brood.year).collect();
            let message = format!("No usable tag was recovered from {}.", list_years(&years));
            warnings.push(Warning::new("no_tags", message));
        }
        warnings.extend(ledger.warnings(!sites.is_empty(), sublegal.has_lengths()));
        Ok(Self {
            broods,
            ledger,
            warnings,
            has_areas: !sites.is_empty(),
            counts_sublegal_fish: !sites.is_empty() && sublegal.has_lengths(),
        })
    }
}

fn require_rmis_files(data: &Dataset) -> Result<()> {
    let missing = match [&TAG_RELEASES, &TAG_RECOVERIES].map(|table| data.rows(table).next()) {
        [Some(_), Some(_)] => return Ok(()),
        [None, Some(_)] => "There are tag recoveries, but no release file",
        [Some(_), None] => "There are tag releases, but no recovery file",
        [None, None] => "No tag files are loaded",
    };
    Err(Error::missing(
        missing,
        "Load an RMIS release file and its recovery file, or ask for the made-up example",
    ))
}

/// Gives each brood in the escapement table its spawners. Returns the table's last return year.
fn add_escapement(
    data: &Dataset,
    broods: &mut BTreeMap<i32, Brood>,
    warnings: &mut Vec<Warning>,
) -> Option<i32> {
    let mut last_year = None;
    let mut unused = 0;
    for row in data.rows(&ESCAPEMENT_AT_AGE) {
        let year = row.number("brood_year").unwrap_or_default() as i32;
        let age = AGES
            .into_iter()
            .find(|age| row.number("age") == Some(*age as f64));
        let (Some(age), Some(fish)) = (age, row.number("escapement")) else {
            unused += 1;
            continue;
        };
        last_year = last_year.max(Some(year + age as i32));
        if let Some(brood) = broods.get_mut(&year) {
            brood.escapement.get_or_insert_default()[age] = fish;
        }
    }
    if unused > 0 {
        warnings.push(Warning::new(
            "escapement_rows_left_out",
            format!(
                "Rows of the table of spawners that have no number, or an age other than 2 to 5, \
                 are left out: {unused} in all."
            ),
        ));
    }
    last_year
}
