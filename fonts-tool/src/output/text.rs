//! ASCII art, in the format that overrides are read in.

use std::fmt::{self, Write};

use crate::{
    Glyphs,
    input::art::{FOR_CELL, FOR_SIZE, MARKER},
    label,
    sizing::{Line, Sizing},
};

/// Starts the comment that holds a checksum of all the other lines.
pub(super) const SEAL: &str = "// Checksum, so that a new dump does not replace your edits: ";

pub(super) fn write(glyphs: &Glyphs, out: &mut String) -> fmt::Result {
    let is_sized = matches!(glyphs.sizing, Sizing::Em(_));
    let head = format!("{}\n// {}\n", first_line(glyphs.sizing), glyphs.credit());
    let mut body = String::new();
    if is_sized {
        let Line { ascent, descent } = glyphs.line;
        writeln!(body, "\nascent {ascent} descent {descent}")?;
    }
    for (&character, glyph) in &glyphs.sprites {
        writeln!(body, "\n{}", label::character(character))?;
        if is_sized {
            let (advance, left, top) = (glyph.advance, glyph.left, -glyph.top);
            writeln!(body, "advance {advance} left {left} top {top}")?;
        }
        for row in &glyph.rows {
            writeln!(body, "{}", row_text(row))?;
        }
    }
    write!(
        out,
        "{head}{SEAL}{}\n{body}",
        checksum(head.lines().chain(body.lines()))
    )
}

/// The line that states the format's version.
pub(super) fn first_line(sizing: Sizing) -> String {
    match sizing {
        Sizing::Cell(_) => format!("{MARKER} {FOR_CELL}"),
        Sizing::Em(_) => format!("{MARKER} {FOR_SIZE}"),
    }
}

pub(super) fn row_text(row: &[bool]) -> String {
    row.iter().map(|&on| if on { '#' } else { '.' }).collect()
}

/// Whether the text is a glyph file that is not as [`write()`] left it.
pub(super) fn is_edited(text: &str) -> bool {
    let sealed = text.lines().find_map(|line| line.strip_prefix(SEAL));
    let others = text.lines().filter(|line| !line.starts_with(SEAL));
    text.lines().any(|line| line.starts_with(MARKER)) && sealed != Some(&checksum(others))
}

fn checksum<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    format!(
        "{:08X}",
        crc32fast::hash(Vec::from_iter(lines).join("\n").as_bytes())
    )
}
