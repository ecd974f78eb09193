//! A screen that tells which ROM a module has, since the chip cannot be asked.

use super::{Canvas, rom_a00, rom_a02};
use crate::character::Glyph;

/// ア in the A00, and ± in the A02.
const TELLTALE: u8 = 0xB1;

/// Each ROM's name, and its glyph for that code. The glyph is moved by a row, so that neither ROM
/// has its dots and it goes through CGRAM.
const CANDIDATES: [(&str, Glyph); 2] = [
    (
        "A00 ",
        Glyph::from_rows((rom_a00::TABLE.codes[TELLTALE as usize].1 >> 8).to_be_bytes()),
    ),
    (
        "A02 ",
        Glyph::from_rows((rom_a02::TABLE.codes[TELLTALE as usize].1 << 8).to_be_bytes()),
    ),
];

impl<const N: usize> Canvas<N> {
    /// Writes the ROM test over the first 16 cells: `A00` and `A02`, each with two signs. The ROM
    /// whose two signs are alike is the module's. If neither's are, use [`Rom::UNKNOWN`](super::Rom::UNKNOWN).
    ///
    /// It works whichever ROM the panel names. It needs 16 cells in a line, or two lines of 6.
    pub fn write_rom_test(&mut self) {
        let second = if self.format().lines > 1 {
            (0, 1)
        } else {
            (8, 0)
        };
        for ((column, line), (name, glyph)) in [(0, 0), second].into_iter().zip(CANDIDATES) {
            self.set_cursor(column, line);
            self.print(name);
            self.put_glyph(glyph);
            _ = self.put_code(TELLTALE);
            self.print("  ");
        }
    }
}
