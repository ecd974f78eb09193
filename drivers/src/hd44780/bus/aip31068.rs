//! The AiP31068, an HD44780 with I2C of its own.

use embedded_hal::{delay::DelayNs, i2c};

use super::{Burst, CLOCK_RULE, ONE_BYTE_HZ, burst::MAX_WRITES};
use crate::{
    Error,
    bus::{Bus, I2cTarget, Wiring, with_control_byte, with_control_bytes},
};

type Bytes = heapless::Vec<u8, { 2 * MAX_WRITES }, u8>;

/// The AiP31068's own I2C, as on the 16x2 modules of Grove, Waveshare and DFRobot.
///
/// Their backlight is another chip on the same wires, which this does not drive.
///
/// ```
/// use dotglass::{Hd44780, hd44780::{Aip31068, Panel, Rom}};
/// # let i2c = ();
///
/// let lcd = Hd44780::new(Aip31068::new(i2c).with_clock_hz(100_000), Panel::cells_16x2(Rom::A00));
/// ```
#[derive(Debug)]
pub struct Aip31068<I> {
    i2c: I,
    target: I2cTarget,
}

impl<I> Aip31068<I> {
    /// A bus that is safe at any I2C clock up to 400 kHz, at three bytes a character.
    pub const fn new(i2c: I) -> Self {
        Self {
            i2c,
            target: I2cTarget::at(0x3E),
        }
    }

    /// Declares the I2C clock. A character takes two bytes at 295 kHz or less, and one at 147 kHz
    /// or less. Above 400 kHz, `init` fails.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.target.clock_hz = Some(hz);
        self
    }

    /// Sets the 7-bit I2C address, for a module that is not at 0x3E. Outside 0x08 to 0x77, `init`
    /// fails.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.target.address = address;
        self
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }

    /// The I2C transfers for the writes on offer. On a fast clock each write has its own, so that
    /// the address spaces them out.
    fn transfers<'a>(&self, burst: &Burst, bytes: &'a mut Bytes) -> core::slice::Chunks<'a, u8> {
        let mut push = |byte| _ = bytes.push(byte);
        if burst.has_no_writes() {
            // A control byte alone, which the chip acknowledges, and which ends a transfer that a
            // dropped future left open. A read can hang its bus.
            push(0);
        } else if self.target.is_at_most(2 * ONE_BYTE_HZ) {
            with_control_bytes(&burst.batch, self.target.is_at_most(ONE_BYTE_HZ), push);
        } else {
            burst.writes().flat_map(with_control_byte).for_each(push);
            return bytes.chunks(2);
        }
        bytes.chunks(2 * MAX_WRITES)
    }
}

impl<I: i2c::ErrorType> Wiring<Burst> for Aip31068<I> {
    type Error = I::Error;

    fn rest(&mut self) -> Result<(), I::Error> {
        Ok(())
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        let ns = |transfer: &[u8]| self.target.write_ns(transfer.len());
        self.transfers(burst, &mut Bytes::new()).map(ns).sum()
    }
}

impl<I: i2c::I2c> Bus<Burst> for Aip31068<I> {
    fn send(&mut self, burst: &mut Burst, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        self.target.check(CLOCK_RULE)?;
        for transfer in self.transfers(burst, &mut Bytes::new()) {
            self.i2c
                .write(self.target.address, transfer)
                .map_err(Error::Bus)?;
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> crate::bus::AsyncBus<Burst> for Aip31068<I> {
    async fn send_async(
        &mut self,
        burst: &mut Burst,
        _: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<I::Error>> {
        self.target.check(CLOCK_RULE)?;
        for transfer in self.transfers(burst, &mut Bytes::new()) {
            let written = self.i2c.write(self.target.address, transfer).await;
            written.map_err(Error::Bus)?;
        }
        Ok(())
    }
}
