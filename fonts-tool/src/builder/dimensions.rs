//! How large, heavy and wide the glyphs are.

use std::collections::BTreeMap;

use crate::{
    Builder, Error, ErrorKind,
    bitmap::Cell,
    input::font::{Axis, Font},
    sizing::{SIZES, Sizing},
    sprite::Sprite,
};

/// The space that is as wide as a digit.
const FIGURE_SPACE: char = '\u{2007}';

impl Builder {
    /// Puts every glyph in a cell of 1x1 to 16x16 dots, in place of a [`size`](Self::size).
    pub fn cell(mut self, width: usize, height: usize) -> Self {
        self.sizing = Sizing::Cell(Cell { width, height });
        self
    }

    /// Makes a proportional font of 6 to 64 dots to the em, in place of a [`cell`](Self::cell).
    ///
    /// As Rust, it is a [`dotglass::PackedFont`]. A bitmap font is copied at its own size, whatever
    /// that is.
    ///
    /// ```
    /// use dotglass_fonts::{Builder, Format};
    ///
    /// let glyphs = Builder::new().chars("0123456789.-").size(24).tabular().build()?;
    /// assert!(String::from_utf8_lossy(&glyphs.render(Format::Rust)).contains("PackedFont"));
    /// # Ok::<(), dotglass_fonts::Error>(())
    /// ```
    pub fn size(mut self, pixels: usize) -> Self {
        self.sizing = Sizing::Em(pixels);
        self
    }

    /// Gives the digits and U+2007, the figure space, one width, so that a reading does not jitter.
    pub fn tabular(mut self) -> Self {
        self.tabular = true;
        self
    }

    /// Sets the weight of a variable font: 400 is regular and 700 bold.
    pub fn weight(mut self, weight: impl Into<f64>) -> Self {
        self.axes.insert(Axis::Weight, weight.into());
        self
    }

    /// Sets the width of a variable font, in percent: 100 is normal and 75 condensed.
    pub fn width(mut self, percent: impl Into<f64>) -> Self {
        self.axes.insert(Axis::Width, percent.into());
        self
    }

    pub(super) fn check_cell(&self) -> Result<(), Error> {
        let (largest, cgram) = (Cell::LARGEST, Cell::CGRAM);
        let asked = match self.sizing {
            Sizing::Cell(cell) if cell.width == 0 || cell.height == 0 || !largest.holds(cell) => {
                return Err(Error::new(
                    ErrorKind::Limit,
                    format!("a cell of {cell} dots is out of range"),
                    format!("use 1x1 to {largest}, or --size or Builder::size for a larger font"),
                ));
            }
            Sizing::Cell(cell) => format!("the cell is {cell}"),
            Sizing::Em(size) => format!("the size is {size} px"),
        };
        if (self.ready_made || !self.panels().is_empty()) && self.sizing != Sizing::Cell(cgram) {
            return Err(Error::setting(
                format!("{asked}, but a character display's ROM, fonts and screens are {cgram}"),
                "keep the default cell, or neither skip the ROM nor check screens",
            ));
        }
        Ok(())
    }

    /// Checks the size against the fonts, and sets the axes of those that have them.
    pub(super) fn adjust(&self, fonts: &mut [Font]) -> Result<(), Error> {
        let is_own = |size| fonts.iter().any(|font| font.fixed_size() == Some(size));
        if let Sizing::Em(size) = self.sizing
            && !SIZES.contains(&size)
            && !is_own(size)
        {
            let own = fonts.iter().find_map(Font::fixed_size);
            let or_own = own.map_or(String::new(), |own| format!(", or the bitmap font's {own}"));
            return Err(Error::new(
                ErrorKind::Limit,
                format!("a size of {size} px is out of range"),
                format!("use {} to {}{or_own}", SIZES.start(), SIZES.end()),
            ));
        }
        for (&axis, &value) in &self.axes {
            let mut is_used = false;
            for font in &mut *fonts {
                is_used |= font.vary(axis, value)?;
            }
            if !is_used {
                let names = Vec::from_iter(fonts.iter().map(Font::label)).join(" or ");
                return Err(Error::setting(
                    format!("there is no variable {} in {names}", axis.name()),
                    "use a variable font that has one, or the file of the style that you want",
                ));
            }
        }
        Ok(())
    }
}

/// Centres each digit in the advance of the widest.
pub(super) fn make_tabular(glyphs: &mut BTreeMap<char, Sprite>) {
    let Some(widest) = glyphs.range('0'..='9').map(|(_, one)| one.advance).max() else {
        return;
    };
    for (&character, glyph) in glyphs {
        if character.is_ascii_digit() || character == FIGURE_SPACE {
            glyph.left += (widest - glyph.advance) / 2 * i32::from(!glyph.is_blank());
            glyph.advance = widest;
        }
    }
}
