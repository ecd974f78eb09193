//! The embedded-hal traits, on a bench.

mod delay;
#[cfg(feature = "async")]
mod futures;
mod i2c;
mod pin;
mod spi;

use std::fmt;

pub use delay::Delay;
#[cfg(feature = "async")]
pub(crate) use futures::pause;
#[cfg(feature = "async")]
pub use futures::{block_on, drop_after};
#[cfg(feature = "replay")]
pub(crate) use i2c::FASTEST_HZ as FASTEST_I2C_HZ;
pub use i2c::I2c;
pub use pin::Pin;
pub use spi::{SpiBus, SpiDevice};

use crate::board::Shared;

/// A peripheral's hold on the bench.
#[derive(Clone)]
struct Handle(Shared);

impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// Turns half periods of a clock into nanoseconds, and carries the fraction.
#[derive(Clone, Debug)]
struct Clock {
    hz: u64,
    fraction: u64,
}

impl Clock {
    fn new(hz: u32) -> Self {
        Self {
            hz: hz.max(1).into(),
            fraction: 0,
        }
    }

    fn ns(&mut self, half_periods: u64) -> u64 {
        let total = self.fraction + half_periods * 500_000_000;
        self.fraction = total % self.hz;
        total / self.hz
    }
}
