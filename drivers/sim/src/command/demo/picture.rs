//! Putting a picture together.

use dotglass::character::Glyph;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use embedded_graphics_simulator::SimulatorDisplay;

pub type Picture = SimulatorDisplay<Rgb888>;

pub fn paste(sheet: &mut Picture, picture: &Picture, corner: Point) {
    let pixels = picture
        .bounding_box()
        .points()
        .map(|at| picture.get_pixel(at));
    let Ok(()) = sheet.fill_contiguous(&Rectangle::new(corner, picture.size()), pixels);
}

/// Draws dots of 4x4 pixels, `pitch` apart.
pub fn draw_glyph(
    sheet: &mut Picture,
    glyph: &Glyph,
    corner: Point,
    pitch: i32,
    [off, on]: [Rgb888; 2],
) {
    for at in glyph.bounding_box().points() {
        let is_on = glyph.rows()[at.y as usize] << at.x & 0x10 != 0;
        let dot = Rectangle::new(corner + at * pitch, Size::new(4, 4));
        let Ok(()) = sheet.fill_solid(&dot, if is_on { on } else { off });
    }
}
