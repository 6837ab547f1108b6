//! Each brood's estimates, with their intervals and what they rest on.

use serde::Serialize;
use serde_json::{Map, Value, json};

use super::bootstrap::Bootstrap;
use super::brood::{AGES, Brood, Tally, months_of_age, ocean_months};
use super::measure::Measure::{self, *};
use super::reconstruction::{LifeHistory, Reconstruction};
use crate::fishery::Month;
use crate::report::{ReportColumn, ReportTable, Unit, column};
use crate::tool::to_json;

/// The main table's measures, in its order.
const HEADLINE: [Measure; 7] = [
    Impact(3),
    Impact(4),
    Maturation(2),
    Maturation(3),
    SpawnerReduction,
    Abundance(2),
    ImpactSouth,
];
pub(super) const BROOD_YEAR: ReportColumn = column("brood_year", "Brood", Unit::Whole);

/// One measure of one brood.
#[derive(Debug, Serialize)]
pub(super) struct Estimate {
    brood_year: i32,
    #[serde(skip)]
    measure: Measure,
    #[serde(rename = "measure")]
    key: &'static str,
    estimate: Option<f64>,
    lower: Option<f64>,
    upper: Option<f64>,
    tags: f64,
    few_tags: bool,
    settled: bool,
}

pub(super) struct BroodResult<'a> {
    pub brood: &'a Brood,
    estimates: Vec<Estimate>,
}

/// What is the same for every brood's estimates.
pub(super) struct Estimator<'a> {
    pub bootstrap: Bootstrap<'a>,
    pub few_tags: u32,
    /// Without a site map no tag can be placed south of Point Arena.
    pub has_areas: bool,
}

/// The tags that a measure rests on. A rate compares two groups of fish, and is no better known
/// than the smaller one.
fn tags_behind(measure: Measure, tags: &Tally, birthday: Month) -> f64 {
    let ocean = |age| tags.ocean_over(months_of_age(age, birthday));
    let from = |age: usize| (age..=5).map(|age| ocean(age) + tags.run(age)).sum::<f64>();
    let spawned: f64 = tags.spawned.iter().sum();
    let (part, whole) = match measure {
        Impact(age) => (ocean(age), from(age)),
        ImpactSouth => (tags.south[months_of_age(3, birthday)].iter().sum(), from(3)),
        Maturation(age) => (tags.run(age), tags.run(age) + from(age + 1)),
        SpawnerReduction => (spawned, from(2)),
        Abundance(age) => return from(age).round(),
        EarlySurvival => return from(2).round(),
    };
    part.min(whole - part).max(0.0).round()
}

impl Estimator<'_> {
    /// `progress` hears the share of all the work that is done.
    pub fn run<'a>(&self, broods: &'a [Brood], progress: &dyn Fn(f64)) -> Vec<BroodResult<'a>> {
        // A replicate costs about as much as a hundred more tags would.
        let work = |brood: &Brood| brood.tags.len() as f64 + 100.0;
        let total: f64 = broods.iter().map(work).sum();
        let mut done = 0.0;
        let mut results = Vec::new();
        for brood in broods {
            let tell = |share: f64| progress((done + share * work(brood)) / total);
            results.push(self.brood(brood, &tell));
            done += work(brood);
        }
        results
    }

    fn brood<'a>(&self, brood: &'a Brood, progress: &dyn Fn(f64)) -> BroodResult<'a> {
        let life = self.bootstrap.life;
        let (removals, tag_counts) = (brood.removals(), brood.tag_counts());
        let cohort = Reconstruction::new(&removals, life, brood.released);
        let intervals = self.bootstrap.intervals(brood, progress);
        let estimates = Measure::all().zip(intervals).map(|(measure, interval)| {
            let known = self.has_areas || measure != ImpactSouth;
            let estimate = cohort.get(measure).filter(|_| known);
            let interval = interval.filter(|_| known);
            let tags = tags_behind(measure, &tag_counts, life.birthday);
            Estimate {
                brood_year: brood.year,
                measure,
                key: measure.key(),
                estimate,
                lower: interval.map(|(lower, _)| lower),
                upper: interval.map(|(_, upper)| upper),
                tags,
                few_tags: estimate.is_some() && tags < f64::from(self.few_tags),
                settled: brood.is_settled(),
            }
        });
        BroodResult {
            brood,
            estimates: estimates.collect(),
        }
    }
}

