//! X11's Portable Compiled Format: a BDF font as binary tables.

use std::collections::BTreeMap;

use super::{
    charset::Charset,
    font::{BitmapFont, Bounds, Glyph},
    reader::Reader,
};
use crate::{
    Error,
    input::{Limit, damaged_font, truncated_font},
    sizing::Line,
};

/// The types of the tables.
const PROPERTIES: usize = 1;
const ACCELERATORS: usize = 1 << 1;
const METRICS: usize = 1 << 2;
const BITMAPS: usize = 1 << 3;
const ENCODINGS: usize = 1 << 5;
const BDF_ACCELERATORS: usize = 1 << 8;

/// Bits of a table's format.
const BIG_ENDIAN: usize = 1 << 2;
const LEFT_DOT_IN_TOP_BIT: usize = 1 << 3;
const COMPRESSED_METRICS: usize = 1 << 8;

/// In the table of encodings, a code that has no glyph.
const NO_GLYPH: usize = 0xFFFF;

/// A table's format, and what follows that.
type Table<'a> = (usize, Reader<'a>);

pub fn parse(file: &[u8]) -> Result<BitmapFont, Error> {
    let properties = properties(table(file, PROPERTIES)?)?;
    let text = |name: &str| properties.get(name).map_or("", String::as_str);
    let charset = match text("CHARSET_REGISTRY") {
        "" => Charset::in_x11_name(text("FONT")),
        registry => Charset::named(registry, text("CHARSET_ENCODING")),
    };
    let (metrics, bitmaps) = (metrics(table(file, METRICS)?)?, table(file, BITMAPS)?);

    let (mut glyphs, mut unpacked) = (BTreeMap::new(), 0);
    for (code, index) in encodings(table(file, ENCODINGS)?)? {
        let stray = || damaged_font("a code has a glyph that is not there");
        let &(bounds, advance) = metrics.get(index).ok_or_else(stray)?;
        // Any number of codes may name one large bitmap.
        unpacked += bounds.row_bytes().max(1) as u64 * bounds.height as u64;
        Limit::FONT.check("the unpacked font", unpacked)?;
        if let Some(character) = charset.character(code) {
            glyphs.insert(character, glyph(bitmaps, index, bounds, advance)?);
        }
    }

    let bounds = Bounds::around(glyphs.values());
    let accelerators = table(file, BDF_ACCELERATORS).or_else(|_| table(file, ACCELERATORS));
    let line = line(accelerators?)?;
    let size = text("PIXEL_SIZE").parse().ok().filter(|&size| size > 0);
    let names = ["FAMILY_NAME", "FONT"].map(|name| properties.get(name));
    Ok(BitmapFont {
        name: names.into_iter().flatten().next().cloned(),
        size: size.unwrap_or(line.height()).max(1) as usize,
        line,
        is_ascii_only: matches!(charset, Charset::Ascii),
        bounds,
        glyphs,
    })
}

fn table(file: &[u8], wanted: usize) -> Result<Table<'_>, Error> {
    let mut contents = Reader::little_endian(file);
    let [_, count] = contents.numbers(4)?;
    for _ in 0..count {
        let [kind, _, _, offset] = contents.numbers(4)?;
        if kind == wanted {
            let mut table = Reader::little_endian(file.get(offset..).ok_or_else(truncated_font)?);
            let format = table.number(4)?;
            table.is_big_endian = format & BIG_ENDIAN != 0;
            return Ok((format, table));
        }
    }
    Err(damaged_font("one of its PCF tables is missing"))
}

/// Each property by its name, with a number spelt out.
fn properties((_, mut table): Table) -> Result<BTreeMap<String, String>, Error> {
    let count = table.number(4)?;
    let mut records = table;
    table.bytes(
        count
            .saturating_mul(9)
            .min(table.rest.len())
            .next_multiple_of(4),
    )?;
    let length = table.number(4)?;
    let strings = table.bytes(length)?;
    let string = |offset: usize| {
        let bytes = strings.iter().skip(offset).take(256).copied();
        String::from_iter(bytes.take_while(|&byte| byte != 0).map(char::from))
    };
    let record = |_| {
        let name = string(records.number(4)?);
        Ok(match (records.number(1)?, records.number(4)?) {
            (0, number) => (name, number.to_string()),
            (_, offset) => (name, string(offset)),
        })
    };
    (0..count).map(record).collect()
}

/// The box and the advance of each glyph.
fn metrics((format, mut table): Table) -> Result<Vec<(Bounds, i32)>, Error> {
    let is_compressed = format & COMPRESSED_METRICS != 0;
    let count = table.number(if is_compressed { 2 } else { 4 })?;
    let record = |_| {
        let [left, right, advance, ascent, descent] = if is_compressed {
            table.numbers(1)?.map(|byte| byte as i32 - 0x80)
        } else {
            let [measures @ .., _attributes] = table.numbers::<6>(2)?;
            measures.map(signed)
        };
        let bounds = Bounds {
            width: (right - left).max(0),
            height: (ascent + descent).max(0),
            left,
            bottom: -descent,
        };
        Ok((bounds, advance))
    };
    (0..count).map(record).collect()
}

/// Each code that has a glyph, and that glyph's index.
fn encodings((_, mut table): Table) -> Result<Vec<(i32, usize)>, Error> {
    let [first_low, last_low, first_high, last_high, _default] = table.numbers(2)?;
    let mut codes = Vec::new();
    for high in first_high..=last_high.min(0xFF) {
        for low in first_low..=last_low {
            codes.push(((high << 8 | low) as i32, table.number(2)?));
        }
    }
    codes.retain(|&(_, index)| index != NO_GLYPH);
    Ok(codes)
}

fn glyph(bitmaps: Table, index: usize, bounds: Bounds, advance: i32) -> Result<Glyph, Error> {
    let (format, mut table) = bitmaps;
    let count = table.number(4)?;
    let mut offsets = table;
    offsets.bytes(4 * index)?;
    // After the offsets come four totals, and then the rows.
    table.bytes(count.saturating_add(4).saturating_mul(4))?;
    table.bytes(offsets.number(4)?)?;

    let (padding, unit) = (1 << (format & 3), 1 << (format >> 4 & 3));
    let stride = bounds.row_bytes().next_multiple_of(padding);
    let mut rows = table.bytes(stride * bounds.height as usize)?.to_vec();
    let is_top_first = format & LEFT_DOT_IN_TOP_BIT != 0;
    if !is_top_first {
        rows.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    if is_top_first != table.is_big_endian {
        rows.chunks_mut(unit).for_each(<[u8]>::reverse);
    }
    Ok(Glyph::padded(bounds, advance, &rows, stride))
}

fn line((_, mut table): Table) -> Result<Line, Error> {
    let [_flags, _more_flags, ascent, descent] = table.numbers(4)?.map(signed);
    Ok(Line { ascent, descent })
}

/// X11 keeps a measure in 16 bits.
fn signed(number: usize) -> i32 {
    (number as i16).into()
}
