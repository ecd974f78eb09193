//! How a PCF8574 is wired to the chip.

use crate::board::Line;

/// A PCF8574 backpack: its address, and which of its pins, 0 to 7, goes where.
///
/// ```
/// use dotglass_sim::hd44780::Backpack;
///
/// let pcf8574a = Backpack::USUAL.with_address(0x3F);
/// let joy_it = Backpack::new(4, Some(5), 7, [0, 1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    pub(super) address: u8,
    rs: u8,
    rw: Option<u8>,
    e: u8,
    data: [u8; 4],
    /// The pin, and the level that lights it.
    light: Option<(u8, bool)>,
}

impl Backpack {
    /// RS, R/W and E on pins 0 to 2, the light on pin 3 and lit when high, and data on 4 to 7.
    pub const USUAL: Self = Self::new(0, Some(1), 2, [4, 5, 6, 7]).with_light(3, true);

    /// The boards marked mjkdz or GY-I2CLCD.
    pub const MJKDZ: Self = Self::new(6, Some(5), 4, [0, 1, 2, 3]).with_light(7, false);

    /// A backpack at address 0x27 with no light. `data` is D4 to D7. With no pin, R/W is tied low.
    pub const fn new(rs: u8, rw: Option<u8>, e: u8, data: [u8; 4]) -> Self {
        Self {
            address: 0x27,
            rs,
            rw,
            e,
            data,
            light: None,
        }
    }

    /// Sets the 7-bit address.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Sets the light's pin, and whether a high level lights it.
    #[must_use]
    pub const fn with_light(mut self, pin: u8, on_when_high: bool) -> Self {
        self.light = Some((pin, on_when_high));
        self
    }

    pub(super) fn is_lit(&self, port: u8) -> bool {
        self.light.is_some_and(|(pin, on)| level(port, pin) == on)
    }

    /// The chip's lines for this byte on the port, in the order that the chip sees them change: E
    /// falls before the others, and rises after them.
    pub(super) fn levels(&self, port: u8) -> Vec<(Line, bool)> {
        let mut pins = vec![(Line::Address, self.rs)];
        pins.extend(self.rw.map(|pin| (Line::Read, pin)));
        pins.extend((4..8).map(Line::Data).zip(self.data));
        let place = if level(port, self.e) { pins.len() } else { 0 };
        pins.insert(place, (Line::Strobe, self.e));
        pins.into_iter()
            .map(|(line, pin)| (line, level(port, pin)))
            .collect()
    }

    /// The port as it reads while the chip drives `byte`, which pulls weak high levels down.
    pub(super) fn pulled_down(&self, port: u8, byte: u8) -> u8 {
        let low = (4..8).zip(self.data).filter(|&(bit, _)| !level(byte, bit));
        low.fold(port, |port, (_, pin)| port & !mask(pin))
    }
}

/// Zero for a pin that does not exist.
fn mask(pin: u8) -> u8 {
    1u8.unbounded_shl(pin.into())
}

fn level(port: u8, pin: u8) -> bool {
    port & mask(pin) != 0
}
