//! The parallel bus with R/W wired, which asks the chip when it is ready.

use embedded_hal::digital::OutputPin;

use super::{Burst, Kind, Parallel};
use crate::{
    Error,
    bus::{Level, Pace, ReadPort, Wait, Wiring, stepped_bus},
};

/// Twice the wait that the sheet's set-up gives Clear.
const TIMEOUT_NS: u32 = 20_000_000;

/// A [`Parallel`] bus that reads the busy flag before each write, and so runs at the chip's own
/// pace. If the flag stays set for 20 ms, the call fails with
/// [`BusyTimeout`](crate::Error::BusyTimeout).
///
/// The chip then drives the data lines at its own supply, so at 5 V they must be 5 V tolerant.
/// A flush in slices counts on the chip being no slower than the driver's timing.
#[derive(Debug)]
pub struct Polled<D, RS, E, RW> {
    bus: Parallel<D, RS, E>,
    rw: RW,
    rw_level: Level,
    poll: Poll,
}

/// The wait for the chip to take the next write.
#[derive(Debug, Default)]
struct Poll {
    /// The flag as it was last read.
    busy: bool,
    /// Whether a whole read has found the chip ready.
    over: bool,
    ns: u32,
}

impl<D: ReadPort, RS, E> Parallel<D, RS, E> {
    /// Adds the R/W pin, and waits on the busy flag from now on.
    pub fn with_busy_flag<RW: OutputPin>(self, rw: RW) -> Polled<D, RS, E, RW> {
        Polled {
            bus: self,
            rw,
            rw_level: Level::UNKNOWN,
            poll: Poll::default(),
        }
    }
}

impl<D, RS, E, RW> Polled<D, RS, E, RW> {
    /// Gives back the bus and R/W.
    pub fn release(self) -> (Parallel<D, RS, E>, RW) {
        (self.bus, self.rw)
    }
}

impl<D, RS, E, RW> Polled<D, RS, E, RW>
where
    D: ReadPort,
    RS: OutputPin<Error = D::Error>,
    E: OutputPin<Error = D::Error>,
    RW: OutputPin<Error = D::Error>,
{
    fn pace(burst: &Burst) -> Pace {
        let period_us = match burst.kind {
            Kind::Normal => 0,
            Kind::SetUp | Kind::Nibbles => burst.write_us(),
        };
        Parallel::<D, RS, E>::pace_at(burst, period_us)
    }

    fn step(&mut self, burst: &mut Burst, pace: &Pace) -> Result<Option<Wait>, Error<D::Error>> {
        let polling = burst.kind == Kind::Normal && !self.poll.over && burst.batch.offered() > 0;
        if polling && self.poll.ns > TIMEOUT_NS && self.bus.0.is_byte_done() {
            return Err(Error::BusyTimeout);
        }
        self.edge(polling, burst, pace).map_err(Error::Bus)
    }

    fn edge(
        &mut self,
        polling: bool,
        burst: &mut Burst,
        pace: &Pace,
    ) -> Result<Option<Wait>, D::Error> {
        let (lines, poll) = (&mut self.bus.0, &mut self.poll);
        self.rw_level.set(&mut self.rw, polling)?;
        if polling {
            let wait = lines.read_busy_flag(&mut poll.busy, pace)?;
            poll.over = lines.is_byte_done() && !poll.busy;
            poll.ns += wait.ns();
            return Ok(Some(wait));
        }
        let wait = lines.write(&mut burst.batch, pace)?;
        if lines.is_byte_done() {
            *poll = Poll::default();
        }
        Ok(wait)
    }
}

impl<D, RS, E, RW> Wiring<Burst> for Polled<D, RS, E, RW>
where
    D: ReadPort,
    RS: OutputPin<Error = D::Error>,
    E: OutputPin<Error = D::Error>,
    RW: OutputPin<Error = D::Error>,
{
    type Error = D::Error;

    const FOUR_BIT: bool = Parallel::<D, RS, E>::FOUR_BIT;
    const RESUMES: bool = true;

    fn rest(&mut self) -> Result<(), D::Error> {
        (self.rw_level, self.poll) = (Level::UNKNOWN, Poll::default());
        self.bus.rest()
    }

    fn forget(&mut self) {
        self.rw_level = Level::UNKNOWN;
        self.bus.forget();
    }

    /// A read that just misses the flag, one that finds it, and the write.
    fn duration_ns(&self, burst: &Burst) -> u32 {
        let byte_ns = Parallel::<D, RS, E>::pace_at(burst, 0).byte_ns();
        burst.at(burst.write_ns() + 3 * byte_ns)
    }
}

stepped_bus!(
    [
        D: ReadPort,
        RS: OutputPin<Error = D::Error>,
        E: OutputPin<Error = D::Error>,
        RW: OutputPin<Error = D::Error>
    ]
    Polled<D, RS, E, RW>, Burst
);
