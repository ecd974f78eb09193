//! Takes the decoration off the cells, and finds the characters among those that were drawn.

use super::alphabet::{Script, script};
use crate::{
    Font,
    character::{
        Glyph,
        canvas::{
            Grid,
            cell::{Cell, Letter},
        },
        page::{Content, Format, Gauge, Shape, Slotted},
    },
};

/// A cell's decoration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Look {
    Plain,
    Highlighted,
    /// With something drawn over it.
    Marked,
}

/// Makes every cell plain, and notes its look.
pub fn undecorate<const N: usize>(grid: &mut Grid<N>, looks: &mut [Look; N], font: &Font<'_>) {
    let format = grid.format;
    let reader = Reader { format, font };
    for line in 0..format.lines {
        let cells = grid.line_mut(line);
        let looks = looks.get_mut(format.line(line)).unwrap_or_default();
        let is_drawn = |cell: &Cell| cell.is_drawn() && !cell.is_blank();
        let has_drawn = cells.iter().any(is_drawn);
        for (cell, look) in cells.iter_mut().zip(&mut *looks) {
            (*cell, *look) = reader.plain(*cell);
        }
        if has_drawn {
            join_highlights(cells, looks);
            reader.spread_script(cells.iter_mut());
            reader.spread_script(cells.iter_mut().rev());
        }
    }
}

/// In inverted `Text`, a space is a solid cell like those of a bar, but between two characters.
fn join_highlights(cells: &mut [Cell], looks: &mut [Look]) {
    for (at, cell) in cells.iter_mut().enumerate().skip(1) {
        if let Some([Look::Highlighted, look, Look::Highlighted]) = looks.get_mut(at - 1..at + 2)
            && *look == Look::Plain
            && *cell == Cell::Drawn(Glyph::SOLID)
        {
            (*cell, *look) = (Cell::BLANK, Look::Highlighted);
        }
    }
}

struct Reader<'a> {
    format: Format,
    font: &'a Font<'a>,
}

impl Reader<'_> {
    fn plain(&self, cell: Cell) -> (Cell, Look) {
        let format = &self.format;
        match cell {
            Cell::Raw(_) | Cell::Coded(..) | Cell::Shaped(..) | Cell::Drawn(Glyph::BLANK) => {
                (cell, Look::Plain)
            }
            Cell::Gauge(kind, dots) => match cell.code(format) {
                Some(code) => (Cell::Raw(code), Look::Plain),
                None if kind == Gauge::BigDigit => (Cell::Shaped(Letter::SIGN, dots), Look::Plain),
                None => (Cell::Drawn(dots), Look::Plain),
            },
            Cell::Inverted(letter, dots) => {
                let plain = cell.inverted(format);
                let read = letter.map_or_else(|| self.read(&dots.inverted()), |_| None);
                (read.unwrap_or(plain), Look::Highlighted)
            }
            Cell::Drawn(dots) | Cell::Stamped(dots) => self
                .read_either(&dots)
                .unwrap_or((Cell::Drawn(dots), Look::Plain)),
            // `Text` over an older character may only add dots, and yet be another character.
            Cell::Marked(letter, dots) => self.read_either(&dots).unwrap_or_else(|| {
                (
                    Shape::of(letter.get(), format, self.font).cell,
                    Look::Marked,
                )
            }),
        }
    }

    /// The character that these dots are, plain or inverted.
    fn read_either(&self, dots: &Glyph) -> Option<(Cell, Look)> {
        match self.read(dots) {
            Some(cell) => Some((cell, Look::Plain)),
            None if dots.is_like_a_bar() => None,
            None => Some((self.read(&dots.inverted())?, Look::Highlighted)),
        }
    }

    /// The character of the ROM, or the letter of the font, that has these dots.
    fn read(&self, dots: &Glyph) -> Option<Cell> {
        let Some(code) = self.format.character_code_of(dots) else {
            let letter = self.font_letter(dots, |_| true)?;
            return Some(Cell::Shaped(Letter::new(letter), *dots));
        };
        // Any other may as well be part of a drawing, and has to stay where it is.
        let is_text = |&named: &char| named.is_ascii_digit() || script(named).is_some();
        Some(match self.format.codes.character(code).filter(is_text) {
            Some(character) => Cell::Coded(Letter::new(character), code),
            None if code == b' ' => Cell::BLANK,
            None => Cell::Raw(code),
        })
    }

    /// The first letter of the font that has these dots, in a script that is `wanted`.
    fn font_letter(&self, dots: &Glyph, wanted: impl Fn(Script) -> bool) -> Option<char> {
        let here = dots.font_rows();
        let higher = self.format.codes.off_baseline(*dots).font_rows();
        let mut glyphs = self.font.glyphs();
        let (letter, _) = glyphs.find(|&(letter, rows)| {
            let is = |ours: &[u8; 8]| ours.iter().eq(rows);
            (is(&here) || is(&higher)) && script(letter).is_some_and(&wanted)
        })?;
        Some(letter)
    }

    /// A drawn у has the dots of Latin y. Beside a Cyrillic letter, it is Cyrillic too.
    fn spread_script<'c>(&self, cells: impl Iterator<Item = &'c mut Cell>) {
        let mut beside = None;
        for cell in cells {
            let own = cell.character().and_then(script);
            if let (Some(own), Some(theirs @ (Script::Greek | Script::Cyrillic))) = (own, beside)
                && own != theirs
                && let Some(twin) = self.twin_in(theirs, cell)
            {
                *cell = twin;
            } else {
                beside = own;
            }
        }
    }

    /// The letter of a script that has the dots of `cell`.
    fn twin_in(&self, wanted: Script, cell: &Cell) -> Option<Cell> {
        match *cell {
            Cell::Coded(_, code) => {
                let mut twins = self.format.codes.look_alikes_of(code);
                let twin = twins.find(|&twin| script(twin) == Some(wanted))?;
                Some(Cell::Coded(Letter::new(twin), code))
            }
            Cell::Shaped(_, dots) => {
                let twin = self.font_letter(&dots, |script| script == wanted)?;
                Some(Cell::Shaped(Letter::new(twin), dots))
            }
            _ => None,
        }
    }
}
