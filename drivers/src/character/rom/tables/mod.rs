//! The ROMs that the chips come with.

pub mod a00;
pub mod a02;
pub mod st7032;

use super::{Rom, Table, Trust};
use crate::rom;

/// The A02 sits a row lower than the A00, so only their spaces have the same dots.
const NO_SURE_DOTS: Table = Table {
    name: "unknown",
    unsure: &[0x21..=0xFF],
    ..a00::TABLE
};

/// The codes on which Marlin and LiquidCrystalRus agree. The arrows are in Marlin and lcd_encode.
pub const RUSSIAN: Table = Table {
    look_alikes: &[('Ь', 'b'), ('Π', 'П'), ('Γ', 'Г'), ('Φ', 'Ф')],
    ..Table::of_runs(
        "Russian",
        &[
            (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя"),
            (0xD9, "↑↓"),
            (0xE0, "ДЦЩдфцщ"),
        ],
    )
};

/// The codes on which Marlin and RPLCD agree.
pub const ST7066_0B: Table = Table {
    look_alikes: &[('ß', 'β'), ('µ', 'μ'), ('•', '·')],
    ..Table::of_runs(
        "ST7066-0B",
        &[
            (0x10, "±≡"),
            (0x1A, "≈∫"),
            (0x1E, "²³"),
            (0x5C, "\\"),
            (0x7B, "{|}~"),
            (0x80, "ÇüéâäàåçêëèïîìÄ"),
            (0x90, "ÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥"),
            (0xA8, "ƒ¡ÃãÕõØø"),
            (0xB2, "°"),
            (0xB5, "½¼×÷≤≥«»≠√"),
            (0xC0, "⌠⌡∞"),
            (0xC4, "↵↑↓→←┌┐└┘·®©™"),
            (0xD2, "§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδε"),
            (0xE5, "ηθικλμνξπρστυχψω▼▶◀"),
        ],
    )
};

impl Rom {
    /// The HD44780's Japanese ROM, which most modules have.
    pub const A00: Self = rom!(@table a00::TABLE);

    /// The HD44780's European ROM, with Latin-1 and Cyrillic capitals.
    pub const A02: Self = rom!(@table a02::TABLE);

    /// Only what both have: the characters of ASCII but `\` and `~`, and none of their dots. Every
    /// other character takes a slot, on a canvas with the A00's dots if that has it.
    pub const UNKNOWN: Self = Self {
        trust: Trust::Ascii,
        ..rom!(@table NO_SURE_DOTS)
    };

    /// The English-Russian ROM of many HD44780 clones, with the whole Russian alphabet. Its codes
    /// are from other drivers and not from a datasheet, and its dots are as for [`rom!`].
    pub const RUSSIAN: Self = rom!(@table RUSSIAN);

    /// The ST7066's English-European ROM, 0B. Its codes are from other drivers and not from a
    /// datasheet, and its dots are as for [`rom!`].
    pub const ST7066_0B: Self = rom!(@table ST7066_0B);

    pub(crate) const ST7032: Self = rom!(@table st7032::TABLE);
}
