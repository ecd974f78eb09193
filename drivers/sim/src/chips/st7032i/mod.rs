//! The ST7032i, with the ST7032-0D ROM, at its slowest oscillator.
//!
//! Where the sheet is silent, the emulator assumes that a write takes effect at its acknowledge,
//! and that one within 200 ms of follower control breaks a rule but is still carried out.

mod controller;
mod glass;
mod pins;

use dotglass::{Supply, st7032i::Glyph};
pub use pins::Chip;

use crate::{
    Emulator,
    board::{Common, Line, common_setup},
    chips::parts::i2c_device,
};

/// The module to emulate. The default is 16x2 at 3 V, with 8 slots that codes 8 to 15 mirror.
/// At 5 V the booster is forbidden.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    address: u8,
    columns: u8,
    slots: u8,
    low_rom: bool,
    pub(crate) supply: Supply,
    pub(crate) common: Common,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            address: 0x3E,
            columns: 16,
            slots: 8,
            low_rom: false,
            supply: Supply::ThreeVolts,
            common: Common::default(),
        }
    }
}

impl Setup {
    /// Sets the 7-bit I2C address, which is 0x3E by default.
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Sets the cells in a line, at most 20.
    #[must_use]
    pub fn with_columns(mut self, columns: u8) -> Self {
        self.columns = columns.min(20);
        self
    }

    /// Sets the CGRAM slots, at most 8.
    #[must_use]
    pub fn with_slots(mut self, slots: u8) -> Self {
        self.slots = slots.min(8);
        self
    }

    /// Makes codes 8 to 15 show ROM characters.
    #[must_use]
    pub fn with_low_rom(mut self) -> Self {
        self.low_rom = true;
        self
    }

    common_setup!();
}

/// The chip's settings, named as in its datasheet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Registers {
    /// D.
    pub display_on: bool,
    /// C.
    pub underline: bool,
    /// B.
    pub blink: bool,
    /// N.
    pub two_lines: bool,
    /// DH.
    pub double_height: bool,
    /// IS.
    pub extended: bool,
    /// I/D is 0.
    pub downward: bool,
    /// S.
    pub shift_on_write: bool,
    /// Cells that the display has moved left, below 80.
    pub shift: u8,
    /// BS.
    pub quarter_bias: bool,
    /// F2 to F0.
    pub frequency: u8,
    /// C5 to C0.
    pub contrast: u8,
    /// Ion.
    pub icons_on: bool,
    /// Bon.
    pub booster: bool,
    /// Fon.
    pub follower_on: bool,
    /// Rab2 to Rab0.
    pub follower_ratio: u8,
}

impl Emulator<Chip> {
    /// An ST7032i.
    pub fn st7032i(setup: Setup) -> Self {
        Self::new(Chip::new(setup), setup.common, &[Line::Reset])
    }

    i2c_device!();

    /// The settings.
    pub fn registers(&self) -> Registers {
        self.bench.borrow().chip.controller.registers()
    }

    /// The code in each cell of the two lines, before any shift.
    pub fn codes(&self) -> [Vec<u8>; 2] {
        let controller = &self.bench.borrow().chip.controller;
        let line = |start: usize| {
            controller.core.text[start..][..controller.setup.columns.into()].to_vec()
        };
        [line(0x00), line(0x40)]
    }

    /// The two lines as text, without trailing blanks. Dots that are no character of the ROM
    /// are `□`.
    pub fn text(&self) -> String {
        self.bench.borrow().chip.controller.characters().to_string()
    }

    /// The glyph in each CGRAM slot.
    pub fn slots(&self) -> Vec<Glyph> {
        let controller = &self.bench.borrow().chip.controller;
        (0..controller.setup.slots)
            .map(|slot| controller.glyph(slot))
            .collect()
    }

    /// The icons that show, from 0 to 79.
    pub fn icons(&self) -> Vec<u8> {
        let controller = &self.bench.borrow().chip.controller;
        let shown = controller.extra.icons_on && controller.core.modes.display_on;
        let is_lit = |icon: &u8| controller.icons[usize::from(icon / 5)] << (icon % 5) & 0x10 != 0;
        (0..80).filter(|icon| shown && is_lit(icon)).collect()
    }
}
