//! The picture while it is reworded.

use core::{iter, ops::Range};

use super::{
    alphabet::script,
    recognise::{Look, undecorate},
};
use crate::{
    Font,
    character::{
        Compromise, Glyph,
        canvas::{
            Grid,
            cell::{Cell, Letter},
        },
        page::{Content, Format, REPLACEMENT, Shape},
        slots::Distinct,
    },
};

/// The grid without its decoration, in which a cell's kind tells whether it takes a slot:
/// `Raw` and `Coded` do not, `Shaped` does, and `Drawn` does unless it is blank.
pub struct Draft<'a, const N: usize> {
    pub grid: &'a mut Grid<N>,
    /// The decoration that each cell had.
    pub looks: [Look; N],
    pub compromise: Compromise,
    pub choices: Choices,
    font: &'a Font<'a>,
    /// The slots that the cells take.
    needed: u8,
    /// Whether any letter had no dots to begin with.
    had_missing: bool,
}

/// What has been given up, in enough detail to do the same again.
#[derive(Clone, Debug, Default)]
pub struct Choices {
    /// For the words of other scripts, and for Latin ones.
    pub cases: [Case; 2],
    /// The first letters that gave way, and at which step.
    pub letters: heapless::Vec<(Letter, Compromise), 8, u8>,
    pub has_short_highlight: bool,
}

impl Choices {
    pub const NONE: Self = Self {
        cases: [Case::AsWritten; 2],
        letters: heapless::Vec::new(),
        has_short_highlight: false,
    };
}

/// How the words of a script are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    #[default]
    AsWritten,
    Capitals,
    /// But for the words that take no slot only as written.
    MostlyCapitals,
}

/// A letter that takes a slot or has no dots at all, and the number of its cells.
#[derive(Clone, Copy)]
pub struct Wanted {
    pub letter: char,
    pub cells: u8,
    is_missing: bool,
}

impl<'a, const N: usize> Draft<'a, N> {
    pub fn new(grid: &'a mut Grid<N>, font: &'a Font<'a>) -> Self {
        let mut draft = Self {
            grid,
            looks: [Look::Plain; N],
            compromise: Compromise::None,
            font,
            needed: 0,
            choices: Choices::NONE,
            had_missing: false,
        };
        undecorate(draft.grid, &mut draft.looks, font);
        draft.had_missing = draft.grid.cells.iter().any(is_missing);
        draft.recount();
        draft
    }

    /// Call it after a change to the cells, other than by [`replace`](Self::replace).
    pub fn recount(&mut self) {
        self.needed = Distinct::<N>::count(self.grid.cells.iter().filter_map(slot_dots));
    }

    pub fn fits(&self) -> bool {
        self.needed <= self.grid.format.slots
    }

    /// What is to be made small: the slots, and the letters that have no dots.
    pub fn cost(&self) -> u8 {
        if !self.had_missing {
            return self.needed;
        }
        self.needed + self.wanted().iter().filter(|one| one.is_missing).count() as u8
    }

    /// Whether nothing more has to give.
    pub fn is_done(&self) -> bool {
        self.fits() && !(self.had_missing && self.grid.cells.iter().any(is_missing))
    }

    /// The letters that may have to give, as they first appear.
    pub fn wanted(&self) -> heapless::Vec<Wanted, N> {
        let mut all = heapless::Vec::<Wanted, N>::new();
        for cell in &self.grid.cells {
            let Some(letter) = wanted_letter(cell) else {
                continue;
            };
            match all.iter_mut().find(|wanted| wanted.letter == letter) {
                Some(wanted) => wanted.cells += 1,
                None => {
                    _ = all.push(Wanted {
                        letter,
                        cells: 1,
                        is_missing: is_missing(cell),
                    });
                }
            }
        }
        all
    }

    pub fn wants(&self, letter: char) -> bool {
        self.grid
            .cells
            .iter()
            .any(|cell| wanted_letter(cell) == Some(letter))
    }

    pub fn must_give(&self, wanted: &Wanted) -> bool {
        wanted.is_missing || !self.fits()
    }

    /// What each cell is now.
    pub fn letters(&self) -> [Option<Letter>; N] {
        self.grid.cells.map(|cell| cell.letter())
    }

    /// The shape of a letter, if the ROM or the font has that very letter.
    pub fn shape_of(&self, letter: char) -> Option<Shape<Cell>> {
        Shape::exact(letter, &self.grid.format, self.font)
    }

    /// The same, if it is one cell.
    pub fn cell_of(&self, letter: char) -> Option<Cell> {
        let shape = self.shape_of(letter)?;
        shape.mark.is_none().then_some(shape.cell)
    }

    /// [`cell_of`](Self::cell_of), if that takes no further slot.
    pub fn free_cell_of(&self, letter: char) -> Option<Cell> {
        let is_free = |cell: &Cell| slot_dots(cell).is_none_or(|dots| self.has_slot_for(dots));
        self.cell_of(letter).filter(is_free)
    }

    /// Puts `new`, which takes no further slot, wherever `letter` is wanted.
    pub fn replace(&mut self, letter: char, new: Cell, compromise: Compromise) {
        let (name, mut freed) = (Some(Letter::new(letter)), None);
        let mut is_uniform = true;
        for cell in &mut self.grid.cells {
            if cell.letter() == name && wanted_letter(cell).is_some() {
                let dots = slot_dots(cell).copied();
                is_uniform &= freed.is_none() || freed == dots;
                (freed, *cell) = (dots, new);
            }
        }
        match freed {
            // It was written with several fonts.
            _ if !is_uniform => self.recount(),
            Some(dots) if !self.has_slot_for(&dots) => self.needed -= 1,
            _ => {}
        }
        _ = self.choices.letters.push((Letter::new(letter), compromise));
        self.give_up(compromise);
    }

    pub fn give_up(&mut self, compromise: Compromise) {
        self.compromise = self.compromise.max(compromise);
    }

    fn has_slot_for(&self, dots: &Glyph) -> bool {
        let mut cells = self.grid.cells.iter();
        cells.any(|cell| slot_dots(cell).is_some_and(|theirs| theirs.is(dots)))
    }
}

/// The dots that a cell of a draft needs a slot for.
pub fn slot_dots(cell: &Cell) -> Option<&Glyph> {
    match cell {
        Cell::Shaped(_, dots) => Some(dots),
        Cell::Drawn(dots) if !cell.is_blank() => Some(dots),
        _ => None,
    }
}

/// Whether it is a letter that was written as `?`, since no font had it.
pub fn is_missing(cell: &Cell) -> bool {
    matches!(cell, Cell::Coded(letter, REPLACEMENT) if script(letter.get()).is_some())
}

/// The letter of a cell that takes a slot for it, or lacks its dots.
pub fn wanted_letter(cell: &Cell) -> Option<char> {
    match cell {
        Cell::Shaped(letter, _) | Cell::Coded(letter, REPLACEMENT) => {
            Some(letter.get()).filter(|&letter| script(letter).is_some())
        }
        _ => None,
    }
}

/// The indexes of each run of cells within a line for which `belongs` holds.
pub fn runs(format: Format, belongs: impl Fn(usize) -> bool) -> impl Iterator<Item = Range<usize>> {
    let (mut line, mut rest) = (0, format.line(0));
    iter::from_fn(move || {
        while line < format.lines {
            if let Some(start) = rest.find(|&at| belongs(at)) {
                return Some(start..rest.find(|&at| !belongs(at)).unwrap_or(rest.end));
            }
            line += 1;
            rest = format.line(line);
        }
        None
    })
}
