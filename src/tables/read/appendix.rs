//! The effort tables of Appendix A to the Council's Review of Ocean Salmon Fisheries.
//!
//! They are found by their titles. Each has a block of years for each port, months across the
//! columns, and lower down a second copy of recent years, laid out for print.

use super::ports::{Effort, Figure, Port, PortYear};
use super::{Batch, Record, cell, number, words};
use crate::fishery::{Area, Month, Sector, Years};
use crate::tables::Cell;
use crate::tables::findings::{Findings, Tally, excerpt};

const PORTS: [(&str, Area); 9] = [
    ("Tillamook", Area::NorthernOregon),
    ("Newport", Area::NorthernOregon),
    ("Coos Bay", Area::CentralOregon),
    ("Brookings", Area::KlamathOregon),
    ("Crescent City", Area::KlamathCalifornia),
    ("Eureka", Area::KlamathCalifornia),
    ("Fort Bragg", Area::FortBragg),
    ("San Francisco", Area::SanFrancisco),
    ("Monterey", Area::Monterey),
];
/// Words in the names of blocks that sum other blocks, or lie north of Cape Falcon.
const PASSED_OVER: [&str; 5] = ["total", "statewide", "falcon", "astoria", "columbia"];

enum Block {
    Port(usize),
    PassedOver,
    Unknown(String),
}

#[derive(Default)]
pub(super) struct Appendix {
    /// By sector, then port.
    series: [[Vec<PortYear>; PORTS.len()]; 2],
    has_title: bool,
    disagreements: Tally,
}

/// For a title: its column, and its sector if it heads a state's monthly effort.
fn title(record: &Record) -> Option<(usize, Option<Sector>)> {
    let column = record.first_filled();
    let text = words::folded(record.cell(column));
    let has = |options: &[&str]| options.iter().any(|word| text.contains(word));
    let is_effort = has(&["effort"])
        && has(&["month"])
        && has(&["california", "oregon"])
        && !has(&["landings"]);
    let sector = match (
        has(&["troll", "commercial"]),
        has(&["recreational", "sport"]),
    ) {
        (true, false) if is_effort => Some(Sector::Commercial),
        (false, true) if is_effort => Some(Sector::Recreational),
        _ => None,
    };
    text.starts_with("table").then_some((column, sector))
}

/// The months next to the labels. Side calculations further right have months of their own.
fn month_columns(record: &Record, label: usize) -> Vec<Month> {
    let cells = record.cells.iter().skip(label + 1);
    cells
        .map_while(|cell| Month::from_name(words::without_footnote(cell)))
        .collect()
}

fn figure(text: &str) -> Option<Figure> {
    let text = words::without_footnote(text);
    match cell::gap(&text.replace(' ', "")) {
        Some(Some(Cell::Blank)) => Some(Figure::Closed),
        Some(_) => Some(Figure::NoEstimate),
        None => number::readings(text, 0)
            .point
            .filter(|effort| (0.0..1e9).contains(effort))
            .map(Figure::Effort),
    }
}

impl Appendix {
    /// Whether these first rows have an effort table's title, with a port's block below it.
    pub fn starts_in(top: &[Record]) -> bool {
        let below = top
            .iter()
            .skip_while(|record| !matches!(title(record), Some((_, Some(_)))));
        let has_months = |record: &Record| {
            record
                .cells
                .iter()
                .any(|cell| Month::from_name(words::without_footnote(cell)).is_some())
        };
        below.clone().any(has_months)
            && below.clone().any(|record| {
                let label = record.first_filled();
                let name = words::without_footnote(record.cell(label));
                let is_port = words::same(name, "Astoria")
                    || PORTS.iter().any(|(port, _)| words::same(port, name));
                is_port && words::trim(record.cell(label + 1)).is_empty()
            })
    }

    pub fn is_empty(&self) -> bool {
        !self.has_title
    }

