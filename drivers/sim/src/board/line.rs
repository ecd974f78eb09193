//! The wires.

/// A wire from the microcontroller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Data(u8),
    /// RS, or A0.
    Address,
    /// R/W, or /RD.
    Read,
    /// E, or /WR.
    Strobe,
    /// CS1 and CS2, or the serial CS as the first.
    Select(u8),
    Reset,
    SerialClock,
    SerialData,
    I2cClock,
    I2cData,
}

impl Line {
    /// The lines of a bus, which every display on it gets.
    pub fn bus() -> impl Iterator<Item = Self> {
        let others = [
            Self::Address,
            Self::Read,
            Self::SerialClock,
            Self::SerialData,
        ];
        (0..8).map(Self::Data).chain(others)
    }

    /// The name that most sheets give it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Data(bit) => ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"][bit as usize],
            Self::Address => "RS",
            Self::Read => "RW",
            Self::Strobe => "E",
            Self::Select(0) => "CS",
            Self::Select(_) => "CS2",
            Self::Reset => "RST",
            Self::SerialClock => "SCLK",
            Self::SerialData => "SID",
            Self::I2cClock => "SCL",
            Self::I2cData => "SDA",
        }
    }

    pub const fn mask(self) -> u32 {
        1 << match self {
            Self::Data(bit) => bit,
            Self::Address => 8,
            Self::Read => 9,
            Self::Strobe => 10,
            Self::Select(chip) => 11 + chip,
            Self::Reset => 13,
            Self::SerialClock => 14,
            Self::SerialData => 15,
            Self::I2cClock => 16,
            Self::I2cData => 17,
        }
    }
}
