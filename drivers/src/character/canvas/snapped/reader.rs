//! Finds the character of a font that a call has drawn.

use core::ops::Range;

use embedded_graphics::{
    image::GetPixel, mono_font::MonoFont, pixelcolor::BinaryColor, prelude::*,
    primitives::Rectangle,
};

use super::stamp::Stamp;

/// What a call has drawn.
pub enum Reading {
    Glyph(Letter),
    /// What a clip has left of a glyph, which is too little to tell it by.
    Crumb,
    Drawing,
}

pub struct Letter {
    pub character: char,
    /// The top left of its box.
    pub corner: Point,
    pub ink: BinaryColor,
}

#[derive(Debug)]
pub struct Reader<'a> {
    font: &'a MonoFont<'a>,
    /// Where the last glyph was. Only that tells `-` from `_`, or `,` from `'`.
    corner: Point,
    /// The rows in which the glyphs of its row of text have had dots. No clip has cut those.
    seen: Range<i32>,
    /// Whether the last call was a small drawing, as the dots and strokes of a chart are.
    is_drawing: bool,
    /// The last character outside ASCII, less the index of its glyph.
    offset: u32,
}

/// A glyph of the font at some place, with the stamp's dots among its own.
#[derive(Clone, Copy)]
struct Match {
    index: u32,
    corner: Point,
    /// Its dots above and below the stamp, which a clip may have cut off.
    cut: u32,
}

impl Match {
    /// Whether enough of it is there. A thin line is part of many glyphs, and so proves less.
    fn is_legible(&self, stamp: &Stamp, is_in_row: bool) -> bool {
        match (is_in_row, stamp.is_like_a_line()) {
            (true, false) => self.cut <= stamp.len(),
            (true, true) | (false, false) => 2 * self.cut <= stamp.len(),
            (false, true) => self.cut == 0,
        }
    }
}

impl<'a> Reader<'a> {
    pub fn new(font: &'a MonoFont<'a>) -> Self {
        Self {
            font,
            corner: Point::zero(),
            seen: 0..0,
            is_drawing: false,
            offset: 0,
        }
    }

    pub fn glyph_size(&self) -> Size {
        self.font.character_size
    }

    /// The pixels that a cell stands for: the font's advance and height.
    pub fn cell(&self) -> Size {
        let Size { width, height } = self.glyph_size();
        let advance = width.saturating_add(self.font.character_spacing);
        Size::new(advance.clamp(1, 255), height.clamp(1, 255))
    }

    /// For a display of this `height`.
    pub fn read(&mut self, stamp: &Stamp, height: i32) -> Reading {
        let most = BinaryColor::from(stamp.count(BinaryColor::On) >= stamp.count(BinaryColor::Off));
        let reading = if stamp.has_background() {
            let letter = [most.invert(), most]
                .into_iter()
                .find_map(|ink| self.on_background(stamp, ink));
            letter.map_or(Reading::Drawing, Reading::Glyph)
        } else {
            // A highlight that lies over part of a glyph gives it both colours.
            self.without_background(stamp, most, height)
        };
        self.is_drawing = matches!(reading, Reading::Drawing) && stamp.is_low();
        if let Reading::Glyph(letter) = &reading {
            let rows = stamp.bounds.rows();
            self.seen = match letter.corner.y == self.corner.y && !self.seen.is_empty() {
                true => self.seen.start.min(rows.start)..self.seen.end.max(rows.end),
                false => rows,
            };
            self.corner = letter.corner;
        }
        reading
    }

    fn on_background(&mut self, stamp: &Stamp, ink: BinaryColor) -> Option<Letter> {
        let (dots, corner) = (stamp.only(ink), stamp.bounds.top_left);
        if dots.len() == 0 {
            return Some(Letter {
                character: ' ',
                corner,
                ink,
            });
        }
        let found = self.best(&dots, corner)?;
        let is_clipped = stamp.bounds.size != self.glyph_size();
        let fits =
            found.corner == corner && found.cut == 0 || is_clipped && found.corner.x == corner.x;
        fits.then(|| self.letter(found, ink))
    }

    fn without_background(&mut self, stamp: &Stamp, ink: BinaryColor, height: i32) -> Reading {
        let Some(found) = self.best(stamp, self.corner) else {
            return Reading::Drawing;
        };
        let is_in_row = found.corner.y == self.corner.y;
        let (rows, is_line) = (stamp.bounds.rows(), stamp.is_like_a_line());
        let is_at_edge = rows.start == 0 || rows.end == height || found.corner.y < -2;
        if is_at_edge && stamp.is_low() && !(is_in_row && found.cut == 0) {
            if is_line && self.is_drawing {
                Reading::Drawing
            } else {
                Reading::Crumb
            }
        } else if found.is_legible(stamp, is_in_row) {
            Reading::Glyph(self.letter(found, ink))
        } else if is_line {
            Reading::Drawing
        } else {
            Reading::Crumb
        }
    }

