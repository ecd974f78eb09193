//! Accents: the rows they get, what the body gives up for them, and their dots.

use super::{Frame, Span};
use crate::{
    bitmap::Bitmap,
    raster::{
        fit::{Axis, Drawing, Effort, fit},
        geometry::Point,
        shape::Figure,
    },
};

/// Marks are drawn this much wider than the font has them.
const WIDENING: f32 = 1.15;

/// To tell two letters apart, it is better to change the body than to bend the accent.
const SECOND_CHOICE: f32 = 2.0;

/// All the parts above a letter, or all those below it.
pub struct Mark {
    figure: Figure,
    rows: f32,
    /// The column of its middle.
    centre: f32,
    /// The letter has a bar on top, and no row to spare.
    on_bar: bool,
}

impl Mark {
    pub fn new(parts: Vec<Figure>, body: &Figure, frame: &Frame) -> Option<Self> {
        let figure = Figure::join(spread(parts))?;
        let (bounds, under) = (figure.bounds(), body.bounds());
        let is_flat = bounds.height() < (0.12 * bounds.width()).max(0.025);
        let natural = (bounds.height() / frame.dot + 0.7).floor();
        let natural = natural.min(frame.x_row - 1.0);
        let rows = match figure.holes {
            0 if is_flat => 1.0,
            0 => natural.max(2.0),
            _ => natural.max(3.0),
        };
        // A mark that is nearly centred is centred, and leans to its own side only in a tie.
        let pitch = frame.pitch.min(frame.last_column / under.width().max(0.01));
        let offset = (bounds.centre().x - under.centre().x) * pitch;
        let offset = if offset.abs() < 1.1 {
            0.02 * offset.signum()
        } else {
            offset
        };
        Some(Self {
            figure,
            rows: rows.min(frame.last_row + 1.0),
            centre: frame.last_column / 2.0 + offset,
            on_bar: body.storeys() > 2,
        })
    }

    pub fn is_symmetric(&self) -> bool {
        self.figure.is_symmetric()
    }

    pub fn resembles(&self, other: &Self) -> bool {
        let (a, b) = (&self.figure, &other.figure);
        a.resembles(
            b,
            if a.is_dots() && b.is_dots() {
                0.2
            } else {
                0.045
            },
        )
    }

    /// The runs of rows that may be left to a body which would like `natural`.
    pub fn rows_for_body(&self, natural: Span, can_shrink: bool, frame: &Frame) -> Vec<Span> {
        // A capital gives up rows, but as a rule it gets no shorter than a small letter.
        let first = natural.first.max((self.rows + 1.0).min(frame.x_row));
        let (overlaps, touches) = (first < self.rows, first <= self.rows);
        let mut spans = vec![Span::new(
            first,
            natural.last,
            if overlaps { 2.0 } else { 0.0 },
        )];

        // One row less buys a gap, as in the ROM's ó, or tells ö from Ö.
        let is_small = natural.first >= frame.x_row;
        if first == frame.x_row && first <= 2.0 && (touches || is_small) {
            let cost = match (can_shrink, is_small || overlaps, touches) {
                (false, ..) => 2.5,
                (true, false, _) => 1.2,
                (true, true, false) => 0.6,
                (true, true, true) => -0.3,
            };
            spans.push(Span::new(first + 1.0, natural.last, cost));
        }
        spans.retain(|span| span.first < span.last);
        if spans.is_empty() {
            spans.push(natural);
        }
        spans
    }

    /// The mark's rows over a body that starts at `top`: with a gap if there is room.
    pub fn rows_above(&self, top: f32) -> Span {
        let last = (top - 2.0).max(self.rows - 1.0).min(top);
        Span::new((last - self.rows + 1.0).max(0.0), last, 0.0)
    }

    pub fn rows_below(&self, frame: &Frame) -> Span {
        let lowest = frame.last_row - self.rows + 1.0;
        let first = lowest.clamp(frame.baseline + 1.0, frame.baseline + 2.0);
        Span::new(first, (first + self.rows - 1.0).min(frame.last_row), 0.0)
    }

    /// Drawings within these rows, the best first.
    pub fn draw(&self, rows: Span, frame: &Frame, effort: Effort) -> Vec<Drawing> {
        let mut spans = frame.column_spans(self.width(rows, frame), self.centre);
        spans.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let mut drawings = Vec::new();
        for columns in spans
            .into_iter()
            .take(if effort == Effort::Best { 1 } else { 3 })
        {
            drawings.extend(self.draw_in(rows, columns, frame, effort));
        }
        for drawing in drawings.iter_mut().skip(1) {
            drawing.cost += SECOND_CHOICE;
        }
        drawings
    }

