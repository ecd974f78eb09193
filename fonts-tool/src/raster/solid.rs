//! Filled shapes such as ♥ and ▲: a dot is on where ink covers enough of it.

use super::{
    fit::{Drawing, ranked},
    geometry::{Bounds, point},
    layout::Frame,
    shape::Ink,
};
use crate::bitmap::Bitmap;

/// Each dot is probed at this many points each way.
const PROBES: usize = 6;

/// The share of a dot that ink must cover.
const THRESHOLD: f32 = 0.55;

pub struct Solid {
    pub ink: Ink,
    pub bounds: Bounds,
}

impl Solid {
    /// Drawings at the shape's own size and a little larger and smaller, the best first.
    pub fn draw(&self, frame: &Frame) -> Vec<Drawing> {
        let (width, height) = (frame.cell.width as f32, frame.cell.height as f32);
        let (bounds, (top, bottom)) = (self.bounds, frame.rows_of(self.bounds));
        let scale = frame.cap_rows().min(width / bounds.width());
        // A texture as tall as the line, such as ▒, keeps that height.
        let fills_line = bounds.height() > 1.3 && bounds.width() < bounds.height();
        let tall = if fills_line {
            height
        } else {
            bounds.height() * scale
        };
        let wanted = (bounds.width() * scale, tall.min(height));

        let mut drawings = Vec::new();
        for (wider, taller) in (-1..=1_i8).flat_map(|x| (-1..=1_i8).map(move |y| (x, y))) {
            let columns = (wanted.0.round() + f32::from(wider)).clamp(1.0, width);
            let rows = (wanted.1.round() + f32::from(taller)).clamp(1.0, height);
            // A shape that can stand on the baseline does not hang below it.
            let stands = bounds.bottom < 0.22 && rows <= frame.baseline + 1.0;
            let floor = if stands { frame.baseline + 1.0 } else { height };
            let first = ((top + bottom + 1.0 - rows) / 2.0)
                .round()
                .clamp(0.0, floor - rows);
            let corner = (((width - columns) / 2.0) as usize, first as usize);

            let (bitmap, error) =
                threshold(&self.coverage(columns as usize, rows as usize), corner);
            let resized = (columns - wanted.0).abs() + (rows - wanted.1).abs();
            // Only an odd width has a middle column for the point of a triangle.
            let blunt = 1.0 - columns % 2.0;
            let cost = 4.0 * error / (columns + rows) + 0.3 * resized + 0.5 * blunt;
            drawings.push(Drawing { bitmap, cost });
        }
        ranked(drawings)
    }

    /// Whether the two have much the same size and outline.
    pub fn resembles(&self, other: &Self) -> bool {
        let [a, b] = [self, other].map(|solid| solid.coverage(8, 8).concat());
        (self.bounds.size() - other.bounds.size()).abs() < 0.1
            && a.iter().zip(b).all(|(a, b)| (a - b).abs() < 0.4)
    }

    /// The share of ink in each dot, row by row.
    fn coverage(&self, columns: usize, rows: usize) -> Vec<Vec<f32>> {
        let Self { ink, bounds } = self;
        let share = |dot: usize, probe: usize, dots: usize| {
            ((dot * PROBES + probe) as f32 + 0.5) / (dots * PROBES) as f32
        };
        let dot = |x: usize, y: usize| {
            let inked = (0..PROBES * PROBES).filter(|probe| {
                ink.covers(point(
                    bounds.left + bounds.width() * share(x, probe % PROBES, columns),
                    bounds.top + bounds.height() * share(y, probe / PROBES, rows),
                ))
            });
            inked.count() as f32 / (PROBES * PROBES) as f32
        };
        let row = |y: usize| {
            let row: Vec<f32> = (0..columns).map(|x| dot(x, y)).collect();
            // Mirror images that differ only by rounding get the same dots.
            let evened = |(a, b): (&f32, &f32)| {
                if (a - b).abs() < 0.12 {
                    (a + b) / 2.0
                } else {
                    *a
                }
            };
            row.iter().zip(row.iter().rev()).map(evened).collect()
        };
        (0..rows).map(row).collect()
    }
}

/// The dots, placed from a corner, and how much ink they get wrong.
fn threshold(coverage: &[Vec<f32>], (left, top): (usize, usize)) -> (Bitmap, f32) {
    let (mut bitmap, mut error) = (Bitmap::default(), 0.0);
    for (y, row) in coverage.iter().enumerate() {
        let fullest_in_row = row.iter().copied().fold(0.0, f32::max);
        for (x, &here) in row.iter().enumerate() {
            // Points and thin lines keep a dot, and a notch between two fuller dots stays open.
            let fullest_in_column = coverage.iter().map(|row| row[x]).fold(0.0, f32::max);
            let is_point = here > 0.12 && (here == fullest_in_row || here == fullest_in_column);
            let is_notch = x > 0 && x + 1 < row.len() && here < row[x - 1].min(row[x + 1]) - 0.15;
            let on = is_point || here > THRESHOLD && !is_notch;
            bitmap.set(left + x, top + y, on);
            error += if on { 1.0 - here } else { here };
        }
    }
    (bitmap, error)
}
