//! A glyph of any size, with its place beside the pen.

use crate::bitmap::{Bitmap, Cell};

/// A box of dots. Column 0 is the pen's, and row 0 the first below the baseline.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sprite {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    /// How far the pen moves on.
    pub advance: i32,
    /// Top row first, each of `width` dots.
    pub rows: Vec<Vec<bool>>,
}

impl Sprite {
    /// The smallest box around these columns and rows.
    pub fn of(dots: impl IntoIterator<Item = (i32, i32)>, advance: i32) -> Self {
        let dots = Vec::from_iter(dots);
        let span = |axis: fn(&(i32, i32)) -> i32| {
            let lines = dots.iter().map(axis);
            (lines.clone().min().zip(lines.max())).map_or((0, 0), |(a, b)| (a, b - a + 1))
        };
        let ((left, width), (top, height)) = (span(|dot| dot.0), span(|dot| dot.1));
        let mut rows = vec![vec![false; width as usize]; height as usize];
        for (x, y) in dots {
            rows[(y - top) as usize][(x - left) as usize] = true;
        }
        Self {
            left,
            top,
            width,
            advance,
            rows,
        }
    }

    /// The whole cell, blank edges included.
    pub fn of_cell(bitmap: &Bitmap, cell: Cell) -> Self {
        let row = |y| (0..cell.width).map(|x| bitmap.get(x, y)).collect();
        Self {
            left: 0,
            top: -(cell.baseline() as i32 + 1),
            width: cell.width as i32,
            advance: cell.width as i32,
            rows: (0..cell.height).map(row).collect(),
        }
    }

    pub fn height(&self) -> i32 {
        self.rows.len() as i32
    }

    /// The first column and the first row beyond the box.
    pub fn right(&self) -> i32 {
        self.left + self.width
    }

    pub fn bottom(&self) -> i32 {
        self.top + self.height()
    }

    /// The columns and rows of the dots that are on.
    pub fn dots(&self) -> impl Iterator<Item = (i32, i32)> {
        (self.top..).zip(&self.rows).flat_map(|(y, row)| {
            let on = (self.left..).zip(row).filter(|(_, on)| **on);
            on.map(move |(x, _)| (x, y))
        })
    }

    pub fn is_blank(&self) -> bool {
        self.dots().next().is_none()
    }

    /// Each row in whole bytes, with the leftmost dot in the top bit of the first.
    pub fn row_bytes(&self) -> impl Iterator<Item = Vec<u8>> {
        let byte = |dots: &[bool]| {
            let bits = dots.iter().zip((0..8).rev());
            bits.map(|(&on, bit)| u8::from(on) << bit).sum()
        };
        let rows = self.rows.iter();
        rows.map(move |row| row.chunks(8).map(byte).collect())
    }

    /// The box, from its top left corner.
    pub fn bitmap(&self) -> Bitmap {
        self.shifted(-self.left, -self.top)
    }

    /// The glyph in a cell, as near as it fits to having its origin at that column and row.
    pub fn placed(&self, cell: Cell, (column, row): (i32, i32)) -> Option<Bitmap> {
        let (width, height) = (cell.width as i32, cell.height as i32);
        (self.width <= width && self.height() <= height).then(|| {
            self.shifted(
                column.clamp(-self.left, width - self.right()),
                row.clamp(-self.top, height - self.bottom()),
            )
        })
    }

    /// The column and row for the origin of a bitmap font, which moves as one: by the least that
    /// gets the most glyphs inside the cell.
    pub fn common_origin(glyphs: &[Self], cell: Cell) -> (i32, i32) {
        let best = |span: fn(&Self) -> (i32, i32), size: usize, usual: i32| {
            let outside = |shift: i32| {
                let spans = glyphs.iter().map(span);
                let out = spans.filter(|(from, to)| from + shift < 0 || to + shift > size as i32);
                out.count()
            };
            let shifts = usual - 16..=usual + 16;
            let best = shifts.min_by_key(|&shift| (outside(shift), (shift - usual).abs()));
            best.unwrap_or(usual)
        };
        let below_baseline = cell.baseline() as i32 + 1;
        (
            best(|one| (one.left, one.right()), cell.width, 0),
            best(|one| (one.top, one.bottom()), cell.height, below_baseline),
        )
    }

    fn shifted(&self, right: i32, down: i32) -> Bitmap {
        let mut bitmap = Bitmap::default();
        for (x, y) in self.dots() {
            bitmap.set((x + right) as usize, (y + down) as usize, true);
        }
        bitmap
    }
}
