//! Each glyph with its outline, its origin and its warnings.

use std::collections::{BTreeMap, BTreeSet};

use super::json::{Json, array, object};
use crate::{
    Glyphs, Warning, WarningKind, label,
    origins::Origins,
    output::text::row_text,
    raster::{Outline, Point},
    sprite::Sprite,
};

/// The units to the em of an outline's path.
const EM: f32 = 1000.0;

/// The font's glyphs, and a blank for each character that no font has.
pub fn all(font: &Glyphs) -> Vec<Json> {
    let chars = Vec::from_iter(shown(font));
    let mut sources = sources(&font.origins, &chars);
    let glyph = |character: char| {
        let (origin, outline) = sources.remove(&character).unwrap_or_default();
        let (blank, sprite) = (Sprite::default(), font.sprites.get(&character));
        let dots = sprite.unwrap_or(&blank);
        let is_about = |warning: &&Warning| warning.chars().binary_search(&character).is_ok();
        let message = |warning: &Warning| match warning.kind() {
            WarningKind::Alike => warning.to_string(),
            _ => warning.message(&label::character(character)),
        };
        object([
            ("code", (character as i32).into()),
            ("left", dots.left.into()),
            ("top", dots.top.into()),
            ("advance", dots.advance.into()),
            ("rows", array(dots.rows.iter().map(|row| row_text(row)))),
            ("isMissing", sprite.is_none().into()),
            ("origin", origin.into()),
            ("outline", outline.as_ref().map(picture).into()),
            (
                "warnings",
                array(font.warnings.iter().filter(is_about).map(message)),
            ),
        ])
    };
    chars.into_iter().map(glyph).collect()
}

/// The warnings that are not only about those glyphs.
pub fn other_warnings(font: &Glyphs) -> Vec<String> {
    let shown = shown(font);
    let is_other = |warning: &&Warning| {
        let chars = warning.chars();
        let is_shown = !chars.is_empty() && chars.iter().all(|one| shown.contains(one));
        !is_shown && warning.kind() != WarningKind::Alike
    };
    let others = font.warnings.iter().filter(is_other);
    others.map(Warning::to_string).collect()
}

fn shown(font: &Glyphs) -> BTreeSet<char> {
    let missing = (font.warnings.iter()).filter(|one| one.kind() == WarningKind::Missing);
    let missing = missing.flat_map(Warning::chars).copied();
    font.chars().chain(missing).collect()
}

/// Where each glyph came from, in words, and the outline that the first font to have it gives.
fn sources(origins: &Origins, chars: &[char]) -> BTreeMap<char, (String, Option<Outline>)> {
    let mut sources = BTreeMap::new();
    for font in &origins.fonts {
        let left = chars.iter().filter(|one| !sources.contains_key(*one));
        let name = label::one_line(font.name.as_deref().unwrap_or("a bitmap font"));
        for (character, outline) in font.outlines(&Vec::from_iter(left.copied())) {
            sources.insert(character, (format!("From {name}"), outline));
        }
    }
    let icons = origins.icons.iter().map(|(one, path)| (one, path));
    let files = origins.overrides.iter();
    let overrides = files.flat_map(|file| file.headings.keys().map(|one| (one, &file.path)));
    for (&character, path) in icons.chain(overrides) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        sources.entry(character).or_default().0 = format!("From {}", label::one_line(&name));
    }
    sources
}

/// An SVG path, in a view box that keeps the glyph's size and height within its line.
fn picture(outline: &Outline) -> Json {
    let units = |ems: f32| (ems * EM).round() as i32;
    let corner = |at: &Point| format!("{} {}", units(at.x), units(at.y));
    let contour =
        |points: &Vec<Point>| format!("M{}z", Vec::from_iter(points.iter().map(corner)).join(" "));
    let bounds = outline.bounds;
    let (top, bottom) = (bounds.top.min(-0.9), bounds.bottom.max(0.25));
    let width = bounds.width().max(0.7);
    let view = [bounds.centre().x - width / 2.0, top, width, bottom - top];
    let path = String::from_iter(outline.contours.iter().map(contour));
    let view = view.map(|ems| units(ems).to_string()).join(" ");
    object([("path", path.into()), ("box", view.into())])
}
