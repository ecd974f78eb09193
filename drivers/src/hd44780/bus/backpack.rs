//! A PCF8574 in front of the 4-bit bus.

use embedded_hal::{delay::DelayNs, i2c};

use super::{Backlight, Burst, CLOCK_RULE, Kind, ONE_BYTE_HZ, PinMap, burst::MAX_WRITES};
use crate::{
    Error,
    bus::{Bus, BusWrite, I2cTarget, Wiring},
};

/// A write takes up to five bytes: one with E low, and then E high and low for each nibble.
type Bytes = heapless::Vec<u8, { 5 * MAX_WRITES }, u8>;

/// The usual I2C backpack: a PCF8574 or PCF8574A.
///
/// A run of characters is one I2C transfer, and the wire sets the pace, so no delay is needed.
///
/// ```
/// use dotglass::hd44780::{Backpack, PinMap};
/// # let i2c = ();
///
/// let bus = Backpack::new(i2c, 0x20).with_pins(PinMap::MJKDZ).with_clock_hz(100_000);
/// ```
#[derive(Debug)]
pub struct Backpack<I> {
    i2c: I,
    target: I2cTarget,
    pins: PinMap,
}

impl<I> Backpack<I> {
    /// A backpack with the usual pins, that keeps the HD44780's times at any clock up to 400 kHz.
    ///
    /// With no jumper set, a PCF8574 is at `address` 0x27 and a PCF8574A at 0x3F. Outside 0x08 to
    /// 0x77, `init` fails.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self {
            i2c,
            target: I2cTarget::at(address),
            pins: PinMap::USUAL,
        }
    }

    /// Declares the I2C clock. At 295 kHz or less, a character takes four bytes and not five.
    /// Above 400 kHz, `init` fails.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.target.clock_hz = Some(hz);
        self
    }

    /// Sets the pins, for a board that is not wired in the usual way.
    #[must_use]
    pub const fn with_pins(mut self, pins: PinMap) -> Self {
        self.pins = pins;
        self
    }

    /// Gives back the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }

    /// The levels of the port, one after another, for the writes on offer.
    fn encode<'a>(&self, burst: &Burst, bytes: &'a mut Bytes) -> &'a [u8] {
        let needs_padding = !self.target.is_at_most(2 * ONE_BYTE_HZ);
        let (mut rs, mut push) = (None, |port| _ = bytes.push(port));
        let nibbles = if burst.high_nibbles_only() { 1 } else { 2 };
        for BusWrite { is_data, mut byte } in burst.writes() {
            // RS must be steady before E rises.
            let mut settles = rs.replace(is_data) != Some(is_data) || needs_padding;
            for _ in 0..nibbles {
                byte = byte.rotate_left(4);
                let port = self.pins.port(is_data, byte, burst.backlight);
                if core::mem::take(&mut settles) {
                    push(port);
                }
                push(port | self.pins.e);
                push(port);
            }
        }
        bytes
    }
}

impl<I> Backlight for Backpack<I> {}

impl<I: i2c::ErrorType> Wiring<Burst> for Backpack<I> {
    type Error = I::Error;

    const FOUR_BIT: bool = true;

    /// That takes the bus, so it is a burst of its own.
    fn rest(&mut self) -> Result<(), I::Error> {
        Ok(())
    }

    fn duration_ns(&self, burst: &Burst) -> u32 {
        match burst.kind {
            Kind::Rest | Kind::Probe => 2 * self.target.write_ns(1),
            _ => self
                .target
                .write_ns(self.encode(burst, &mut Bytes::new()).len()),
        }
    }
}

/// The body of `send`. E is high after power-on, and may be after a transfer that was cut. It must
/// fall while the other lines hold still, so the port is read before it is brought to rest.
macro_rules! send {
    ($self:ident, $burst:ident $(, $await:tt)?) => {{
        $self.target.check(CLOCK_RULE)?;
        let mut bytes = Bytes::new();
        if $burst.has_no_writes() {
            let mut port = [0];
            $self.i2c.read($self.target.address, &mut port)$(.$await)?.map_err(Error::Bus)?;
            if $burst.kind == Kind::Probe {
                return Ok(());
            }
            _ = bytes.push($self.pins.at_rest(port[0], $burst.backlight));
        }
        let bytes = $self.encode($burst, &mut bytes);
        $self.i2c.write($self.target.address, bytes)$(.$await)?.map_err(Error::Bus)
    }};
}

impl<I: i2c::I2c> Bus<Burst> for Backpack<I> {
    fn send(&mut self, burst: &mut Burst, _: &mut impl DelayNs) -> Result<(), Error<I::Error>> {
        send!(self, burst)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> crate::bus::AsyncBus<Burst> for Backpack<I> {
    async fn send_async(
        &mut self,
        burst: &mut Burst,
        _: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Error<I::Error>> {
        send!(self, burst, await)
    }
}
