//! The page on which glyphs are looked at and edited. Its source is in `page/src`, where
//! `types.d.ts` describes the data that is written here.

mod displays;
mod glyphs;
mod overrides;

use std::fmt::{self, Write};

use serde_json::json;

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
    let data = json!({
        "title": format!("{}: glyphs {size}", font.name),
        "isSized": matches!(font.sizing, Sizing::Em(_)),
        "cell": { "left": 0, "top": -font.line.ascent, "width": width, "height": font.line.height() },
        "glyphs": glyphs::all(font),
        "warnings": glyphs::other_warnings(font),
        "displays": displays,
        "overrides": overrides::merged(&font.origins.overrides, font.sizing),
    });
    // With no `<` in it, nothing from the input can end the element.
    let data = data.to_string().replace('<', "\\u003c");
    let mut scripts = format!("<script id=\"font\" type=\"application/json\">{data}</script>\n");
    for script in SCRIPTS {
        writeln!(scripts, "<script>\n\"use strict\";\n{script}</script>")?;
    }
    let styled = HTML.replace("<!-- style -->", &format!("<style>\n{STYLE}</style>"));
    out.write_str(&styled.replace("<!-- scripts -->", &scripts))
}
