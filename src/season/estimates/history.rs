//! The past seasons that the estimates are fitted to, by stratum.

use std::collections::BTreeMap;

use crate::fishery::{Month, Stratum};
use crate::season::transfer::FisheryType;
use crate::tables::{DAYS_OPEN, Dataset, EFFORT, FALL_HARVEST, FALL_HISTORY, STOCK_ABUNDANCE};

/// The fall run's model year ends on 31 August.
pub(in crate::season) fn counts_next_year(month: Month) -> bool {
    month >= Month::September
}

fn model_year(year: i32, month: Month) -> i32 {
    year + i32::from(counts_next_year(month))
}

/// `S` is the Sacramento River fall run.
pub(in crate::season) fn is_fall_run(stock: Option<&str>) -> bool {
    stock.is_some_and(|stock| stock.eq_ignore_ascii_case("S"))
}

#[derive(Debug, Clone, Copy)]
pub(in crate::season) struct DaysRecord {
    pub year: i32,
    pub days: f64,
    pub effort: f64,
    pub fishery_type: Option<FisheryType>,
}

#[derive(Debug, Clone, Copy)]
pub(in crate::season) struct HarvestRecord {
    pub model_year: i32,
    pub effort: Option<f64>,
    /// Eq. 6: fall-run harvest over the index.
    pub harvest_rate: f64,
    /// Every other stock's harvest, scaled to the planned year's abundance as in eq. 14.
    pub others: f64,
}

pub(in crate::season) struct History {
    pub effort: BTreeMap<(Stratum, i32), f64>,
    /// By [`Stratum::index`].
    pub days: Vec<Vec<DaysRecord>>,
    pub harvest: Vec<Vec<HarvestRecord>>,
    /// Stocks in the abundance table with no figure for the planned year.
    pub unscaled_stocks: Vec<String>,
}

impl History {
    pub fn read(data: &Dataset, planned_year: i32) -> Self {
        let effort = (data.rows(&EFFORT))
            .filter_map(|row| Some(((row.stratum(), row.year()), row.number("effort")?)))
            .collect();
        let mut history = Self {
            effort,
            days: vec![Vec::new(); Stratum::COUNT],
            harvest: vec![Vec::new(); Stratum::COUNT],
            unscaled_stocks: Vec::new(),
        };
        history.read_days(data);
        history.read_harvest(data, planned_year);
        history
    }

    fn read_days(&mut self, data: &Dataset) {
        for row in data.rows(&DAYS_OPEN) {
            let (stratum, year) = (row.stratum(), row.year());
            let effort = self.effort.get(&(stratum, year));
            if let (Some(days), Some(&effort)) = (row.number("days_open"), effort) {
                let number = row.number("type").map(|number| number as usize);
                self.days[stratum.index()].push(DaysRecord {
                    year,
                    days,
                    effort,
                    fishery_type: number.and_then(|number| FisheryType::ALL.get(number).copied()),
                });
            }
        }
    }

    fn read_harvest(&mut self, data: &Dataset, planned_year: i32) {
        let index: BTreeMap<i32, f64> = (data.rows(&FALL_HISTORY))
            .filter_map(|row| Some((row.year(), row.number("sacramento_index")?)))
            .filter(|(_, index)| *index >= 1.0)
            .collect();
        let mut abundance: BTreeMap<String, BTreeMap<i32, f64>> = BTreeMap::new();
        for row in data.rows(&STOCK_ABUNDANCE) {
            if let (Some(stock), Some(fish)) = (row.text("stock"), row.number("abundance")) {
                let years = abundance.entry(stock.to_uppercase()).or_default();
                years.insert(row.year(), fish);
            }
        }
        abundance.remove("S");
        let scale = |stock: &str, year: i32| {
            let years = abundance.get(&stock.to_uppercase())?;
            Some(years.get(&planned_year)? / years.get(&year).filter(|then| **then >= 1.0)?)
        };

        let mut totals: BTreeMap<(Stratum, i32), (Option<f64>, f64)> = BTreeMap::new();
        for row in data.rows(&FALL_HARVEST) {
            let (fall_run, others) = totals.entry((row.stratum(), row.year())).or_default();
            let (stock, harvest) = (row.text("stock"), row.number("harvest"));
            if is_fall_run(stock) {
                *fall_run = harvest;
            } else {
                let year = model_year(row.year(), row.month());
                let scale = stock.and_then(|stock| scale(stock, year));
                *others += harvest.unwrap_or_default() * scale.unwrap_or(1.0);
            }
        }
        for ((stratum, year), (fall_run, others)) in totals {
            let model_year = model_year(year, stratum.month);
            if let (Some(harvest), Some(index)) = (fall_run, index.get(&model_year)) {
                self.harvest[stratum.index()].push(HarvestRecord {
                    model_year,
                    effort: self.effort.get(&(stratum, year)).copied(),
                    harvest_rate: harvest / index,
                    others,
                });
            }
        }
        abundance.retain(|_, years| !years.contains_key(&planned_year));
        self.unscaled_stocks = abundance.into_keys().collect();
    }
}
