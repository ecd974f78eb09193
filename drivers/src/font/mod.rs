//! The bitmap fonts that `dotglass-fonts` generates.

mod bits;
mod fixed;
mod glyph;
mod packed;
mod style;

pub use fixed::Font;
pub(crate) use fixed::mono_font;
pub use packed::PackedFont;
pub use style::PackedTextStyle;
