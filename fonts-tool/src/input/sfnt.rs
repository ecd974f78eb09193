//! TTF, OTF and TTC files, vetted before any outline is drawn.

use ttf_parser::{Face, FaceParsingError, GlyphId, RawFace, Tag, name_id};

use super::{damaged_font, truncated_font};
use crate::{
    Error, ErrorKind, label,
    patience::{PATIENCE, within},
};

/// Checks that face `index` is whole, and returns its name if it has one and whether it has outlines.
pub fn inspect(data: &[u8], index: u32) -> Result<(Option<String>, bool), Error> {
    check_index(index, ttf_parser::fonts_in_collection(data).unwrap_or(1))?;
    let raw = RawFace::parse(data, index).map_err(|error| match error {
        FaceParsingError::MalformedFont => truncated_font(),
        FaceParsingError::UnknownMagic if data.starts_with(b"ttcf") => truncated_font(),
        other => damaged_font(other),
    })?;
    let end = |table: ttf_parser::TableRecord| u64::from(table.offset) + u64::from(table.length);
    if raw
        .table_records
        .into_iter()
        .any(|table| end(table) > data.len() as u64)
    {
        return Err(truncated_font());
    }

    let strikes = [b"EBDT", b"CBDT", b"bdat", b"sbix"].map(Tag::from_bytes);
    let mut is_scalable = true;
    if strikes.iter().any(|&tag| raw.table(tag).is_some()) {
        let data = data.to_vec();
        let look = move || Face::parse(&data, index).as_ref().is_ok_and(has_outlines);
        is_scalable = within(PATIENCE, look).map_err(damaged_font)?;
    }
    let face = Face::parse(data, index).map_err(damaged_font)?;
    let tables = face.tables();
    if is_scalable && tables.glyf.is_none() && tables.cff.is_none() && tables.cff2.is_none() {
        return Err(damaged_font("its outlines cannot be read"));
    }
    if tables.cmap.is_none() {
        return Err(damaged_font("it has no character map"));
    }
    Ok((name(&face), is_scalable))
}

/// Checks that a file of that many faces has one with this index.
pub fn check_index(index: u32, faces: u32) -> Result<(), Error> {
    let remedy = match faces {
        0 => return Err(damaged_font("it is a collection of no faces")),
        _ if index < faces => return Ok(()),
        1 => "leave the index out".into(),
        _ => format!("use an index from 0 to {}", faces - 1),
    };
    let faces = label::count(faces as usize, "face");
    let cause = format!("there is no face with index {index}, as the file has {faces}");
    Err(Error::new(ErrorKind::Setting, cause, remedy))
}

/// Glyph 0 does not count: bitmap fonts may carry an outline for that box alone.
fn has_outlines(face: &Face) -> bool {
    (1..face.number_of_glyphs()).any(|glyph| face.glyph_bounding_box(GlyphId(glyph)).is_some())
}

fn name(face: &Face) -> Option<String> {
    [name_id::FULL_NAME, name_id::FAMILY]
        .into_iter()
        .find_map(|id| {
            let mut names = face.names().into_iter();
            names.find_map(|name| name.to_string().filter(|_| name.name_id == id))
        })
}
