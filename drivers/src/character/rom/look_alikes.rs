//! Characters that the ROM shows under another name.

use crate::text::{CharSet, char_set, katakana};

const VOICED_MARK: char = '\u{FF9E}';
const SEMI_VOICED_MARK: char = '\u{FF9F}';

#[rustfmt::skip]
const VOICED: CharSet = char_set![
    'ガ', 'ギ', 'グ', 'ゲ', 'ゴ', 'ザ', 'ジ', 'ズ', 'ゼ', 'ゾ', 'ダ', 'ヂ', 'ヅ', 'デ', 'ド', 'バ', 'ビ', 'ブ', 'ベ', 'ボ',
];
const SEMI_VOICED: CharSet = char_set!['パ', 'ピ', 'プ', 'ペ', 'ポ'];

/// Each character, and one that looks the same. A ROM takes the pairs whose second it has.
#[rustfmt::skip]
pub(super) const PAIRS: &[(char, char)] = &[
    // Cyrillic
    ('А', 'A'), ('В', 'B'), ('Г', 'Γ'), ('Е', 'E'), ('К', 'K'), ('М', 'M'), ('Н', 'H'), ('О', 'O'),
    ('П', 'Π'), ('Р', 'P'), ('С', 'C'), ('Т', 'T'), ('Ф', 'Φ'), ('Х', 'X'), ('Ѕ', 'S'), ('І', 'I'),
    ('Ј', 'J'), ('а', 'a'), ('е', 'e'), ('о', 'o'), ('р', 'p'), ('с', 'c'), ('у', 'y'), ('х', 'x'),
    ('ѐ', 'è'), ('ё', 'ë'), ('ѕ', 's'), ('і', 'i'), ('ї', 'ï'), ('ј', 'j'),
    // Greek
    ('Α', 'A'), ('Β', 'B'), ('Ε', 'E'), ('Ζ', 'Z'), ('Η', 'H'), ('Ι', 'I'), ('Κ', 'K'), ('Μ', 'M'),
    ('Ν', 'N'), ('Ο', 'O'), ('Ρ', 'P'), ('Τ', 'T'), ('Υ', 'Y'), ('Χ', 'X'), ('ν', 'v'), ('ο', 'o'),
    ('ό', 'ó'), ('\u{37E}', ';'), ('\u{387}', '·'), ('\u{384}', '´'),
    // Quotes and dashes
    ('‘', '\''), ('’', '\''), ('‚', ','), ('′', '\''), ('ʼ', '\''), ('“', '"'), ('”', '"'),
    ('„', '"'), ('″', '"'), ('‹', '<'), ('›', '>'), ('‐', '-'), ('‑', '-'), ('‒', '-'), ('–', '-'),
    ('—', '-'), ('―', '-'), ('−', '-'),
    // Signs
    ('\u{2126}', 'Ω'), ('\u{212A}', 'K'), ('\u{212B}', 'Å'), ('∆', 'Δ'), ('∑', 'Σ'), ('•', '·'),
    ('▪', '·'), ('⋅', '·'), ('˚', '°'), ('￥', '¥'), ('₨', '₧'), ('≦', '≤'), ('≧', '≥'),
    ('≪', '«'), ('≫', '»'), ('‾', '¯'), ('⭠', '←'),
    // Full-width katakana and their punctuation
    ('。', '｡'), ('「', '｢'), ('」', '｣'), ('、', '､'), ('・', '･'), ('ヲ', 'ｦ'), ('ァ', 'ｧ'),
    ('ィ', 'ｨ'), ('ゥ', 'ｩ'), ('ェ', 'ｪ'), ('ォ', 'ｫ'), ('ャ', 'ｬ'), ('ュ', 'ｭ'), ('ョ', 'ｮ'),
    ('ッ', 'ｯ'), ('ー', 'ｰ'), ('ア', 'ｱ'), ('イ', 'ｲ'), ('ウ', 'ｳ'), ('エ', 'ｴ'), ('オ', 'ｵ'),
    ('カ', 'ｶ'), ('キ', 'ｷ'), ('ク', 'ｸ'), ('ケ', 'ｹ'), ('コ', 'ｺ'), ('サ', 'ｻ'), ('シ', 'ｼ'),
    ('ス', 'ｽ'), ('セ', 'ｾ'), ('ソ', 'ｿ'), ('タ', 'ﾀ'), ('チ', 'ﾁ'), ('ツ', 'ﾂ'), ('テ', 'ﾃ'),
    ('ト', 'ﾄ'), ('ナ', 'ﾅ'), ('ニ', 'ﾆ'), ('ヌ', 'ﾇ'), ('ネ', 'ﾈ'), ('ノ', 'ﾉ'), ('ハ', 'ﾊ'),
    ('ヒ', 'ﾋ'), ('フ', 'ﾌ'), ('ヘ', 'ﾍ'), ('ホ', 'ﾎ'), ('マ', 'ﾏ'), ('ミ', 'ﾐ'), ('ム', 'ﾑ'),
    ('メ', 'ﾒ'), ('モ', 'ﾓ'), ('ヤ', 'ﾔ'), ('ユ', 'ﾕ'), ('ヨ', 'ﾖ'), ('ラ', 'ﾗ'), ('リ', 'ﾘ'),
    ('ル', 'ﾙ'), ('レ', 'ﾚ'), ('ロ', 'ﾛ'), ('ワ', 'ﾜ'), ('ン', 'ﾝ'), ('ヮ', 'ﾜ'), ('ヵ', 'ｶ'),
    ('ヶ', 'ｹ'), ('゛', '\u{FF9E}'), ('゜', '\u{FF9F}'),
    // Decomposed ガ takes two cells, as composed ガ does.
    ('\u{3099}', '\u{FF9E}'), ('\u{309A}', '\u{FF9F}'),
];

