//! The page on which glyphs are looked at and edited. Its source is in `page/src`, where
//! `types.d.ts` describes the data that is written here.

mod displays;
mod glyphs;
mod json;
mod overrides;

use std::fmt::{self, Write};

use json::{Json, array, object};

use crate::{Glyphs, bitmap::Cell, sizing::Sizing};

const HTML: &str = include_str!("../../../page/src/page.html");
const STYLE: &str = include_str!("../../../page/src/page.css");
/// Each uses those before it.
const SCRIPTS: [&str; 6] = [
    include_str!("../../../page/src/font.js"),
    include_str!("../../../page/src/export.js"),
    include_str!("../../../page/src/picture.js"),
    include_str!("../../../page/src/glass.js"),
    include_str!("../../../page/src/grid.js"),
    include_str!("../../../page/src/main.js"),
];

pub(super) fn write(font: &Glyphs, out: &mut String) -> fmt::Result {
    let (size, width) = match font.sizing {
        Sizing::Cell(cell) => (format!("of {cell} dots"), cell.width),
        Sizing::Em(size) => (format!("at {size} px"), size),
    };
    let displays = match font.sizing {
        Sizing::Cell(Cell::CGRAM) => displays::all(&font.origins.panels),
        _ => Vec::new(),
    };
    let cell = object([
        ("left", 0.into()),
        ("top", (-font.line.ascent).into()),
        ("width", (width as i32).into()),
        ("height", font.line.height().into()),
    ]);
    let Json(data) = object([
        ("title", format!("{}: glyphs {size}", font.name).into()),
        ("isSized", matches!(font.sizing, Sizing::Em(_)).into()),
        ("cell", cell),
        ("glyphs", array(glyphs::all(font))),
        ("warnings", array(glyphs::other_warnings(font))),
        ("displays", array(displays)),
        (
            "overrides",
            overrides::merged(&font.origins.overrides, font.sizing),
        ),
    ]);
    let mut scripts = format!("<script id=\"font\" type=\"application/json\">{data}</script>\n");
    for script in SCRIPTS {
        writeln!(scripts, "<script>\n\"use strict\";\n{script}</script>")?;
    }
    let styled = HTML.replace("<!-- style -->", &format!("<style>\n{STYLE}</style>"));
    out.write_str(&styled.replace("<!-- scripts -->", &scripts))
}
