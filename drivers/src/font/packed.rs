//! A font whose glyphs keep their own sizes.

use core::str::Chars;

use super::glyph::{Field, Glyph};
use crate::text::{nearest, next_letter, takes_no_room};

/// The newest version of the format.
const VERSION: u8 = 1;

/// A run of consecutive characters: the first and the last code point, and the first one's glyph.
type Run = [u8; 8];

/// A proportional bitmap font of any size, as `dotglass-fonts build --size` generates it.
///
/// Draw with it through a [`PackedTextStyle`](crate::PackedTextStyle).
///
/// # Format, version 1
///
/// Numbers are little-endian.
///
/// | Bytes | Contents |
/// |---|---|
/// | 1 | The version |
/// | 1, 1 | The rows of a line down to the baseline's, and those below it |
/// | 1 | The bytes in an offset, 1 to 4 |
/// | 2 | The count of runs |
/// | 5 × 3 | For the advance, left edge, top edge, width and height of the glyphs: how many bits hold it, up to 10, and its least value as an `i16` |
/// | 8 a run | Consecutive characters, ascending: the first and last code point in 3 bytes each, and the number of the first one's glyph in 2 |
/// | An offset a glyph | Where the glyph starts, counted from the first offset |
/// | The rest | The glyphs |
///
/// A glyph is a stream of bits, the lowest of each byte first: its five measures, each less its
/// least value, and then its dots row by row. The left edge counts from the pen, and the top edge
/// down from the top of the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PackedFont<'a> {
    ascent: u8,
    descent: u8,
    offset_bytes: u8,
    fields: &'a [Field; 5],
    runs: &'a [Run],
    /// The offsets, then the glyphs.
    glyphs: &'a [u8],
}

impl<'a> PackedFont<'a> {
    /// A font from its bytes. `None` if the header is not that of a version that this release reads.
    ///
    /// Damage beyond the header draws wrong dots, and never panics.
    ///
    /// ```
    /// assert_eq!(dotglass::PackedFont::from_bytes(b"STARTFONT 2.1"), None);
    /// ```
    pub const fn from_bytes(bytes: &'a [u8]) -> Option<Self> {
        let [
            VERSION,
            ascent,
            descent,
            offset_bytes @ 1..=4,
            low,
            high,
            ref rest @ ..,
        ] = *bytes
        else {
            return None;
        };
        let Some((fields, rest)) = rest.split_at_checked(size_of::<[Field; 5]>()) else {
            return None;
        };
        let Some(fields) = fields.as_chunks().0.first_chunk::<5>() else {
            return None;
        };
        let mut field = 0;
        while field < fields.len() {
            if fields[field][0] > Glyph::FIELD_BITS {
                return None;
            }
            field += 1;
        }
        let runs = (u16::from_le_bytes([low, high]) as usize).saturating_mul(size_of::<Run>());
        let Some((runs, glyphs)) = rest.split_at_checked(runs) else {
            return None;
        };
        Some(Self {
            ascent,
            descent,
            offset_bytes,
            fields,
            runs: runs.as_chunks().0,
            glyphs,
        })
    }

    /// The rows of a line from its top down to the one that letters stand on.
    pub const fn ascent(&self) -> u32 {
        self.ascent as u32
    }

    /// The rows of a line. Every glyph lies within them.
    pub const fn line_height(&self) -> u32 {
        self.ascent as u32 + self.descent as u32
    }

    /// Whether the font has a glyph for the character.
    pub fn contains(&self, character: char) -> bool {
        self.find(character).is_some()
    }

    /// Takes the first letter off a text, and gives its glyph, its stand-in, or a gap.
    pub(super) fn next_glyph(&self, text: &mut Chars) -> Option<Glyph<'a>> {
        // A font that has an accent of its own draws it over the letter.
        let stays_apart = |joined, accent| !self.contains(joined) && self.contains(accent);
        let letter = next_letter(text, stays_apart)?;
        Some(match nearest(letter, |one| self.find(one)) {
            Some(bytes) => Glyph::read(bytes, self.fields),
            None if takes_no_room(letter) => Glyph::gap(0),
            None => Glyph::gap(self.ascent() / 4 + 1),
        })
    }

    /// The bytes from the start of the character's glyph on.
    fn find(&self, character: char) -> Option<&'a [u8]> {
        let code = u32::from(character);
        let before = self.runs.partition_point(|run| number(&run[3..6]) < code);
        let run = self.runs.get(before)?;
        let glyph = number(&run[6..]) + code.checked_sub(number(&run[..3]))?;
        let entry = usize::try_from(glyph * u32::from(self.offset_bytes)).ok()?;
        let offset = self.glyphs.get(entry..)?.get(..self.offset_bytes.into())?;
        self.glyphs.get(usize::try_from(number(offset)).ok()?..)
    }
}

/// A little-endian number of up to four bytes.
fn number(bytes: &[u8]) -> u32 {
    let append = |number: u32, &byte: &u8| number << 8 | u32::from(byte);
    bytes.iter().rev().fold(0, append)
}
