//! The wires, the clock and the record around a chip.

use crate::{
    Counts, Rule, Trace, TracedWrite, Violation,
    board::{
        Line,
        record::{Entry, Shortfall},
    },
};

/// A line takes a level.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub ns: u64,
    pub line: Line,
    pub high: bool,
}

/// How well a capture shows times.
#[derive(Clone, Copy)]
pub struct Sampling {
    /// A time between two edges is right to within less than this.
    pub period_ns: u64,
    /// Changes at one time are known to be at once, as are those of a PCF8574's pins.
    pub knows_instants: bool,
    /// How many times were too near their limit to judge.
    pub unjudged: u64,
}

/// All of a bench but the chip.
pub struct Board {
    pub counts: Counts,
    pub violations: Vec<Violation>,
    pub trace: Trace,
    frames: u64,
    pub powered_at: u64,
    /// Set if the edges come from a capture.
    pub sampling: Option<Sampling>,
    /// The lines that have been handed out.
    pub wired: Vec<Line>,
    /// Their changes, while they are being recorded.
    pub changes: Option<Vec<Change>>,
    /// The chip takes a write that comes too early.
    lenient: bool,
    levels: u32,
}

impl Board {
    /// Unwired data lines and the I2C lines are high, and so are those in `high`.
    pub fn new(high: &[Line], lenient: bool) -> Self {
        Self {
            counts: Counts::default(),
            violations: Vec::new(),
            trace: Trace::default(),
            frames: 0,
            powered_at: 0,
            sampling: None,
            wired: Vec::new(),
            changes: None,
            lenient,
            levels: high
                .iter()
                .chain(&[Line::I2cClock, Line::I2cData])
                .fold(0xFF, |levels, line| levels | line.mask()),
        }
    }

    pub fn now(&self) -> u64 {
        self.counts.ns
    }

    pub fn is_high(&self, line: Line) -> bool {
        self.levels & line.mask() != 0
    }

    pub fn wire(&mut self, line: Line) {
        if !self.wired.contains(&line) {
            self.wired.push(line);
        }
    }

    /// True if that changed the line's level.
    pub fn set(&mut self, line: Line, high: bool) -> bool {
        self.set_at(self.now(), line, high)
    }

    /// The same, for a line that no chip watches, at a time that may have passed.
    pub fn set_at(&mut self, ns: u64, line: Line, high: bool) -> bool {
        let changes = self.is_high(line) != high;
        if changes {
            self.levels ^= line.mask();
            if let Some(changes) = &mut self.changes {
                changes.push(Change { ns, line, high });
            }
        }
        changes
    }

    pub fn data(&self) -> u8 {
        self.levels as u8
    }

    pub fn object(&mut self, rule: Rule, detail: impl Into<String>) {
        self.report(rule, detail.into(), None);
    }

    fn report(&mut self, rule: Rule, detail: String, shortfall: Option<Shortfall>) {
        let ns = self.now();
        self.violations.push(Violation {
            rule,
            ns,
            detail,
            short_by_ns: shortfall.map(|time| time.least - time.passed),
            shortfall,
        });
    }

    /// Objects unless `least` nanoseconds have passed `since` a time. True if they have.
    pub fn require(
        &mut self,
        rule: Rule,
        what: &'static str,
        since: Option<u64>,
        least: u64,
    ) -> bool {
        let Some(passed) = self.measure(since, least).filter(|&passed| passed < least) else {
            return true;
        };
        let shortfall = Shortfall {
            what,
            passed,
            least,
        };
        self.report(rule, shortfall.to_string(), Some(shortfall));
        false
    }

    /// The time that has passed, if it is known well enough to hold against `least`.
    fn measure(&mut self, since: Option<u64>, least: u64) -> Option<u64> {
        let passed = self.now() - since?;
        match &mut self.sampling {
            // What a capture shows at its start may have happened any time before.
            Some(_) if since == Some(0) || least == 0 => None,
            Some(sampling) if passed == 0 && sampling.knows_instants => Some(0),
            Some(sampling) if passed.abs_diff(least) < sampling.period_ns => {
                sampling.unjudged += u64::from(sampling.period_ns > 1);
                None
            }
            _ => Some(passed),
        }
    }

    /// Requires a wait before the write that was just recorded. True if the chip takes that write.
    pub fn admits(
        &mut self,
        rule: Rule,
        what: &'static str,
        since: Option<u64>,
        least: u64,
    ) -> bool {
        let on_time = self.require(rule, what, since, least);
        self.takes(on_time)
    }

    /// Whether the chip takes the write that was just recorded.
    pub fn takes(&mut self, on_time: bool) -> bool {
        if !on_time && !self.lenient {
            self.mark_dropped();
        }
        on_time || self.lenient
    }

    /// Puts the next `frame N` line in the trace.
    pub fn mark_frame(&mut self) {
        self.frames += 1;
        self.trace.0.push(Entry::Frame(self.frames));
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