    fn letter(&mut self, Match { index, corner, .. }: Match, ink: BinaryColor) -> Letter {
        let character = self.character(index);
        Letter {
            character,
            corner,
            ink,
        }
    }

    /// The glyph that has the stamp's dots and the fewest besides. It is best in the row of the
    /// glyph at `beside`, if most of it is there.
    fn best(&self, stamp: &Stamp, beside: Point) -> Option<Match> {
        let (Pixel(first, _), size) = (stamp.pixels().next()?, self.glyph_size());
        let advance = self.cell().width as i32;
        let in_step = Point::new(
            first.x
                - (first.x - beside.x)
                    .checked_rem_euclid(advance)
                    .unwrap_or(0),
            beside.y,
        );
        let mut usual = (0..self.len()).filter_map(|index| self.compare(stamp, index, in_step));
        usual.find(|found| found.cut == 0).or_else(|| {
            // The stamp's first dot is the first in some row of the glyph.
            let rows =
                (0..self.len()).flat_map(|index| (0..size.height as i32).map(move |y| (index, y)));
            let all = rows.filter_map(|(index, y)| {
                let mut dots = (0..size.width as i32).map(|x| Point::new(x, y));
                let glyph = self.glyph(index);
                self.compare(stamp, index, first - dots.find(|&dot| glyph(dot))?)
            });
            let is_likely =
                |found: &Match| found.corner.y == beside.y && found.is_legible(stamp, true);
            all.min_by_key(|found| (!is_likely(found), found.cut))
        })
    }

    /// Lays the glyph at `corner` over the stamp. They must agree in all the stamp's rows.
    fn compare(&self, stamp: &Stamp, index: u32, corner: Point) -> Option<Match> {
        let glyph = self.glyph(index);
        if !stamp.pixels().all(|Pixel(point, _)| glyph(point - corner)) {
            return None;
        }
        let mut cut = 0;
        for point in Rectangle::new(corner, self.glyph_size()).points() {
            if glyph(point - corner) && stamp.color_at(point).is_none() {
                let is_seen = corner.y == self.corner.y && self.seen.contains(&point.y);
                if is_seen || stamp.bounds.rows().contains(&point.y) {
                    return None;
                }
                cut += 1;
            }
        }
        Some(Match { index, corner, cut })
    }

    /// The glyphs in a row of the font's image, and its rows.
    fn layout(&self) -> (u32, u32) {
        let (image, glyph) = (self.font.image.size(), self.glyph_size());
        let count = |all: u32, one| all.checked_div(one).unwrap_or(0);
        (
            count(image.width, glyph.width),
            count(image.height, glyph.height),
        )
    }

    fn len(&self) -> u32 {
        let (across, down) = self.layout();
        across * down
    }

    /// Whether a glyph has the dot at a point of its box.
    fn glyph(&self, index: u32) -> impl Fn(Point) -> bool {
        let (across, size) = (self.layout().0.max(1), self.glyph_size());
        let corner = Point::zero() + Size::new(index % across, index / across).component_mul(size);
        move |dot| {
            let is_inside = (dot.x as u32) < size.width && (dot.y as u32) < size.height;
            is_inside && self.font.image.pixel(corner + dot) == Some(BinaryColor::On)
        }
    }

    /// A font maps only characters to glyphs, so the way back is a search. Most fonts begin with
    /// ASCII, and have the letters of another script in one run.
    fn character(&mut self, index: u32) -> char {
        let index_of = |character| self.font.glyph_mapping.index(character) as u32;
        let is_it = |&character: &char| index_of(character) == index;
        if let Some(ascii) = (index < 95)
            .then(|| char::from(b' ' + index as u8))
            .filter(is_it)
        {
            return ascii;
        }
        // Every character that the font lacks has this glyph.
        if is_it(&char::MAX) {
            return '?';
        }
        let codes = [self.offset.wrapping_add(index)]
            .into_iter()
            .chain(0x20..0x1_0000);
        let found = codes.filter_map(char::from_u32).find(is_it).unwrap_or('?');
        self.offset = u32::from(found).wrapping_sub(index);
        found
    }
}
