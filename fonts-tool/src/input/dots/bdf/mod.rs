//! The Glyph Bitmap Distribution Format. Many files were written by hand, and bend its rules.

mod line;

use std::{collections::BTreeMap, iter::Peekable};

use encoding_rs::WINDOWS_1252;
use line::Line;

use super::{
    charset::Charset,
    font::{BitmapFont, Bounds, Glyph},
};
use crate::{
    Error,
    input::{text, truncated_font},
    sizing,
};

/// `None` if the bytes do not start as BDF does.
pub fn parse(bytes: &[u8]) -> Result<Option<BitmapFont>, Error> {
    // Only comments and names go beyond ASCII, and old fonts have those in Latin-1.
    let text = text::decode(bytes, None).unwrap_or_else(|_| {
        let text = WINDOWS_1252.decode(bytes).0;
        text.replace("\r\n", "\n").replace('\r', "\n")
    });
    let mut lines = (1..).zip(text.lines()).filter_map(Line::new).peekable();
    let start = lines.next().filter(|line| line.keyword == "STARTFONT");
    start.map(|_| font(lines)).transpose()
}

fn font<'a>(mut lines: Peekable<impl Iterator<Item = Line<'a>>>) -> Result<BitmapFont, Error> {
    let (mut x11_name, mut family, mut bounds) = (None, None, None);
    let (mut registry, mut encoding) = (None, "");
    let (mut coded, mut numbers) = (Vec::new(), BTreeMap::new());
    let (mut count, mut is_whole) = (None, false);
    while let Some(line) = lines.next() {
        match line.keyword {
            "FONT" => x11_name = x11_name.or(Some(line.text())),
            "FAMILY_NAME" => family = Some(line.text()),
            "CHARSET_REGISTRY" => registry = Some(line.text()),
            "CHARSET_ENCODING" => encoding = line.text(),
            "FONTBOUNDINGBOX" => bounds = line.bounds().ok(),
            "SIZE" if line.numbers().is_ok_and(|[_, _, _, depth]| depth > 1) => {
                let error = Error::input(
                    "the font has shades of grey",
                    "export it with one bit a dot",
                );
                return Err(error.on_line(line.number));
            }
            "CHARS" => count = line.text().parse::<usize>().ok(),
            "STARTCHAR" => {
                coded.push(glyph(line, bounds, &mut lines)?);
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

    let charset = match registry {
        Some(registry) => Charset::named(registry, encoding),
        None => Charset::in_x11_name(x11_name.unwrap_or_default()),
    };
    let glyphs: BTreeMap<_, _> = coded
        .into_iter()
        .filter_map(|(code, glyph)| Some((charset.character(code)?, glyph)))
        .collect();
    let bounds = bounds.unwrap_or_else(|| Bounds::around(glyphs.values()));
    let stated = |keyword| numbers.get(keyword).copied();
    let line = sizing::Line {
        ascent: stated("FONT_ASCENT").unwrap_or(bounds.line().ascent),
        descent: stated("FONT_DESCENT").unwrap_or(bounds.line().descent),
    };
    let size = stated("PIXEL_SIZE")
        .or(stated("SIZE"))
        .filter(|&size| size > 0);
    Ok(BitmapFont {
        size: size.unwrap_or(line.height()).max(1) as usize,
        line,
        name: family.or(x11_name).map(String::from),
        is_ascii_only: matches!(charset, Charset::Ascii),
        bounds,
        glyphs,
    })
}

/// The lines after `STARTCHAR`, as the glyph's code and its dots. `bounds` are the font's.
fn glyph<'a>(
    start: Line,
    mut bounds: Option<Bounds>,
    lines: &mut Peekable<impl Iterator<Item = Line<'a>>>,
) -> Result<(i32, Glyph), Error> {
    let (mut code, mut advance, mut rows) = (None, None, None::<Vec<_>>);
    let is_inside = |line: &Line| !matches!(line.keyword, "ENDCHAR" | "STARTCHAR" | "ENDFONT");
    while let Some(line) = lines.next_if(is_inside) {
        match (line.keyword, &mut rows) {
            (_, Some(_)) if lines.peek().is_none() => {}
            (_, Some(rows)) => rows.push(line.row()?),
            ("ENCODING", _) => code = Some(line.numbers::<1>()?[0]),
            ("DWIDTH", _) => advance = line.first().map(|dots| dots.max(0)),
            ("BBX", _) => bounds = Some(line.bounds()?),
            ("BITMAP", _) => rows = Some(Vec::new()),
            _ => {}
        }
    }
    if lines.peek().is_none() {
        return Err(truncated_font().on_line(start.number));
    }
    let code = code.ok_or_else(|| start.error("the glyph has no ENCODING"))?;
    let glyph = Glyph {
        line: Some(start.number),
        bounds: bounds.ok_or_else(|| start.error("the glyph has no BBX"))?,
        advance,
        rows: rows.unwrap_or_default(),
    };
    Ok((code, glyph))
}
