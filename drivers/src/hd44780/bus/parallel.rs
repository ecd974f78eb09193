//! The 8-bit and the 4-bit bus.

use embedded_hal::digital::OutputPin;

use super::Burst;
use crate::{
    Error,
    bus::{Pace, Port, Resolution, StrobeTimes, Strobed, Wait, Wiring, stepped_bus},
};

/// The ST7066U's at 3 V, which cover the HD44780's at either supply.
const TIMES: StrobeTimes = StrobeTimes {
    cycle: 1200,
    pulse: 460,
    hold: 20,
};

/// The setup, pulse and hold of a byte's second strobe, in whole microseconds each.
const SECOND_STROBE_US: u32 = 3;

/// The chip's own pins, with R/W tied low. The port's lines make the bus 8-bit or 4-bit.
///
/// ```
/// use dotglass::{bus::Pins, hd44780::Parallel};
/// # let chip = dotglass_sim::Emulator::hd44780(Default::default());
/// # let ([db4, db5, db6, db7], rs, e) = (chip.upper_data(), chip.rs(), chip.e());
///
/// let bus = Parallel::new(Pins::new((db4, db5, db6, db7)), rs, e);
/// ```
#[derive(Debug)]
pub struct Parallel<D, RS, E> {
    lines: Strobed<D, RS, E>,
}

impl<D, RS, E> Parallel<D, RS, E> {
    /// A bus from its data lines, RS and E. If their error types differ, wrap them in
    /// [`MapErr`](crate::bus::MapErr).
    pub const fn new(port: D, rs: RS, e: E) -> Self {
        let lines = Strobed::new(port, rs, e);
        Self { lines }
    }

    /// Gives back the port, RS and E.
    pub fn release(self) -> (D, RS, E) {
        self.lines.release()
    }
}

impl<D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>> Parallel<D, RS, E> {
    /// The chip must be ready for a byte's first strobe, so the second comes on top.
    fn pace(burst: &Burst) -> Pace {
        let in_halves = Self::FOUR_BIT && !burst.high_nibbles_only();
        let period_us =
            burst.write_ns().div_ceil(1000) + if in_halves { SECOND_STROBE_US } else { 0 };
        Pace::new(TIMES, period_us, in_halves, Resolution::Micros)
    }

    fn step(&mut self, burst: &mut Burst, pace: &Pace) -> Result<Option<Wait>, Error<D::Error>> {
        self.lines.write(&mut burst.batch, pace).map_err(Error::Bus)
    }
}

impl<D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>> Wiring<Burst>
    for Parallel<D, RS, E>
{
    type Error = D::Error;

    const FOUR_BIT: bool = Strobed::<D, RS, E>::FOUR_BIT;
    const RESUMES: bool = true;

    fn rest(&mut self) -> Result<(), D::Error> {
        self.lines.rest()
    }

    fn forget(&mut self) {
        self.lines.forget();
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        u32::from(burst.batch.offered()) * Self::pace(burst).byte_ns()
    }
}

stepped_bus!(
    [D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>]
    Parallel<D, RS, E>, Burst
);
