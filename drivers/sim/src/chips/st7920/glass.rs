//! From the RAM to the glass.

use embedded_graphics::{image::GetPixel, mono_font::ascii::FONT_8X13, prelude::*};

use super::{controller::Controller, ram::Target};
use crate::Glass;

impl Controller {
    /// The RAM row and column that a dot of the glass shows.
    fn source(&self, x: u32, y: u32) -> (usize, usize) {
        let fold = y / 32 * self.setup.width.next_multiple_of(16);
        (
            ((y % 32 + u32::from(self.registers.scroll)) % 64) as usize,
            (x + fold) as usize,
        )
    }

    fn text_address(&self, row: usize, column: usize) -> usize {
        row / 16 * 16 + (column / 16 + usize::from(self.registers.shift)) % 16
    }

    pub fn glass(&self) -> Glass {
        let r = &self.registers;
        let size = Size::new(self.setup.width, self.setup.height);
        Glass::paint(size, |x, y| {
            if r.asleep || r.standby {
                return (false, false);
            }
            let (row, column) = self.source(x, y);
            let address = self.text_address(row, column);
            let graphic = r.graphics && is_set(self.ram.graphics[row][column / 16], column % 16);
            if !r.display {
                let dot = graphic && self.setup.display_control.spares_graphics();
                return (dot, dot);
            }
            let at_cursor =
                self.ram.target == Target::Text && usize::from(self.ram.address) == address;
            let text = self.text_dot(self.ram.text[address], column % 16, row % 16)
                || at_cursor && r.underline && row % 16 == 15;
            let dot = graphic ^ text ^ r.reversed[row / 16];
            (dot, dot ^ (at_cursor && r.blink))
        })
    }

    fn text_dot(&self, code: u16, x: usize, y: usize) -> bool {
        match code {
            0x2020 => false,
            0..=0xFF => is_set(self.ram.glyphs[usize::from(code >> 1 & 3) * 16 + y], x),
            // The stand-in for a full-width character is a box with its code's bits inside.
            0x8000.. => match (x, y) {
                (0 | 15, _) | (_, 0 | 15) => false,
                (1 | 14, _) | (_, 1 | 14) => true,
                (4..12, 4..12) => is_set(code, (y - 4) / 2 * 4 + (x - 4) / 2),
                _ => false,
            },
            _ => stand_in_dot(code.to_be_bytes()[x / 8], x % 8, y),
        }
    }

    pub fn text(&self) -> String {
        let line = |y: u32| {
            let words = (0..self.setup.width).step_by(16).map(|x| {
                let (row, column) = self.source(x, y);
                decode(self.ram.text[self.text_address(row, column)])
            });
            words.collect::<String>().trim_end_matches(' ').to_owned()
        };
        let lines: Vec<String> = (0..self.setup.height).step_by(16).map(line).collect();
        lines.join("\n").trim_end_matches('\n').to_owned()
    }
}

fn is_set(word: u16, from_left: usize) -> bool {
    word << from_left & 0x8000 != 0
}

fn stand_in_dot(code: u8, x: usize, y: usize) -> bool {
    let index = FONT_8X13.glyph_mapping.index(code.into()) as i32;
    let corner = Point::new(index % 16 * 8, index / 16 * 13);
    let dot = FONT_8X13
        .image
        .pixel(corner + Point::new(x as i32, y as i32 - 2));
    (2..15).contains(&y) && dot.is_some_and(|color| color.is_on())
}

fn decode(code: u16) -> String {
    match code {
        0..=0xFF => char::from_u32(0xE000 + u32::from(code >> 1 & 3))
            .into_iter()
            .collect(),
        _ => encoding_rs::GBK
            .decode_without_bom_handling(&code.to_be_bytes())
            .0
            .into_owned(),
    }
}
