//! Glyph files: ASCII art that overrides the fonts.

use std::collections::BTreeMap;

use super::chars;
use crate::{
    Error,
    bitmap::{Bitmap, Cell},
    label,
};

/// The first word of the optional line that states the format's version.
pub const MARKER: &str = "dotglass-glyphs";
/// The versions of the format: for a cell, and for glyphs that each have their own box.
pub const FOR_CELL: u32 = 1;
pub const FOR_SIZE: u32 = 2;

/// A line that is neither blank nor a comment, with its number.
pub(super) type Line<'a> = (usize, &'a str);

/// The glyphs of a file, each of which must fill the cell.
pub fn parse(text: &str, cell: Cell) -> Result<Headed<Bitmap>, Error> {
    let mut lines = lines(text);
    let mut glyphs = Headed::default();
    while let Some((number, line)) = lines.next() {
        if let Some(version) = line.strip_prefix(MARKER) {
            check_version(version, FOR_CELL).map_err(|error| error.on_line(number))?;
            continue;
        }
        let character = cell_heading(line, cell).map_err(|error| error.on_line(number))?;
        glyphs.add(character, number, || {
            rows(&mut lines, (number, character), cell)
        })?;
    }
    Ok(glyphs)
}

/// The glyphs of a file, and the lines of their headings.
#[derive(Default)]
pub struct Headed<G> {
    pub glyphs: BTreeMap<char, G>,
    pub lines: BTreeMap<char, usize>,
}

impl<G> Headed<G> {
    /// Reads the glyph, unless the character already has one.
    pub fn add(
        &mut self,
        character: char,
        line: usize,
        read: impl FnOnce() -> Result<G, Error>,
    ) -> Result<(), Error> {
        if let Some(first) = self.lines.insert(character, line) {
            let name = label::character(character);
            let cause = format!("{name} is also drawn on line {first}");
            return Err(Error::input(cause, "remove one of the two").on_line(line));
        }
        self.glyphs.insert(character, read()?);
        Ok(())
    }
}

pub(super) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let numbered = (1..).zip(text.lines().map(content));
    numbered.filter(|(_, line)| !line.is_empty())
}

/// The dots of a row of that character's glyph.
pub(super) fn dots((number, row): Line, character: char) -> Result<Vec<bool>, Error> {
    if let Some(stray) = row.chars().find(|dot| !matches!(dot, '#' | '.')) {
        let [name, stray] = [character, stray].map(label::character);
        let remedy = "write # for a dot that is on and . for one that is off";
        return Err(Error::input(format!("a row of {name} holds {stray}"), remedy).on_line(number));
    }
    Ok(row.chars().map(|dot| dot == '#').collect())
}

/// Whether a line could be a row of dots.
fn is_row(line: &str) -> bool {
    !line.is_empty() && line.chars().all(|dot| matches!(dot, '#' | '.'))
}

/// A line without its comment and the white space around it.
fn content(line: &str) -> &str {
    line.split_once("//")
        .map_or(line, |(before, _)| before)
        .trim()
}

pub(super) fn check_version(version: &str, wanted: u32) -> Result<(), Error> {
    match version.trim().parse() {
        Ok(version) if version == wanted => Ok(()),
        Ok(FOR_CELL) => Err(Error::input(
            "these glyphs are for a cell",
            "use them with --cell, or dump glyphs at this size with --format text and edit those",
        )),
        Ok(FOR_SIZE) => Err(Error::input(
            "these glyphs have their own sizes",
            "use them with --size or Builder::size",
        )),
        _ => Err(Error::input(
            format!(
                "the format's version is {}, and this release reads {FOR_CELL} and {FOR_SIZE}",
                label::quote(version.trim())
            ),
            "update dotglass-fonts",
        )),
    }
}

fn cell_heading(line: &str, cell: Cell) -> Result<char, Error> {
    heading(line).map_err(|error| match is_row(line) {
        true => Error::input(
            format!(
                "a row of dots is left over: a glyph of the {cell} cell has {} rows",
                cell.height
            ),
            "remove the row, or put its character on a line above it",
        ),
        false => error,
    })
}

/// The character that `Ж`, `U+0416` or `U+0416 Ж` names.
pub(super) fn heading(line: &str) -> Result<char, Error> {
    let single = |text: &str| chars::compose(text).parse::<char>().ok();
    if let Some((digits, rest)) = chars::split_code(line) {
        let coded = chars::from_hex(digits).map_err(Error::into_input)?;
        return match rest.trim() {
            "" => Ok(coded),
            shown if single(shown) == Some(coded) => Ok(coded),
            shown => Err(Error::input(
                format!(
                    "{} is followed by {}, which is another character",
                    label::code_point(coded),
                    label::quote(shown)
                ),
                "keep only the one you mean, and start any comment with //",
            )),
        };
    }
    single(line).ok_or_else(|| {
        Error::input(
            format!("{} does not name one character", label::quote(line)),
            "start a glyph with a line such as Ж or U+0416, and a comment with //",
        )
    })
}

fn rows<'a>(
    lines: &mut impl Iterator<Item = Line<'a>>,
    (start, character): (usize, char),
    cell: Cell,
) -> Result<Bitmap, Error> {
    const RESIZE: &str = "or set the size with --cell or Builder::cell";
    let name = label::character(character);
    let mut bitmap = Bitmap::default();
    for y in 0..cell.height {
        let is_heading = |line| !is_row(line) && heading(line).is_ok();
        let Some((number, row)) = lines.next().filter(|(_, line)| !is_heading(line)) else {
            let cause = format!(
                "{name} has {}, but the cell is {cell}",
                label::count(y, "row")
            );
            return Err(Error::input(cause, format!("add rows, {RESIZE}")).on_line(start));
        };
        let row = dots((number, row), character)?;
        if row.len() != cell.width {
            let dots = label::count(row.len(), "dot");
            let cause = format!("a row of {name} has {dots}, but the cell is {cell}");
            return Err(Error::input(cause, format!("correct the row, {RESIZE}")).on_line(number));
        }
        for (x, on) in row.into_iter().enumerate() {
            bitmap.set(x, y, on);
        }
    }
    Ok(bitmap)
}
