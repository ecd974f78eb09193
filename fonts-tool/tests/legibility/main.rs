//! Guards the quality of the glyphs, with the fonts of the `dejavu` crate.

#[path = "../../examples/legibility/dots.rs"]
mod dots;
mod filled;
mod letters;
mod odd_fonts;
mod pixel_fonts;
#[path = "../../examples/legibility/reader.rs"]
mod reader;
mod shapes;
mod signs;
mod sizes;
mod tables;
mod ttf;

use std::collections::BTreeMap;

use dotglass_fonts::{Builder, Error, Glyphs};
use dots::Dots;

fn build(font: &[u8], builder: Builder) -> Result<Glyphs, Error> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, font).unwrap();
    builder.font(&file).build()
}

fn try_draw(
    font: &[u8],
    chars: &str,
    (width, height): (usize, usize),
) -> Result<BTreeMap<char, Dots>, Error> {
    let glyphs = build(font, Builder::new().chars(chars).cell(width, height))?;
    let dots = |c| (c, dots::generated(&glyphs, c, width));
    Ok(glyphs.chars().map(dots).collect())
}

/// The 5x8 glyphs of some characters.
fn draw(font: &[u8], chars: &str) -> BTreeMap<char, Dots> {
    try_draw(font, chars, (5, 8)).unwrap()
}

/// Some 5x8 glyphs side by side, so that a failure can be read.
fn art(glyphs: &BTreeMap<char, Dots>, chars: &str) -> String {
    let row = |y| {
        let dot = |c, x| {
            if glyphs[&c].contains(&(x, y)) {
                '#'
            } else {
                '.'
            }
        };
        let cells: Vec<String> = chars
            .chars()
            .map(|c| (0..5).map(|x| dot(c, x)).collect())
            .collect();
        format!("\n{}", cells.join(" "))
    };
    (0..8).map(row).collect()
}
