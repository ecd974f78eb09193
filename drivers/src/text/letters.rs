//! A text as the letters that a reader sees.

use core::iter::{from_fn, successors};

use super::{base_letter, compose, is_combining, is_invisible, vietnamese};

/// The characters of `text`, with each accent joined to its letter.
///
/// An accent comes alone if no one character has both, or if `stays_apart` says so of that
/// character and the accent.
pub(crate) fn letters(
    text: &str,
    stays_apart: impl Fn(char, char) -> bool,
) -> impl Iterator<Item = char> {
    let mut chars = text.chars();
    from_fn(move || {
        let mut letter = chars.next()?;
        // The test for ASCII keeps plain text as fast as without accents.
        while !chars.as_str().as_bytes().first().is_none_or(u8::is_ascii) {
            let mut ahead = chars.clone();
            let joined = ahead.next().and_then(|accent| {
                let joined =
                    compose(letter, accent).or_else(|| vietnamese::compose(letter, accent));
                joined.filter(|&joined| !stays_apart(joined, accent))
            });
            let Some(joined) = joined else { break };
            (letter, chars) = (joined, ahead);
        }
        Some(letter)
    })
}

pub(crate) fn takes_no_room(character: char) -> bool {
    is_combining(character) || is_invisible(character)
}

/// The first that `find` has of a character and its stand-ins: the letter with one accent fewer
/// each time, and then U+FFFD or `?`. For white space that is a space, and for what takes no room
/// there is none.
pub(crate) fn nearest<T>(character: char, mut find: impl FnMut(char) -> Option<T>) -> Option<T> {
    let mut letters = successors(Some(character), |&letter| base_letter(letter));
    letters.find_map(&mut find).or_else(|| {
        let marks: &[char] = match character {
            _ if character.is_whitespace() => &[' '],
            _ if takes_no_room(character) => &[],
            _ => &[char::REPLACEMENT_CHARACTER, '?'],
        };
        marks.iter().copied().find_map(find)
    })
}
