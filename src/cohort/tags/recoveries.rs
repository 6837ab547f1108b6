//! The recovery file: each row becomes a tag of its brood, or is left out for a reason.

use std::collections::BTreeMap;

use super::fields::{Date, amount, date, tag_code, text, whole, year};
use super::ledger::{Fate, Ledger, LeftOut, Repair, Repairs};
use super::releases::Releases;
use super::sites::{Place, SiteMap};
use super::sublegal::{Sorting, Sublegal};
use crate::cohort::brood::{AGES, Brood, Contact, Exit, LIFE_MONTHS, Tag, ocean_months};
use crate::cohort::settings::{CohortRun, CohortSettings, Fishery};
use crate::fishery::{Area, Deaths, Month, Sector, Stratum};
use crate::report::{Warning, thousands};
use crate::stats::Fingerprint;
use crate::tables::{Dataset, Row, TAG_RECOVERIES};

const WRONG_AGE: LeftOut = LeftOut::Because("the fish was not aged 2 to 5");
const NO_DATE: LeftOut = LeftOut::Because("the date is unreadable");

pub(super) struct RecoveryReader<'a> {
    pub settings: &'a CohortSettings,
    pub releases: &'a Releases,
    pub sites: &'a SiteMap,
    pub sublegal: &'a Sublegal<'a>,
}

