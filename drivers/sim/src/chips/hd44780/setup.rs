//! The module to emulate.

use dotglass::{
    Supply,
    hd44780::{Panel, Rom},
};

use super::Backpack;
use crate::{
    board::{Common, common_setup},
    chips::character::{Cells, Layout},
};

const AIP31068_ADDRESS: u8 = 0x3E;

/// What stands between the microcontroller and the chip.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Interface {
    Pins,
    Backpack(Backpack),
    /// At this address.
    Aip31068(u8),
}

/// The module to emulate. The default is 16x2 with the A00 ROM, at 5 V, on its own pins.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub(crate) cells: Cells,
    pub(super) rom: Rom,
    pub(crate) interface: Interface,
    pub(super) supply: Supply,
    pub(super) oscillator_khz: u32,
    pub(crate) common: Common,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            cells: Cells {
                columns: 16,
                rows: 2,
                layout: Layout::Usual,
            },
            rom: Rom::A00,
            interface: Interface::Pins,
            supply: Supply::FiveVolts,
            oscillator_khz: 190,
            common: Common::default(),
        }
    }
}

impl Setup {
    /// The module that a driver's panel stands for. An unknown ROM has the A00's dots.
    pub(crate) fn of<const N: usize>(panel: Panel<N>) -> Self {
        let mut setup = Self::default().with_size(panel.columns(), panel.lines());
        let start = |line| panel.line_starts().get(line).copied().unwrap_or(0);
        setup.cells.layout = match panel.split() {
            Some(column) => Layout::Split(Some(column)),
            None => Layout::Starts(std::array::from_fn(start)),
        };
        setup.with_rom(panel.rom())
    }

    pub(crate) fn behind(self, interface: Interface) -> Self {
        Self { interface, ..self }
    }

    /// Sets the cells, which are cut to 40x2 or 20x4. The third and fourth rows continue the first
    /// and second.
    #[must_use]
    pub fn with_size(mut self, columns: u8, rows: u8) -> Self {
        self.cells.columns = columns.min(if rows > 2 { 20 } else { 40 });
        self.cells.rows = rows.min(4);
        self
    }

    /// Makes the right half of a module with one row the chip's second line, as on most 16x1.
    #[must_use]
    pub fn with_split_row(mut self) -> Self {
        self.cells.layout = Layout::Split(None);
        self
    }

    /// Sets the character ROM, such as [`Rom::A02`].
    #[must_use]
    pub fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Puts a PCF8574 in front of the chip.
    #[must_use]
    pub fn with_backpack(self, backpack: Backpack) -> Self {
        self.behind(Interface::Backpack(backpack))
    }

    /// Makes the chip an AiP31068, which has I2C of its own at address 0x3E.
    #[must_use]
    pub fn with_aip31068(self) -> Self {
        self.behind(Interface::Aip31068(AIP31068_ADDRESS))
    }

    /// Sets the oscillator, and with it how long instructions take. The typical one has 270 kHz.
    #[must_use]
    pub fn with_oscillator_khz(mut self, khz: u32) -> Self {
        self.oscillator_khz = khz.max(1);
        self
    }

    common_setup!();
}
