//! Fonts of separate segments, as on a digital clock.
//!
//! Skeletons would take a segment for an accent, and hints can flatten one to nothing.

use super::scan;
use crate::{
    raster::{
        font::{Font, Outline},
        geometry::{Point, point},
        layout::Frame,
    },
    sprite::Sprite,
};

/// One map from ems to dots for all glyphs, which puts the outer segments' edges on the grid.
#[derive(Clone, Copy)]
pub struct Segments {
    left: f32,
    scale: Point,
    /// That of a digit, in ems, and the column of its left edge.
    advance: f32,
    column: i32,
}

impl Segments {
    pub fn of(font: &Font, frame: &Frame) -> Option<Self> {
        if font.among(0.5, |glyph| glyph.contours.len() as f32) <= 3.0 {
            return None;
        }
        let left = font.among(0.3, |glyph| glyph.bounds.left);
        let width = (font.among(0.7, |glyph| glyph.bounds.right) - left).max(0.1);
        // There are no accents to keep rows for.
        let down = (frame.baseline + 1.0) / font.among(0.7, |glyph| -glyph.bounds.top).max(0.3);
        let columns = (width * down).round().clamp(1.0, frame.cell.width as f32);
        let scale = point(columns / width, down);
        Some(Self {
            left,
            scale,
            advance: font.among(0.5, |glyph| glyph.advance),
            column: (frame.cell.width as i32 - columns as i32) / 2,
        })
    }

    /// Where the glyph's origin lies if it is as wide as a digit, so that a 1 stays on the right.
    pub fn column(self, glyph: &Outline) -> Option<i32> {
        ((glyph.advance - self.advance).abs() < 0.01).then_some(self.column)
    }

    /// `None` if the glyph is far larger than the others.
    pub fn draw(self, glyph: &Outline) -> Option<Sprite> {
        let moved = |at: Point| point((at.x - self.left) * self.scale.x, at.y * self.scale.y);
        // Filled alone, even the smallest segment gets a dot.
        let segments = match glyph.holes().is_empty() {
            true => Vec::from_iter(glyph.contours.chunks(1)),
            false => vec![&glyph.contours[..]],
        };
        // A light font is all slivers.
        let sliver = glyph.stroke_width() * self.scale.y / 2.0;
        let dots = |contours: &[Vec<Point>]| {
            let contours = contours
                .iter()
                .map(|one| one.iter().copied().map(moved).collect());
            scan::fill(&Outline::of(contours.collect(), 0.0), 1.0, sliver)
        };
        (glyph.bounds.size() < 4.0).then(|| Sprite::of(segments.into_iter().flat_map(dots), 0))
    }
}