    pub fn read(
        &mut self,
        sheet: Option<&str>,
        records: &mut dyn Iterator<Item = Record>,
        findings: &mut Findings,
    ) {
        self.has_title = true;
        let (mut label_column, mut sector) = (0, None);
        let mut months = Vec::new();
        let mut block = Block::PassedOver;
        for record in records {
            if let Some(found) = title(&record) {
                (label_column, sector) = found;
                continue;
            }
            let Some(sector) = sector else { continue };
            let label = words::without_footnote(record.cell(label_column));
            let headings = month_columns(&record, label_column);
            let year = label.parse().ok().filter(|year| Years::ALL.contains(*year));
            let mut problem = |column: Option<&str>, message| {
                findings.problem(sheet, Some(record.row), column, message)
            };
            match (year, &block) {
                _ if headings.len() > 1 => months = headings,
                (Some(_), Block::PassedOver) => {}
                (Some(_), Block::Unknown(name)) => {
                    let known: Vec<_> = PORTS.iter().map(|(name, _)| *name).collect();
                    problem(
                        None,
                        format!(
                            "{name} is not a known port (use one of {})",
                            known.join(", ")
                        ),
                    );
                    block = Block::PassedOver;
                }
                (Some(_), Block::Port(_)) if months.is_empty() => {
                    problem(None, "no months stand above these figures (name them in the columns after the year)".into());
                    block = Block::PassedOver;
                }
                (Some(year), &Block::Port(port)) => {
                    let mut found = PortYear {
                        year,
                        row: record.row,
                        months: [None; 12],
                    };
                    for (month, position) in months.iter().zip(label_column + 1..) {
                        let text = record.cell(position);
                        found.months[month.index()] = figure(text);
                        if figure(text).is_none() {
                            problem(
                                Some(month.name()),
                                format!(
                                    "{} is not effort (use a number, - for closed or -- for no estimate)",
                                    excerpt(text)
                                ),
                            );
                        }
                    }
                    self.add(sector, port, found);
                }
                // An average, such as 1986-1990.
                (None, _) if label.starts_with(|c: char| c.is_ascii_digit()) => {
                    if matches!(block, Block::Port(_)) && !label.contains(['-', '–']) {
                        problem(
                            None,
                            format!("{} is not a year (use four digits)", excerpt(label)),
                        );
                    }
                }
                (None, _) if label.is_empty() || words::folded(label).starts_with("year") => {}
                (None, _) => block = Block::named(label),
            }
        }
    }

    fn add(&mut self, sector: Sector, port: usize, found: PortYear) {
        let series = &mut self.series[sector as usize][port];
        match series.iter().find(|earlier| earlier.year == found.year) {
            None => series.push(found),
            Some(earlier) if earlier.months == found.months => {}
            Some(earlier) => self.disagreements.add(&|| {
                format!(
                    "{} {} {}, rows {} and {}",
                    PORTS[port].0,
                    sector.name(),
                    found.year,
                    earlier.row,
                    found.row
                )
            }),
        }
    }

    /// Sums the ports to areas.
    pub fn finish(self, findings: &mut Findings) -> Vec<Batch> {
        let mut areas = Vec::new();
        for (sector, ports) in Sector::ALL.into_iter().zip(&self.series) {
            for area in Area::ALL {
                let own: Vec<_> = (PORTS.iter().zip(ports))
                    .filter(|((_, of), _)| *of == area)
                    .map(|((name, _), years)| Port::new(name, years))
                    .collect();
                areas.push((sector, area, own));
            }
        }
        let effort = Effort::sum_of(&areas);
        if effort.batch.rows.is_empty() {
            findings.refuse("the effort tables have no rows for a whole area (load Appendix A as it is downloaded)");
        }
        let notes = [
            (
                "copies_disagree",
                self.disagreements,
                "year",
                "the two copies differ in",
                ". The upper copy, which is the full series, is used.",
            ),
            (
                "ports_missing",
                effort.missing,
                "case",
                "figures for a port are missing in",
                ", so its area is left out there.",
            ),
            (
                "fringe_months",
                effort.fringes,
                "cell",
                "no estimate (--) is read as no fishing in",
                ", as those months usually have under 5% of the port's effort.",
            ),
            (
                "not_sampled",
                effort.gaps,
                "cell",
                "no estimate (--) is read as not sampled (NA) in",
                ".",
            ),
        ];
        for (code, tally, noun, before, after) in notes {
            findings.note_cases(code, &tally, noun, before, after);
        }
        vec![effort.batch]
    }
}

impl Block {
    fn named(label: &str) -> Self {
        let folded = words::folded(label);
        match PORTS.iter().position(|(name, _)| words::same(name, label)) {
            Some(port) => Self::Port(port),
            None if PASSED_OVER.iter().any(|word| folded.contains(word)) => Self::PassedOver,
            None => Self::Unknown(excerpt(label)),
        }
    }
}
