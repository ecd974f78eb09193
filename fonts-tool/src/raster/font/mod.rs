//! What is read from the font file: outlines, proportions, bitmap strikes and a pixel font's grid.
//!
//! This is ttf-parser's job, because fontdue gives no access to outlines and parses every glyph
//! of a font on load, which takes hundreds of megabytes for a CJK font.

mod face;
mod lattice;
mod metrics;
mod outline;
mod pen;
mod pixels;
mod sides;
mod strike;

pub use face::{Face, Source};
pub use lattice::Lattice;
pub use metrics::Metrics;
pub use outline::Outline;
pub use pen::Pen;
pub use pixels::PixelGrid;
pub use strike::{Strike, strike_in_cell, strike_sizes};
use ttf_parser::GlyphId;

/// How many glyphs, from the start of the font, stand for all of it.
const SAMPLE: usize = 400;

/// The outlines of the wanted characters, and what is known of their font.
pub struct Font {
    pub metrics: Metrics,
    /// Glyphs picked by their place in the file, whatever characters they stand for.
    pub sample: Vec<Outline>,
    /// Whether fewer than a quarter of its characters are letters and digits.
    pub is_mostly_symbols: bool,
    /// `None` where the font lacks the character.
    pub outlines: Vec<Option<Outline>>,
}

impl Font {
    /// The measure that this share of the sample's glyphs lies below.
    pub fn among(&self, share: f32, measure: fn(&Outline) -> f32) -> f32 {
        metrics::quantile(self.sample.iter().map(measure), share).unwrap_or(0.0)
    }

    pub fn read(source: &Source, chars: &[char]) -> Result<Self, String> {
        source.read(chars, |face, chars| {
            let sample: Vec<Outline> = (1..face.tables.number_of_glyphs())
                .take(4 * SAMPLE)
                .filter_map(|glyph| face.outline_of(GlyphId(glyph)).ok())
                .filter(|outline| !outline.contours.is_empty())
                .take(SAMPLE)
                .collect();
            let outlines = chars.iter().map(|&character| face.outline(character));
            Ok(Self {
                outlines: outlines.collect::<Result<_, _>>()?,
                metrics: Metrics::measure(&face.tables, &sample),
                is_mostly_symbols: face.is_mostly_symbols(),
                sample,
            })
        })
    }
}
