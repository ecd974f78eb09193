//! Glyphs at an em size, each in its own box.

use super::{
    filled::{self, Hinter},
    font::{Font, Lattice, Source, Strike},
};
use crate::{sizing::Line, sprite::Sprite};

/// A glyph for each character or `None` where the font lacks it, and the font's line.
///
/// The error says why the font cannot be read.
pub fn at_size(
    source: &Source,
    chars: &[char],
    size: usize,
) -> Result<(Vec<Option<Sprite>>, Line), String> {
    let sample = Font::read(source, &[])?.sample;
    let lattice = Lattice::detect(&sample).and_then(|lattice| lattice.at_size(size));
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
        Ok((sprites, face.line(size)))
    })
}
