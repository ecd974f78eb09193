//! Characters as source code and markup spell them: `\u0416`, `\u{416}`, `&#1046;` and the like.

/// How a spelling starts, its base, its least and most digits, and how it ends.
type Spelling = (&'static str, u32, usize, usize, &'static str);

const SPELLINGS: [Spelling; 7] = [
    ("\\u{", 16, 1, 8, "}"),
    ("\\x{", 16, 1, 8, "}"),
    ("\\u", 16, 4, 4, ""),
    ("\\U", 16, 8, 8, ""),
    ("&#x", 16, 1, 8, ";"),
    ("&#X", 16, 1, 8, ";"),
    ("&#", 10, 1, 8, ";"),
];

/// One byte of UTF-8 in a C string.
const BYTES: [Spelling; 2] = [("\\x", 16, 2, 2, ""), ("\\", 8, 3, 3, "")];

/// XML's entities, and the backslash that escapes nothing after it.
const NAMED: [(&str, char); 6] = [
    ("&lt;", '<'),
    ("&gt;", '>'),
    ("&amp;", '&'),
    ("&quot;", '"'),
    ("&apos;", '\''),
    ("\\\\", '\\'),
];

/// What a lone byte past ASCII, such as `\xB0`, stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum HighByte {
    /// In C and Rust, no character: in LCD code it is a place in the display's ROM.
    RomCode,
    /// In YAML, Python and JavaScript, the character with that code point.
    Latin1,
}

/// The text with each escape replaced by its character. What is no escape stays as it is.
pub fn decode(mut text: &str, high_byte: HighByte) -> String {
    let mut decoded = String::with_capacity(text.len());
    while let Some(at) = text.find(['\\', '&']) {
        decoded.push_str(&text[..at]);
        text = &text[at..];
        let named = |&(name, one): &(&str, char)| Some((one, text.strip_prefix(name)?));
        let escape = (NAMED.iter().find_map(named))
            .or_else(|| code_point(text))
            .or_else(|| latin_1(text).filter(|_| high_byte == HighByte::Latin1))
            .or_else(|| utf_8(text));
        match escape {
            Some((character, rest)) => {
                decoded.push(character);
                text = rest;
            }
            None => {
                decoded.push_str(&text[..1]);
                text = &text[1..];
            }
        }
    }
    decoded + text
}

/// The characters that an option spells as a program would, `0x2665` included.
pub fn in_option(text: &str) -> impl Iterator<Item = char> {
    text.match_indices(['\\', '&', '0']).filter_map(|(at, _)| {
        let literals = [("0x", 16, 2, 6, ""), ("0X", 16, 2, 6, "")];
        let literal = || char::from_u32(number(&text[at..], &literals)?.0);
        code_point(&text[at..]).map(|(one, _)| one).or_else(literal)
    })
}

/// JSON and Java spell a character beyond U+FFFF as two halves.
fn code_point(text: &str) -> Option<(char, &str)> {
    let (code, rest) = number(text, &SPELLINGS)?;
    if let Some(character) = char::from_u32(code) {
        return Some((character, rest));
    }
    let (low, rest) = number(rest, &SPELLINGS)?;
    let halves = [code.try_into().ok()?, low.try_into().ok()?];
    Some((char::decode_utf16(halves).next()?.ok()?, rest))
}

fn latin_1(text: &str) -> Option<(char, &str)> {
    let (code, rest) = number(text, &BYTES)?;
    Some((char::from_u32(code)?, rest))
}

fn utf_8(mut text: &str) -> Option<(char, &str)> {
    let mut bytes = Vec::new();
    while bytes.len() < 4 {
        let byte;
        (byte, text) = number(text, &BYTES)?;
        bytes.push(byte.try_into().ok()?);
        if let Ok(whole) = str::from_utf8(&bytes) {
            return Some((whole.chars().next()?, text));
        }
    }
    None
}

/// The number that the text starts with in one of these spellings, and the text after it.
fn number<'a>(text: &'a str, spellings: &[Spelling]) -> Option<(u32, &'a str)> {
    spellings
        .iter()
        .find_map(|&(start, base, least, most, end)| {
            let text = text.strip_prefix(start)?;
            let digits = text.chars().take(most).take_while(|one| one.is_digit(base));
            let (digits, rest) = text.split_at(digits.count());
            let number = u32::from_str_radix(digits, base).ok();
            number
                .filter(|_| digits.len() >= least)
                .zip(rest.strip_prefix(end))
        })
}
