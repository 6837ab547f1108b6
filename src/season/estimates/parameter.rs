//! One parameter in every stratum, with where each value came from.

use crate::fishery::{Month, Stratum};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::season) struct Rate {
    pub value: f64,
    pub typed: bool,
    /// The month that lent it, where the stratum has none of its own.
    pub borrowed_from: Option<Month>,
}

impl Rate {
    pub fn estimated(value: f64) -> Self {
        Self {
            value,
            typed: false,
            borrowed_from: None,
        }
    }

    pub fn typed(value: f64) -> Self {
        Self {
            typed: true,
            ..Self::estimated(value)
        }
    }

    pub fn basis(self) -> String {
        match (self.borrowed_from, self.typed) {
            (Some(month), _) => format!("from {}", month.name()),
            (None, true) => "typed".into(),
            (None, false) => "estimated".into(),
        }
    }
}

#[derive(Debug, Clone)]
pub(in crate::season) struct Parameter(Vec<Option<Rate>>);

impl Parameter {
    /// A stratum without a rate borrows the nearest month's in its area and sector.
    pub fn borrowing(own: &dyn Fn(Stratum) -> Option<Rate>) -> Self {
        let own: Vec<_> = Stratum::all().map(own).collect();
        let nearest = |stratum: Stratum| {
            stratum.month.nearest_first().into_iter().find_map(|month| {
                let rate = own[stratum.in_month(month).index()]?;
                let lender = (month != stratum.month).then_some(month);
                Some(Rate {
                    borrowed_from: rate.borrowed_from.or(lender),
                    ..rate
                })
            })
        };
        Self(Stratum::all().map(nearest).collect())
    }

    pub fn get(&self, stratum: Stratum) -> Option<Rate> {
        self.0[stratum.index()]
    }
}
