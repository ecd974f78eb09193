//! Katakana, of which ROMs have the half-width forms.

use super::runs::split_first_char;
use crate::{flash, flash::Flash, text::katakana};

/// A kana's mark. Its value is how far Unicode puts the marked letter after the plain one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Voiced = 1,
    SemiVoiced = 2,
}

impl Mark {
    /// Its half-width character.
    pub fn character(self) -> char {
        match self {
            Self::Voiced => 'ﾞ',
            Self::SemiVoiced => 'ﾟ',
        }
    }
}

/// For each of ァ to ヺ its letter, and its mark: `'` voiced and `o` semi-voiced. `_` is none.
const LETTERS: &str = "\
    ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸｹｹｺｺｻｻｼｼｽｽｾｾｿｿﾀﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇﾈ\
    ﾉﾊﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜ__ｦﾝｳｶｹﾜ__ｦ";
const MARKS: &[u8; 90] = b"\
    ___________'_'_'_'_'_'_'_'_'_'_'_'__'_'_'____\
    __'o_'o_'o_'o_'o______________________'__'__'";

/// The letter that comes before the first, and stands for none.
const NO_LETTER: u32 = 'ｦ' as u32 - 1;

/// Both in a byte each: how far the letter lies after [`NO_LETTER`], times 4, plus 1 or 2 for a mark.
const PACKED: Flash<u8> = flash!(u8, &{
    let (mut packed, mut letters, mut at) = ([0; MARKS.len()], LETTERS.as_bytes(), 0);
    while let Some((letter, rest)) = split_first_char(letters) {
        let mark = (MARKS[at] == b'\'') as u8 + 2 * (MARKS[at] == b'o') as u8;
        packed[at] = (letter as u32).saturating_sub(NO_LETTER) as u8 * 4 + mark;
        (letters, at) = (rest, at + 1);
    }
    packed
});

/// The half-width letter of a full-width one, and its voice mark: ガ is ｶ and ﾞ.
pub fn half_width(character: char) -> Option<(char, Option<Mark>)> {
    let index = u16::try_from(character).ok()?.checked_sub('ァ' as u16)?;
    let packed = PACKED.get(index.into()).filter(|&packed| packed != 0)?;
    let mark = match packed % 4 {
        0 => None,
        1 => Some(Mark::Voiced),
        _ => Some(Mark::SemiVoiced),
    };
    Some((char::from_u32(NO_LETTER + u32::from(packed / 4))?, mark))
}

/// A voiced katakana without its `mark`: カ for ガ.
pub fn unvoiced(kana: char, mark: Mark) -> char {
    match kana {
        'ヴ' => 'ウ',
        'ヷ' => 'ワ',
        'ヺ' => 'ヲ',
        'ガ'..='ポ' => char::from_u32(kana as u32 - mark as u32).unwrap_or(kana),
        _ => kana,
    }
}

/// Whether a character can take a voice mark.
pub fn is_kana(character: char) -> bool {
    matches!(character, 'ぁ'..='ヺ' | 'ｦ'..='ﾝ')
}

/// How far a half-width katakana lies above its code in JIS X 0201.
const ABOVE_CODE: u32 = '｡' as u32 - 0xA1;

/// That code, at which most ROMs have it.
pub const fn usual_code(character: char) -> Option<u8> {
    match character {
        '｡'..='ﾟ' => Some((character as u32 - ABOVE_CODE) as u8),
        _ => None,
    }
}

/// The character whose [`usual_code`] this is, if it has one.
pub fn at_usual_code(code: u8) -> Option<char> {
    char::from_u32(u32::from(code) + ABOVE_CODE).filter(|&kana| usual_code(kana).is_some())
}

/// The one character for a full-width kana and its mark.
pub fn with_mark(kana: char, mark: char) -> Option<char> {
    let mark = match mark {
        '\u{309A}' | '゜' | 'ﾟ' => Mark::SemiVoiced,
        _ => Mark::Voiced,
    };
    let marked = char::from_u32(kana as u32 + mark as u32)?;
    let as_katakana = katakana(marked).unwrap_or(marked);
    (as_katakana <= 'ポ' && half_width(as_katakana)?.1 == Some(mark)).then_some(marked)
}
