//! A font whose glyphs all fill one cell.

use embedded_graphics::{
    geometry::Size,
    image::ImageRaw,
    mono_font::{DecorationDimensions, MonoFont, mapping::GlyphMapping},
};

/// A fixed-width bitmap font of `W` by `H` dots, for any set of characters.
///
/// A 5x8 font supplies CGRAM glyphs to the ST7032i. A font of any size draws through
/// embedded-graphics as a [`MonoFont`].
///
/// ```
/// use dotglass::Font;
/// use embedded_graphics::mono_font::MonoFont;
///
/// const FONT: Font = Font::new(6, &['Ж'], &[0xA8, 0xA8, 0x70, 0x20, 0x70, 0xA8, 0xA8, 0x00]);
/// const SPACED: MonoFont = FONT.mono_font(1);
///
/// assert!(FONT.rows('Ж').is_some());
/// assert_eq!(SPACED.character_size.width, 5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Font<'a, const W: usize = 5, const H: usize = 8> {
    baseline: u8,
    chars: &'a [char],
    rows: &'a [u8],
}

impl<'a, const W: usize, const H: usize> Font<'a, W, H> {
    const GLYPH_BYTES: usize = W.div_ceil(8) * H;

    /// A font from its tables.
    ///
    /// `baseline` is the row that letters stand on, counted from 0. `chars` is in ascending
    /// order. `rows` has `H` rows for each character, top first. A row is `W.div_ceil(8)` bytes,
    /// with the leftmost dot in the top bit of the first. A character that is out of order, or
    /// whose rows are missing, may count as absent.
    pub const fn new(baseline: u8, chars: &'a [char], rows: &'a [u8]) -> Self {
        const { assert!(W > 0 && H > 0, "a font's cell needs at least one dot") };
        Self {
            baseline,
            chars,
            rows,
        }
    }

    /// The characters that the font has, in ascending order.
    pub const fn chars(&self) -> &'a [char] {
        self.chars
    }

    /// The rows of all of them.
    pub(crate) const fn atlas(&self) -> &'a [u8] {
        self.rows
    }

    /// The rows of one character, laid out as for [`new`](Self::new).
    pub fn rows(&self, character: char) -> Option<&'a [u8]> {
        let start = self.position(character)? * Self::GLYPH_BYTES;
        self.rows.get(start..)?.get(..Self::GLYPH_BYTES)
    }

    /// Each character and its rows.
    pub(crate) fn glyphs(&self) -> impl Iterator<Item = (char, &'a [u8])> + use<'a, W, H> {
        let rows = self.rows.chunks_exact(Self::GLYPH_BYTES);
        self.chars.iter().copied().zip(rows)
    }

    /// The font for embedded-graphics' `Text`, with `spacing` dots between characters.
    ///
    /// Use 0 on the ST7032i, where the glass has the gaps, and 1 on a graphic panel. A character
    /// that the font lacks loses its accent, or is drawn as its U+FFFD or `?`. White space, a
    /// separate accent and an invisible character leave a gap, since each takes a cell here.
    pub const fn mono_font(&self, spacing: u32) -> MonoFont<'_> {
        mono_font(
            self.rows,
            Size::new(W as u32, H as u32),
            self.baseline as u32,
            spacing,
            self,
        )
    }

    fn position(&self, character: char) -> Option<usize> {
        self.chars.binary_search(&character).ok()
    }
}

impl<const W: usize, const H: usize> GlyphMapping for Font<'_, W, H> {
    fn index(&self, character: char) -> usize {
        crate::text::nearest(character, |one| self.position(one)).unwrap_or(self.chars.len())
    }
}

/// A `MonoFont` over an atlas that is one glyph wide.
pub(crate) const fn mono_font<'a>(
    rows: &'a [u8],
    cell: Size,
    baseline: u32,
    spacing: u32,
    mapping: &'a dyn GlyphMapping,
) -> MonoFont<'a> {
    MonoFont {
        image: ImageRaw::new(rows, cell.width),
        character_size: cell,
        character_spacing: spacing,
        baseline,
        strikethrough: DecorationDimensions::default_strikethrough(cell.height),
        underline: DecorationDimensions::new(baseline + 1, 1),
        glyph_mapping: mapping,
    }
}
