//! The I2C framing.

use embedded_hal::{delay::DelayNs, i2c};

use super::{command::Command, panel::MAX_COLUMNS};
use crate::{
    Error,
    bus::{Bus, Packet, Wiring, sealed::Sealed},
};

/// Co: another control byte follows the next byte.
const MORE: u8 = 0x80;
/// RS: data, not a command.
const DATA: u8 = 0x40;

/// Up to this clock, one byte on the wire outlasts the 28.6 µs of a write.
pub(super) const STREAMING_HZ: u32 = 300_000;

/// One I2C write: commands, then at most a line of data.
///
/// The chip has no busy signal here. A control byte before each byte spaces the writes 45 µs
/// apart at 400 kHz, so no delay is needed.
pub(super) struct Message {
    bytes: heapless::Vec<u8, { 2 + 2 * MAX_COLUMNS as usize }, u8>,
    address: u8,
    streaming: bool,
    in_stream: bool,
}

impl Message {
    pub const fn new(address: u8, streaming: bool) -> Self {
        Self {
            bytes: heapless::Vec::new(),
            address,
            streaming,
            in_stream: false,
        }
    }

    pub fn clear(&mut self) {
        self.bytes.clear();
        self.in_stream = false;
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub fn command(&mut self, command: Command) {
        self.push_pair(MORE, command.encode());
    }

    pub fn data(&mut self, byte: u8) {
        if self.in_stream {
            self.push(byte);
        } else {
            self.in_stream = self.streaming;
            self.push_pair(if self.streaming { DATA } else { MORE | DATA }, byte);
        }
    }

    fn push_pair(&mut self, control: u8, byte: u8) {
        self.push(control);
        self.push(byte);
    }

    fn push(&mut self, byte: u8) {
        let pushed = self.bytes.push(byte);
        debug_assert!(pushed.is_ok(), "a message holds one line");
    }

    /// The bytes, with Co cleared in the last control byte.
    fn finish(&mut self) -> &[u8] {
        if let ([.., control, _], false) = (self.bytes.as_mut_slice(), self.in_stream) {
            *control &= !MORE;
        }
        &self.bytes
    }
}

impl Sealed for Message {}
impl Packet for Message {}

impl<I: i2c::ErrorType> Wiring<Message> for I {
    type Error = I::Error;

    fn rest(&mut self) -> Result<(), I::Error> {
        Ok(())
    }
}

impl<I: i2c::I2c> Bus<Message> for I {
    fn send(&mut self, message: &mut Message, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        self.write(message.address, message.finish())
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
        self.write(message.address, message.finish())
            .await
            .map_err(Error::Bus)
    }
}
