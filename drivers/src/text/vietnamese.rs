//! Vietnamese letters from their parts. They are apart from the other accents, so that a character
//! display does not link them.

/// The vowel and the tone of each pair of capital and small letter from U+1EA0 on. A tone is the
/// low byte of its combining accent.
const VOWELS: &str = "AAÂÂÂÂÂĂĂĂĂĂEEEÊÊÊÊÊIIOOÔÔÔÔÔƠƠƠƠƠUUƯƯƯƯƯYYYY";
#[rustfmt::skip]
const TONES: [u8; 45] = [
    0x23, 9,  1, 0, 9, 3, 0x23,  1, 0, 9, 3, 0x23,  0x23, 9, 3,  1, 0, 9, 3, 0x23,  9, 0x23,
    0x23, 9,  1, 0, 9, 3, 0x23,  1, 0, 9, 3, 0x23,  0x23, 9,  1, 0, 9, 3, 0x23,  0, 0x23, 9, 3,
];

/// The one character for a vowel followed by a combining accent.
pub(super) fn compose(vowel: char, accent: char) -> Option<char> {
    let above_capital = match vowel {
        'a'..='z' | 'â' | 'ê' | 'ô' => 0x20,
        'ă' | 'ơ' | 'ư' | 'ạ' | 'ẹ' | 'ọ' => 1,
        _ => 0,
    };
    let capital = char::from_u32(u32::from(vowel) - above_capital)?;
    let joined = match (capital, accent) {
        ('O', '\u{31B}') => 'Ơ'.into(),
        ('U', '\u{31B}') => 'Ư'.into(),
        // Unicode puts the dot below before the other accent.
        ('Ạ', '\u{302}') => 'Ậ'.into(),
        ('Ạ', '\u{306}') => 'Ặ'.into(),
        ('Ẹ', '\u{302}') => 'Ệ'.into(),
        ('Ọ', '\u{302}') => 'Ộ'.into(),
        _ => {
            let tone = u8::try_from(u32::from(accent).checked_sub(0x300)?).ok()?;
            let index = VOWELS
                .chars()
                .zip(TONES)
                .position(|pair| pair == (capital, tone))?;
            u32::from('Ạ') + 2 * index as u32
        }
    };
    char::from_u32(joined + above_capital.min(1))
}
