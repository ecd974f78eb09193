//! Data lines, RS and an active-high E: the parallel bus of the 6800 family, edge by edge.

use embedded_hal::digital::OutputPin;

use super::{Batch, Edge, Level, Port, ReadPort, Resolution, Wait};

/// A sheet's least times for a strobe, in nanoseconds.
#[derive(Clone, Copy)]
pub(crate) struct StrobeTimes {
    /// From one rise of E to the next. What the pulse and the hold leave of it is the setup.
    pub cycle: u32,
    pub pulse: u32,
    pub hold: u32,
}

/// The wait after each edge of a byte.
pub(crate) struct Pace {
    /// Before the first strobe. It includes the time that the chip needs for the last write.
    lead: Wait,
    /// Before the second strobe, if the byte goes in halves.
    between: Option<Wait>,
    pulse: Wait,
    hold: Wait,
}

impl Pace {
    /// For bytes that end `period_us` apart, or as close as the strobes allow.
    pub fn new(
        times: StrobeTimes,
        period_us: u32,
        in_halves: bool,
        resolution: Resolution,
    ) -> Self {
        let (pulse, hold) = (resolution.short(times.pulse), resolution.short(times.hold));
        let strobe_ns = pulse.least_ns() + hold.least_ns();
        let setup = resolution.short(times.cycle.saturating_sub(strobe_ns));
        // The waits of a byte after its lead.
        let (waits, ns) = match in_halves {
            true => (5, 2 * strobe_ns + setup.least_ns()),
            false => (2, strobe_ns),
        };
        Self {
            lead: match setup {
                Wait::Micros(us) => Wait::Micros(period_us.saturating_sub(waits * us).max(us)),
                Wait::Nanos(least) => Wait::Nanos((period_us * 1000).saturating_sub(ns).max(least)),
            },
            between: in_halves.then_some(setup),
            pulse,
            hold,
        }
    }

    /// The most time of a whole byte.
    pub fn byte_ns(&self) -> u32 {
        let strobe_ns = self.pulse.ns() + self.hold.ns();
        self.lead.ns() + strobe_ns + self.between.map_or(0, |wait| wait.ns() + strobe_ns)
    }
}

/// The lines, and where they are within a byte.
#[derive(Debug)]
pub(crate) struct Strobed<D, RS, E> {
    port: D,
    rs: RS,
    e: E,
    rs_level: Level,
    next: Edge,
    second_half: bool,
}

impl<D, RS, E> Strobed<D, RS, E> {
    pub const fn new(port: D, rs: RS, e: E) -> Self {
        Self {
            port,
            rs,
            e,
            rs_level: Level::UNKNOWN,
            next: Edge::Lines,
            second_half: false,
        }
    }

    pub fn release(self) -> (D, RS, E) {
        (self.port, self.rs, self.e)
    }

    /// Whether the last edge ended a byte.
    pub fn is_byte_done(&self) -> bool {
        self.next == Edge::Lines && !self.second_half
    }
}

impl<D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>> Strobed<D, RS, E> {
    pub const FOUR_BIT: bool = {
        assert!(matches!(D::LINES, 4 | 8), "the port needs 4 or 8 lines");
        D::LINES == 4
    };

    /// A strobe that was cut short is made again from the lines on. If E is still high, the chip
    /// sees one long pulse, and takes the lines as they are at its end.
    pub fn forget(&mut self) {
        self.port.forget();
        (self.rs_level, self.next) = (Level::UNKNOWN, Edge::Lines);
    }

    pub fn rest(&mut self) -> Result<(), D::Error> {
        self.forget();
        self.second_half = false;
        self.e.set_low()
    }

    /// Makes the next edge of the writes on offer. `None` once they are out.
    pub fn write<const N: usize>(
        &mut self,
        batch: &mut Batch<N>,
        pace: &Pace,
    ) -> Result<Option<Wait>, D::Error> {
        if self.next == Edge::Lines {
            let Some(write) = batch.peek() else {
                return Ok(None);
            };
            self.rs_level.set(&mut self.rs, write.is_data)?;
            self.port.write(match self.second_half {
                false => write.byte >> (8 - D::LINES),
                true => write.byte & 0x0F,
            })?;
        }
        let wait = self.strobe(pace)?;
        if self.is_byte_done() {
            batch.confirm(1);
        }
        Ok(Some(wait))
    }

    /// Makes the next edge of a status read, and sets `busy` as the flag goes by. R/W is high.
    pub fn read_busy_flag(&mut self, busy: &mut bool, pace: &Pace) -> Result<Wait, D::Error>
    where
        D: ReadPort,
    {
        match self.next {
            Edge::Lines => {
                self.port.listen()?;
                self.rs_level.set(&mut self.rs, false)?;
            }
            Edge::End if !self.second_half => {
                *busy = self.port.read()? >> (D::LINES - 1) & 1 != 0;
            }
            Edge::Begin | Edge::End => {}
        }
        self.strobe(pace)
    }

    fn strobe(&mut self, pace: &Pace) -> Result<Wait, D::Error> {
        match self.next {
            Edge::Lines => {
                self.next = Edge::Begin;
                let between = pace.between.filter(|_| self.second_half);
                Ok(between.unwrap_or(pace.lead))
            }
            Edge::Begin => {
                self.e.set_high()?;
                self.next = Edge::End;
                Ok(pace.pulse)
            }
            Edge::End => {
                self.e.set_low()?;
                self.next = Edge::Lines;
                self.second_half = pace.between.is_some() && !self.second_half;
                Ok(pace.hold)
            }
        }
    }
}