    fn draw_in(&self, rows: Span, columns: Span, frame: &Frame, effort: Effort) -> Vec<Drawing> {
        let figure = &self.figure;
        let size = [rows, columns].map(|span| (span.last - span.first) as usize + 1);
        let only = |bitmap| {
            vec![Drawing {
                bitmap,
                cost: columns.cost,
            }]
        };
        match (figure.parts, figure.holes, size) {
            (1, 1, [3, 3]) => return only(self.ring(rows, columns, frame)),
            (1, _, [1 | 2, 2..=16]) => return only(self.plot(rows, columns)),
            _ => {}
        }
        let (axis, symmetric) = (Axis::across(figure, frame.dot), figure.is_symmetric());
        let across = axis.warps(&columns.warp(&axis), symmetric);
        let down = [rows.warp(&Axis::down(figure, frame.dot))];
        fit(figure, &across, &down, symmetric, frame.dot, effort)
    }

    /// The smallest loop. Sunk into a bar it is square, since a round one would be a circumflex.
    fn ring(&self, rows: Span, columns: Span, frame: &Frame) -> Bitmap {
        let is_square = self.on_bar && rows.last >= frame.x_row;
        let mut bitmap = Bitmap::default();
        for (x, y) in (0..3).flat_map(|x| (0..3).map(move |y| (x, y))) {
            let on = (x + y) % 2 == 1 || is_square && y == 0;
            bitmap.set(columns.first as usize + x, rows.first as usize + y, on);
        }
        bitmap
    }

    /// In one or two rows a stroke has a dot in each column, high or low as the stroke is there.
    fn plot(&self, rows: Span, columns: Span) -> Bitmap {
        let (bounds, mut bitmap) = (self.figure.bounds(), Bitmap::default());
        for column in columns.first as usize..=columns.last as usize {
            let share = (column as f32 - columns.first) / (columns.last - columns.first);
            let away = |at: &Point| (bounds.left + share * bounds.width() - at.x).abs();
            let points = self
                .figure
                .pieces
                .iter()
                .flat_map(|piece| [piece.from, piece.to]);
            let nearest = points.min_by(|a, b| away(a).total_cmp(&away(b)));
            let is_high = nearest.is_some_and(|at| at.y < bounds.centre().y);
            let row = if is_high { rows.first } else { rows.last };
            bitmap.set(column, row as usize, true);
        }
        bitmap
    }

    /// The distance from its first column to its last. In two rows, that goes by its slopes.
    fn width(&self, rows: Span, frame: &Frame) -> f32 {
        let (figure, bounds) = (&self.figure, self.figure.bounds());
        let natural = (bounds.width() * WIDENING / frame.dot).max(1.0);
        let climbs = figure
            .pieces
            .iter()
            .map(|piece| (piece.from.y - piece.to.y).abs());
        let slopes = climbs.sum::<f32>() / bounds.height().max(0.01);
        let is_acute = slopes < 1.5 && bounds.width() < 3.0 * bounds.height();
        let is_caron = slopes >= 1.5 && figure.turns() < 2;
        match (figure.parts, (rows.last - rows.first) as usize + 1) {
            _ if bounds.width() < 0.03 => 0.0,
            (1, 1) if rows.first > frame.baseline => 1.0,
            (1, 2) if is_acute => 1.0,
            (1, 2) if is_caron => 2.0,
            (1 | 2, 2) if !figure.is_dots() => natural.round().max(4.0),
            // An odd number of columns can be centred in an odd cell.
            _ if frame.cell.width % 2 == 1 && natural > 1.2 => 2.0 * (natural / 2.0 - 0.1).round(),
            _ => natural,
        }
    }
}

/// Moves two strokes side by side, as in ő, far enough apart to get columns of their own.
fn spread(mut parts: Vec<Figure>) -> Vec<Figure> {
    parts.sort_by(|a, b| a.ink.left.total_cmp(&b.ink.left));
    if let [left, right] = &mut parts[..] {
        let (a, b) = (left.bounds(), right.bounds());
        if a.width().min(b.width()) > 0.03 && (a.top - b.top).abs() < 0.04 {
            let shift = (a.right + a.width() + b.width() - b.left).max(0.0) / 2.0;
            left.shift(-shift);
            right.shift(shift);
        }
    }
    parts
}
