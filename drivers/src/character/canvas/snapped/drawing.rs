//! All that is not text: scaled to the cells' dots, and kept out of the text's way.

use core::ops::Range;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::Snapped;
use crate::{
    character::{
        Glyph,
        canvas::{Cell, draw::overlap},
        page::Content,
    },
    graphic::clip::{Span, clip},
};

impl Snapped<'_> {
    /// Moves a drawing that stands before a row of text, such as a marker, to the line of that row.
    /// `top` is where the row was drawn. A drawing that reaches beyond the row stays.
    pub(super) fn bring_along(&mut self, column: u8, line: u8, top: i32) {
        if self
            .page
            .line_mut(line)
            .iter()
            .take(column.into())
            .any(|cell| cell.letter().is_some())
        {
            return;
        }
        let rows_down = (top * 8)
            .checked_div(self.reader.cell().height as i32)
            .unwrap_or(0)
            - i32::from(line) * 8;
        let other = if rows_down < 0 {
            line.wrapping_sub(1)
        } else {
            line.saturating_add(1)
        };
        let (Some(&Cell::Drawn(own)), Some(&Cell::Drawn(spilt)), -7..=-1 | 1..=7) = (
            self.page.get(column, line),
            self.page.get(column, other),
            rows_down,
        ) else {
            return;
        };
        if is_rule(&spilt) && own == Glyph::BLANK {
            return;
        }
        let (mut moved, mut left) = (Glyph::BLANK, Glyph::BLANK);
        let (shift, is_above) = (rows_down.rem_euclid(8), rows_down < 0);
        for x in 0..5 {
            let (own, spilt) = (own.columns[x], spilt.columns[x]);
            let both = u16::from_le_bytes(if is_above { [spilt, own] } else { [own, spilt] });
            let (inside, outside) = (both & 0xFF << shift, both & !(0xFF << shift));
            if (inside << 1 | inside >> 1) & outside != 0 {
                return;
            }
            moved.columns[x] = (inside >> shift) as u8;
            left.columns[x] = outside.to_le_bytes()[usize::from(!is_above)];
        }
        if left != spilt {
            self.page.put(column, line, Cell::Drawn(moved));
            self.page.put(column, other, Cell::Drawn(left));
        }
    }

    pub(super) fn dot(&mut self, Pixel(point, color): Pixel<BinaryColor>) {
        self.fill(&Rectangle::new(point, Size::new(1, 1)), color);
    }

    pub(super) fn fill(&mut self, area: &Rectangle, color: BinaryColor) {
        let ((x, y), Size { width, height }) = (clip(area, self.size()), self.reader.cell());
        if x.len == 0 || y.len == 0 {
            return;
        }
        let (across, mut down) = (scaled(x, width, 5), scaled(y, height, 8));
        // What is about as tall as a row of text, as a highlight is, goes to the nearest line too.
        if 4 * y.len.abs_diff(height) <= height {
            let line = (y.start + (y.len - 1) / 2) / height.max(1);
            down = 8 * line..8 * line + 8;
        }
        let covers = |span: Span, nth: u32, step: u32| {
            2 * span.len > step
                && (span.start..span.start + span.len).contains(&(nth * step + step / 2))
        };
        let format = self.page.format;
        for line in down.start / 8..down.end.div_ceil(8) {
            for column in across.start / 5..across.end.div_ceil(5) {
                let Some(cell) = self.page.get_mut(column as u8, line as u8) else {
                    continue;
                };
                let mask = Glyph::block(overlap(&across, column, 5), overlap(&down, line, 8));
                if cell.letter().is_none() {
                    cell.paint(&mask, color, &format);
                } else if covers(x, column, width) && covers(y, line, height) {
                    *cell = Cell::BLANK;
                    cell.paint(&mask, color, &format);
                } else if color.is_on() && is_marker(&mask) && !matches!(cell, Cell::Inverted(..)) {
                    *cell = cell.inverted(&format);
                }
            }
        }
    }

    /// Removes what is left of a rule or a frame between the words of a line.
    pub(super) fn tidy(&mut self) {
        for line in 0..self.page.format.lines {
            let cells = self.page.line_mut(line);
            let is_text = |cell: &Cell| cell.letter().is_some();
            let end = cells.iter().rposition(is_text).unwrap_or(0);
            for cell in cells.iter_mut().take(end).skip_while(|cell| !is_text(cell)) {
                if matches!(cell, Cell::Drawn(dots) if is_rule(dots)) {
                    *cell = Cell::BLANK;
                }
            }
        }
    }
}

/// Whether a stroke runs down most of a cell's left side, as the marker of a menu does.
pub(super) fn is_marker(dots: &Glyph) -> bool {
    dots.columns[..2]
        .iter()
        .any(|column| column.count_ones() > 5)
}

/// Whether all the dots are level lines in the two rows at the top or the bottom.
fn is_rule(dots: &Glyph) -> bool {
    dots.columns
        .iter()
        .all(|&column| column == dots.columns[0] & 0b1100_0011)
}

/// The dots that a span of pixels falls on, along a side where `pixels` are a cell's `dots`.
fn scaled(span: Span, pixels: u32, dots: u32) -> Range<u32> {
    let dot = |pixel: u32| (pixel * dots).checked_div(pixels).unwrap_or(0);
    dot(span.start)..dot(span.start + span.len - 1) + 1
}
