//! Digits two lines tall.

use super::{
    Content, Field, FieldWriter, Format, Gauge, Meaning, Page, strip::Strip, typeset::Typed,
};
use crate::{character::Glyph, flash, flash::Flash};

/// The upper and the lower line of each digit, in the signs of [`piece`].
const DIGITS: Flash<[[u8; 3]; 2]> = flash!(
    [[u8; 3]; 2],
    &[
        [*b"#^#", *b"#_#"],
        [*b"^# ", *b"_#_"],
        [*b"==#", *b"#__"],
        [*b"^=#", *b"__#"],
        [*b"#_#", *b"  #"],
        [*b"#==", *b"__#"],
        [*b"#==", *b"#_#"],
        [*b"^^#", *b"  #"],
        [*b"#=#", *b"#_#"],
        [*b"#=#", *b"__#"],
    ]
);

/// A cell that is solid, has a stroke at its top, at its bottom or at both, or is empty.
fn piece<C: Content>(sign: u8, format: &Format<C::Dots>) -> C {
    let column = match sign {
        b'#' => 0b1111_1111,
        b'^' => 0b0000_0011,
        b'_' => 0b1100_0000,
        b'=' => 0b1100_0011,
        _ => 0,
    };
    let dots = Glyph {
        columns: [column; 5],
    };
    C::shaped(Meaning::Gauge(Gauge::BigDigit), dots, format)
}

impl<C: Content> Page<C> {
    pub(crate) fn big_digits<const N: usize>(&mut self, field: Field) -> FieldWriter<'_, N, C> {
        let padding = piece(b' ', &self.format);
        FieldWriter::new(Strip::new(self, field, 2, padding), lettering)
    }
}

fn lettering<C: Content>(strip: &mut Strip<'_, C>, typed: &Typed<C>, previous: Option<char>) {
    let format = strip.page.format;
    let piece = |sign| piece::<C>(sign, &format);
    let (mut add, empty) = (|upper, lower| strip.add(upper, lower), piece(b' '));
    let digit = typed.character.to_digit(10);
    match (
        typed.character,
        digit.and_then(|it| DIGITS.get(it as usize)),
    ) {
        (_, Some([upper, lower])) => {
            if previous.is_some_and(|previous| previous.is_ascii_digit()) {
                add(empty, empty);
            }
            (0..3).for_each(|at| add(piece(upper[at]), piece(lower[at])));
        }
        ('-' | '−', _) => [piece(b'_'), empty]
            .into_iter()
            .for_each(|upper| add(upper, empty)),
        (':', _) => add(C::ascii(b'.'), C::ascii(b'.')),
        (' ', _) => add(empty, empty),
        ('°', _) => typed.cells().iter().for_each(|&cell| add(cell, empty)),
        _ => typed.cells().iter().for_each(|&cell| add(empty, cell)),
    }
}
