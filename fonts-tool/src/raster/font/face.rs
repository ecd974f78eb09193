//! One face of a TTF, OTF or TTC, at one place along its axes.

use std::{borrow::Cow, sync::Arc, time::Duration};

use skrifa::{FontRef, MetadataProvider, instance::Location};
use ttf_parser::{GlyphId, PlatformId, Tag};

use super::{Outline, Pen};
use crate::{
    label,
    patience::{PATIENCE, within},
    sizing::Line,
};

const PATIENCE_PER_GLYPH: Duration = Duration::from_millis(5);

/// A symbol font has the glyph for a byte at this code point plus the byte.
const SYMBOLS: u32 = 0xF000;

/// An uncompressed font file, and what to take from it.
#[derive(Clone)]
pub struct Source {
    pub data: Arc<Cow<'static, [u8]>>,
    pub index: u32,
    /// False for a font of bitmap strikes alone.
    pub has_outlines: bool,
    /// Values for the axes of a variable font.
    pub axes: Vec<(Tag, f32)>,
}

/// A [`Source`] that has been parsed.
pub struct Face<'a> {
    pub tables: ttf_parser::Face<'a>,
    pub has_outlines: bool,
    source: &'a Source,
}

impl Source {
    /// Hands the face and the characters to `read`, with a time limit that suits their count.
    pub(in crate::raster) fn read<T: Send + 'static>(
        &self,
        chars: &[char],
        read: impl FnOnce(&Face, &[char]) -> Result<T, String> + Send + 'static,
    ) -> Result<T, String> {
        let (source, chars) = (self.clone(), chars.to_vec());
        let limit = PATIENCE + PATIENCE_PER_GLYPH * chars.len() as u32;
        within(limit, move || read(&source.face()?, &chars))?
    }

    /// An outline for each character, or `None` where there is none that can be read.
    #[cfg(feature = "page")]
    pub fn outlines(&self, chars: &[char]) -> Vec<Option<Outline>> {
        let read = self.read(chars, |face, chars| {
            Ok(chars.iter().map(|&one| face.outline(one).ok()?).collect())
        });
        read.unwrap_or_else(|_| vec![None; chars.len()])
    }

    pub fn has(&self, character: char) -> bool {
        self.face()
            .is_ok_and(|face| face.glyph(character).is_some())
    }

    /// Whether the font has a picture in colour for the character.
    pub fn is_in_colour(&self, character: char) -> bool {
        self.face().is_ok_and(|face| {
            face.glyph(character).is_some_and(|glyph| {
                let (tables, strikes) = (&face.tables, face.tables.tables());
                tables.is_color_glyph(glyph)
                    || tables.glyph_svg_image(glyph).is_some()
                    || (strikes.sbix.is_some() || strikes.cbdt.is_some())
                        && tables.glyph_raster_image(glyph, u16::MAX).is_some()
            })
        })
    }

    pub(super) fn face(&self) -> Result<Face<'_>, String> {
        let mut tables =
            ttf_parser::Face::parse(&self.data, self.index).map_err(|error| error.to_string())?;
        for &(axis, value) in &self.axes {
            tables.set_variation(axis, value);
        }
        Ok(Face {
            tables,
            has_outlines: self.has_outlines,
            source: self,
        })
    }
}

impl<'a> Face<'a> {
    pub fn glyph(&self, character: char) -> Option<GlyphId> {
        let is_real = |glyph: &GlyphId| glyph.0 != 0;
        self.tables
            .glyph_index(character)
            .filter(is_real)
            .or_else(|| {
                let mut maps = self.tables.tables().cmap?.subtables.into_iter();
                let symbols = maps
                    .find(|map| (map.platform_id, map.encoding_id) == (PlatformId::Windows, 0))?;
                let moved = u8::try_from(character).map(|byte| SYMBOLS + u32::from(byte));
                let mut codes = [character.into()].into_iter().chain(moved);
                codes.find_map(|code| symbols.glyph_index(code).filter(is_real))
            })
    }

    /// `None` if the font lacks the character. The error says what is wrong with its outline.
    pub fn outline(&self, character: char) -> Result<Option<Outline>, String> {
        let outline = self.glyph(character).map(|glyph| self.outline_of(glyph));
        let named = |cause| format!("the outline of {} {cause}", label::code_point(character));
        outline.transpose().map_err(named)
    }

    pub(super) fn outline_of(&self, glyph: GlyphId) -> Result<Outline, &'static str> {
        let mut pen = Pen::new(self.tables.units_per_em().into());
        self.tables.outline_glyph(glyph, &mut pen);
        pen.finish(self.tables.glyph_hor_advance(glyph).unwrap_or(0).into())
    }

    /// The line that the font asks for at `size` dots to the em.
    pub fn line(&self, size: usize) -> Line {
        let scale = size as f32 / f32::from(self.tables.units_per_em());
        let dots = |units: i16| (f32::from(units) * scale).round() as i32;
        Line {
            ascent: dots(self.tables.ascender()),
            descent: -dots(self.tables.descender()),
        }
    }

    /// The same face and place for the crate that reads hints and strikes.
    pub fn for_skrifa(&self) -> Option<(FontRef<'a>, Location)> {
        let font = FontRef::from_index(&self.source.data, self.source.index).ok()?;
        let axes = self.source.axes.iter();
        let axes = axes.map(|(axis, value)| (skrifa::Tag::new(&axis.to_bytes()), *value));
        let location = font.axes().location(axes);
        Some((font, location))
    }

    pub(super) fn is_mostly_symbols(&self) -> bool {
        let Some((font, _)) = self.for_skrifa() else {
            return false;
        };
        let (mut letters, mut all) = (0, 0);
        for (code, _) in font.charmap().mappings() {
            letters += usize::from(char::from_u32(code).is_some_and(char::is_alphanumeric));
            all += 1;
        }
        letters * 4 < all
    }
}
