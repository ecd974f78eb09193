//! The glyphs that come ready-made: icons and overrides.

use std::collections::BTreeMap;

use encoding_rs::Encoding;

use crate::{
    Builder, Error,
    input::{art, icon, sized_art, text},
    label,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

#[derive(Default)]
pub(super) struct Given {
    pub glyphs: BTreeMap<char, Sprite>,
    /// That of the last file that states one.
    pub line: Option<Line>,
}

impl Builder {
    pub(super) fn given(&self, encoding: Option<&'static Encoding>) -> Result<Given, Error> {
        let mut given = Given::default();
        for (character, path) in &self.icons {
            let glyph = icon::load(path, self.sizing)?;
            if given.glyphs.insert(*character, glyph).is_some() {
                let cause = format!("{} already has an icon", label::character(*character));
                let error = Error::setting(cause, "bind this one to another character");
                return Err(error.in_file(path));
            }
        }
        for path in &self.overrides {
            if let Sizing::Cell(cell) = self.sizing {
                let bitmaps = text::load(path, encoding, |text| art::parse(text, cell))?;
                let sprite = |(&character, dots)| (character, Sprite::of_cell(dots, cell));
                given.glyphs.extend(bitmaps.iter().map(sprite));
            } else {
                let (glyphs, line) = text::load(path, encoding, sized_art::parse)?;
                given.glyphs.extend(glyphs);
                given.line = line.or(given.line);
            }
        }
        Ok(given)
    }
}
