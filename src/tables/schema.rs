//! What a table is called and what its columns hold.

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Year,
    Month,
    Area,
    Sector,
    Number { min: f64, max: f64 },
    Text,
}

impl Kind {
    pub const AMOUNT: Self = Self::Number {
        min: 0.0,
        max: 1e12,
    };
    pub const RATE: Self = Self::Number { min: 0.0, max: 1.0 };
    pub const INCHES: Self = Self::Number {
        min: 0.0,
        max: 60.0,
    };
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// With the other keys, identifies a row. Never blank.
    Key,
    /// The header must have it.
    Required,
    Optional,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Column {
    pub name: &'static str,
    /// Other names that it goes by in people's files.
    pub aliases: &'static [&'static str],
    pub kind: Kind,
    pub role: Role,
}

impl Column {
    const fn new(name: &'static str, kind: Kind, role: Role) -> Self {
        Self {
            name,
            aliases: &[],
            kind,
            role,
        }
    }

    pub const fn key(name: &'static str, kind: Kind) -> Self {
        Self::new(name, kind, Role::Key)
    }

    pub const fn required(name: &'static str, kind: Kind) -> Self {
        Self::new(name, kind, Role::Required)
    }

    pub const fn optional(name: &'static str, kind: Kind) -> Self {
        Self::new(name, kind, Role::Optional)
    }

    pub const fn also(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }
}

/// A table with no key column is a log of records: it keeps every row, in file order.
#[derive(Debug)]
pub(crate) struct Schema {
    pub name: &'static str,
    pub title: &'static str,
    /// Where the bundled rows come from, or where a user gets the table.
    pub source: &'static str,
    pub columns: &'static [Column],
    /// CSV built into the program.
    pub bundled: Option<&'static str>,
}
