//! The paper's equations as it prints them, in `f64`, one replicate at a time. It shares no code
//! with the product, and is the check on its fast path.

use std::collections::BTreeMap;

use super::records;

/// February is 2, and the next January 13.
const MONTHS: std::ops::RangeInclusive<u8> = 2..=13;

/// A contact rate per effort for each (recreational, Monterey, month).
pub type Draw = BTreeMap<(bool, bool, u8), f64>;

#[derive(Debug, Clone, Copy)]
pub struct Fishery {
    pub month: u8,
    pub recreational: bool,
    pub monterey: bool,
    pub effort: f64,
    pub size_limit: f64,
    pub release_mortality: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Settings {
    pub natural_mortality: f64,
    pub dropoff_mortality: f64,
    pub legal_share_floor: f64,
    pub early_share: f64,
}

#[derive(Debug, Default)]
pub struct Year {
    pub commercial: f64,
    pub recreational: f64,
    pub landed: f64,
    pub released: f64,
    pub dropoff: f64,
    early_landings: f64,
    recreational_landings: f64,
}

/// The bundled effort south of Point Arena with its regulations, by year.
pub fn bundled_fisheries() -> BTreeMap<i64, Vec<Fishery>> {
    let regulations: BTreeMap<_, _> = records(include_str!("../../../data/regulations.csv"))
        .map(|cells| (cells[..4].to_vec(), (cells[4], cells[5])))
        .collect();
    let mut years = BTreeMap::<_, Vec<_>>::new();
    for cells in records(include_str!("../../../data/effort.csv")) {
        if let ("SF" | "MO", Ok(effort)) = (cells[2], cells[4].parse()) {
            let (size_limit, release_mortality) = regulations[&cells[..4]];
            years
                .entry(cells[0].parse().unwrap())
                .or_default()
                .push(Fishery {
                    month: cells[1].parse().unwrap(),
                    recreational: cells[3] == "recreational",
                    monterey: cells[2] == "MO",
                    effort,
                    size_limit: size_limit.parse().unwrap(),
                    release_mortality: release_mortality.parse().unwrap(),
                });
        }
    }
    years
}

/// Table 1's means and standard deviations, from February.
#[rustfmt::skip]
const LENGTHS: [(f64, f64); 12] = [
    (19.74, 1.66), (20.77, 1.70), (21.85, 1.79), (22.94, 1.88), (24.02, 1.97), (25.10, 2.06),
    (26.20, 2.15), (27.28, 2.24), (28.37, 2.33), (29.45, 2.41), (29.72, 2.44), (29.21, 2.40),
];

fn legal_share(fishery: &Fishery, settings: &Settings) -> f64 {
    let (mean, sd) = LENGTHS[usize::from(fishery.month - 2)];
    let tail = libm::erfc((fishery.size_limit - mean) / sd / 2f64.sqrt()) / 2.0;
    tail.max(settings.legal_share_floor)
}

fn rate_per_effort(fishery: &Fishery, draw: &Draw, early_rate: f64) -> f64 {
    let month = match (fishery.recreational, fishery.monterey) {
        (true, _) if fishery.month <= 3 => return early_rate,
        (true, false) => fishery.month.min(11),
        (true, true) => fishery.month.min(9),
        (false, false) => fishery.month.clamp(5, 10),
        (false, true) => fishery.month.clamp(5, 9),
    };
    draw[&(fishery.recreational, fishery.monterey, month)]
}

pub fn year(fisheries: &[Fishery], draw: &Draw, early_rate: f64, settings: &Settings) -> Year {
    let mut year = Year::default();
    let mut abundance = 1.0_f64;
    for month in MONTHS {
        let deaths: Vec<_> = (fisheries.iter().filter(|fishery| fishery.month == month))
            .map(|fishery| {
                let contact_rate = rate_per_effort(fishery, draw, early_rate) * fishery.effort; // 3
                let contacts = contact_rate * abundance; // 4
                let harvest = contacts * legal_share(fishery, settings); // 6
                let released = (contacts - harvest) * fishery.release_mortality; // 7
                let dropoff = contacts * settings.dropoff_mortality; // 8
                (fishery.recreational, [harvest, released, dropoff])
            })
            .collect();
        let impacts: f64 = deaths.iter().flat_map(|(_, deaths)| deaths).sum(); // 5
        let scale = if impacts > abundance {
            abundance / impacts
        } else {
            1.0
        };
        for (recreational, deaths) in deaths {
            let [harvest, released, dropoff] = deaths.map(|deaths| deaths * scale);
            year.landed += harvest;
            year.released += released;
            year.dropoff += dropoff;
            if recreational {
                year.recreational += harvest + released + dropoff; // 2
                year.recreational_landings += harvest;
                year.early_landings += if month <= 3 { harvest } else { 0.0 };
            } else {
                year.commercial += harvest + released + dropoff; // 2
            }
        }
        abundance = (abundance - impacts).max(0.0) * (1.0 - settings.natural_mortality); // 1
    }
    year
}

/// By bisection, running the whole of each year at every step.
pub fn early_rate(years: &[&[Fishery]], draw: &Draw, settings: &Settings) -> f64 {
    let mean_share = |rate| {
        let each = years
            .iter()
            .map(|fisheries| year(fisheries, draw, rate, settings));
        each.map(|year| year.early_landings / year.recreational_landings)
            .sum::<f64>()
            / years.len() as f64
    };
    let (mut low, mut high) = (1e-20, 1.0);
    if mean_share(low) >= settings.early_share || mean_share(high) < settings.early_share {
        return 0.0;
    }
    while high / low > 1.0 + 1e-9 {
        let middle = f64::sqrt(low * high);
        if mean_share(middle) < settings.early_share {
            low = middle;
        } else {
            high = middle;
        }
    }
    high
}

/// R's default, type 7, by sorting.
pub fn quantile(values: impl IntoIterator<Item = f64>, probability: f64) -> f64 {
    let mut sorted: Vec<_> = values.into_iter().collect();
    sorted.sort_by(f64::total_cmp);
    let position = probability * (sorted.len() - 1) as f64;
    let (below, above) = (sorted[position as usize], sorted[position.ceil() as usize]);
    below + position.fract() * (above - below)
}
