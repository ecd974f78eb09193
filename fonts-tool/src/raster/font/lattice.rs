//! The grid of a pixel font that comes as outlines.

use super::{
    Outline,
    sides::{TOLERANCE, spacing, square_corners},
};
use crate::{
    raster::geometry::{Point, point},
    sprite::Sprite,
};

#[derive(Clone, Copy)]
pub struct Lattice {
    /// The corner of a dot, and the distance between dots, in ems.
    origin: Point,
    pitch: Point,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Every corner is on the grid.
    Squares,
    /// Each dot is a contour of its own, round or with a gap around it.
    Beads,
    /// Only the rows are on a grid, as on a terminal's tube. A dot is half as wide as it is high.
    ScanLines,
}

impl Lattice {
    /// The grid that nearly all of these glyphs lie on.
    pub fn detect(sample: &[Outline]) -> Option<Self> {
        // Square beads lie on a finer grid too, which has lines for the gaps.
        Self::of_beads(sample).or_else(|| Self::of_squares(sample))
    }

    /// The grid, if each of its dots is a whole number of the display's at that size.
    pub fn at_size(self, size: usize) -> Option<Self> {
        let is_whole = |dots: f32| dots > 0.5 && (dots - dots.round()).abs() < 0.03 * dots;
        let size = size as f32;
        (is_whole(self.pitch.x * size) && is_whole(self.pitch.y * size)).then_some(self)
    }

    /// The dots to the em at which each of its rows is one of the display's.
    pub fn size(self) -> usize {
        (1.0 / self.pitch.y).round() as usize
    }

    /// Whether the columns are the font's own.
    pub fn is_exact(self) -> bool {
        self.kind != Kind::ScanLines
    }

    /// The glyph's own dots, unless it is off the grid or far too large.
    pub fn dots(self, glyph: &Outline) -> Option<Sprite> {
        let [left, top, right, bottom] = self.span(glyph);
        let all = (top..bottom).flat_map(|y| (left..right).map(move |x| (x, y)));
        let on = all.filter(|&(x, y)| glyph.covers(self.centre(x, y)));
        let advance = (glyph.advance / self.pitch.x).round() as i32;
        (self.holds(glyph) && glyph.bounds.size() < 4.0).then(|| Sprite::of(on, advance))
    }

    /// The same, with each dot as large as it is at that size.
    pub fn enlarged(self, glyph: &Outline, size: usize) -> Option<Sprite> {
        let [wide, high] =
            [self.pitch.x, self.pitch.y].map(|ems| (ems * size as f32).round() as i32);
        let block = |(x, y): (i32, i32)| {
            (0..wide * high).map(move |dot| (x * wide + dot % wide, y * high + dot / wide))
        };
        let advance = (glyph.advance * size as f32).round() as i32;
        Some(Sprite::of(
            self.dots(glyph)?.dots().flat_map(block),
            advance,
        ))
    }

    /// The coarsest grid that has every corner on it.
    fn of_squares(sample: &[Outline]) -> Option<Self> {
        let square: Vec<Vec<Point>> = sample.iter().filter_map(square_corners).collect();
        if square.len() * 10 < sample.len() * 8 {
            return None;
        }
        let through = |kind| Self::through(square.concat(), kind, sample);
        through(Kind::Squares).or_else(|| through(Kind::ScanLines))
    }

    /// The coarsest grid that has the middle of every contour on it.
    fn of_beads(sample: &[Outline]) -> Option<Self> {
        let beads: Vec<_> = sample.iter().flat_map(Outline::contour_bounds).collect();
        let size = beads.first()?.size();
        let alike = beads.iter().filter(|b| (b.size() / size - 1.0).abs() < 0.1);
        if beads.len() < 4 * sample.len() || alike.count() * 10 < beads.len() * 9 {
            return None;
        }
        Self::through(
            beads.iter().map(|b| b.centre()).collect(),
            Kind::Beads,
            sample,
        )
    }

    fn through(points: Vec<Point>, kind: Kind, sample: &[Outline]) -> Option<Self> {
        let columns = spacing(points.iter().map(|at| at.x).collect());
        let rows = spacing(points.iter().map(|at| at.y).collect());
        let (y, mut down) = rows?;
        let (x, mut across) = match kind {
            Kind::ScanLines => (0.0, down / 2.0),
            _ => columns?,
        };
        // A font of few glyphs may use only every second or third line of one axis.
        let finer = |coarse: f32, fine: f32| {
            let times = (coarse / fine).round().max(1.0);
            let whole = (coarse / fine - times).abs() < 0.05;
            if whole { coarse / times } else { coarse }
        };
        if kind != Kind::ScanLines {
            (across, down) = (finer(across, down), finer(down, across));
        }
        let inset = if kind == Kind::Beads { 0.5 } else { 0.0 };
        let first = |at: f32, pitch: f32| {
            let corner = at / pitch - inset;
            (corner - (corner - 0.1).round()) * pitch
        };
        let lattice = Self {
            origin: point(first(x, across), first(y, down)),
            pitch: point(across, down),
            kind,
        };
        let held = sample.iter().filter(|glyph| lattice.holds(glyph)).count();
        (held * 10 >= sample.len() * 8).then_some(lattice)
    }

    fn in_dots(self, at: Point) -> Point {
        point(
            (at.x - self.origin.x) / self.pitch.x,
            (at.y - self.origin.y) / self.pitch.y,
        )
    }

    fn centre(self, x: i32, y: i32) -> Point {
        point(
            self.origin.x + (x as f32 + 0.5) * self.pitch.x,
            self.origin.y + (y as f32 + 0.5) * self.pitch.y,
        )
    }

    fn holds(self, glyph: &Outline) -> bool {
        let on_line = |dots: f32| (dots - dots.round()).abs() < TOLERANCE;
        let on_grid = |at: Point, inset: f32| {
            let at = self.in_dots(at);
            on_line(at.y - inset) && (self.kind == Kind::ScanLines || on_line(at.x - inset))
        };
        if self.kind == Kind::Beads {
            let small = 1.5 * self.pitch.x.max(self.pitch.y);
            let mut beads = glyph.contour_bounds();
            return beads.all(|bead| bead.size() < small && on_grid(bead.centre(), 0.5));
        }
        // Between columns that are not its own, a thin stroke would be lost.
        let is_thin = self.kind == Kind::ScanLines && glyph.stroke_width() < 0.5 * self.pitch.x;
        !is_thin && square_corners(glyph).is_some_and(|all| all.iter().all(|&at| on_grid(at, 0.0)))
    }

    /// Left, top, right and bottom, in whole dots.
    fn span(self, glyph: &Outline) -> [i32; 4] {
        let from = self.in_dots(point(glyph.bounds.left, glyph.bounds.top));
        let to = self.in_dots(point(glyph.bounds.right, glyph.bounds.bottom));
        [from.x, from.y, to.x, to.y].map(|dots| dots.round() as i32)
    }
}
