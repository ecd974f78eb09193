//! The buses, and the names that people give their signals.

use crate::board::Line;

/// A line, with its names in capitals and without punctuation. The first is the one to print.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Signal(pub Line, pub &'static [&'static str]);

pub const RS: Signal = Signal(Line::Address, &["RS", "A0", "DI", "DC", "CD"]);
pub const RW: Signal = Signal(Line::Read, &["RW", "RNW"]);
pub const E: Signal = Signal(Line::Strobe, &["E", "EN", "ENABLE"]);
pub const CS: Signal = Signal(Line::Select(0), &["CS", "SS"]);
pub const RESET: Signal = Signal(
    Line::Reset,
    &["RST", "RES", "RESET", "NRST", "NRESET", "XRESET"],
);

pub const LOWER_DATA: &[Signal] = &[
    Signal(Line::Data(0), &["D0", "DB0", "DATA0"]),
    Signal(Line::Data(1), &["D1", "DB1", "DATA1"]),
    Signal(Line::Data(2), &["D2", "DB2", "DATA2"]),
    Signal(Line::Data(3), &["D3", "DB3", "DATA3"]),
];

pub const UPPER_DATA: &[Signal] = &[
    Signal(Line::Data(4), &["D4", "DB4", "DATA4"]),
    Signal(Line::Data(5), &["D5", "DB5", "DATA5"]),
    Signal(Line::Data(6), &["D6", "DB6", "DATA6"]),
    Signal(Line::Data(7), &["D7", "DB7", "DATA7"]),
];

#[derive(PartialEq, Eq)]
pub struct Bus {
    pub name: &'static str,
    pub needs: &'static [&'static [Signal]],
    /// Without a channel, each of these rests where the chip takes writes.
    pub may_have: &'static [Signal],
    /// A file with a channel for any of these is of another bus.
    pub lacks: &'static [Signal],
    /// The lines that clock the bus, each with its active level.
    pub strobes: &'static [(Line, bool)],
}

pub const EIGHT_BIT: Bus = Bus {
    name: "8-bit",
    needs: &[&[RS, E], LOWER_DATA, UPPER_DATA],
    may_have: &[RW, RESET],
    lacks: &[],
    strobes: &[(Line::Strobe, true)],
};

pub const FOUR_BIT: Bus = Bus {
    name: "4-bit",
    needs: &[&[RS, E], UPPER_DATA],
    ..EIGHT_BIT
};

pub const I2C: Bus = Bus {
    name: "I2C",
    needs: &[&[
        Signal(Line::I2cClock, &["SCL", "I2CSCL", "SCK", "CLK", "CLOCK"]),
        Signal(Line::I2cData, &["SDA", "I2CSDA", "DATA"]),
    ]],
    may_have: &[RESET],
    lacks: &[],
    strobes: &[(Line::I2cClock, true)],
};

impl Bus {
    pub fn needed(&self) -> impl Iterator<Item = &'static Signal> + use<> {
        self.needs.iter().copied().flatten()
    }

    pub fn signals(&self) -> impl Iterator<Item = &'static Signal> + use<> {
        self.needed().chain(self.may_have)
    }
}
