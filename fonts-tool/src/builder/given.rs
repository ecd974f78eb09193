//! The glyphs that come ready-made: icons and overrides.

use std::collections::{BTreeMap, BTreeSet};

use encoding_rs::Encoding;

use crate::{
    Builder, Error,
    input::{art, icon, sized_art, text},
    label,
    origins::OverrideFile,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

#[derive(Default)]
pub(super) struct Given {
    pub glyphs: BTreeMap<char, Sprite>,
    /// That of the last file that states one.
    pub line: Option<Line>,
    /// The icons that were scaled down, and that no override replaces.
    pub resampled: BTreeSet<char>,
    pub files: Vec<OverrideFile>,
}

impl Builder {
    pub(super) fn given(&self, encoding: Option<&'static Encoding>) -> Result<Given, Error> {
        let mut given = Given::default();
        for (character, path) in &self.icons {
            let icon = icon::load(path, self.sizing)?;
            given
                .resampled
                .extend(icon.is_resampled.then_some(character));
            if given.glyphs.insert(*character, icon.glyph).is_some() {
                let cause = format!("{} already has an icon", label::character(*character));
                let error = Error::setting(cause, "bind this one to another character");
                return Err(error.in_file(path));
            }
        }
        for path in &self.overrides {
            let (headings, text) = text::load(path, encoding, |text| {
                Ok((given.read(text, self.sizing)?, text.into()))
            })?;
            given.resampled.retain(|one| !headings.contains_key(one));
            let path = path.clone();
            given.files.push(OverrideFile {
                path,
                text,
                headings,
            });
        }
        Ok(given)
    }
}

impl Given {
    /// Adds the glyphs of an override file, and returns the lines of their headings.
    fn read(&mut self, text: &str, sizing: Sizing) -> Result<BTreeMap<char, usize>, Error> {
        if let Sizing::Cell(cell) = sizing {
            let file = art::parse(text, cell)?;
            let sprite = |(&character, dots)| (character, Sprite::of_cell(dots, cell));
            self.glyphs.extend(file.glyphs.iter().map(sprite));
            return Ok(file.lines);
        }
        let (file, line) = sized_art::parse(text)?;
        self.glyphs.extend(file.glyphs);
        self.line = line.or(self.line);
        Ok(file.lines)
    }
}
