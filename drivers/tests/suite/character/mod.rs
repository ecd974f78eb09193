//! What all character displays share.

mod charts;
mod decoration;
mod fields;
mod gauges;
mod glyphs;
mod ladder;
#[cfg(not(windows))]
mod menu;
mod readings;
mod screens;
mod snapped;
mod steady;
mod style;
mod wrap;

use dotglass::{
    character::{self, AnyPanel, Compromise, Glyph, Policy, fonts::EUROPEAN},
    st7032i::Panel,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

type Canvas = character::Canvas<AnyPanel, 80>;

/// With the ST7032i's ROM and the ready-made font.
fn canvas(columns: u8, lines: u8, slots: u8) -> Canvas {
    let panel = AnyPanel::from(Panel::WO1602I).with_size(columns, lines);
    let mut canvas = panel.unwrap().with_slots(slots).unwrap().canvas();
    canvas.set_font(&EUROPEAN);
    canvas
}

fn written(slots: u8, text: &str) -> Canvas {
    let mut canvas = canvas(16, 2, slots);
    assert_eq!(canvas.print(text).clipped(), 0, "{text}");
    canvas
}

fn readable(canvas: &Canvas) -> (Canvas, Compromise) {
    canvas.shown(Policy::Readable, &EUROPEAN).unwrap()
}

/// The lines without the blanks at their ends, and with `▒` for a drawing.
fn text(canvas: &Canvas) -> String {
    let size = canvas.size();
    let lines = (0..size.height / 8).map(|line| {
        let read = |column| canvas.character(column as u8, line as u8).unwrap_or('▒');
        let line = String::from_iter((0..size.width / 5).map(read));
        line.trim_end().to_owned()
    });
    Vec::from_iter(lines).join("\n").trim_end().into()
}

fn dots(canvas: &Canvas, column: u8, line: u8) -> Glyph {
    let corner = Point::new(i32::from(column) * 5, i32::from(line) * 8);
    let is_on = |x, y| canvas.pixel(corner + Point::new(x, y)) == Some(BinaryColor::On);
    let row = |y: usize| (0..5).fold(0, |row, x| row << 1 | u8::from(is_on(x, y as i32)));
    Glyph::from_rows(std::array::from_fn(row))
}

fn inverse(glyph: Glyph) -> Glyph {
    Glyph::from_rows(glyph.rows().map(|row| !row))
}

/// A character as it looks on its own.
fn glyph_of(character: char) -> Glyph {
    dots(&written(8, &character.to_string()), 0, 0)
}
