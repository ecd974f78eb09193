//! A character ROM: from a character to its code, and from a code to its dots and back.
//!
//! A ROM is written down as a [`Table`], of which [`rom!`](crate::rom) makes its [`Codes`] and its
//! [`Dots`] when the crate is compiled. They are separate values, so that a driver that keeps only
//! the first does not link the second.

pub(crate) mod atlas;
mod codes;
mod dots;
pub(super) mod kana;
mod look_alikes;
mod runs;
mod table;
pub(crate) mod tables;

use core::fmt;

pub(crate) use atlas::rom_font;
pub use codes::{Codes, Entry};
pub use dots::Dots;
pub use table::Table;

use super::Glyph;

/// A [`Rom`](crate::character::Rom) of your own, from its name and its runs of characters: the
/// code of the first, and then the characters in the order of their codes.
///
/// ```
/// use dotglass::{hd44780::{Canvas, Panel, Rom}, rom};
///
/// const MINE: Rom = rom!("mine", 0x7B => "{|}~", 0xA0 => "БГЁЖЗИЙЛПУФЧШЪЫЭ", 0xEF => "°");
///
/// let mut canvas = Canvas::new(Panel::cells_16x2(MINE));
/// canvas.print("ЖАР 21°C");
/// assert_eq!(canvas.slots_needed(), 0);
/// ```
///
/// Codes 0x20 to 0x7A are ASCII unless a run says otherwise, but for 0x5C. No other code is sent
/// unless a run names it. Look-alikes such as Cyrillic А are found as on any ROM. Name
/// katakana by their half-width forms, and the full-width ones are found too.
///
/// The driver does not know such a ROM's dots. Where it needs them, to invert a letter or to draw
/// over it, it takes that letter from its own fonts, and so does the emulator.
///
/// A run that starts below 0x10, ends beyond 0xFF, or covers a Latin letter, a digit or one of
/// `? # . - '` and the space does not compile:
///
/// ```compile_fail,E0080
/// const WRONG: dotglass::character::Rom = dotglass::rom!("wrong", 0xFF => "äö");
/// ```
#[macro_export]
macro_rules! rom {
    (@table $table:expr) => {{
        use $crate::for_macros::{Codes, Dots, Entry, Table};
        const TABLE: &Table = &$table;
        static CODES: Codes = Codes::new(
            TABLE,
            $crate::flash!(Entry, const { TABLE.characters() }.as_slice()),
            $crate::flash!(Entry, const { TABLE.look_alikes() }.as_slice()),
        );
        static DOTS: Dots = Dots::new(
            TABLE,
            $crate::flash!($crate::character::Glyph, &TABLE.glyphs()),
            $crate::flash!(u8, &TABLE.by_dots()),
        );
        $crate::character::Rom::from_parts(&CODES, &DOTS)
    }};
    ($name:literal $(, $first:literal => $characters:literal)* $(,)?) => {
        $crate::rom!(@table $crate::for_macros::Table::of_runs($name, &[$(($first, $characters)),*]))
    };
}

/// A character ROM: one of the constants, or your own from [`rom!`](crate::rom). Only those that a
/// program names are linked.
///
/// ```
/// use dotglass::hd44780::Rom;
///
/// assert_eq!(Rom::A00.character(0xB1), Some('ｱ'));
/// assert_eq!(Rom::A02.character(0xB1), Some('±'));
/// assert_eq!(Rom::A02.code_of(&Rom::A02.glyph(b'B')), Some(b'B'));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rom {
    pub(crate) codes: &'static Codes,
    pub(crate) dots: &'static Dots,
    pub(crate) trust: Trust,
}

/// Which codes above the slots show what the ROM's table says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trust {
    All,
    /// Those from 0x10 up. The ones below may mirror the slots.
    AboveMirror,
    /// Those on which the usual ROMs agree.
    Ascii,
}

impl Rom {
    #[doc(hidden)]
    pub const fn from_parts(codes: &'static Codes, dots: &'static Dots) -> Self {
        let trust = Trust::AboveMirror;
        Self { codes, dots, trust }
    }

    /// The dots of a code. On an HD44780, those below 0x10 are CGRAM, and blank here.
    pub fn glyph(self, code: u8) -> Glyph {
        self.dots.glyph(code)
    }

    /// The character that a code is sent for.
    pub fn character(self, code: u8) -> Option<char> {
        self.codes.character(code)
    }

    /// The code with exactly these dots on every chip that has this ROM.
    pub fn code_of(self, dots: &Glyph) -> Option<u8> {
        self.dots
            .code_of(dots)
            .filter(|&code| self.dots.is_sure(code))
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.dots.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Rom {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::Debug2Format(self).format(f);
    }
}
