//! The bytes of a `dotglass::PackedFont`, whose documentation has the format.

use crate::{Error, ErrorKind, Glyphs, sprite::Sprite};

const VERSION: u8 = 1;

/// Glyphs and runs are numbered in 16 bits.
const MOST_GLYPHS: usize = u16::MAX as usize;

pub(super) struct Packed {
    /// The header, the runs and the offsets.
    pub tables: Vec<u8>,
    pub glyphs: Vec<Vec<u8>>,
}

/// How one measure of the glyphs is stored.
#[derive(Clone, Copy)]
struct Field {
    bits: u32,
    least: i32,
}

/// Checks that a packed font can have that many glyphs.
pub(crate) fn check_count(glyphs: usize) -> Result<(), Error> {
    if glyphs <= MOST_GLYPHS {
        return Ok(());
    }
    let cause = format!("{glyphs} glyphs are more than the {MOST_GLYPHS} that a font holds");
    Err(Error::new(ErrorKind::Limit, cause, "split it into several"))
}

impl Packed {
    pub fn new(font: &Glyphs) -> Self {
        let (line, sprites) = (font.line, font.sprites.values());
        let measures = |one: &Sprite| {
            [
                one.advance,
                one.left,
                line.ascent + one.top,
                one.width,
                one.height(),
            ]
        };
        let fields =
            std::array::from_fn(|at| Field::of(sprites.clone().map(|one| measures(one)[at])));
        let glyphs = Vec::from_iter(sprites.map(|one| pack(one, measures(one), fields)));

        let codes = Vec::from_iter(font.chars().map(|one| one as usize));
        let runs = Vec::from_iter(codes.chunk_by(|a, b| a + 1 == *b));
        let dots: usize = glyphs.iter().map(Vec::len).sum();
        let holds = |bytes: &usize| (glyphs.len() * bytes + dots) >> (8 * bytes) == 0;
        let offset_bytes = (1..4).find(holds).unwrap_or(4);

        let mut tables = vec![
            VERSION,
            line.ascent as u8,
            line.descent as u8,
            offset_bytes as u8,
        ];
        let mut put = |number: usize, bytes: usize| tables.extend(&number.to_le_bytes()[..bytes]);
        put(runs.len(), 2);
        for Field { bits, least } in fields {
            put(bits as usize, 1);
            put(usize::from(least as u16), 2);
        }
        let mut first_glyph = 0;
        for run in runs {
            put(run[0], 3);
            put(run[run.len() - 1], 3);
            put(first_glyph, 2);
            first_glyph += run.len();
        }
        let mut offset = glyphs.len() * offset_bytes;
        for glyph in &glyphs {
            put(offset, offset_bytes);
            offset += glyph.len();
        }
        Self { tables, glyphs }
    }
}

impl Field {
    fn of(values: impl Iterator<Item = i32> + Clone) -> Self {
        let least = values.clone().min().unwrap_or(0);
        let range = values.max().unwrap_or(0) - least;
        Self {
            bits: i32::BITS - range.leading_zeros(),
            least,
        }
    }
}

fn pack(glyph: &Sprite, measures: [i32; 5], fields: [Field; 5]) -> Vec<u8> {
    let mut bits = Vec::new();
    for (value, field) in measures.into_iter().zip(fields) {
        bits.extend((0..field.bits).map(|bit| (value - field.least) >> bit & 1 != 0));
    }
    bits.extend(glyph.rows.iter().flatten());
    let byte = |bits: &[bool]| bits.iter().rfold(0, |byte, &on| byte << 1 | u8::from(on));
    bits.chunks(8).map(byte).collect()
}
