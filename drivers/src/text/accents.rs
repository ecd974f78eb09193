//! Accented letters, taken apart and put together.

const FIRST_LATIN: u32 = 0xC0;

/// The base letter of U+00C0 to U+017F, or `_` for none.
const LATIN_BASES: &[u8; 192] = b"\
    AAAAAAACEEEEIIIIDNOOOOO_OUUUUY_saaaaaaaceeeeiiiidnooooo_ouuuuy_y\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

/// The accent of the same letters, as a sign of [`ACCENT_SIGNS`], or `_` for none.
const LATIN_ACCENTS: &[u8; 192] = b"\
    `'^~:o_,`'^:`'^:_~`'^~:__`'^:'__`'^~:o_,`'^:`'^:_~`'^~:__`'^:'_:\
    --uu;;''^^..vvvv__--uu..;;vv^^uu..,,^^__~~--uu;;.___^^,,_'',,vv_\
    ___'',,vv___--uu==__'',,vv''^^,,vv,,vv__~~--uuoo==;;^^^^:''..vv_";

/// A sign for each combining accent from U+0300 on, or a space.
const ACCENT_SIGNS: &[u8] = b"`'^~- u.: o=v                         c,;";

/// Letter, base letter and accent, outside the two Latin blocks. The letters ascend.
#[rustfmt::skip]
static OTHERS: Others<40> = Others::new([
    ('Ș', 'S', b'c'), ('ș', 's', b'c'), ('Ț', 'T', b'c'), ('ț', 't', b'c'),
    ('Ά', 'Α', b'\''), ('Έ', 'Ε', b'\''), ('Ή', 'Η', b'\''), ('Ί', 'Ι', b'\''), ('Ό', 'Ο', b'\''),
    ('Ύ', 'Υ', b'\''), ('Ώ', 'Ω', b'\''), ('ΐ', 'ϊ', b'\''), ('Ϊ', 'Ι', b':'), ('Ϋ', 'Υ', b':'),
    ('ά', 'α', b'\''), ('έ', 'ε', b'\''), ('ή', 'η', b'\''), ('ί', 'ι', b'\''), ('ΰ', 'ϋ', b'\''),
    ('ϊ', 'ι', b':'), ('ϋ', 'υ', b':'), ('ό', 'ο', b'\''), ('ύ', 'υ', b'\''), ('ώ', 'ω', b'\''),
    ('Ѐ', 'Е', b'`'), ('Ё', 'Е', b':'), ('Ѓ', 'Г', b'\''), ('Ї', 'І', b':'), ('Ќ', 'К', b'\''),
    ('Ѝ', 'И', b'`'), ('Ў', 'У', b'u'), ('Й', 'И', b'u'), ('й', 'и', b'u'), ('ѐ', 'е', b'`'),
    ('ё', 'е', b':'), ('ѓ', 'г', b'\''), ('ї', 'і', b':'), ('ќ', 'к', b'\''), ('ѝ', 'и', b'`'),
    ('ў', 'у', b'u'),
]);

/// The base letter of each pair of capital and small Vietnamese letter, U+1EA0 to U+1EF9.
const VIETNAMESE_BASES: &[u8; 45] = b"AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY";

/// As columns, which need no padding.
struct Others<const N: usize> {
    letters: [u16; N],
    bases: [u16; N],
    signs: [u8; N],
}

impl<const N: usize> Others<N> {
    const fn new(rows: [(char, char, u8); N]) -> Self {
        let (mut letters, mut bases, mut signs, mut at) = ([0; N], [0; N], [0; N], 0);
        while at < N {
            (letters[at], bases[at], signs[at]) =
                (rows[at].0 as u16, rows[at].1 as u16, rows[at].2);
            at += 1;
        }
        Self {
            letters,
            bases,
            signs,
        }
    }
}

/// The letter without its accent: z for ż. For hiragana, the katakana of the same sound.
pub(crate) fn base_letter(letter: char) -> Option<char> {
    let code = u32::from(letter);
    match letter {
        'À'..='ſ' => {
            let base = *LATIN_BASES.get((code - FIRST_LATIN) as usize)?;
            (base != b'_').then_some(base.into())
        }
        'Ơ' | 'ơ' => Some(if letter == 'Ơ' { 'O' } else { 'o' }),
        'Ư' | 'ư' => Some(if letter == 'Ư' { 'U' } else { 'u' }),
        'Ạ'..='ỹ' => {
            let capital = *VIETNAMESE_BASES.get((code - u32::from('Ạ')) as usize / 2)?;
            Some((capital | (code as u8 & 1) << 5).into())
        }
        'ぁ'..='ゖ' => char::from_u32(code + (u32::from('ァ') - u32::from('ぁ'))),
        'Ș'..='ў' => {
            let index = OTHERS.letters.binary_search(&(code as u16)).ok()?;
            char::from_u32((*OTHERS.bases.get(index)?).into())
        }
        _ => None,
    }
}

/// The one character for a letter followed by a combining accent.
pub(crate) fn compose(base: char, accent: char) -> Option<char> {
    let index = usize::try_from(u32::from(accent).checked_sub(0x300)?).ok()?;
    let sign = *ACCENT_SIGNS.get(index)?;
    let wanted = (u32::from(base), sign);
    let mut latin = LATIN_BASES.iter().zip(LATIN_ACCENTS);
    let code = match latin.position(|(&base, &sign)| (base.into(), sign) == wanted) {
        Some(index) => FIRST_LATIN + index as u32,
        None => {
            let mut others = OTHERS.bases.iter().zip(&OTHERS.signs);
            let index = others.position(|(&base, &sign)| (base.into(), sign) == wanted)?;
            (*OTHERS.letters.get(index)?).into()
        }
    };
    char::from_u32(code)
}
