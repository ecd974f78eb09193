//! Which pin of a backpack goes where.

/// How a backpack's PCF8574 is wired to the module. Its pins are numbered 0 to 7.
///
/// A pin that is not named, as R/W is not, is held low.
///
/// ```
/// use dotglass::hd44780::PinMap;
///
/// // A light that is on while its pin is low, as on the boards marked LCM1602.
/// const INVERTED: PinMap = PinMap::USUAL.with_light(3, false).unwrap();
/// const JOY_IT: PinMap = PinMap::new(4, 7, [0, 1, 2, 3]).unwrap();
/// assert_eq!(PinMap::new(0, 0, [4, 5, 6, 7]), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    // Each is a mask.
    rs: u8,
    pub(super) e: u8,
    data: [u8; 4],
    light: u8,
    on_when_high: bool,
}

impl PinMap {
    /// RS, R/W and E on pins 0 to 2, the light on pin 3 and on when high, and data on 4 to 7.
    pub const USUAL: Self = Self::new(0, 2, [4, 5, 6, 7])
        .unwrap()
        .with_light(3, true)
        .unwrap();

    /// The boards marked mjkdz or GY-I2CLCD.
    pub const MJKDZ: Self = Self::new(6, 4, [0, 1, 2, 3])
        .unwrap()
        .with_light(7, false)
        .unwrap();

    /// A map with no light. `data` is DB4 to DB7. `None` if a pin is above 7 or named twice.
    pub const fn new(rs: u8, e: u8, data: [u8; 4]) -> Option<Self> {
        let map = Self {
            rs: mask(rs),
            e: mask(e),
            data: [mask(data[0]), mask(data[1]), mask(data[2]), mask(data[3])],
            light: 0,
            on_when_high: true,
        };
        if map.signals().count_ones() == 6 {
            Some(map)
        } else {
            None
        }
    }

    /// Sets the light's pin, and whether a high level turns it on. `None` if the pin is above 7 or
    /// taken.
    pub const fn with_light(mut self, pin: u8, on_when_high: bool) -> Option<Self> {
        (self.light, self.on_when_high) = (mask(pin), on_when_high);
        if self.light & !self.signals() != 0 {
            Some(self)
        } else {
            None
        }
    }

    const fn signals(&self) -> u8 {
        self.rs | self.e | self.data[0] | self.data[1] | self.data[2] | self.data[3]
    }

    /// The port for the low four bits of `nibble`, with E low.
    pub(super) fn port(&self, is_data: bool, nibble: u8, lit: bool) -> u8 {
        let high = (0..)
            .zip(self.data)
            .filter(|(bit, _)| nibble >> bit & 1 != 0);
        let rs = if is_data { self.rs } else { 0 };
        self.at_rest(high.fold(rs, |port, (_, pin)| port | pin), lit)
    }

    /// `port` with E low and the light set.
    pub(super) fn at_rest(&self, port: u8, lit: bool) -> u8 {
        let light = if lit == self.on_when_high {
            self.light
        } else {
            0
        };
        port & !(self.e | self.light) | light
    }
}

/// Zero for a pin that does not exist.
const fn mask(pin: u8) -> u8 {
    if pin < 8 { 1 << pin } else { 0 }
}
