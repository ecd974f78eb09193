//! A glyph as a list of dots, from each of the places that glyphs come from.

use dotglass_fonts::Glyphs;
use embedded_graphics::{
    mock_display::MockDisplay,
    mono_font::{MonoFont, MonoTextStyle},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};

/// Columns and rows of the dots that are on, in reading order.
pub type Dots = Vec<(i32, i32)>;

fn collect(width: i32, height: i32, is_on: impl Fn(i32, i32) -> bool) -> Dots {
    let all = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    all.filter(|&(x, y)| is_on(x, y)).collect()
}

/// A generated glyph, from a cell `width` dots wide.
pub fn generated(glyphs: &Glyphs, character: char, width: usize) -> Dots {
    let bytes = glyphs.rows(character).expect("the font has the character");
    let rows: Vec<&[u8]> = bytes.chunks(width.div_ceil(8)).collect();
    collect(width as i32, rows.len() as i32, |x, y| {
        rows[y as usize][x as usize / 8] & 0x80 >> (x % 8) != 0
    })
}

/// A glyph of a bitmap font.
pub fn bitmap(font: &MonoFont, character: char) -> Dots {
    let (mut display, text) = (MockDisplay::new(), character.to_string());
    let style = MonoTextStyle::new(font, BinaryColor::On);
    let text = Text::with_baseline(&text, Point::zero(), style, Baseline::Top);
    text.draw(&mut display).unwrap();
    collect(16, 16, |x, y| display.get_pixel(Point::new(x, y)).is_some())
}

/// An outline scaled to `size` dots to the em, thresholded, and centred in a 5x8 cell.
pub fn scaled(font: &fontdue::Font, character: char, size: f32, threshold: u8) -> Dots {
    let (metrics, coverage) = font.rasterize(character, size);
    let (width, height) = (metrics.width as i32, metrics.height as i32);
    let dots = collect(width, height, |x, y| {
        coverage[(y * width + x) as usize] >= threshold
    });
    let [left, _, right, _] = extent(&dots);
    let shift = (
        (4 - (right - left)).max(0) / 2 - left,
        7 - metrics.ymin - height,
    );
    let placed = dots.into_iter().map(|(x, y)| (x + shift.0, y + shift.1));
    placed
        .filter(|&(x, y)| x < 5 && (0..8).contains(&y))
        .collect()
}

/// The first column and row, and the last.
pub fn extent(dots: &Dots) -> [i32; 4] {
    let (xs, ys) = (
        || dots.iter().map(|dot| dot.0),
        || dots.iter().map(|dot| dot.1),
    );
    [xs().min(), ys().min(), xs().max(), ys().max()].map(Option::unwrap_or_default)
}
