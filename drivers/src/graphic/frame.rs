//! A driver's canvas, with the memory of what its chip holds.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{Canvas, Layout, Marks, Memory, Shadow, pen::Pen, shift::shift};

#[derive(Debug)]
pub struct Frame<L, const N: usize, M> {
    /// A bit for each line of the chip's RAM that holds something unknown: a row or a page.
    pub stale: u32,
    pub inverted: bool,
    pub canvas: Canvas<L, N>,
    pub memory: M,
}

impl<L, const N: usize> Frame<L, N, Shadow<N>> {
    pub const fn new(canvas: Canvas<L, N>) -> Self {
        Self {
            stale: 0,
            inverted: false,
            canvas,
            memory: Shadow::NEW,
        }
    }

    pub fn with_marks(self) -> Frame<L, N, Marks<N>> {
        Frame {
            stale: self.stale,
            inverted: self.inverted,
            canvas: self.canvas,
            memory: Marks::NEW,
        }
    }
}

impl<L: Layout, const N: usize, M: Memory<N>> Frame<L, N, M> {
    pub(super) fn pen(&mut self) -> Pen<'_, N, M> {
        self.canvas.pen(&mut self.memory)
    }

    pub fn set_inverted(&mut self, inverted: bool) {
        if core::mem::replace(&mut self.inverted, inverted) != inverted {
            self.memory.invert();
        }
    }

    /// Takes over what fits of `other`'s picture.
    pub fn copy(&mut self, other: &Canvas<L, N>) {
        if self.canvas.geometry == other.geometry {
            self.pen().replace(other.words.iter().copied());
        } else {
            let area = self.canvas.bounding_box();
            let dot = |point: Point| other.pixel(point).unwrap_or(BinaryColor::Off);
            let Ok(()) = self.pen().fill_contiguous(&area, area.points().map(dot));
        }
    }

    /// Scrolls by moving the chip's start line, where that helps. The result is how many rows up
    /// the picture on the glass is to move.
    pub fn scroll(&mut self, rows: i32) -> i32 {
        let (rows, geometry) = (self.canvas.at_most_height(rows), self.canvas.geometry);
        if geometry.is_sideways() || rows.unsigned_abs() == geometry.height.into() {
            self.pen().scroll(rows);
            return 0;
        }
        let bits = rows * i32::from(geometry.step_y);
        let (up, ram_rows) = if L::PAGED {
            for column in &mut self.canvas.words {
                *column = column.rotate_right(bits.cast_unsigned());
            }
            (bits, 32)
        } else {
            shift(&mut self.canvas.words, bits, |_, _| {});
            self.memory.shift(bits);
            (if geometry.step_y < 0 { rows } else { -rows }, 64)
        };
        let start_line = &mut self.canvas.start_line;
        *start_line = (i32::from(*start_line) + up).rem_euclid(ram_rows) as u8;
        self.pen().vacate(rows);
        up
    }
}
