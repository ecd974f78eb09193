//! The order of the lines in a BDF file.

use std::collections::BTreeMap;

use super::{
    Bdf, Glyph,
    charset::Charset,
    line::{Line, malformed},
};
use crate::{Error, input::truncated_font, sizing};

/// `None` if the text does not start as BDF does.
pub fn font(text: &str) -> Result<Option<Bdf>, Error> {
    let mut lines = (1..).zip(text.lines()).filter_map(Line::new);
    if lines.next().is_none_or(|line| line.keyword != "STARTFONT") {
        return Ok(None);
    }

    let (mut name, mut bounds) = (None, None);
    let (mut registry, mut encoding) = ("", "");
    let (mut coded, mut numbers) = (Vec::new(), BTreeMap::new());
    let (mut count, mut is_whole) = (None, false);
    while let Some(line) = lines.next() {
        match line.keyword {
            "FONT" if name.is_none() => {
                name = Some(line.text());
                // An X11 name has 14 fields and ends in the character set.
                let fields: Vec<_> = line.text().split('-').collect();
                if let Some(&[second_last, last]) = fields.get(13..) {
                    (registry, encoding) = (second_last, last);
                }
            }
            "FAMILY_NAME" => name = Some(line.text()),
            "CHARSET_REGISTRY" => registry = line.text(),
            "CHARSET_ENCODING" => encoding = line.text(),
            "FONTBOUNDINGBOX" => bounds = Some(line.bounds()?),
            "SIZE"
                if line
                    .values
                    .split_whitespace()
                    .nth(3)
                    .is_some_and(|depth| depth != "1") =>
            {
                let error = Error::input(
                    "the font has shades of grey",
                    "export it with one bit a dot",
                );
                return Err(error.on_line(line.number));
            }
            "CHARS" => count = line.text().parse::<usize>().ok(),
            "STARTCHAR" => {
                coded.push(glyph(line, &mut lines)?);
                // Many fonts have no ENDFONT. Their count, if any, shows that none is cut off.
                is_whole = count.is_none_or(|count| coded.len() >= count);
            }
            "ENCODING" | "BITMAP" => return Err(line.error("the glyph has no STARTCHAR")),
            "ENDFONT" => {
                is_whole = true;
                break;
            }
            cut if "STARTCHAR".starts_with(cut) => is_whole = false,
            keyword => numbers.extend(line.first().map(|number| (keyword, number))),
        }
    }
    if !is_whole {
        return Err(truncated_font());
    }

    let charset = Charset::named(registry, encoding)?;
    let glyphs: BTreeMap<_, _> = coded
        .into_iter()
        .filter_map(|(code, glyph)| Some((charset.character(code)?, glyph)))
        .collect();
    let bounds = bounds.ok_or_else(|| malformed("the font has no FONTBOUNDINGBOX"))?;
    let stated = |keyword| numbers.get(keyword).copied();
    let line = sizing::Line {
        ascent: stated("FONT_ASCENT").unwrap_or(bounds.bottom + bounds.height),
        descent: stated("FONT_DESCENT").unwrap_or(-bounds.bottom),
    };
    let size = stated("PIXEL_SIZE")
        .or(stated("SIZE"))
        .filter(|&size| size > 0);
    Ok(Some(Bdf {
        size: size.unwrap_or(line.height()).max(1) as usize,
        line,
        name: name.map(String::from),
        bounds,
        glyphs,
    }))
}

/// The lines after `STARTCHAR`, as the glyph's code and its dots.
fn glyph<'a>(
    start: Line,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> Result<(i32, Glyph), Error> {
    let mut next = || {
        lines
            .next()
            .ok_or_else(|| truncated_font().on_line(start.number))
    };
    let (mut code, mut bounds, mut advance) = (None, None, None);
    loop {
        let line = next()?;
        match line.keyword {
            "ENCODING" => code = Some(line.numbers::<1>()?[0]),
            "DWIDTH" => advance = line.first().map(|dots| dots.max(0)),
            "BBX" => bounds = Some(line.bounds()?),
            "BITMAP" => break,
            "ENDCHAR" | "STARTCHAR" | "ENDFONT" => {
                return Err(start.error("the glyph has no BITMAP"));
            }
            _ => {}
        }
    }
    let code = code.ok_or_else(|| start.error("the glyph has no ENCODING"))?;
    let bounds = bounds.ok_or_else(|| start.error("the glyph has no BBX"))?;

    let mut rows = Vec::new();
    loop {
        let line = next()?;
        let complete = rows.len() == bounds.row_bytes() * bounds.height as usize;
        match (line.keyword == "ENDCHAR", complete) {
            (true, true) => {
                return Ok((
                    code,
                    Glyph {
                        line: start.number,
                        bounds,
                        advance,
                        rows,
                    },
                ));
            }
            (true, false) => return Err(line.error("the glyph has fewer rows than its BBX says")),
            // Some editors write a row of zeros for a glyph of no size.
            (false, true) if line.keyword.bytes().all(|digit| digit == b'0') => {}
            (false, true) => {
                return Err(line.error("ENDCHAR should follow the rows that BBX counts"));
            }
            (false, false) => rows.extend(line.row(bounds.row_bytes())?),
        }
    }
}
