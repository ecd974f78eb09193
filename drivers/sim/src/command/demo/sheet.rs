//! The demo as one picture: the three modules, and a strip with the CGRAM slots and the costs.

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_9X15},
    pixelcolor::Rgb888,
    prelude::*,
    text::Text,
};

use super::{
    picture::{Picture, draw_glyph, paste},
    scenes::Demo,
};

/// Room for the largest module of each controller.
const SIZE: Size = Size::new(936, 890);
const MARGIN: i32 = 16;
const GROUND: Rgb888 = Rgb888::new(30, 32, 36);
const UNLIT: Rgb888 = Rgb888::new(52, 56, 62);
const INK: Rgb888 = Rgb888::new(214, 218, 224);
/// Ticks in half a blink of the cursor.
const BLINK_TICKS: u32 = 4;

pub fn paint(demo: &Demo) -> Picture {
    let (mut sheet, mut y) = (Picture::with_default_color(SIZE, GROUND), 0);
    for panel in &demo.panels {
        let mut glass = panel.preview.glass();
        if demo.tick / BLINK_TICKS % 2 == 1 {
            glass = glass.blinked();
        }
        let picture = panel.preview.module().paint(&glass);
        paste(&mut sheet, &picture, Point::new(MARGIN, y + 30));
        label(&mut sheet, &panel.caption(), y + 22);
        y += 34 + picture.size().height as i32;
    }
    let top = SIZE.height as i32 - 66;
    label(&mut sheet, "CGRAM", top + 24);
    for (glyph, slot) in demo.panels.iter().flat_map(|panel| &panel.slots).zip(0..) {
        draw_glyph(
            &mut sheet,
            glyph,
            Point::new(76 + 36 * slot, top),
            5,
            [UNLIT, INK],
        );
    }
    sheet
}

pub fn label(sheet: &mut Picture, text: &str, baseline: i32) {
    let Ok(_) = Text::new(
        text,
        Point::new(MARGIN, baseline),
        MonoTextStyle::new(&FONT_9X15, INK),
    )
    .draw(sheet);
}
