//! What every character display shares: text and layout, ROMs, the CGRAM slots and the canvas.
//!
//! [`TextDisplay`] has the calls for text, and [`Canvas`] those for drawing. Each controller names
//! the canvas for its panels, as [`st7032i::Canvas`](crate::st7032i::Canvas).

// Each of these imports only from those before it: glyph, fonts, rom, page, slots, canvas, screen,
// driver. The two writers of `page` also name the canvas's cell, as their default.
mod canvas;
mod driver;
pub mod fonts;
mod glyph;
mod page;
pub(crate) mod rom;
mod screen;
mod slots;

pub use canvas::{
    AnyPanel, Canvas, CellStyle, Snapped,
    policy::{Compromise, Policy},
};
pub use glyph::Glyph;
pub use page::{Console, Field, FieldWriter, Source, TextDisplay};
pub use rom::Rom;
pub use screen::{CanvasScreen, GlyphScreen, TextScreen};

pub(crate) use driver::{Schedule, Shared};
pub(crate) use page::{Format, Slotted};
pub(crate) use rom::Trust;
pub(crate) use screen::{Screen, refresh_slices};
pub(crate) use slots::{Reach, Target, Write};

/// For a type that stands in for a display, and hands [`TextDisplay`] on to it.
#[doc(hidden)]
pub use page::Page;
