//! A screen that tells which ROM a module has, since the chip cannot be asked.

use super::{Canvas, driver::Chip};
use crate::{
    character::{
        Glyph, Page, Screen, Slotted, TextDisplay,
        rom::tables::{a00, a02},
    },
    driver::Driver,
};

/// ア in the A00, and ± in the A02.
const TELLTALE: u8 = 0xB1;

/// Each ROM's name, and its glyph for that code. The glyph is moved by a row, so that neither ROM
/// has its dots and it goes through CGRAM.
const CANDIDATES: [(&str, Glyph); 2] = [
    (
        "A00 ",
        Glyph::from_rows((a00::TABLE.codes[TELLTALE as usize].1 >> 8).to_be_bytes()),
    ),
    (
        "A02 ",
        Glyph::from_rows((a02::TABLE.codes[TELLTALE as usize].1 << 8).to_be_bytes()),
    ),
];

impl<const N: usize> Canvas<N> {
    /// Writes the ROM test over the first 16 cells: `A00` and `A02`, each with two signs. The ROM
    /// whose two signs are alike is the module's. If neither's are, use [`Rom::UNKNOWN`](super::Rom::UNKNOWN).
    ///
    /// It works whichever ROM the panel names. It needs 16 cells in a line, or two lines of 6.
    pub fn write_rom_test(&mut self) {
        write_test(self.page_mut());
    }
}

impl<B, R, S: Screen<Cell: Slotted>> Driver<B, R, Chip, S> {
    /// See [`Canvas::write_rom_test`](crate::character::Canvas::write_rom_test).
    pub fn write_rom_test(&mut self) {
        write_test(self.page_mut());
    }
}

fn write_test<C: Slotted>(page: &mut Page<C>) {
    let second = if page.format.lines > 1 {
        (0, 1)
    } else {
        (8, 0)
    };
    for ((column, line), (name, glyph)) in [(0, 0), second].into_iter().zip(CANDIDATES) {
        page.set_cursor(column, line);
        page.print(name);
        page.put_glyph(glyph);
        _ = page.put_code(TELLTALE);
        page.print("  ");
    }
}
