//! Where each glyph comes from: an override, an icon, or the first font that has it.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Builder, Error, ErrorKind,
    bitmap::Bitmap,
    input::font::Font,
    label,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

/// The glyphs of a run.
#[derive(Default)]
pub(super) struct Drawn {
    pub glyphs: BTreeMap<char, Sprite>,
    pub missing: Vec<char>,
    /// Those that a BDF font of another size gave.
    pub unscaled: Vec<char>,
    /// That of the first font that gave a glyph.
    pub line: Option<Line>,
    /// The names of the fonts that gave a glyph.
    pub credits: Vec<String>,
}

impl Builder {
    /// Opens all of them, so that a bad fallback shows before the day that it is needed.
    pub(super) fn load_fonts(&self) -> Result<Vec<Font>, Error> {
        let built_in = self.font.is_none().then(|| Ok(Font::built_in()));
        let files = self.font.iter().chain(&self.fallbacks);
        let files = files.map(|(path, index)| Font::load(path, *index));
        let mut fonts: Vec<Font> = built_in
            .into_iter()
            .chain(files)
            .collect::<Result<_, _>>()?;
        self.adjust(&mut fonts)?;
        Ok(fonts)
    }
}

impl Drawn {
    /// `given` wins over whatever the fonts have.
    pub fn new(
        fonts: &[Font],
        wanted: BTreeSet<char>,
        given: &BTreeMap<char, Sprite>,
        sizing: Sizing,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<Self, Error> {
        let mut drawn = Self {
            missing: Vec::from_iter(wanted),
            ..Self::default()
        };
        let mut done = 0;
        for font in fonts {
            // Outlines give way to their near twins. So one that is replaced is drawn all the
            // same, or touching up a glyph would change others.
            let mut asked = std::mem::take(&mut drawn.missing);
            asked.retain(|character| font.fixed_size().is_none() || !given.contains_key(character));
            if asked.is_empty() {
                break;
            }
            let total = done + asked.len();
            let (glyphs, line) = font.draw(&asked, sizing, &mut || {
                done += 1;
                progress(done, total);
            })?;
            if glyphs.iter().any(Option::is_some) {
                drawn.credits.extend(font.name.clone());
                drawn.line.get_or_insert(line);
            }
            let is_unscaled = |size| matches!(sizing, Sizing::Em(wanted) if wanted != size);
            for (character, glyph) in asked.into_iter().zip(glyphs) {
                if glyph.is_some() && font.fixed_size().is_some_and(is_unscaled) {
                    drawn.unscaled.push(character);
                }
                // Icon fonts often have no space, and few fonts have the no-break ones.
                match glyph.or_else(|| character.is_whitespace().then(|| space(sizing))) {
                    Some(glyph) => drawn.glyphs.extend([(character, glyph)]),
                    None => drawn.missing.push(character),
                }
            }
        }
        drawn
            .missing
            .retain(|character| !given.contains_key(character));
        drawn.glyphs.extend(given.clone());
        Ok(drawn)
    }
}

fn space(sizing: Sizing) -> Sprite {
    match sizing {
        Sizing::Cell(cell) => Sprite::of_cell(&Bitmap::default(), cell),
        Sizing::Em(size) => Sprite::of([], size.div_ceil(4) as i32),
    }
}

/// The error for characters that none of the fonts has.
pub(super) fn lacking(fonts: &[Font], missing: &[char]) -> Error {
    let names: Vec<_> = fonts.iter().map(Font::label).collect();
    Error::new(
        ErrorKind::MissingGlyph,
        format!(
            "no glyph for {} in {}",
            label::characters(missing),
            names.join(" or ")
        ),
        "add a fallback font or an override, or go without by --skip-missing or Builder::skip_missing",
    )
}
