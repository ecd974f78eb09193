//! Shares the cell between a letter and its accents, and has each of them drawn.

mod body;
mod frame;
mod mark;
mod tail;

use body::Body;
pub use frame::Frame;
use frame::Span;
use mark::Mark;

use super::{
    fit::{Drawing, Effort, holes, ranked},
    shape::{Figure, NARROW},
};

/// The most parts that count as accents. More belong to the letter, as in many kanji.
const MAX_MARKS: usize = 4;

/// What it costs when a mark closes against the body, so that a circumflex reads as a ring.
const FALSE_RING: f32 = 4.0;

/// A glyph's parts, sorted into a body and the marks above and below it.
pub struct Layout {
    body: Body,
    above: Option<Mark>,
    below: Option<Mark>,
}

impl Layout {
    pub fn of(parts: Vec<Figure>, frame: &Frame) -> Option<Self> {
        let boxes = parts.iter().map(|part| part.ink);
        let main = boxes.max_by(|a, b| a.height().total_cmp(&b.height()))?;
        let is_letter = main.top < -0.85 * frame.metrics.x_height && main.bottom > -0.1;
        let is_above = |Figure { ink, holes, .. }: &Figure| {
            // A ring may dip into the top of a U.
            let lowest = if *holes > 0 {
                ink.centre().y
            } else {
                ink.bottom
            };
            lowest < main.top + 0.02 && ink.height() < 0.45
        };
        let few_above = parts.iter().filter(|part| is_above(part)).count() <= MAX_MARKS;
        let room_above = is_letter && few_above && frame.x_row > 0.0;
        let room_below = is_letter && main.bottom < 0.1 && frame.baseline < frame.last_row;

        let (mut body, mut above, mut below) = (Vec::new(), Vec::new(), Vec::new());
        for part in parts {
            if room_above && is_above(&part) {
                above.push(part);
            } else if room_below && part.ink.top > main.bottom {
                below.push(part);
            } else if is_letter && frame.cell.width < NARROW && is_tick(&part) {
                body.push(part.upright());
            } else {
                body.push(part);
            }
        }
        let bridged = Figure::bridged(&body).filter(|_| frame.cell.width < 7);
        let (body, hook) = Body::new(bridged.or_else(|| Figure::join(body))?, frame);
        below.extend(hook);
        Some(Self {
            above: Mark::new(above, &body.figure, frame),
            below: Mark::new(below, &body.figure, frame),
            body,
        })
    }

    /// Whether the body is as tall as a capital.
    pub fn is_tall(&self) -> bool {
        self.body.figure.ink.top < -0.9
    }

    /// Whether the two are one design, as Latin K and Greek Κ often are.
    pub fn resembles(&self, other: &Self) -> bool {
        let marks = |a: &Option<Mark>, b: &Option<Mark>| match (a, b) {
            (Some(a), Some(b)) => a.resembles(b),
            _ => a.is_none() && b.is_none(),
        };
        self.body.figure.resembles(&other.body.figure, 0.055)
            && marks(&self.above, &other.above)
            && marks(&self.below, &other.below)
    }

    /// Drawings of the whole glyph, the best first.
    pub fn draw(&self, frame: &Frame, effort: Effort) -> Vec<Drawing> {
        let spans = self.body.row_spans(frame);
        let cheapest = spans.iter().min_by(|a, b| a.cost.total_cmp(&b.cost));
        let drawings = match (&self.above, cheapest) {
            (Some(mark), Some(&span)) => self.draw_under(mark, span, frame, effort),
            _ => self.body.draw(&spans, false, frame, effort),
        };
        match &self.below {
            Some(mark) => {
                let marks = mark.draw(mark.rows_below(frame), frame, effort);
                ranked(overlay(&drawings, &marks, 0.0))
            }
            None => drawings,
        }
    }

    fn draw_under(
        &self,
        mark: &Mark,
        natural: Span,
        frame: &Frame,
        effort: Effort,
    ) -> Vec<Drawing> {
        let mut drawings = Vec::new();
        // A body of three storeys, such as a or e, has no row to spare for a gap.
        let can_shrink = self.body.figure.storeys() < 3;
        // Capitals shrink to the x-height, so a small s or z gives up a column to stay small.
        let is_open = self.body.figure.holes == 0;
        let slimmed = is_open && !can_shrink && !self.is_tall() && frame.x_row <= 2.0;
        for span in mark.rows_for_body(natural, can_shrink, frame) {
            let bodies = self.body.draw(&[span], slimmed, frame, effort);
            let marks = mark.draw(mark.rows_above(span.first), frame, effort);
            // Closed by a bar, a circumflex is still a triangle. So Ô stays taller than ô.
            let top = bodies
                .first()
                .map(|body| body.bitmap.rows[span.first as usize]);
            let has_bar = top.is_some_and(|row| row & row << 1 & row << 2 != 0);
            let stays = !can_shrink || has_bar && self.is_tall() && mark.is_symmetric();
            let closing = if stays { 0.0 } else { FALSE_RING };
            drawings.extend(overlay(&bodies, &marks, closing));
        }
        ranked(drawings)
    }
}

/// Whether a part is a tick beside a letter, as in ď. It needs a column of its own, like a stem.
fn is_tick(part: &Figure) -> bool {
    let ink = part.ink;
    part.holes == 0 && ink.bottom < -0.6 && ink.height() < 0.4 && ink.width() < ink.height()
}

/// The best of the bodies, each with the best of the marks. `closing` is the cost of a new hole.
fn overlay(bodies: &[Drawing], marks: &[Drawing], closing: f32) -> Vec<Drawing> {
    let mut drawings = Vec::new();
    for body in bodies.iter().take(40) {
        for mark in marks.iter().take(12) {
            let (mut bitmap, mut cost) = (body.bitmap, body.cost + mark.cost);
            for (row, marked) in bitmap.rows.iter_mut().zip(mark.bitmap.rows) {
                *row |= marked;
            }
            if closing > 0.0 && holes(bitmap) > holes(body.bitmap) + holes(mark.bitmap) {
                cost += closing;
            }
            drawings.push(Drawing { bitmap, cost });
        }
    }
    drawings
}
