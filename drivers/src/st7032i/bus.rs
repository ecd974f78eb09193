//! The ST7032i's packet, on any I2C bus.

use embedded_hal::{delay::DelayNs, i2c};

use super::{command::Command, panel::MAX_COLUMNS};
use crate::{
    Error,
    bus::{Batch, Bus, Divisible, I2cTarget, Packet, Wiring, with_control_bytes},
};

/// Up to this clock, one byte on the wire outlasts the 28.6 µs of a write.
const STREAMING_HZ: u32 = 300_000;

/// An address and a line of data.
const MAX_WRITES: usize = 1 + MAX_COLUMNS as usize;

type Bytes = heapless::Vec<u8, { 2 * MAX_WRITES }, u8>;

/// Unless the user says otherwise.
pub(super) const USUAL_TARGET: I2cTarget = I2cTarget::at(0x3E);

pub(super) fn streams(target: I2cTarget) -> bool {
    target.is_at_most(STREAMING_HZ)
}

/// One I2C write: commands, then at most a line of data.
///
/// The chip has no busy signal here. A control byte before each byte spaces the writes 45 µs
/// apart at 400 kHz, so no delay is needed.
#[derive(Debug)]
pub struct Message {
    pub(super) batch: Batch<MAX_WRITES>,
    pub(super) target: I2cTarget,
    /// A control byte goes first and alone, which the chip acknowledges and does not act on. It
    /// also ends a transfer that a dropped future left open, where it takes the place of one write.
    pub is_probe: bool,
}

impl Message {
    pub const EMPTY: Self = Self {
        batch: Batch::new(),
        target: USUAL_TARGET,
        is_probe: false,
    };

    pub(super) fn command(&mut self, command: Command) {
        self.batch.command(command.0);
    }

    fn encode<'a>(&self, bytes: &'a mut Bytes) -> &'a [u8] {
        // The probe too, since the DMA of an nRF cannot read a constant in flash.
        let mut push = |byte| _ = bytes.push(byte);
        match self.is_probe {
            true => push(0),
            false => with_control_bytes(&self.batch, streams(self.target), push),
        }
        bytes
    }
}

impl Packet for Message {}

impl Divisible for Message {
    fn left(&self) -> u8 {
        self.batch.left() + u8::from(self.is_probe)
    }

    fn offer(&mut self, writes: u8) {
        self.batch.offer(writes);
    }

    fn complete(&mut self) {
        if !core::mem::take(&mut self.is_probe) {
            self.batch.complete();
        }
    }

    fn discard(&mut self) {
        self.batch.clear();
        self.is_probe = false;
    }

    fn least_ns(&self) -> u32 {
        self.target.write_ns(self.encode(&mut Bytes::new()).len())
    }
}

impl<I: i2c::ErrorType> Wiring<Message> for I {
    type Error = I::Error;

    fn rest(&mut self) -> Result<(), I::Error> {
        Ok(())
    }
}

impl<I: i2c::I2c> Bus<Message> for I {
    fn send(&mut self, message: &mut Message, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        self.write(message.target.address, message.encode(&mut Bytes::new()))
            .map_err(Error::Bus)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> crate::bus::AsyncBus<Message> for I {
    async fn send_async(
        &mut self,
        message: &mut Message,
        _: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<I::Error>> {
        self.write(message.target.address, message.encode(&mut Bytes::new()))
            .await
            .map_err(Error::Bus)
    }
}
