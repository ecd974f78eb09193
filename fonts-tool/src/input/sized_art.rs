//! Glyph files of version 2, in which each glyph has its own box.

use super::art::{self, FOR_SIZE, Headed, MARKER};
use crate::{
    Error, label,
    sizing::{Line, REACH},
    sprite::Sprite,
};

/// The glyphs of a file, and the line if it states one.
pub fn parse(text: &str) -> Result<(Headed<Sprite>, Option<Line>), Error> {
    let lines = Vec::from_iter(art::lines(text));
    let Some(&(number, first)) = lines.first() else {
        return Ok(Default::default());
    };
    let version = first.strip_prefix(MARKER);
    art::check_version(version.unwrap_or("1"), FOR_SIZE).map_err(|error| error.on_line(number))?;

    let (mut glyphs, mut line, mut rest) = (Headed::default(), None, &lines[1..]);
    while let [(number, text), after @ ..] = rest {
        rest = after;
        if text.starts_with("ascent") {
            let [ascent, descent] = measures((*number, text), ["ascent", "descent"])?;
            line = Some(Line { ascent, descent });
            continue;
        }
        let character = art::heading(text).map_err(|error| error.on_line(*number))?;
        // A heading may look like a row, so the next glyph is known by the line after that.
        let is_measures = |(_, text): &art::Line| text.starts_with("advance");
        let body;
        (body, rest) = rest
            .split_at((rest.iter().skip(2).position(is_measures)).map_or(rest.len(), |at| at + 1));
        glyphs.add(character, *number, || glyph(character, *number, body))?;
    }
    Ok((glyphs, line))
}

/// From the lines after a heading.
fn glyph(character: char, heading: usize, body: &[art::Line]) -> Result<Sprite, Error> {
    let (&first, rows) = body.split_first().unwrap_or((&(0, ""), &[]));
    let first = (first.0.max(heading), first.1);
    let [advance, left, top] = measures(first, ["advance", "left", "top"])?;
    let mut dots = Vec::new();
    for (y, &row) in (-top..).zip(rows) {
        let row_dots = art::dots(row, character)?;
        if row_dots.len() != rows[0].1.len() {
            let cause = format!(
                "the rows of {} differ in length",
                label::character(character)
            );
            return Err(Error::input(cause, "correct this one").on_line(row.0));
        }
        dots.extend(
            (left..)
                .zip(row_dots)
                .filter_map(|(x, on)| on.then_some((x, y))),
        );
    }
    Ok(Sprite::of(dots, advance.max(0)))
}

/// The numbers of a line such as `ascent 12 descent 3`.
fn measures<const N: usize>(
    (number, text): art::Line,
    names: [&str; N],
) -> Result<[i32; N], Error> {
    let words = Vec::from_iter(text.split_whitespace());
    let values = words
        .chunks(2)
        .zip(names)
        .map_while(|(pair, name)| match pair {
            [word, value] if *word == name => value.parse().ok(),
            _ => None,
        });
    let values: Vec<i32> = values
        .filter(|one| (-REACH..=REACH).contains(one))
        .collect();
    let whole = values.try_into().ok().filter(|_| words.len() == 2 * N);
    whole.ok_or_else(|| {
        let form = names.map(|name| format!("{name} N")).join(" ");
        let remedy = format!("write `{form}`, with whole numbers up to {REACH}");
        Error::input(
            format!("{} is not a line of measures", label::quote(text)),
            remedy,
        )
        .on_line(number)
    })
}
