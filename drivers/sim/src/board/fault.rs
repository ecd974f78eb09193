//! What can be made to go wrong.

use embedded_hal::{digital, i2c, spi};

/// A fault for [`Emulator::inject`](crate::Emulator::inject).
///
/// A number counts from 0, starting now, as [`Counts`](crate::Counts) does. Such a fault strikes
/// once, and takes the place of one that has not struck yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// That operation fails and has no effect.
    Operation(u64),
    /// That operation has its whole effect, and then reports failure.
    AfterOperation(u64),
    /// The SPI or I2C transfer fails just before that byte.
    Byte(u64),
    /// The chip neither acknowledges nor takes that I2C byte.
    Nack(u64),
    /// The supply dips now: the chip is as after power-on, and needs its time again.
    BrownOut,
    /// Noise fills all RAM with random bits now. The settings stay.
    ScrambleRam,
    /// Noise gives the settings and the bus phase random values now. RAM stays.
    ScrambleRegisters,
    /// Noise on E puts a 4-bit bus one nibble out of step now. Other buses are not affected.
    SlipNibble,
}

/// The error of the emulator's pins and buses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HalError {
    /// A [`Fault`] struck.
    #[error("an injected fault")]
    Injected,
    /// Nothing acknowledged an I2C byte: a wrong address, a read, or [`Fault::Nack`].
    #[error("no acknowledge")]
    Nack,
}

impl digital::Error for HalError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for HalError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for HalError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Bus,
            Self::Nack => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Unknown),
        }
    }
}
