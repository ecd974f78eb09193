//! The 8-bit and the 4-bit bus.

use embedded_hal::digital::OutputPin;

use super::Burst;
use crate::{
    Error,
    bus::{Pace, Port, StrobeTimes, Strobed, Wait, Wiring, stepped_bus},
};

/// E's pulse, long enough for a read at 2.7 V.
const PULSE_NS: u32 = 320;
const HOLD_NS: u32 = 20;

/// The parallel bus, with R/W tied low. The port's lines make it 8-bit or 4-bit.
///
/// ```
/// use dotglass::{bus::Pins, st7920::Parallel};
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let ([db4, db5, db6, db7], rs, e) = (chip.upper_data(), chip.rs(), chip.e());
///
/// let bus = Parallel::new(Pins::new((db4, db5, db6, db7)), rs, e);
/// ```
#[derive(Debug)]
pub struct Parallel<D, RS, E>(pub(super) Strobed<D, RS, E>);

impl<D, RS, E> Parallel<D, RS, E> {
    /// A bus from its data lines, RS and E. If their error types differ, wrap them in
    /// [`MapErr`](crate::bus::MapErr).
    pub const fn new(port: D, rs: RS, e: E) -> Self {
        Self(Strobed::new(port, rs, e))
    }

    /// Gives back the port, RS and E.
    pub fn release(self) -> (D, RS, E) {
        self.0.release()
    }
}

impl<D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>> Parallel<D, RS, E> {
    /// For writes that end `period_us` apart.
    pub(super) fn pace_at(burst: &Burst, period_us: u32) -> Pace {
        let times = StrobeTimes {
            cycle: burst.cycle_ns(),
            pulse: PULSE_NS,
            hold: HOLD_NS,
        };
        let in_halves = Self::FOUR_BIT && !burst.high_nibbles_only();
        Pace::new(times, period_us, in_halves, burst.resolution)
    }

    fn pace(burst: &Burst) -> Pace {
        Self::pace_at(burst, burst.write_us())
    }

    fn step(&mut self, burst: &mut Burst, pace: &Pace) -> Result<Option<Wait>, Error<D::Error>> {
        self.0.write(&mut burst.batch, pace).map_err(Error::Bus)
    }
}

impl<D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>> Wiring<Burst>
    for Parallel<D, RS, E>
{
    type Error = D::Error;

    const FOUR_BIT: bool = Strobed::<D, RS, E>::FOUR_BIT;
    const RESUMES: bool = true;

    fn rest(&mut self) -> Result<(), D::Error> {
        self.0.rest()
    }

    fn forget(&mut self) {
        self.0.forget();
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        burst.at(Self::pace(burst).byte_ns())
    }
}

stepped_bus!(
    [D: Port, RS: OutputPin<Error = D::Error>, E: OutputPin<Error = D::Error>]
    Parallel<D, RS, E>, Burst
);
