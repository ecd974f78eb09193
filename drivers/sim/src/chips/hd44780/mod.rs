//! The HD44780, on its pins or behind a PCF8574, and the AiP31068.
//!
//! It keeps the times of Hitachi's HD44780U datasheet at the slowest oscillator, 190 kHz: 53 µs
//! for an instruction, 61 µs for data and 2.16 ms for home. Its RAM starts random, as after an
//! internal reset that failed.
//!
//! Where the sheet is silent, the emulator assumes:
//! - Clear takes 2.4 ms, the longest that libpifacecad's users measured.
//! - On a 4-bit bus the chip must be ready for a byte's first nibble, or it drops the whole byte.
//! - A DDRAM address past the end of a line breaks a rule, and counts on into the next line. A
//!   real module took 0x28 for the start of line 2.
//! - The waits of 4.1 ms and 100 µs are due only between function sets that come first after
//!   power-on.
//! - A PCF8574 works up to 400 kHz, though it is rated for 100, and sets its pins at each
//!   acknowledge, all at once.
//! - The AiP31068 has the HD44780's times, and cannot be read.

mod backpack;
mod controller;
mod parallel;
mod pins;
pub(crate) mod setup;

pub use backpack::Backpack;
use dotglass::character::Glyph;
pub use pins::Chip;
pub use setup::Setup;

use crate::{
    Emulator,
    chips::parts::{enable_strobed_pins, i2c_device},
};

impl Emulator<Chip> {
    /// An HD44780. Use its pins, or [`i2c`](Self::i2c) if `setup` has a backpack or an AiP31068.
    ///
    /// ```
    /// use dotglass_sim::{Emulator, hd44780::Setup};
    /// use embedded_hal::{delay::DelayNs, i2c::I2c};
    ///
    /// let chip = Emulator::hd44780(Setup::default().with_aip31068());
    /// for bytes in [&[0x00, 0x28, 0x0C, 0x01][..], b"\x40Hi"] {
    ///     chip.delay().delay_ms(40);
    ///     chip.i2c(100_000).write(0x3E, bytes)?;
    /// }
    /// assert_eq!((&*chip.text(), chip.violations()), ("Hi", vec![]));
    /// # Ok::<(), dotglass_sim::HalError>(())
    /// ```
    pub fn hd44780(setup: Setup) -> Self {
        Self::new(Chip::new(setup), setup.common, &[])
    }

    /// Another HD44780, powered on now, on the same clock and the same data, RS and R/W lines. It
    /// has its own E. A 40x4 module is such a pair.
    #[must_use]
    pub fn beside(&self, setup: Setup) -> Self {
        self.share(Self::hd44780(setup), None)
    }

    enable_strobed_pins!();

    i2c_device!();

    /// Whether a backpack has its light on.
    pub fn backlight(&self) -> bool {
        self.bench.borrow().chip.is_lit()
    }

    /// The rows as text, without trailing blanks. Dots that are no character of the ROM are `□`.
    pub fn text(&self) -> String {
        self.bench.borrow().chip.controller.characters().to_string()
    }

    /// The code in each cell of each row, before any shift.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        let controller = &self.bench.borrow().chip.controller;
        let cells = controller.setup.cells;
        let code = |(line, place): (u8, u8)| controller.core.text[usize::from(line * 0x40 + place)];
        let row = |row| {
            (0..cells.columns)
                .map(|column| code(cells.place(column, row)))
                .collect()
        };
        (0..cells.rows).map(row).collect()
    }

    /// The glyph in each CGRAM slot.
    pub fn slots(&self) -> Vec<Glyph> {
        let core = &self.bench.borrow().chip.controller.core;
        (0..8)
            .map(|slot| Glyph::from_rows(core.slot(slot)))
            .collect()
    }
}
