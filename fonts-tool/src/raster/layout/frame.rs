//! Where a font's guide lines lie in the cell, and so which rows and columns a figure may take.

use crate::{
    bitmap::Cell,
    raster::{
        fit::{Axis, Warp},
        font::Metrics,
        geometry::{Bounds, squared},
    },
};

/// A figure that measures less than this many dots along an axis takes a single line of it.
const THIN: f32 = 0.35;

/// The costs of moving or resizing a figure by a row, and of resizing it by a column.
const ROW_COST: f32 = 0.6;
const COLUMN_COST: f32 = 2.0;

/// A run of rows or columns, and the cost of choosing it.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub first: f32,
    pub last: f32,
    pub cost: f32,
}

impl Span {
    pub fn new(first: f32, last: f32, cost: f32) -> Self {
        Self { first, last, cost }
    }

    /// The even map of an axis onto this run.
    pub fn warp(self, axis: &Axis) -> Warp {
        let (low, high) = axis.edges();
        let knots = vec![(low, self.first), (high.max(low + 1e-4), self.last)];
        Warp::new(knots, self.cost)
    }
}

pub struct Frame {
    pub cell: Cell,
    pub metrics: Metrics,
    pub cap_row: f32,
    pub x_row: f32,
    pub baseline: f32,
    pub last_row: f32,
    pub last_column: f32,
    /// The height of a dot, in cap heights.
    pub dot: f32,
    /// Columns to a cap height.
    pub pitch: f32,
}

impl Frame {
    pub fn new(cell: Cell, metrics: Metrics) -> Self {
        let baseline = cell.baseline() as f32;
        // Tall cells keep rows free for the accents of capitals.
        let cap_row = (cell.height.saturating_sub(8) / 3) as f32;
        let rise = (baseline - cap_row).max(1.0);
        let dot = (1.0 - metrics.stroke) / rise;
        let last_column = cell.width as f32 - 1.0;
        // As in a character ROM, all but the narrow letters fill a slim cell.
        let filling = 1.5 * last_column / metrics.letter_width;
        let most_stretch = if cell.width < 7 { 1.7 } else { 1.2 };
        Self {
            cell,
            metrics,
            cap_row,
            x_row: (cap_row + (rise * 0.29).round()).min(baseline),
            baseline,
            last_row: cell.height as f32 - 1.0,
            last_column,
            dot,
            pitch: filling.min(most_stretch / dot),
        }
    }

    /// The rows of a capital.
    pub fn cap_rows(&self) -> f32 {
        self.baseline - self.cap_row + 1.0
    }

    /// The first and last row that some ink reaches. They are whole numbers on a guide line.
    pub fn rows_of(&self, ink: Bounds) -> (f32, f32) {
        let x_height = self.metrics.x_height;
        let (cap, x) = (self.cap_row, self.x_row);
        let (base, floor) = (self.baseline + 1.0, self.last_row + 1.0);
        // The flat stretches take in overshoot, and scripts a little taller than the x-height.
        let knots = vec![
            (-1.06 - cap * self.dot, 0.0),
            (-1.06, cap),
            (-0.97, cap),
            (-x_height - 0.4 * (0.97 - x_height), x),
            (-x_height + 0.03, x),
            (-0.04, base),
            (0.05, base),
            (0.12, (base + 1.0).min(floor)),
            (0.24, floor),
        ];
        let edges = Warp::new(knots, 0.0);
        (edges.apply(ink.top), edges.apply(ink.bottom) - 1.0)
    }

    /// The runs of rows that suit some ink, whose skeleton is `height` tall.
    pub fn row_spans(&self, ink: Bounds, height: f32) -> Vec<Span> {
        let (mut top, mut bottom) = self.rows_of(ink);
        let middle = ((top + bottom) / 2.0).round().clamp(0.0, self.last_row);
        let mut natural = height / self.dot;
        if natural < THIN {
            return vec![Span::new(middle, middle, 0.0)];
        }
        // A sign that floats between the guide lines, such as ○, keeps its proportions.
        let is_squat = ink.height() < 1.15 * ink.width();
        let floats = is_squat && top.fract() != 0.0 && ink.bottom.abs() > 0.06;
        if floats {
            natural = natural.min(self.last_column.max(1.0));
            bottom = (top + bottom + natural) / 2.0;
            if ink.bottom < 0.2 && ink.top < -0.7 {
                bottom = bottom.min(self.baseline);
            }
            top = bottom - natural;
        }
        // An edge on a guide line stays there, so that a line of text is even.
        let choices = |exact: f32| {
            let slack = if floats || exact.fract() != 0.0 {
                1.0
            } else {
                0.0
            };
            let row = |row: f32| row.clamp(0.0, self.last_row) as u8;
            (row(exact.round() - slack)..=row(exact.round() + slack)).map(f32::from)
        };
        let mut spans = Vec::new();
        for first in choices(top) {
            for last in choices(bottom).filter(|&last| last > first) {
                let moved = squared(first - top) + squared(last - bottom);
                let resized = squared(last - first - natural) / (natural + 1.0);
                spans.push(Span::new(first, last, ROW_COST * (moved + resized)));
            }
        }
        if spans.is_empty() {
            spans.push(Span::new(middle, middle, 0.0));
        }
        spans
    }

    /// How far apart the outer columns of a skeleton would be, if the cell were wide enough.
    pub fn columns_for(&self, width: f32) -> f32 {
        let columns = width * self.pitch;
        let is_slim_letter = columns > 1.0 && self.cell.width < 7;
        columns + if is_slim_letter { 0.2 } else { 0.0 }
    }

    /// The runs of columns about `centre` whose ends are about `natural` apart.
    pub fn column_spans(&self, natural: f32, centre: f32) -> Vec<Span> {
        let wanted = natural.min(self.last_column);
        // In an even cell, a wide letter with a middle stem may do better in one column less.
        let natural = if self.cell.width % 2 == 1 {
            natural
        } else {
            wanted
        };
        let span = |width: f32| {
            let first = (centre - width / 2.0 - 0.01).round();
            let first = first.min(self.last_column - width).max(0.0);
            let resized = (squared(width - natural) - squared(wanted - natural)) / (natural + 1.0);
            Span::new(first, first + width, COLUMN_COST * resized)
        };
        let slack = i8::from(natural > THIN);
        let widths = (-slack..=slack).map(|step| wanted.round() + f32::from(step));
        let fits = |width: &f32| (0.0..=self.last_column).contains(width);
        widths.filter(fits).map(span).collect()
    }
}
