//! Accented letters, taken apart and put together.

use crate::{flash, flash::Flash};

const FIRST_LATIN: u32 = 0xC0;

/// The base letter of U+00C0 to U+017F, or `_` for none.
const LATIN_BASES: Flash<u8> = flash!(
    u8,
    b"\
    AAAAAAACEEEEIIIIDNOOOOO_OUUUUY_saaaaaaaceeeeiiiidnooooo_ouuuuy_y\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
);

/// The accent of the same letters, as a sign of [`ACCENT_SIGNS`], or `_` for none.
const LATIN_ACCENTS: Flash<u8> = flash!(
    u8,
    b"\
    `'^~:o_,`'^:`'^:_~`'^~:__`'^:'__`'^~:o_,`'^:`'^:_~`'^~:__`'^:'_:\
    --uu;;''^^..vvvv__--uu..;;vv^^uu..,,^^__~~--uu;;.___^^,,_'',,vv_\
    ___'',,vv___--uu==__'',,vv''^^,,vv,,vv__~~--uuoo==;;^^^^:''..vv_"
);

/// A sign for each combining accent from U+0300 on, or a space.
const ACCENT_SIGNS: Flash<u8> = flash!(u8, b"`'^~- u.: o=v                         c,;");

/// Letter, base letter and accent, outside the two Latin blocks. The letters ascend.
#[rustfmt::skip]
const OTHERS: Flash<Accented> = flash!(Accented, &Accented::all([
    ('Ș', 'S', b'c'), ('ș', 's', b'c'), ('Ț', 'T', b'c'), ('ț', 't', b'c'),
    ('Ά', 'Α', b'\''), ('Έ', 'Ε', b'\''), ('Ή', 'Η', b'\''), ('Ί', 'Ι', b'\''), ('Ό', 'Ο', b'\''),
    ('Ύ', 'Υ', b'\''), ('Ώ', 'Ω', b'\''), ('ΐ', 'ϊ', b'\''), ('Ϊ', 'Ι', b':'), ('Ϋ', 'Υ', b':'),
    ('ά', 'α', b'\''), ('έ', 'ε', b'\''), ('ή', 'η', b'\''), ('ί', 'ι', b'\''), ('ΰ', 'ϋ', b'\''),
    ('ϊ', 'ι', b':'), ('ϋ', 'υ', b':'), ('ό', 'ο', b'\''), ('ύ', 'υ', b'\''), ('ώ', 'ω', b'\''),
    ('Ѐ', 'Е', b'`'), ('Ё', 'Е', b':'), ('Ѓ', 'Г', b'\''), ('Ї', 'І', b':'), ('Ќ', 'К', b'\''),
    ('Ѝ', 'И', b'`'), ('Ў', 'У', b'u'), ('Й', 'И', b'u'), ('й', 'и', b'u'), ('ѐ', 'е', b'`'),
    ('ё', 'е', b':'), ('ѓ', 'г', b'\''), ('ї', 'і', b':'), ('ќ', 'к', b'\''), ('ѝ', 'и', b'`'),
    ('ў', 'у', b'u'),
]));

/// The base letter of each pair of capital and small Vietnamese letter, U+1EA0 to U+1EF9.
const VIETNAMESE_BASES: Flash<u8> = flash!(u8, b"AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY");

/// A letter, its base letter and its accent, without padding.
#[derive(Clone, Copy)]
struct Accented([u8; 2], [u8; 2], u8);

impl Accented {
    const fn all<const N: usize>(rows: [(char, char, u8); N]) -> [Self; N] {
        let (mut all, mut at) = ([Self([0; 2], [0; 2], 0); N], 0);
        while at < N {
            let (letter, base, sign) = rows[at];
            all[at] = Self(
                (letter as u16).to_le_bytes(),
                (base as u16).to_le_bytes(),
                sign,
            );
            at += 1;
        }
        all
    }

    fn letter(self) -> u32 {
        u16::from_le_bytes(self.0).into()
    }

    fn base(self) -> u32 {
        u16::from_le_bytes(self.1).into()
    }
}

/// The letter without its accent: z for ż. For hiragana, the katakana of the same sound.
pub(crate) fn base_letter(letter: char) -> Option<char> {
    let code = u32::from(letter);
    match letter {
        'Ơ' | 'ơ' => Some(if letter == 'Ơ' { 'O' } else { 'o' }),
        'Ư' | 'ư' => Some(if letter == 'Ư' { 'U' } else { 'u' }),
        'Ạ'..='ỹ' => {
            let capital = VIETNAMESE_BASES.get((code - u32::from('Ạ')) as usize / 2)?;
            Some((capital | (code as u8 & 1) << 5).into())
        }
        'Ș'..='ў' => char::from_u32(OTHERS.iter().find(|other| other.letter() == code)?.base()),
        _ => usual_base_letter(letter),
    }
}

/// [`base_letter`], for U+00C0 to U+017F and for hiragana alone.
pub(crate) fn usual_base_letter(letter: char) -> Option<char> {
    let index = u16::try_from(letter)
        .ok()?
        .checked_sub(FIRST_LATIN as u16)?;
    match LATIN_BASES.get(index.into()) {
        Some(base) => (base != b'_').then_some(base.into()),
        None => katakana(letter),
    }
}

/// The katakana of the same sound as a hiragana.
pub(crate) fn katakana(letter: char) -> Option<char> {
    match letter {
        'ぁ'..='ゖ' => char::from_u32(letter as u32 + ('ァ' as u32 - 'ぁ' as u32)),
        _ => None,
    }
}

/// The one character for a letter followed by a combining accent.
pub(crate) fn compose(base: char, accent: char) -> Option<char> {
    let index = usize::try_from(u32::from(accent).checked_sub(0x300)?).ok()?;
    let sign = ACCENT_SIGNS.get(index)?;
    let wanted = (u32::from(base), sign);
    let mut latin = LATIN_BASES.iter().zip(LATIN_ACCENTS.iter());
    let code = match latin.position(|(base, sign)| (base.into(), sign) == wanted) {
        Some(index) => FIRST_LATIN + index as u32,
        None => OTHERS
            .iter()
            .find(|other| (other.base(), other.2) == wanted)?
            .letter(),
    };
    char::from_u32(code)
}
