//! Characters that the ROM shows under another name.

const VOICED_MARK: char = '\u{FF9E}';
const SEMI_VOICED_MARK: char = '\u{FF9F}';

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
    match character {
        '\t' | '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}' => {
            Some(' ')
        }
        '！'..='～' => char::from_u32(character as u32 - '！' as u32 + '!' as u32),
        _ => None,
    }
}

/// The two parts of a katakana that has no look-alike of its own: ガ is カ and a mark.
pub(super) fn voiced(character: char) -> Option<(char, char)> {
    // Unicode puts the voiced form one after its plain letter, and the semi-voiced two after.
    let (steps, mark) = match character {
        'パ' | 'ピ' | 'プ' | 'ペ' | 'ポ' => (2, SEMI_VOICED_MARK),
        'ガ'..='ボ' => (1, VOICED_MARK),
        'ヴ' => ('ヴ' as u32 - 'ウ' as u32, VOICED_MARK),
        'ヷ' | 'ヺ' => (8, VOICED_MARK),
        _ => return None,
    };
    Some((char::from_u32(character as u32 - steps)?, mark))
}