impl BroodResult<'_> {
    fn find(&self, measure: Measure) -> Option<&Estimate> {
        self.estimates.iter().find(|row| row.measure == measure)
    }

    pub fn get(&self, measure: Measure) -> Option<f64> {
        self.find(measure)?.estimate
    }

    /// The chief rates that rest on few tags, by their labels.
    pub fn thin_rates(&self) -> Vec<String> {
        [Impact(3), Impact(4), Maturation(3), SpawnerReduction]
            .into_iter()
            .filter(|measure| self.find(*measure).is_some_and(|row| row.few_tags))
            .map(|measure| measure.column().label.to_lowercase())
            .collect()
    }

    fn headline(&self) -> Map<String, Value> {
        let mut notes = Vec::new();
        if !self.brood.is_complete() {
            notes.push("incomplete".to_owned());
        }
        if self.brood.lacks_expansions() {
            notes.push("expansions missing".to_owned());
        }
        let thin = self.thin_rates();
        if !thin.is_empty() {
            notes.push(format!("few tags: {}", thin.join(", ")));
        }
        let mut row = Map::new();
        row.insert("brood_year".into(), self.brood.year.into());
        for measure in HEADLINE {
            row.insert(measure.key().into(), to_json(&self.get(measure)));
        }
        row.insert("tags".into(), self.brood.tags.len().into());
        row.insert("notes".into(), notes.join("; ").into());
        row
    }
}

pub(super) fn brood_table(results: &[BroodResult]) -> ReportTable {
    let mut columns = vec![BROOD_YEAR];
    columns.extend(HEADLINE.map(Measure::column));
    columns.push(column("tags", "Tags", Unit::Count));
    columns.push(column("notes", "Notes", Unit::Text));
    let rows = results.iter().map(BroodResult::headline);
    ReportTable::new("broods", "Rates by brood year", &columns, rows)
}

pub(super) fn estimate_table(results: &[BroodResult]) -> ReportTable {
    let columns = [
        BROOD_YEAR,
        column("measure", "Measure", Unit::Text),
        column("estimate", "Estimate", Unit::Number),
        column("lower", "95% from", Unit::Number),
        column("upper", "95% to", Unit::Number),
        column("tags", "Tags behind it", Unit::Count),
        column("few_tags", "Few tags", Unit::Text),
        column("settled", "Brood settled", Unit::Text),
    ];
    let rows = results.iter().flat_map(|result| &result.estimates);
    ReportTable::new(
        "estimates",
        "Every estimate, with its interval",
        &columns,
        rows,
    )
    .into_detail()
}

pub(super) fn month_table(broods: &[Brood], life: &LifeHistory) -> ReportTable {
    let columns = [
        BROOD_YEAR,
        column("age", "Age", Unit::Whole),
        column("year", "Year", Unit::Whole),
        column("month", "Month", Unit::Whole),
        column("abundance", "Fish at the start", Unit::Number),
        column("landed", "Landed", Unit::Number),
        column("impacts", "Fishing deaths", Unit::Number),
        column("river_harvest", "Leave, caught in the river", Unit::Number),
        column("spawners", "Leave to spawn", Unit::Number),
    ];
    let mut rows = Vec::new();
    for brood in broods {
        let (removals, landed) = (brood.removals(), brood.landed_removals());
        let cohort = Reconstruction::new(&removals, life, brood.released);
        for (elapsed, month) in ocean_months(life.birthday).enumerate() {
            let age = AGES.start() + elapsed / 12;
            let leaving = |fish: f64| if elapsed % 12 == 11 { fish } else { 0.0 };
            rows.push(json!({
                "brood_year": brood.year,
                "age": age,
                "year": brood.year_of(month),
                "month": month % 12 + 1,
                "abundance": cohort.abundance[month],
                "landed": landed.ocean(month),
                "impacts": removals.ocean(month),
                "river_harvest": leaving(removals.river[age]),
                "spawners": leaving(removals.spawned[age]),
            }));
        }
    }
    ReportTable::new("months", "Each cohort, month by month", &columns, rows).into_detail()
}