/// The ASCII character for a full-width one, and the space for any other space.
pub(super) fn as_ascii(character: char) -> Option<char> {
    const SPACES: CharSet = char_set![
        '\t',
        '\u{A0}',
        '\u{2000}'..='\u{200A}',
        '\u{202F}',
        '\u{205F}',
        '\u{3000}'
    ];
    match character {
        '！'..='～' => Some(((character as u32 - '！' as u32) as u8 + b'!').into()),
        _ => SPACES.contains(character).then_some(' '),
    }
}

/// The two parts of a voiced katakana: ガ is カ and a mark.
pub fn voiced(character: char) -> Option<(char, char)> {
    // Unicode puts the voiced form one after its plain letter, and the semi-voiced two after.
    let (steps, mark) = match character {
        _ if SEMI_VOICED.contains(character) => (2, SEMI_VOICED_MARK),
        _ if VOICED.contains(character) => (1, VOICED_MARK),
        'ヴ' => ('ヴ' as u32 - 'ウ' as u32, VOICED_MARK),
        'ヷ' | 'ヺ' => (8, VOICED_MARK),
        _ => return None,
    };
    Some((char::from_u32(character as u32 - steps)?, mark))
}

/// Whether `mark` is a voice mark, and `kana` can take one.
pub fn is_mark_of(kana: char, mark: char) -> bool {
    const KANA: CharSet = char_set!['ぁ'..='ゖ', 'ァ'..='ヺ', 'ｦ'..='ﾝ'];
    const MARKS: CharSet = char_set!['\u{3099}'..='゜', '\u{FF9E}'..='\u{FF9F}'];
    MARKS.contains(mark) && KANA.contains(kana)
}

/// The one character for a full-width kana and its mark.
pub fn with_mark(kana: char, mark: char) -> Option<char> {
    let is_semi = matches!(mark, '\u{309A}' | '゜' | SEMI_VOICED_MARK);
    let marked = char::from_u32(kana as u32 + if is_semi { 2 } else { 1 })?;
    let set = if is_semi { SEMI_VOICED } else { VOICED };
    set.contains(katakana(marked).unwrap_or(marked))
        .then_some(marked)
}
