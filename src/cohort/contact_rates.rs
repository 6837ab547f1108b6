//! A winter-run result as the `winter_contact_rates` table that History and Season read.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::brood::{Brood, months_of_age};
use super::cautions::list_years;
use super::reconstruction::{LifeHistory, Reconstruction};
use crate::fishery::{Area, Stratum};
use crate::report::{ReportTable, Unit, Warning, column};
use crate::tables::{Dataset, EFFORT, WINTER_CONTACT_RATES};

/// A year with fewer tags than this says too little about where fish are caught. The Council gives
/// no rate for 2010 and 2015, which have one each, and does for 2006, which has four.
const FEWEST_TAGS: u32 = 3;

/// Fish contacted and tags found, by month of life and stratum.
type Strata = BTreeMap<(usize, Stratum), (f64, u32)>;

/// The age-3 strata south of Point Arena that had tags, or had fishing and so a rate of 0.
fn strata(brood: &Brood, life: &LifeHistory, data: &Dataset) -> Strata {
    let wanted = |month: usize, stratum: Stratum| {
        months_of_age(3, life.birthday).contains(&month) && Area::WINTER_RUN.contains(&stratum.area)
    };
    let mut strata = Strata::new();
    for row in data.rows(&EFFORT) {
        let Ok(years) = usize::try_from(row.year() - brood.year) else {
            continue;
        };
        let month = years * 12 + row.month().index();
        if wanted(month, row.stratum()) && row.number("effort").is_some_and(|days| days > 0.0) {
            strata.entry((month, row.stratum())).or_default();
        }
    }
    for contact in brood.contacts.iter().filter(|c| wanted(c.month, c.stratum)) {
        let (fish, tags) = strata.entry((contact.month, contact.stratum)).or_default();
        *fish += contact.fish;
        *tags += 1;
    }
    strata
}

/// `c = C / N`: a stratum's contacts over the age-3 abundance at the start of its month
/// (O'Farrell and Satterthwaite 2015, eq. 4).
pub(super) fn contact_rate_table(
    broods: &[Brood],
    life: &LifeHistory,
    data: &Dataset,
    warnings: &mut Vec<Warning>,
) -> ReportTable {
    let mut rows: Vec<Value> = Vec::new();
    let mut left_out = Vec::new();
    for brood in broods {
        let strata = strata(brood, life, data);
        let tags: u32 = strata.values().map(|(_, tags)| tags).sum();
        if !brood.is_settled() || tags < FEWEST_TAGS {
            left_out.extend((!strata.is_empty()).then_some(brood.year + 2));
            continue;
        }
        let removals = brood.removals();
        let cohort = Reconstruction::new(&removals, life, brood.released);
        for ((month, stratum), (fish, tags)) in strata {
            if cohort.abundance[month] > 0.0 {
                rows.push(json!({
                    "year": brood.year_of(month),
                    "month": stratum.month,
                    "area": stratum.area,
                    "sector": stratum.sector,
                    "contact_rate": fish / cohort.abundance[month],
                    "tags": tags,
                }));
            }
        }
    }
    if !left_out.is_empty() {
        warnings.push(Warning::new(
            "contact_years_left_out",
            format!(
                "The contact rates leave out {}: the brood is incomplete, lacks expansions, or has \
                 fewer than {FEWEST_TAGS} age-3 tags south of Point Arena.",
                list_years(&left_out)
            ),
        ));
    }
    let columns = [
        column("year", "Year", Unit::Whole),
        column("month", "Month", Unit::Whole),
        column("area", "Area", Unit::Text),
        column("sector", "Sector", Unit::Text),
        column("contact_rate", "Contact rate", Unit::Number),
        column("tags", "Tags", Unit::Count),
    ];
    let schema = &WINTER_CONTACT_RATES;
    ReportTable::new(schema.name, schema.title, &columns, rows).into_detail()
}
