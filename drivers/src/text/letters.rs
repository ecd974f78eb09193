//! A text as the letters that a reader sees.

use core::{iter::successors, str::Chars};

use super::{base_letter, compose, takes_no_room, vietnamese};

/// Takes the first character off a text, with the accents after it joined to it.
///
/// An accent is left if no one character has both, or if `stays_apart` says so of that character
/// and the accent.
pub(crate) fn next_letter(
    text: &mut Chars,
    stays_apart: impl Fn(char, char) -> bool,
) -> Option<char> {
    let mut letter = text.next()?;
    while let Some(accent) = text.clone().next().filter(|next| !next.is_ascii())
        && let Some(joined) =
            compose(letter, accent).or_else(|| vietnamese::compose(letter, accent))
        && !stays_apart(joined, accent)
    {
        letter = joined;
        text.next();
    }
    Some(letter)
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
