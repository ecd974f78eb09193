//! Names the cells of the glass. A chip knows only its ROM, where П is Greek and р is Latin, so the
//! driver's canvas tells which character was meant. A name is taken only if its dots are shown.

use std::ops::RangeInclusive;

use dotglass::{
    character::{Canvas, Glyph, fonts},
    st7032i,
};
use embedded_graphics::prelude::*;

use crate::view::Characters;

/// The scripts that have twins in a ROM.
const SCRIPTS: [RangeInclusive<char>; 2] = ['\u{370}'..='\u{3FF}', '\u{400}'..='\u{4FF}'];
/// What a slot may hold that the canvas has no name for, as when it was drawn.
const LETTERS: RangeInclusive<char> = '!'..='\u{4FF}';

/// Gives better names to the cells that a driver `D` has filled.
pub type Reader<D> = fn(&D, &mut Characters);

/// For a driver whose canvas is out of reach.
pub fn by_ready_made_fonts<D>(_: &D, shown: &mut Characters) {
    let mut canvas = st7032i::Canvas::new(st7032i::Panel::WO1602I);
    canvas.set_font(&fonts::EUROPEAN);
    by_canvas(&canvas, shown);
}

pub fn by_canvas<P, const N: usize>(canvas: &Canvas<P, N>, shown: &mut Characters)
where
    Canvas<P, N>: Clone,
{
    let mut scratch = canvas.clone();
    for (cells, line) in shown.0.iter_mut().zip(0..) {
        for (cell, column) in cells.iter_mut().zip(0..) {
            let (dots, rom_name) = (cell.dots, cell.name);
            let mut is_shown = |&character: &char| {
                scratch.set_cursor(0, 0);
                scratch.print(character.encode_utf8(&mut [0; 4]));
                scratch.character(0, 0) == Some(character) && has_dots(&scratch, (0, 0), dots)
            };
            let written = canvas
                .character(column, line)
                .filter(|_| rom_name != Some(' '));
            // Where the slots ran out, a capital may stand for what was written.
            let capital = written.into_iter().flat_map(char::to_uppercase);
            let script = SCRIPTS
                .into_iter()
                .filter(|script| written.is_some_and(|one| script.contains(&one)));
            let mut capitals = capital.chain(script.flatten().filter(|one| one.is_uppercase()));
            cell.name = written
                .filter(|_| has_dots(canvas, (column, line), dots))
                .or_else(|| capitals.find(&mut is_shown))
                .or(rom_name)
                .or_else(|| LETTERS.into_iter().find(&mut is_shown));
        }
    }
}

fn has_dots<P, const N: usize>(
    canvas: &Canvas<P, N>,
    (column, line): (u8, u8),
    dots: Glyph,
) -> bool {
    let corner = Point::new(i32::from(column) * 5, i32::from(line) * 8);
    dots.bounding_box().points().all(|at| {
        let is_on = dots.rows()[at.y as usize] << at.x & 0x10 != 0;
        canvas.pixel(corner + at) == Some(is_on.into())
    })
}
