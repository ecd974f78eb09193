//! Text files as people save them.

use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::Limit;
use crate::{Error, label};

/// The encoding that a label such as `windows-1251` or `latin2` names.
pub fn encoding(name: &str) -> Result<&'static Encoding, Error> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| {
        Error::setting(
            format!("{} is not a known encoding", label::quote(name)),
            "use a name such as windows-1251, iso-8859-2, koi8-r, shift_jis or utf-16le",
        )
    })
}

/// Hands a file's text to `parse`, and puts its name on any error.
pub fn load<T>(
    path: &Path,
    stated: Option<&'static Encoding>,
    parse: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<T, Error> {
    super::load(path, Limit::TEXT, |bytes| parse(&decode(&bytes, stated)?))
}

/// The text of a file, with `\n` between its lines.
///
/// `stated` applies only to a file that does not show itself to be Unicode, so that one run can
/// read a translator's code page beside glyphs that were dumped as UTF-8.
pub fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<String, Error> {
    let text = match (bytes, Encoding::for_bom(bytes)) {
        ([0xFF, 0xFE, 0, 0, rest @ ..], _) => utf_32(rest, u32::from_le_bytes)?,
        ([0, 0, 0xFE, 0xFF, rest @ ..], _) => utf_32(rest, u32::from_be_bytes)?,
        (_, Some((marked, length))) => strictly(&bytes[length..], marked).map_err(|line| {
            let cause = format!(
                "the file is marked as {} but has other bytes",
                marked.name()
            );
            Error::input(cause, "save it again as UTF-8").on_line(line)
        })?,
        (_, None) => unmarked(bytes, stated)?,
    };
    Ok(tidy(&text))
}

fn unmarked(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<String, Error> {
    const REMEDY: &str = "save it as UTF-8, or state its encoding with --encoding or \
        Builder::encoding (such as windows-1251)";
    let guess = match stated {
        Some(_) => UTF_8,
        None => utf_16_order(bytes).unwrap_or(UTF_8),
    };
    match (strictly(bytes, guess), stated) {
        (Ok(text), _) => Ok(text),
        (Err(_), Some(stated)) => strictly(bytes, stated).map_err(|line| {
            let cause = format!("the text is neither UTF-8 nor {}", stated.name());
            Error::input(cause, REMEDY).on_line(line)
        }),
        (Err(line), None) if bytes.iter().any(|&byte| is_binary(byte.into())) => {
            let cause =
                "this is not plain text: it has control codes, as binary files and UTF-16 do";
            let remedy = "remove them, or state utf-16le with --encoding or Builder::encoding";
            Err(Error::input(cause, remedy).on_line(line))
        }
        (Err(line), None) if is_mostly_utf_8(bytes) => {
            let cause =
                "the text is UTF-8 but for some bytes, perhaps pasted from a legacy code page";
            Err(Error::input(cause, "type that line again").on_line(line))
        }
        (Err(line), None) => {
            let cause = "the text is not UTF-8, and is probably in a legacy code page";
            Err(Error::input(cause, REMEDY).on_line(line))
        }
    }
}

/// Stating a code page for such a file would garble its good part.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|one| !one.is_ascii()).count();
        bad += chunk.invalid().len();
    }
    // Double-byte code pages form valid UTF-8 now and then by chance.
    good > 2 * bad
}

/// In UTF-16, every space and line break has a zero byte, and always on the same side.
fn utf_16_order(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = |unit: [u8; 2]| bytes.chunks(2).filter(|pair| *pair == unit).count();
    let little = units([b' ', 0]) + units([b'\n', 0]) + units([b'\r', 0]);
    let big = units([0, b' ']) + units([0, b'\n']) + units([0, b'\r']);
    match little.cmp(&big) {
        std::cmp::Ordering::Greater => Some(UTF_16LE),
        std::cmp::Ordering::Less => Some(UTF_16BE),
        std::cmp::Ordering::Equal => None,
    }
}

/// The error is the line of the first byte that is not text in this encoding.
fn strictly(bytes: &[u8], encoding: &'static Encoding) -> Result<String, usize> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    let good = match (text.find(is_binary), result) {
        (None, DecoderResult::InputEmpty) => return Ok(text),
        (end, _) => &text[..end.unwrap_or(text.len())],
    };
    Err(tidy(good).split('\n').count())
}

/// The control codes that text files do not have. UTF-16 read as UTF-8 is full of them.
fn is_binary(character: char) -> bool {
    matches!(character, '\0'..='\u{8}' | '\u{E}'..='\u{19}' | '\u{1B}'..='\u{1F}')
}

fn utf_32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Result<String, Error> {
    let character = |unit: &[u8]| char::from_u32(number(unit.try_into().ok()?));
    let text: Option<String> = bytes.chunks(4).map(character).collect();
    text.ok_or_else(|| Error::input("the file is broken UTF-32", "save it again as UTF-8"))
}

/// Joined files have byte-order marks inside, and DOS editors end a file with Ctrl-Z.
fn tidy(text: &str) -> String {
    text.replace(['\u{FEFF}', '\u{1A}'], "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
}

/// The text without its comments, which lie between `open` and `close`.
pub fn without(mut text: &str, open: &str, close: &str) -> String {
    let mut kept = String::new();
    while let Some((before, rest)) = text.split_once(open)
        && let Some((_, after)) = rest.split_once(close)
    {
        kept.push_str(before);
        text = after;
    }
    kept + text
}
