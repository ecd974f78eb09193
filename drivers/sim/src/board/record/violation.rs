//! What a chip objects to.

use std::fmt;

use super::time::Time;

/// A rule of the datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// A write came too soon after power-on or a reset, or during a reset. It is lost.
    PowerOn,
    /// A write came while the last one was executing. It is lost, unless the chip is lenient.
    Busy,
    /// A write came within 200 ms of the ST7032i's follower control.
    Settling,
    /// A strobe, a serial clock pulse or a reset pulse was too short.
    Pulse,
    /// Strobes or clock edges came too close together.
    Cycle,
    /// A line changed too shortly before the edge that reads it, or was read too early.
    Setup,
    /// A line changed during a strobe, or too shortly after it.
    Hold,
    /// Two sides drove the data lines.
    Contention,
    /// A command that the chip does not have, or must not get in its present state.
    Forbidden,
    /// An address outside the RAM, or data with no address.
    Address,
    /// A byte, a word or an address pair was left unfinished, or was malformed.
    Framing,
}

impl Rule {
    /// Whether the rule is about time or levels, not about what was sent.
    pub fn is_electrical(self) -> bool {
        !matches!(self, Self::Forbidden | Self::Address | Self::Framing)
    }
}

/// A broken rule.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub rule: Rule,
    /// When, in nanoseconds of virtual time.
    pub ns: u64,
    /// What happened.
    pub detail: String,
    /// Where a time was too short, the nanoseconds that it lacked.
    pub short_by_ns: Option<u64>,
    pub(crate) shortfall: Option<Shortfall>,
}

/// A time that was too short.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Shortfall {
    pub what: &'static str,
    pub passed: u64,
    pub least: u64,
}

impl fmt::Display for Shortfall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} was ", self.what)?;
        Time(self.passed).fmt(f)?;
        f.write_str(" and must be ")?;
        Time(self.least).fmt(f)
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {} ns: {}", self.rule, self.ns, self.detail)
    }
}

impl fmt::Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Violation {}
