//! Digits two lines tall.

use super::{
    Canvas,
    field::{Columns, Field, FieldWriter},
};
use crate::character::{
    Glyph,
    cell::{Cell, Gauge},
    typeset::Typed,
};

const fn piece(dots: Glyph) -> Cell {
    Cell::Gauge(Gauge::BigDigit, dots)
}

const UPPER: Glyph = Glyph::block(0..5, 0..2);
const LOWER: Glyph = Glyph::block(0..5, 6..8);

// A cell that is empty, is solid, or has a stroke at its top, at its bottom, or at both.
const E: Cell = piece(Glyph::BLANK);
const S: Cell = piece(Glyph::SOLID);
const T: Cell = piece(UPPER);
const B: Cell = piece(LOWER);
const D: Cell = piece(Glyph {
    columns: [UPPER.columns[0] | LOWER.columns[0]; 5],
});

/// The upper and the lower line of each digit.
static DIGITS: [[[Cell; 3]; 2]; 10] = [
    [[S, T, S], [S, B, S]],
    [[T, S, E], [B, S, B]],
    [[D, D, S], [S, B, B]],
    [[T, D, S], [B, B, S]],
    [[S, B, S], [E, E, S]],
    [[S, D, D], [B, B, S]],
    [[S, D, D], [S, B, S]],
    [[T, T, S], [E, E, S]],
    [[S, D, S], [S, B, S]],
    [[S, D, S], [B, B, S]],
];

impl<P, const N: usize> Canvas<P, N> {
    /// As [`field`](Self::field), with digits two lines tall: on the field's line and the next.
    ///
    /// A digit is three cells wide, with a blank cell or a `.` or `:` between two digits. A minus
    /// takes two cells. Any other character has its usual size, on the lower line, or for `°` on
    /// the upper. All the digits of a screen take four slots at most, one of them the solid block
    /// that a [`bar`](Self::bar) uses too.
    ///
    /// ```
    /// use core::fmt::Write;
    /// use dotglass::{character::Field, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// write!(canvas.big_digits(Field::center(0, 0, 16)), "{:02}:{:02}", 9, 41)?;
    /// assert_eq!(canvas.slots_needed(), 4);
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    pub fn big_digits(&mut self, field: Field) -> FieldWriter<'_, N> {
        self.field_writer(field, 2, E, lettering)
    }
}

fn lettering(typed: &Typed<'_>, previous: Option<char>) -> Columns {
    let mut columns = Columns::new();
    let mut add = |upper, lower| _ = columns.push([upper, lower]);
    let digit = typed.character.to_digit(10);
    match (
        typed.character,
        digit.and_then(|it| DIGITS.get(it as usize)),
    ) {
        (_, Some([upper, lower])) => {
            if previous.is_some_and(|previous| previous.is_ascii_digit()) {
                add(E, E);
            }
            upper.iter().zip(lower).for_each(|(&a, &b)| add(a, b));
        }
        ('-' | '−', _) => [B, E].into_iter().for_each(|upper| add(upper, E)),
        (':', _) => add(Cell::ascii(b'.'), Cell::ascii(b'.')),
        (' ', _) => add(E, E),
        ('°', _) => typed.cells().for_each(|cell| add(cell, E)),
        _ => typed.cells().for_each(|cell| add(E, cell)),
    }
    columns
}
