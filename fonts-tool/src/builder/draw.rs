//! Where each glyph comes from: an override, an icon, or the first font that has it.

use std::collections::{BTreeMap, BTreeSet};

use dotglass::character::fonts::EUROPEAN;

use crate::{
    Builder, Error, ErrorKind, Warning,
    bitmap::{Bitmap, Cell},
    input::font::{Drawing, Font},
    label,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

/// The glyphs of a run.
#[derive(Default)]
pub(super) struct Drawn {
    pub glyphs: BTreeMap<char, Sprite>,
    pub missing: Vec<char>,
    /// What the fonts said of the glyphs that nothing replaced.
    pub warnings: Vec<Warning>,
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
            let Drawing {
                glyphs,
                line,
                warnings,
            } = font.draw(&asked, sizing, &mut || {
                done += 1;
                progress(done, total);
            })?;
            if glyphs.iter().any(Option::is_some) {
                drawn.credits.extend(font.name.clone());
                drawn.line.get_or_insert(line);
            }
            let uncured = |warning: Warning| warning.except(|one| given.contains_key(one));
            (drawn.warnings).extend(warnings.into_iter().filter_map(uncured));
            for (character, glyph) in asked.into_iter().zip(glyphs) {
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

/// The character's glyph in the driver's ready-made fonts.
pub(super) fn ready_made(character: char) -> Option<Sprite> {
    let mut bitmap = Bitmap::default();
    for (row, &dots) in bitmap.rows.iter_mut().zip(EUROPEAN.rows(character)?) {
        *row = u16::from(dots) << 8;
    }
    Some(Sprite::of_cell(&bitmap, Cell::CGRAM))
}

fn space(sizing: Sizing) -> Sprite {
    match sizing {
        Sizing::Cell(cell) => Sprite::of_cell(&Bitmap::default(), cell),
        Sizing::Em(size) => Sprite::of([], size.div_ceil(4) as i32),
    }
}

/// The error for characters that none of the fonts has.
pub(super) fn lacking(fonts: &[Font], missing: &[char]) -> Error {
    let name = |font: &Font| match font.is_ascii_only() {
        true => {
            font.label()
                + " (whose character set is unknown, so that its codes beyond ASCII are U+F080 to U+F0FF)"
        }
        false => font.label(),
    };
    let names: Vec<_> = fonts.iter().map(name).collect();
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
