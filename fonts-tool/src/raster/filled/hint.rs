//! Outlines fitted to the grid by skrifa: with the font's own hints, or else automatically.

use skrifa::{
    MetadataProvider, OutlineGlyphCollection,
    instance::Size,
    outline::{HintingInstance, Target},
};

use super::scan;
use crate::{
    label,
    raster::font::{Face, Outline, Pen},
    sizing::REACH,
    sprite::Sprite,
};

/// A tip that is thinner than this, in dots, would only be a stray dot.
const SLIVER: f32 = 0.5;

/// Draws one face at one size.
pub struct Hinter<'a> {
    face: &'a Face<'a>,
    size: f32,
    /// `None` if the font's hints are broken.
    hints: Option<(OutlineGlyphCollection<'a>, HintingInstance)>,
}

impl<'a> Hinter<'a> {
    /// `size` is in dots to the em.
    pub fn new(face: &'a Face<'a>, size: usize) -> Self {
        let size = size as f32;
        let hints = face.for_skrifa().and_then(|(font, location)| {
            let outlines = font.outline_glyphs();
            let hints = HintingInstance::new(&outlines, Size::new(size), &location, Target::Mono);
            Some((outlines, hints.ok()?))
        });
        Self { face, size, hints }
    }

    /// `None` if the font lacks the character. The error says what is wrong with its outline.
    pub fn draw(&self, character: char) -> Result<Option<Sprite>, String> {
        // Reading the plain outline vets it, and serves where the hints do not run.
        let Some(plain) = self.face.outline(character)? else {
            return Ok(None);
        };
        let outline = self.hinted(character, plain.advance).unwrap_or(plain);
        if outline.bounds.size() * self.size > 4.0 * REACH as f32 {
            let name = label::code_point(character);
            return Err(format!("the outline of {name} is far larger than its em"));
        }
        let advance = (outline.advance * self.size).round().max(0.0) as i32;
        Ok(Some(Sprite::of(
            scan::fill(&outline, self.size, SLIVER),
            advance,
        )))
    }

    fn hinted(&self, character: char, advance: f32) -> Option<Outline> {
        let (outlines, hints) = self.hints.as_ref()?;
        let glyph = outlines.get(self.face.glyph(character)?.0.into())?;
        let mut pen = Pen::fine(self.size);
        let hinted = glyph.draw(hints, &mut pen).ok()?.advance_width;
        pen.finish(hinted.unwrap_or(advance * self.size)).ok()
    }
}
