//! One glyph of a cell: what it is redrawn from, and the dots it has for now.

use super::{
    fit::{Drawing, Effort},
    font::Outline,
    layout::{Frame, Layout},
    pictogram,
    shape::Shape,
    sign,
    solid::Solid,
};
use crate::bitmap::Bitmap;

/// What a glyph is drawn from.
pub enum Design {
    Strokes(Box<Layout>),
    Solid(Solid),
}

impl Design {
    fn of(shape: Shape, frame: &Frame) -> Option<Self> {
        Some(match shape {
            Shape::Strokes(parts) => Self::Strokes(Box::new(Layout::of(parts, frame)?)),
            Shape::Solid(ink, bounds) => Self::Solid(Solid { ink, bounds }),
        })
    }

    /// Drawings, the best first.
    pub fn draw(&self, frame: &Frame, effort: Effort) -> Vec<Drawing> {
        match self {
            Self::Strokes(layout) => layout.draw(frame, effort),
            Self::Solid(solid) => solid.draw(frame),
        }
    }

    /// Whether the two are meant to look alike.
    pub fn resembles(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Strokes(a), Self::Strokes(b)) => a.resembles(b),
            (Self::Solid(a), Self::Solid(b)) => a.resembles(b),
            _ => false,
        }
    }

    pub fn is_tall(&self) -> bool {
        matches!(self, Self::Strokes(layout) if layout.is_tall())
    }
}

pub struct Glyph {
    pub bitmap: Bitmap,
    /// `None` if the dots are final.
    pub design: Option<Design>,
    is_mirrored: bool,
    is_redrawn: bool,
}

impl Glyph {
    /// Dots that another method has made.
    pub fn finished(bitmap: Bitmap) -> Self {
        Self {
            bitmap,
            design: None,
            is_mirrored: false,
            is_redrawn: false,
        }
    }

    pub fn redrawn(character: char, outline: &Outline, frame: &Frame) -> Self {
        let shape = Shape::of(outline, &frame.metrics, frame.cell.width);
        let sign = match &shape {
            Some(Shape::Strokes(parts)) => sign::draw(outline, parts, frame),
            _ => None,
        };
        // Looking for a pictogram takes time, and a letter is none.
        if sign.is_none()
            && !character.is_alphanumeric()
            && let Some(shape) = &shape
            && let Some(bitmap) = pictogram::draw(outline, shape, frame)
        {
            // It has no second drawing that could be recognised, so it is not told from its twins.
            return Self {
                is_redrawn: true,
                ..Self::finished(bitmap)
            };
        }
        let design = shape.and_then(|shape| Design::of(shape, frame));
        let fitted = || Some(design.as_ref()?.draw(frame, Effort::Best).first()?.bitmap);
        let bitmap = sign.or_else(fitted).unwrap_or_default();
        Self {
            design,
            is_redrawn: true,
            ..Self::finished(bitmap)
        }
    }

    /// The glyph is to be turned left to right at the end, so that it changes with its twin.
    pub fn mirrored(self) -> Self {
        Self {
            is_mirrored: true,
            ..self
        }
    }

    /// The last step for a glyph that was redrawn in `width` columns.
    pub fn finish(&self, width: usize, is_bold: bool) -> Bitmap {
        let widens = is_bold && self.is_redrawn;
        let rows = self.bitmap.rows.map(|mut row| {
            if widens {
                // Each dot spreads to the right, unless that closes a gap.
                row |= row >> 1 & !(row << 1);
            }
            if self.is_mirrored {
                row = row.reverse_bits() << (16 - width - usize::from(widens));
            }
            row
        });
        Bitmap { rows }
    }
}