impl RecoveryReader<'_> {
    /// Adds each usable row to its brood. Returns the last year in which any tag was recovered.
    pub fn read(
        &self,
        data: &Dataset,
        broods: &mut BTreeMap<i32, Brood>,
        ledger: &mut Ledger,
        warnings: &mut Vec<Warning>,
    ) -> i32 {
        let mut last_year = 0;
        for row in data.rows(&TAG_RECOVERIES) {
            let date = date(text(&row, "recovery_date"));
            let fate = self.add(&row, date, broods);
            // A mistyped year, which puts a fish out of age, must not make broods look complete.
            if fate != Err(WRONG_AGE) {
                let year = year(text(&row, "run_year")).or(date.map(|date| date.year));
                last_year = last_year.max(year.unwrap_or(0));
            }
            ledger.recoveries.push(fate);
        }
        warnings.extend(repeated_rows(data, &ledger.recoveries));
        last_year
    }

    fn add(&self, row: &Row, date: Option<Date>, broods: &mut BTreeMap<i32, Brood>) -> Fate {
        let status = text(row, "tag_status");
        if !status.is_empty() && whole(status) != Some(1) {
            return Err(LeftOut::Because(
                "the tag was not read (its status is not 1)",
            ));
        }
        let mut repairs = Repairs::default();
        let (code, lost_zero) = tag_code(text(row, "tag_code"));
        repairs.add_if(lost_zero, Repair::LeadingZero);
        let release = self.releases.find(&code)?;
        let year = release.brood_year;
        let brood = broods.entry(year).or_insert_with(|| Brood::new(year));

        let code = whole(text(row, "fishery")).ok_or(LeftOut::Because("no fishery code"))?;
        let fishery = (self.settings.fishery(code)).ok_or(LeftOut::FisheryCode(code))?;
        let mut tag = Tag {
            exit: self.exit(row, date, fishery, brood, &mut repairs)?,
            expansion: (self.expansion(row, &mut repairs))
                .inspect_err(|_| brood.unexpanded_tags += 1)?,
            fish_per_tag: release.fish_per_tag,
            deaths_per_fish: 1.0,
        };
        if let (Fishery::Ocean(sector), Exit::Ocean { month, .. }) = (fishery, tag.exit) {
            self.add_unlanded_deaths(row, sector, month, &mut tag, brood, &mut repairs);
            if !ocean_months(self.settings.birthday).contains(&month) {
                brood.out_of_age.push(tag);
                return Err(WRONG_AGE);
            }
        }
        brood.tags.push(tag);
        Ok(repairs)
    }

    fn exit(
        &self,
        row: &Row,
        date: Option<Date>,
        fishery: Fishery,
        brood: &Brood,
        repairs: &mut Repairs,
    ) -> Result<Exit, LeftOut> {
        let years_on = |year: i32| usize::try_from(year - brood.year).map_err(|_| WRONG_AGE);
        if let Fishery::Ocean(_) = fishery {
            let date = date.ok_or(NO_DATE)?;
            let month = (date.month).ok_or(LeftOut::Because("an ocean date has no month"))?;
            let month = years_on(date.year)? * 12 + month.index();
            return (month < LIFE_MONTHS)
                .then_some(Exit::Ocean {
                    month,
                    south: false,
                })
                .ok_or(WRONG_AGE);
        }
        if fishery == Fishery::Spawners && brood.escapement.is_some() {
            return Err(LeftOut::Because("the table of spawners stands in for it"));
        }
        let run_year = year(text(row, "run_year"));
        let spawning_year = match date {
            // Winter-run fish enter the river from November, and spawn the next summer.
            Some(date)
                if fishery == Fishery::River
                    && self.settings.run == CohortRun::Winter
                    && date.month >= Some(Month::November) =>
            {
                date.year + 1
            }
            _ => {
                repairs.add_if(run_year.is_none(), Repair::YearFromDate);
                run_year.or(date.map(|date| date.year)).ok_or(NO_DATE)?
            }
        };
        match years_on(spawning_year)? {
            age if !AGES.contains(&age) => Err(WRONG_AGE),
            age if fishery == Fishery::River => Ok(Exit::River { age }),
            age => Ok(Exit::Spawned { age }),
        }
    }

    fn expansion(&self, row: &Row, repairs: &mut Repairs) -> Result<f64, LeftOut> {
        match text(row, "estimated_number") {
            "" if self.settings.blank_as_one => {
                repairs.add(Repair::CountedAsOne);
                Ok(1.0)
            }
            "" => Err(LeftOut::Because(
                "no expansion (the estimated number is blank)",
            )),
            number => (amount(number).filter(|number| *number > 0.0 && *number <= 1e6)).ok_or(
                LeftOut::Because("the estimated number is not above 0 and at most a million"),
            ),
        }
    }

    /// `C = H / p`: the contacts behind a landed fish, and the deaths among them
    /// (O'Farrell and Satterthwaite 2015, eqs. 5-8).
    fn add_unlanded_deaths(
        &self,
        row: &Row,
        sector: Sector,
        month: usize,
        tag: &mut Tag,
        brood: &mut Brood,
        repairs: &mut Repairs,
    ) {
        let mut sorting = Sorting::ALL_LEGAL;
        match self.sites.locate(row) {
            Some(Place::In(area)) => {
                let stratum = Stratum::new(sector, area, Month::ALL[month % 12]);
                sorting = (self.sublegal).sorting(brood.year_of(month), stratum, month, repairs);
                let south = Area::WINTER_RUN.contains(&area);
                tag.exit = Exit::Ocean { month, south };
                brood.contacts.push(Contact {
                    month,
                    stratum,
                    fish: tag.expansion * tag.fish_per_tag / sorting.legal_share,
                });
            }
            Some(Place::NorthOfFalcon) => {
                repairs.add_if(self.sublegal.has_lengths(), Repair::NoSizeLimit);
            }
            None => repairs.add_if(!self.sites.is_empty(), Repair::UnknownSite),
        }
        let deaths = Deaths::from_contacts(
            1.0 / sorting.legal_share,
            sorting.legal_share,
            sorting.release_mortality,
            self.settings.dropoff,
        );
        tag.deaths_per_fish = deaths.total();
    }
}

/// Rows that repeat within a file stay in: a spreadsheet that turns ids into dates can
/// make two fish look alike.
fn repeated_rows(data: &Dataset, fates: &[Fate]) -> Option<Warning> {
    const IDENTITY: [&str; 4] = ["recovery_id", "tag_code", "recovery_date", "sampling_site"];
    let mut prints: Vec<u64> = (data.rows(&TAG_RECOVERIES).zip(fates))
        .filter(|(row, fate)| fate.is_ok() && !text(row, "recovery_id").is_empty())
        .map(|(row, _)| {
            let add =
                |print: Fingerprint, column| print.with(text(&row, column).as_bytes()).with(b",");
            IDENTITY.into_iter().fold(Fingerprint::EMPTY, add).0
        })
        .collect();
    prints.sort_unstable();
    let repeats = prints.windows(2).filter(|pair| pair[0] == pair[1]).count();
    (repeats > 0).then(|| {
        let message = format!(
            "The id, tag code, date and site of an earlier recovery turn up again in {} of the \
             rows. All are counted, so check that the file has no rows pasted in twice.",
            thousands(repeats as f64)
        );
        Warning::new("repeated_rows", message)
    })
}
