//! The bitmap fonts that `dotglass-fonts` generates.

mod fixed;

pub use fixed::Font;
pub(crate) use fixed::mono_font;
