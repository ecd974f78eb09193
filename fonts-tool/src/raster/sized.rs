//! Glyphs at an em size, each in its own box.

use super::{
    doubts::Doubts,
    filled::{self, Hinter},
    font::{Font, Lattice, Source, Strike},
};
use crate::{sizing::Line, sprite::Sprite};

/// A glyph for each character or `None` where the font lacks it, the font's line and the doubts.
///
/// The error says why the font cannot be read.
pub fn at_size(
    source: &Source,
    chars: &[char],
    size: usize,
) -> Result<(Vec<Option<Sprite>>, Line, Doubts), String> {
    let sample = Font::read(source, &[])?.sample;
    let own = Lattice::detect(&sample);
    let lattice = own.and_then(|lattice| lattice.at_size(size));
    source.read(chars, move |face, chars| {
        let (strike, hinter) = (Strike::of_size(face, size), Hinter::new(face, size));
        let given = |character| {
            let glyph = face.glyph(character)?;
            let struck = strike.as_ref().and_then(|strike| strike.glyph(glyph));
            struck.or_else(|| lattice?.enlarged(&face.outline(character).ok()??, size))
        };
        let digits = filled::digits(|digit| hinter.draw(digit).ok()?);
        let draw = |&character: &char| match given(character).or(digits.get(&character).cloned()) {
            None if face.has_outlines || character.is_whitespace() => hinter.draw(character),
            sprite => Ok(sprite),
        };
        let sprites = chars.iter().map(draw).collect::<Result<_, _>>()?;
        let mut doubts = Doubts::default();
        // From twice its size on, every stroke and every gap still gets a dot.
        if let Some(own) = own.filter(|own| lattice.is_none() && size < 2 * own.size()) {
            let is_filled = |&one: &char| face.glyph(one).is_some() && given(one).is_none();
            let visible = chars.iter().copied().filter(|one| !one.is_whitespace());
            (doubts.off_grid, doubts.own_size) = (visible.filter(is_filled).collect(), own.size());
        }
        Ok((sprites, face.line(size), doubts))
    })
}
