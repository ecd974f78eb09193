//! A picture of every glyph, as dots on glass.

use std::{convert::Infallible, io::Write};

use dotglass::embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_5X8},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};

use super::tile::Tile;
use crate::{Glyphs, bitmap::Cell, sizing::Sizing};

const PER_ROW: usize = 16;
/// Pixels from one dot to the next, in a cell and at a size. The last is the gap between them.
const PITCH_IN_CELL: usize = 6;
const PITCH_AT_SIZE: usize = 4;
const MARGIN: usize = 8;
/// The size of a digit of [`FONT_5X8`], and the most digits in a code point.
const DIGIT: Cell = Cell {
    width: 5,
    height: 8,
};
const DIGITS: usize = 6;

/// Indices into [`PALETTE`].
#[derive(Clone, Copy)]
enum Ink {
    Glass,
    Unlit,
    Lit,
    Caption,
}

const PALETTE: [[u8; 3]; 4] = [[222, 230, 208], [206, 216, 190], [24, 32, 40], [84, 96, 92]];

/// It is encoded a row of glyphs at a time, so a large font needs little memory.
pub(super) fn png(glyphs: &Glyphs) -> Result<Vec<u8>, png::EncodingError> {
    let pitch = match glyphs.sizing {
        Sizing::Cell(_) => PITCH_IN_CELL,
        Sizing::Em(_) => PITCH_AT_SIZE,
    };
    let all = glyphs.sprites.iter();
    let all = Vec::from_iter(all.map(|(&one, glyph)| (one, Tile::new(glyph, glyphs.line))));
    let widths = all.iter().map(|(_, tile)| tile.width * pitch);
    let tile_width = widths.fold(DIGITS * DIGIT.width, usize::max) + 2 * MARGIN;
    let line_height = glyphs.line.height() as usize * pitch;
    let tile_height = line_height + DIGIT.height + 2 * MARGIN;
    let (columns, rows) = (
        all.len().clamp(1, PER_ROW),
        all.len().div_ceil(PER_ROW).max(1),
    );
    let width = columns * tile_width;

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, (rows * tile_height) as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(PALETTE.as_flattened());
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer()?;
    for row in 0..rows {
        let mut band = vec![Ink::Glass as u8; width * tile_height];
        for (column, (character, tile)) in all[row * PER_ROW..].iter().take(PER_ROW).enumerate() {
            let corner = MARGIN * width + column * tile_width + MARGIN;
            let mut paint = |x, y, ink: Ink| band[corner + y * width + x] = ink as u8;
            dots(tile, pitch, &mut paint);
            caption(*character, line_height + 2, &mut paint);
        }
        stream.write_all(&band)?;
    }
    stream.finish()?;
    writer.finish()?;
    Ok(file)
}

fn dots(tile: &Tile, pitch: usize, paint: &mut impl FnMut(usize, usize, Ink)) {
    let pixels = |dots| (0..dots * pitch).filter(|pixel| pixel % pitch != pitch - 1);
    for y in pixels(tile.height) {
        for x in pixels(tile.width) {
            let is_on = tile.is_on(x / pitch, y / pitch);
            paint(x, y, if is_on { Ink::Lit } else { Ink::Unlit });
        }
    }
}

fn caption(character: char, top: usize, paint: &mut impl FnMut(usize, usize, Ink)) {
    let code = format!("{:04X}", u32::from(character));
    let mut glass =
        Pen(|point: Point| paint(point.x as usize, top + point.y as usize, Ink::Caption));
    let style = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
    let Ok(_) = Text::with_baseline(&code, Point::zero(), style, Baseline::Top).draw(&mut glass);
}

/// Hands each pixel that is drawn to a function.
struct Pen<F>(F);

impl<F> OriginDimensions for Pen<F> {
    fn size(&self) -> Size {
        Size::new((DIGITS * DIGIT.width) as u32, DIGIT.height as u32)
    }
}

impl<F: FnMut(Point)> DrawTarget for Pen<F> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|Pixel(point, _)| self.0(point));
        Ok(())
    }
}
