//! Past runs fished at each regime's highest allowed rate (Suring and Lewis 2012, table 5).

use serde_json::json;

use crate::error::Result;
use crate::methods::cells::Record;
use crate::methods::inputs::table;
use crate::report::{ReportColumn, ReportTable, Unit, column};
use crate::stats::{mean, quotient};

/// Each has a column of rates in `ocn_regimes`, but for the last, which is what happened.
const REGIMES: [&str; 4] = ["amendment_13", "work_group", "revised", "actual"];
/// How many years count as the largest runs, and as the smallest.
const EXTREME_YEARS: usize = 3;

const REGIME: ReportColumn = column("regime", "Regime", Unit::Text);
const RESULTS: [ReportColumn; 4] = [
    column("recruits", "Fish at sea", Unit::Count),
    column("impact_rate", "Impact rate", Unit::Rate),
    column("harvest", "Harvest", Unit::Count),
    column("spawners", "Spawners", Unit::Count),
];

struct Year {
    year: i32,
    recruits: f64,
    rates: [Option<f64>; 4],
}

impl Year {
    fn read(record: &Record) -> Result<Self> {
        let recruits = record.need("recruits")?;
        let spawners = record.number("actual_spawners");
        if spawners.is_some_and(|spawners| spawners > recruits) {
            return Err(record.fault("actual_spawners is above recruits"));
        }
        let mut rates = [spawners.and_then(|spawners| quotient(recruits - spawners, recruits)); 4];
        for (rate, regime) in rates.iter_mut().zip(&REGIMES[..3]) {
            *rate = Some(record.need(&format!("{regime}_rate"))?);
        }
        Ok(Self {
            year: record.row.year(),
            recruits,
            rates,
        })
    }

    /// In the order of [`RESULTS`].
    fn results(&self, regime: usize) -> Option<[f64; 4]> {
        let rate = self.rates[regime]?;
        Some([
            self.recruits,
            rate,
            self.recruits * rate,
            self.recruits * (1.0 - rate),
        ])
    }
}

/// The means by size of run, then every year.
pub(super) fn tables(records: &[Record]) -> Result<[ReportTable; 2]> {
    let years = records.iter().map(Year::read).collect::<Result<Vec<_>>>()?;
    let mut rows = Vec::new();
    for year in &years {
        for (index, regime) in REGIMES.iter().enumerate() {
            rows.extend(year.results(index).map(|[recruits, rate, harvest, spawners]| {
                json!({"year": year.year, "regime": regime, "recruits": recruits, "impact_rate": rate, "harvest": harvest, "spawners": spawners})
            }));
        }
    }
    let columns = [&[column("year", "Year", Unit::Whole), REGIME][..], &RESULTS].concat();
    let by_year = table(
        "retrospective",
        "Each past year under each regime",
        &columns,
        rows,
    );
    Ok([means(years), by_year.into_detail()])
}

fn means(mut years: Vec<Year>) -> ReportTable {
    years.sort_by(|a, b| b.recruits.total_cmp(&a.recruits));
    let mut groups = vec![("all", &years[..])];
    if years.len() > 2 * EXTREME_YEARS {
        let (largest, rest) = years.split_at(EXTREME_YEARS);
        let (middle, smallest) = rest.split_at(rest.len() - EXTREME_YEARS);
        groups.extend([
            ("largest", largest),
            ("middle", middle),
            ("smallest", smallest),
        ]);
    }
    let mut rows = Vec::new();
    for (runs, group) in groups {
        for (index, regime) in REGIMES.iter().enumerate() {
            let results: Vec<_> = group
                .iter()
                .filter_map(|year| year.results(index))
                .collect();
            let fewest = results
                .iter()
                .map(|[.., spawners]| *spawners)
                .reduce(f64::min);
            let mut row = json!({"runs": runs, "regime": regime, "years": results.len(), "fewest_spawners": fewest});
            for (place, column) in RESULTS.iter().enumerate() {
                row[&*column.key] = mean(results.iter().map(|result| result[place])).into();
            }
            rows.extend(fewest.map(|_| row));
        }
    }
    let first = [
        column("runs", "Runs", Unit::Text),
        REGIME,
        column("years", "Years", Unit::Whole),
    ];
    let columns = [
        &first[..],
        &RESULTS,
        &[column("fewest_spawners", "Fewest spawners", Unit::Count)],
    ]
    .concat();
    table(
        "regimes",
        "Past years under each regime: means by size of run",
        &columns,
        rows,
    )
}
