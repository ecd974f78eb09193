//! The Glyph Bitmap Distribution Format, version 2.1.

use std::fmt::{self, Write};

use crate::{
    Glyphs,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

pub(super) fn write(glyphs: &Glyphs, out: &mut String) -> fmt::Result {
    let (name, Line { ascent, descent }) = (&glyphs.name, glyphs.line);
    let all = || glyphs.sprites.values();
    let (height, spacing) = match glyphs.sizing {
        Sizing::Cell(cell) => (cell.height as i32, 'C'),
        Sizing::Em(size) => (size as i32, 'P'),
    };
    let left = all().map(|glyph| glyph.left).fold(0, i32::min);
    let right = all().map(Sprite::right).fold(1, i32::max);
    let bounds = format!("{} {} {left} {}", right - left, ascent + descent, -descent);
    // At 72 dots an inch a point is a dot. BDF counts point sizes and mean widths in tenths.
    let points = height * 10;
    let mean_width = all().map(|glyph| 10 * glyph.advance).sum::<i32>() / all().len().max(1) as i32;
    let properties = [
        format!("FAMILY_NAME \"{name}\""),
        "WEIGHT_NAME \"Medium\"".into(),
        "SLANT \"R\"".into(),
        format!("PIXEL_SIZE {height}"),
        format!("POINT_SIZE {points}"),
        "RESOLUTION_X 72".into(),
        "RESOLUTION_Y 72".into(),
        format!("SPACING \"{spacing}\""),
        format!("AVERAGE_WIDTH {mean_width}"),
        "CHARSET_REGISTRY \"ISO10646\"".into(),
        "CHARSET_ENCODING \"1\"".into(),
        format!("FONT_ASCENT {ascent}"),
        format!("FONT_DESCENT {descent}"),
    ];

    writeln!(out, "STARTFONT 2.1\nCOMMENT {}", glyphs.credit())?;
    writeln!(
        out,
        "FONT -dotglass-{name}-Medium-R-Normal--{height}-{points}-72-72-{spacing}-{mean_width}-ISO10646-1"
    )?;
    writeln!(out, "SIZE {height} 72 72\nFONTBOUNDINGBOX {bounds}")?;
    writeln!(out, "STARTPROPERTIES {}", properties.len())?;
    writeln!(out, "{}\nENDPROPERTIES", properties.join("\n"))?;
    writeln!(out, "CHARS {}", glyphs.sprites.len())?;
    for (&character, glyph) in &glyphs.sprites {
        let code = u32::from(character);
        let prefix = if code > 0xFFFF { "u" } else { "uni" };
        writeln!(out, "STARTCHAR {prefix}{code:04X}\nENCODING {code}")?;
        let Sprite {
            advance,
            left,
            width,
            ..
        } = glyph;
        writeln!(
            out,
            "SWIDTH {} 0\nDWIDTH {advance} 0",
            1000 * advance / height
        )?;
        writeln!(
            out,
            "BBX {width} {} {left} {}\nBITMAP",
            glyph.height(),
            -glyph.bottom()
        )?;
        for row in glyph.row_bytes() {
            row.iter().try_for_each(|byte| write!(out, "{byte:02X}"))?;
            writeln!(out)?;
        }
        writeln!(out, "ENDCHAR")?;
    }
    writeln!(out, "ENDFONT")
}
