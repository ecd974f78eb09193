//! The one-bit bitmaps that a font has for some of its sizes.

use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapStrike, BitmapStrikes};
use ttf_parser::GlyphId;

use super::{Face, Source};
use crate::{
    bitmap::{Bitmap, Cell},
    raster::filled::ROWS_FOR_FILLING,
    sprite::Sprite,
};

/// How many glyphs, from the start of the font, decide whether a strike fits a cell.
const SAMPLE: u16 = 100;

pub struct Strike<'a>(BitmapStrike<'a>);

impl<'a> Strike<'a> {
    /// The one of that many dots to the em.
    pub fn of_size(face: &Face<'a>, size: usize) -> Option<Self> {
        Self::all(face).find(|strike| strike.size() == size)
    }

    pub fn glyph(&self, glyph: GlyphId) -> Option<Sprite> {
        let glyph = self.0.get(glyph.0.into())?;
        let BitmapData::Mask(mask) = glyph.data else {
            return None;
        };
        let shades = mask.decode(glyph.width, glyph.height).ok()?;
        let (left, top) = (glyph.inner_bearing_x as i32, -glyph.inner_bearing_y as i32);
        let width = glyph.width as i32;
        let on = (0..).zip(shades).filter(|&(_, shade)| shade >= 128);
        let dots = on.map(|(at, _)| (left + at % width, top + at / width));
        Some(Sprite::of(dots, glyph.advance? as i32))
    }

    fn all(face: &Face<'a>) -> impl Iterator<Item = Self> + use<'a> {
        let font = face.for_skrifa().map(|(font, _)| font);
        let strikes = font.and_then(|font| BitmapStrikes::with_format(&font, BitmapFormat::Ebdt));
        strikes.into_iter().flat_map(|all| all.iter()).map(Self)
    }

    fn size(&self) -> usize {
        self.0.ppem() as usize
    }

    /// Where its origin lies in the cell, if nearly all of its glyphs fit.
    fn origin(&self, cell: Cell) -> Option<(i32, i32)> {
        let glyphs = (1..=SAMPLE).filter_map(|glyph| self.glyph(GlyphId(glyph)));
        let glyphs: Vec<Sprite> = glyphs.collect();
        let fitting = glyphs.iter().filter_map(|glyph| glyph.placed(cell, (0, 0)));
        (fitting.count() * 10 > glyphs.len() * 8).then(|| Sprite::common_origin(&glyphs, cell))
    }
}

/// The sizes of the font's strikes, in dots to the em.
pub fn strike_sizes(source: &Source) -> Vec<usize> {
    let sizes = |face| Strike::all(&face).map(|strike| strike.size()).collect();
    source.face().map(sizes).unwrap_or_default()
}

/// For each character, its dots in the strike that suits the cell, where there are any that fit.
pub fn strike_in_cell(
    source: &Source,
    chars: &[char],
    cell: Cell,
) -> Result<Vec<Option<Bitmap>>, String> {
    source.read(chars, move |face, chars| {
        // Outlines do better than a strike that leaves much of the cell empty.
        let suits = |strike: &Strike| {
            let fills = cell.height >= ROWS_FOR_FILLING && strike.size() * 4 >= cell.height * 3;
            fills || !face.has_outlines
        };
        let mut strikes: Vec<Strike> = Strike::all(face).filter(suits).collect();
        strikes.sort_by_key(|strike| strike.size().abs_diff(cell.height));
        let best = strikes
            .iter()
            .find_map(|one| Some((one, one.origin(cell)?)));
        let copy = |&character: &char| {
            let (strike, origin) = best?;
            strike.glyph(face.glyph(character)?)?.placed(cell, origin)
        };
        Ok(chars.iter().map(copy).collect())
    })
}
