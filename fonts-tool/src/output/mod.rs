//! A finished font into files.

mod bdf;
mod c;
mod c_sized;
mod packed;
#[cfg(feature = "page")]
mod page;
mod preview;
mod rust;
mod save;
mod specimen;
mod text;
mod tile;

pub(crate) use packed::check_count;
pub(crate) use preview::preview;
pub(crate) use save::save;

use crate::{Glyphs, sizing::Sizing};

/// A kind of output file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A `dotglass::Font` or `PackedFont` constant, for `include!` or as a module.
    Rust,
    /// A C header with an array for each glyph, as Arduino's `createChar` or `drawBitmap` takes it.
    C,
    /// The Glyph Bitmap Distribution Format, for font editors and other converters.
    Bdf,
    /// ASCII art, to edit and hand to [`Builder::overrides`](crate::Builder::overrides).
    Text,
    /// A specimen picture: every glyph above its code point.
    Png,
    /// A page for a browser, on which the glyphs are edited and saved as overrides. It needs the
    /// feature `page`.
    #[cfg(feature = "page")]
    Html,
}

pub(crate) fn render(glyphs: &Glyphs, format: Format) -> Vec<u8> {
    let mut text = String::new();
    let out = &mut text;
    let written = match (format, glyphs.sizing) {
        (Format::Rust, Sizing::Cell(cell)) => rust::write(glyphs, cell, out),
        (Format::Rust, Sizing::Em(size)) => rust::write_packed(glyphs, size, out),
        (Format::C, Sizing::Cell(cell)) => c::write(glyphs, cell, out),
        (Format::C, Sizing::Em(_)) => c_sized::write(glyphs, out),
        (Format::Bdf, _) => bdf::write(glyphs, out),
        (Format::Text, _) => text::write(glyphs, out),
        #[cfg(feature = "page")]
        (Format::Html, _) => page::write(glyphs, out),
        (Format::Png, _) => return specimen::png(glyphs).expect("a Vec takes any picture"),
    };
    written.expect("a String takes any text");
    text.into_bytes()
}
