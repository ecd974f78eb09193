//! The chip's own text, which it XORs with the graphics.

mod font;
#[cfg(feature = "gb2312")]
mod gb2312;
mod page;
mod ram;

pub use font::{Attached, FontSlots};
pub use ram::TextLayer;

use crate::{CursorStyle, st7920::bus::Burst};

/// Whether the driver uses the chip's text: [`NoText`] or [`TextLayer`].
///
/// The trait is sealed, and its methods are not part of the API.
pub trait Layer: Overlay {}

/// What the planner asks of a layer. The defaults are for none.
pub trait Overlay {
    const SHOWN: bool = false;

    fn cursor_style(&self) -> CursorStyle {
        CursorStyle::Hidden
    }

    /// Whether the cursor has moved since this was last asked.
    fn take_cursor(&mut self) -> bool {
        false
    }

    fn clear(&mut self) {}

    /// The glass moves `up` rows from `start_line`.
    fn scroll(&mut self, _start_line: u8, _up: i32) {}

    /// The chip's glyphs and icons are unknown. So is its text, unless it is about to be `cleared`.
    fn forget(&mut self, _cleared: bool) {}

    /// The last burst may not have arrived.
    fn doubt(&mut self) {}

    /// Has one slice sent again.
    fn distrust(&mut self, _slice: u8) {}

    /// Composes one burst of glyphs or text. False at the end of a pass over them.
    fn send_text(&mut self, _out: &mut Burst, _start_line: u8) -> bool {
        false
    }

    /// Composes one burst of icons. False if none is unsent.
    fn send_icons(&mut self, _out: &mut Burst) -> bool {
        false
    }

    fn send_cursor(&mut self, _out: &mut Burst, _start_line: u8) {}
}

/// No text layer. It is the default, and costs no RAM and no flash.
#[derive(Clone, Copy, Debug)]
pub struct NoText;

impl Overlay for NoText {}
impl Layer for NoText {}
