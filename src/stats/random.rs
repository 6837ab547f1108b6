//! Random streams and fingerprints that are the same on every machine.

use rand::SeedableRng;
use rand_pcg::Pcg32;

/// The 64-bit FNV-1a hash. It tells data sets apart; it is no defence against forgery.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingerprint(pub u64);

impl Fingerprint {
    pub const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    pub fn with(self, bytes: &[u8]) -> Self {
        let step = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3);
        Self(bytes.iter().fold(self.0, step))
    }
}

/// A stream of its own for each name, so that adding a draw in one place moves no other.
pub(crate) fn stream(seed: u32, name: &str) -> Pcg32 {
    let key = Fingerprint::EMPTY
        .with(&seed.to_le_bytes())
        .with(name.as_bytes());
    Pcg32::seed_from_u64(key.0)
}
