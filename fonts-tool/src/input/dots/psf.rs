//! PC Screen Fonts, which the Linux console uses.

use std::collections::BTreeMap;

use super::{
    charset::Charset,
    font::{BitmapFont, Bounds, Glyph},
    reader::Reader,
};
use crate::{
    Error,
    input::{damaged_font, truncated_font},
    sizing::REACH,
};

/// In version 1's table, these end a glyph's entry and start its sequences of several characters.
const END: u16 = 0xFFFF;
const SEQUENCES: u16 = 0xFFFE;

pub fn version_1(bytes: &[u8]) -> Result<BitmapFont, Error> {
    let mut reader = Reader::little_endian(bytes);
    let [_, _, mode, height] = reader.numbers(1)?;
    let (count, has_table) = (256 << (mode & 1), mode & 6 != 0);
    let glyphs = glyphs(&mut reader, count, 8, height)?;
    let units = reader.rest.as_chunks().0.iter();
    let units = Vec::from_iter(units.map(|&unit| u16::from_le_bytes(unit)));
    let entries = entries(&units, END, SEQUENCES).map(String::from_utf16_lossy);
    font(glyphs, has_table.then(|| entries.collect()))
}

pub fn version_2(bytes: &[u8]) -> Result<BitmapFont, Error> {
    let mut reader = Reader::little_endian(bytes);
    let [_, _, header, flags, count, _, height, width] = reader.numbers(4)?;
    reader.bytes(header.saturating_sub(32))?;
    let glyphs = glyphs(&mut reader, count, width, height)?;
    let entries = entries(reader.rest, END as u8, SEQUENCES as u8);
    let entries = entries.map(|entry| String::from_utf8_lossy(entry).into());
    font(glyphs, (flags & 1 != 0).then(|| entries.collect()))
}

fn glyphs(
    reader: &mut Reader,
    count: usize,
    width: usize,
    height: usize,
) -> Result<Vec<Glyph>, Error> {
    let sides = 1..=REACH as usize;
    if !(sides.contains(&width) && sides.contains(&height) && (1..=0x1_0000).contains(&count)) {
        let detail = format!("it states {count} glyphs of {width}x{height} dots");
        return Err(damaged_font(detail));
    }
    let bounds = Bounds {
        width: width as i32,
        height: height as i32,
        ..Bounds::default()
    };
    let stride = bounds.row_bytes();
    let glyph = |rows| Glyph::padded(bounds, bounds.width, rows, stride);
    let all = reader.bytes(count * stride * height)?;
    Ok(all.chunks(stride * height).map(glyph).collect())
}

/// For each glyph, the characters that it stands for alone.
fn entries<T: Copy + PartialEq>(table: &[T], end: T, sequences: T) -> impl Iterator<Item = &[T]> {
    let entries = table.split_inclusive(move |&unit| unit == end);
    entries.filter_map(move |entry| {
        let mut parts = entry.strip_suffix(&[end])?.split(|&unit| unit == sequences);
        parts.next()
    })
}

fn font(numbered: Vec<Glyph>, table: Option<Vec<String>>) -> Result<BitmapFont, Error> {
    let is_ascii_only = table.is_none();
    let by_number = |code| String::from_iter(Charset::Ascii.character(code as i32));
    let table = table.unwrap_or_else(|| (0..numbered.len()).map(by_number).collect());
    if table.len() < numbered.len() {
        return Err(truncated_font());
    }
    let mut glyphs = BTreeMap::new();
    for (glyph, chars) in numbered.iter().zip(table) {
        glyphs.extend(chars.chars().map(|one| (one, glyph.clone())));
    }

    // The format has no baseline, so that is taken from where a flat letter ends.
    let mut bounds = Bounds::around(numbered.iter());
    let last_row = |letter| glyphs.get(&letter)?.dots().map(|(_, y)| y).max();
    bounds.bottom = "HE1".chars().find_map(last_row).map_or(0, |row| row + 1);
    glyphs.values_mut().for_each(|glyph| glyph.bounds = bounds);
    Ok(BitmapFont {
        name: None,
        size: bounds.height as usize,
        line: bounds.line(),
        is_ascii_only,
        bounds,
        glyphs,
    })
}
