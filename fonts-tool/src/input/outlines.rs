//! What a TTF, OTF or TTC can be asked for, and the errors for what it cannot.

use ttf_parser::{Face, Tag};

use super::damaged_font;
use crate::{
    Error, Warning, WarningKind, label,
    raster::{self, Source},
    sizing::{Line, Sizing},
    sprite::Sprite,
};

/// An axis of variable fonts that an option sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Axis {
    Weight,
    Width,
}

impl Axis {
    pub fn name(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::Width => "width",
        }
    }

    fn tag(self) -> Tag {
        Tag::from_bytes(match self {
            Self::Weight => b"wght",
            Self::Width => b"wdth",
        })
    }
}

/// Sets an axis, and says whether the font has it.
pub fn vary(source: &mut Source, axis: Axis, value: f64) -> Result<bool, Error> {
    let face = Face::parse(&source.data, source.index).map_err(damaged_font)?;
    let mut axes = face.variation_axes().into_iter();
    let Some(range) = axes.find(|one| one.tag == axis.tag()) else {
        return Ok(false);
    };
    let (least, most) = (range.min_value, range.max_value);
    if !(least..=most).contains(&(value as f32)) {
        let cause = format!("the font has no {} of {value}", axis.name());
        return Err(Error::setting(cause, format!("use {least} to {most}")));
    }
    source.axes.push((axis.tag(), value as f32));
    Ok(true)
}

/// What a font gave for some characters.
pub struct Drawing {
    /// `None` where the font lacks the character.
    pub glyphs: Vec<Option<Sprite>>,
    pub line: Line,
    pub warnings: Vec<Warning>,
}

pub fn draw(
    source: &Source,
    chars: &[char],
    sizing: Sizing,
    progress: &mut dyn FnMut(),
) -> Result<Drawing, Error> {
    let (glyphs, line, doubts) = match sizing {
        Sizing::Cell(cell) => {
            let (bitmaps, doubts) =
                raster::in_cell(source, chars, cell, progress).map_err(damaged_font)?;
            let sprites = bitmaps
                .iter()
                .map(|one| Some(Sprite::of_cell(one.as_ref()?, cell)));
            (sprites.collect(), Line::of_cell(cell), doubts)
        }
        Sizing::Em(size) => {
            let drawn = raster::at_size(source, chars, size).map_err(damaged_font)?;
            chars.iter().for_each(|_| progress());
            drawn
        }
    };
    let empty = (chars.iter().zip(&glyphs))
        .filter(|(one, glyph)| !one.is_whitespace() && glyph.as_ref().is_none_or(Sprite::is_blank));
    let coloured = empty.clone().map(|(one, _)| *one);
    let coloured: Vec<char> = coloured.filter(|&one| source.is_in_colour(one)).collect();
    if !coloured.is_empty() {
        let names = label::characters(&coloured);
        return Err(Error::input(
            format!("the font has only colour pictures for {names}"),
            "use a font in black and white, such as Noto Emoji in place of Noto Color Emoji",
        ));
    }
    if !source.has_outlines
        && empty
            .clone()
            .any(|(&one, glyph)| glyph.is_none() && source.has(one))
    {
        return Err(wrong_size(source));
    }
    let off_grid = Warning::about(WarningKind::OffGrid, doubts.off_grid);
    let off_grid = off_grid.map(|warning| warning.with(doubts.own_size));
    let blots = Warning::about(WarningKind::Blot, doubts.blots);
    Ok(Drawing {
        glyphs,
        line,
        warnings: off_grid.into_iter().chain(blots).collect(),
    })
}

fn wrong_size(source: &Source) -> Error {
    let sizes = raster::strike_sizes(source);
    let sizes = Vec::from_iter(sizes.iter().map(usize::to_string)).join(", ");
    let remedy = match sizes.is_empty() {
        true => {
            "use an outline font, or convert this one to BDF, with FontForge for example".into()
        }
        false => format!("give --size or Builder::size one of {sizes}"),
    };
    Error::input("the font has only bitmaps, and none that suits", remedy)
}
