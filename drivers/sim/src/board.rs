//! The wires, the clock and the record around a chip.

use crate::{Counts, Rule, Trace, TracedWrite, Violation, trace::Entry};

/// A wire from the microcontroller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Data(u8),
    /// RS, or A0.
    Address,
    /// R/W, or /RD.
    Read,
    /// E, or /WR.
    Strobe,
    /// CS1 and CS2, or the serial CS as the first.
    Select(u8),
    Reset,
    SerialClock,
    SerialData,
}

impl Line {
    /// The lines of a bus, which every display on it gets.
    pub fn bus() -> impl Iterator<Item = Self> {
        let others = [
            Self::Address,
            Self::Read,
            Self::SerialClock,
            Self::SerialData,
        ];
        (0..8).map(Self::Data).chain(others)
    }

    const fn mask(self) -> u16 {
        1 << match self {
            Self::Data(bit) => bit,
            Self::Address => 8,
            Self::Read => 9,
            Self::Strobe => 10,
            Self::Select(chip) => 11 + chip,
            Self::Reset => 13,
            Self::SerialClock => 14,
            Self::SerialData => 15,
        }
    }
}

/// All of a bench but the chip.
pub struct Board {
    pub counts: Counts,
    pub violations: Vec<Violation>,
    pub trace: Trace,
    pub frames: u64,
    pub powered_at: u64,
    /// The chip takes a write that comes too early.
    lenient: bool,
    levels: u16,
}

impl Board {
    /// Unwired data lines are high, and so are those in `high`.
    pub fn new(high: &[Line], lenient: bool) -> Self {
        Self {
            counts: Counts::default(),
            violations: Vec::new(),
            trace: Trace::default(),
            frames: 0,
            powered_at: 0,
            lenient,
            levels: high.iter().fold(0xFF, |levels, line| levels | line.mask()),
        }
    }

    pub fn now(&self) -> u64 {
        self.counts.ns
    }

    pub fn is_high(&self, line: Line) -> bool {
        self.levels & line.mask() != 0
    }

    /// True if that changed the line's level.
    pub fn set(&mut self, line: Line, high: bool) -> bool {
        let changes = self.is_high(line) != high;
        if changes {
            self.levels ^= line.mask();
        }
        changes
    }

    pub fn data(&self) -> u8 {
        self.levels as u8
    }

    pub fn object(&mut self, rule: Rule, detail: impl Into<String>) {
        self.report(rule, detail.into(), None);
    }

    fn report(&mut self, rule: Rule, detail: String, short_by_ns: Option<u64>) {
        let ns = self.now();
        self.violations.push(Violation {
            rule,
            ns,
            detail,
            short_by_ns,
        });
    }

    /// Objects unless `least` nanoseconds have passed `since` a time. True if they have.
    pub fn require(&mut self, rule: Rule, what: &str, since: Option<u64>, least: u64) -> bool {
        let passed = since.map_or(u64::MAX, |since| self.now() - since);
        if passed < least {
            let detail = format!("{what} was {passed} ns and must be {least} ns");
            self.report(rule, detail, Some(least - passed));
        }
        passed >= least
    }

    /// Requires a wait before the write that was just recorded. True if the chip takes that write.
    pub fn admits(&mut self, rule: Rule, what: &str, since: Option<u64>, least: u64) -> bool {
        let taken = self.require(rule, what, since, least) || self.lenient;
        if !taken {
            self.mark_dropped();
        }
        taken
    }

    /// Notes that the chip did not take the write that was just recorded.
    pub fn mark_dropped(&mut self) {
        if let Some(Entry::Write(last)) = self.trace.0.last_mut() {
            last.dropped = true;
        }
    }

    /// Records a write whose strobe `began` then. If the other chip took the same byte during
    /// that strobe, the two are one write.
    pub fn record(&mut self, chip: u8, is_data: bool, byte: u8, began: u64) {
        match self.trace.0.last_mut() {
            Some(Entry::Write(last))
                if last.chip + chip == 3
                    && last.ns > began
                    && (last.is_data, last.byte) == (is_data, byte) =>
            {
                last.chip = 12;
            }
            _ => {
                let ns = self.now();
                self.trace.0.push(Entry::Write(TracedWrite {
                    ns,
                    chip,
                    is_data,
                    byte,
                    dropped: false,
                }));
                self.counts.writes += 1;
            }
        }
    }
}
