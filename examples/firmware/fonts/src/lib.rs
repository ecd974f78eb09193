//! The same 95 glyphs in three kinds of font, and a call that draws each kind.
#![no_std]

use dotglass::{PackedFont, PackedTextStyle, st7920};
use embedded_graphics::{
    image::ImageRaw,
    mono_font::{DecorationDimensions, MonoFont, MonoTextStyle, mapping::ASCII},
    pixelcolor::BinaryColor::On,
    prelude::*,
    text::{Baseline, renderer::TextRenderer},
};
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, VerticalPosition},
};

pub type Canvas = dotglass::graphic::Canvas<dotglass::graphic::Rows, 256>;

pub struct Contest {
    pub name: &'static str,
    pub packed: PackedFont<'static>,
    pub mono: MonoFont<'static>,
    pub u8g2: FontRenderer,
    /// The sizes of the three fonts' data.
    pub bytes: [usize; 3],
}

pub const CONTESTS: [Contest; 7] = include!(concat!(env!("OUT_DIR"), "/contests.rs"));

/// With room for the tallest font's ascenders and descenders.
const PEN: Point = Point::new(2, 40);

pub fn canvas() -> Canvas {
    Canvas::new(st7920::Panel::DOTS_128X64)
}

pub fn draw_packed(font: &PackedFont, text: &str, canvas: &mut Canvas) {
    let style = PackedTextStyle::new(font, On);
    let Ok(_) = style.draw_string(text, PEN, Baseline::Alphabetic, canvas);
}

pub fn draw_mono(font: &MonoFont, text: &str, canvas: &mut Canvas) {
    let style = MonoTextStyle::new(font, On);
    let Ok(_) = style.draw_string(text, PEN, Baseline::Alphabetic, canvas);
}

pub fn draw_u8g2(font: &FontRenderer, text: &str, canvas: &mut Canvas) {
    let ink = FontColor::Transparent(On);
    font.render(text, PEN, VerticalPosition::Baseline, ink, canvas)
        .ok();
}

const fn mono(atlas: &'static [u8], cell: Size, baseline: u32) -> MonoFont<'static> {
    MonoFont {
        image: ImageRaw::new(atlas, 16 * cell.width),
        character_size: cell,
        character_spacing: 0,
        baseline,
        strikethrough: DecorationDimensions::default_strikethrough(cell.height),
        underline: DecorationDimensions::default_underline(cell.height),
        glyph_mapping: &ASCII,
    }
}
