//! Every change to a frame's words, reported to the driver's memory.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    clip::{clip, visible_rows},
    geometry::Geometry,
    memory::Touch,
    shift::shift,
};

/// Dots that the geometry puts outside the words are dropped, which is how a band clips.
pub(crate) struct Pen<'a, const N: usize, M> {
    pub(super) words: &'a mut [u32; N],
    pub(super) geometry: &'a Geometry,
    pub(super) memory: &'a mut M,
    /// How many bits each word is rolled by in the chip's RAM.
    pub(super) roll: u8,
}

impl<const N: usize, M: Touch> Pen<'_, N, M> {
    pub fn draw_iter<I>(mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let geometry = *self.geometry;
        for Pixel(point, color) in pixels {
            if let Some(bit) = geometry.locate(point) {
                self.dot(bit, color);
            }
        }
        Ok(())
    }

    pub fn fill_contiguous<I>(mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let geometry = *self.geometry;
        visible_rows(area, geometry.size(), colors.into_iter(), |x, y, colors| {
            let mut bit = geometry.bit(x.start, y);
            for _ in 0..x.len {
                self.dot(bit, colors.next()?);
                bit = bit.wrapping_add_signed(geometry.step_x.into());
            }
            Some(())
        });
        Ok(())
    }

    pub fn fill_solid(self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let ink = ink(color);
        self.fill(area, |old| old ^ ink);
        Ok(())
    }

    pub fn clear(self, color: BinaryColor) -> Result<(), Infallible> {
        self.replace(core::iter::repeat(ink(color)));
        Ok(())
    }

    pub fn invert(self, area: &Rectangle) {
        self.fill(area, |_| u32::MAX);
    }

    /// Gives every word a new value.
    pub fn replace(mut self, words: impl Iterator<Item = u32>) {
        for (word, new) in (0..N).zip(words) {
            self.flip(word, |old| old ^ new);
        }
    }

    /// Moves the dots up by `rows`, at most the height, so that every one that changes is sent.
    pub fn scroll(self, rows: i32) {
        let bits = rows * i32::from(self.geometry.step_y);
        shift(self.words, bits, |word, changed| {
            self.memory
                .touch(word, changed.rotate_left(self.roll.into()));
        });
        self.vacate(rows);
    }

    /// Clears the rows that a scroll has left free.
    pub fn vacate(self, rows: i32) {
        let Size { width, height } = self.geometry.size();
        let top = if rows < 0 {
            0
        } else {
            height.cast_signed() - rows
        };
        let area = Rectangle::new(Point::new(0, top), Size::new(width, rows.unsigned_abs()));
        let Ok(()) = self.fill_solid(&area, BinaryColor::Off);
    }

    /// Within `area`, flips the bits of each word that `which` picks.
    fn fill(mut self, area: &Rectangle, which: impl Fn(u32) -> u32) {
        let geometry = self.geometry;
        let (x, y) = clip(area, geometry.size());
        if y.len == 0 {
            return;
        }
        // Runs go along the axis whose step is one bit, and upward in the frame.
        let (horizontal, vertical) = ((x.len, geometry.step_x), (y.len, geometry.step_y));
        let ((run, along), (lines, across)) = match geometry.step_x {
            1 | -1 => (horizontal, vertical),
            _ => (vertical, horizontal),
        };
        let (run, mut start) = (run as usize, geometry.bit(x.start, y.start));
        if along < 0 {
            start = start.wrapping_sub(run - 1);
        }
        // A line across the runs takes a third of the instructions this way. The runs are a
        // multiple of 16 bits apart, so every other dot is the same bit of its word.
        if run == 1 {
            let (second, words) = (start.wrapping_add_signed(across.into()), across / 16);
            self.same_bit(start, words.into(), lines.div_ceil(2), &which);
            self.same_bit(second, words.into(), lines / 2, &which);
            return;
        }
        for _ in 0..lines {
            let (mut word, mut left) = (start / 32, run + start % 32);
            let mut mask = u32::MAX << (start % 32);
            while left > 32 {
                self.flip(word, |old| which(old) & mask);
                (word, left, mask) = (word + 1, left - 32, u32::MAX);
            }
            self.flip(word, |old| which(old) & mask & u32::MAX >> (32 - left));
            start = start.wrapping_add_signed(across.into());
        }
    }

    /// As [`fill`](Self::fill), for `bit` and its like in `count` words that are `step` apart.
    fn same_bit(&mut self, bit: usize, step: isize, count: u32, which: impl Fn(u32) -> u32) {
        // Outside a band, the bit may be negative.
        let (mut word, mask) = (bit.cast_signed() >> 5, 1 << (bit % 32));
        for _ in 0..count {
            self.flip(word.cast_unsigned(), |old| which(old) & mask);
            word += step;
        }
    }

    fn dot(&mut self, bit: usize, color: BinaryColor) {
        let mask = 1 << (bit % 32);
        match color {
            BinaryColor::On => self.flip(bit / 32, |old| !old & mask),
            BinaryColor::Off => self.flip(bit / 32, |old| old & mask),
        }
    }

    /// Flips the bits of a word that `which` picks, given the word.
    fn flip(&mut self, word: usize, which: impl FnOnce(u32) -> u32) {
        if let Some(dots) = self.words.get_mut(word) {
            let changed = which(*dots);
            *dots ^= changed;
            self.memory
                .touch(word, changed.rotate_left(self.roll.into()));
        }
    }
}

/// A word of one colour.
fn ink(color: BinaryColor) -> u32 {
    if color.is_on() { u32::MAX } else { 0 }
}
