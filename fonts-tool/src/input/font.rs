//! A font file of any supported kind.

use std::{
    borrow::Cow,
    panic::{AssertUnwindSafe, catch_unwind},
    path::{Path, PathBuf},
    sync::Arc,
};

pub use super::outlines::Axis;
use super::{Limit, bdf::Bdf, damaged_font, outlines, sfnt, woff};
use crate::{
    Error, label,
    raster::Source,
    sizing::{Line, Sizing},
    sprite::Sprite,
};

const DEFAULT_NAME: &str = "DejaVu Sans";

/// A font that is ready to draw.
pub struct Font {
    /// `None` for the built-in font.
    path: Option<PathBuf>,
    /// What the font calls itself.
    pub name: Option<String>,
    shapes: Shapes,
}

enum Shapes {
    Outlines(Source),
    Dots(Bdf),
}

impl Shapes {
    fn outlines(data: Cow<'static, [u8]>, index: u32, has_outlines: bool) -> Self {
        Self::Outlines(Source {
            data: Arc::new(data),
            index,
            has_outlines,
            axes: Vec::new(),
        })
    }
}

impl Font {
    /// The font that is used when none is given.
    pub fn built_in() -> Self {
        let data = dejavu::sans::regular().into();
        Self {
            path: None,
            name: Some(DEFAULT_NAME.into()),
            shapes: Shapes::outlines(data, 0, true),
        }
    }

    /// Opens face `index` of a file. Its first bytes tell its kind, whatever its extension.
    pub fn load(path: &Path, index: u32) -> Result<Self, Error> {
        let (name, shapes) = super::load(path, Limit::FONT, |data| guarded(|| open(data, index)))?;
        Ok(Self {
            path: Some(path.into()),
            name,
            shapes,
        })
    }

    /// What messages call the font.
    pub fn label(&self) -> String {
        self.path
            .as_deref()
            .map_or_else(|| format!("the built-in {DEFAULT_NAME}"), label::path)
    }

    /// The dots to the em of a BDF font, which is copied and never scaled.
    pub fn fixed_size(&self) -> Option<usize> {
        match &self.shapes {
            Shapes::Outlines(_) => None,
            Shapes::Dots(bdf) => Some(bdf.size),
        }
    }

    /// Sets an axis of a variable font, and says whether the font has it.
    pub fn vary(&mut self, axis: Axis, value: f64) -> Result<bool, Error> {
        let varied = match &mut self.shapes {
            Shapes::Outlines(source) => outlines::vary(source, axis, value),
            Shapes::Dots(_) => Ok(false),
        };
        varied.map_err(|error| self.blamed(error))
    }

    /// A glyph for each character or `None` where the font lacks it, and the font's line.
    pub fn draw(
        &self,
        chars: &[char],
        sizing: Sizing,
        progress: &mut dyn FnMut(),
    ) -> Result<(Vec<Option<Sprite>>, Line), Error> {
        let drawn = match &self.shapes {
            Shapes::Outlines(source) => guarded(|| outlines::draw(source, chars, sizing, progress)),
            Shapes::Dots(bdf) => {
                let glyphs = chars.iter().map(|&one| bdf.draw(one, sizing));
                let glyphs: Result<_, _> = glyphs.inspect(|_| progress()).collect();
                glyphs.map(|glyphs| (glyphs, bdf.line))
            }
        };
        drawn.map_err(|error| self.blamed(error))
    }

    fn blamed(&self, error: Error) -> Error {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }
}

fn open(data: Vec<u8>, index: u32) -> Result<(Option<String>, Shapes), Error> {
    let data = match data.first_chunk() {
        Some(b"wOFF" | b"wOF2") => woff::unpack(&data)?,
        Some(b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf") => data,
        _ => {
            let bdf = Bdf::parse(&data)?.ok_or_else(|| unsupported(&data))?;
            sfnt::check_index(index, 1)?;
            return Ok((bdf.name.clone(), Shapes::Dots(bdf)));
        }
    };
    let (name, has_outlines) = sfnt::inspect(&data, index)?;
    Ok((name, Shapes::outlines(data.into(), index, has_outlines)))
}

/// Names what people most often hand over in place of a font.
fn unsupported(data: &[u8]) -> Error {
    const KINDS: &str = "use a TTF, OTF, TTC, WOFF, WOFF2 or BDF file";
    let (cause, remedy) = match data.trim_ascii_start() {
        [] => ("the file is empty", "download or copy the font again"),
        [0x1F, 0x8B, ..] => (
            "the file is compressed with gzip",
            "unpack it, and convert a PCF font with pcf2bdf",
        ),
        [b'P', b'K', 3, 4, ..] => ("this is a ZIP archive", "unpack it and name a font inside"),
        [1, b'f', b'c', b'p', ..] => ("this is a bitmap-only PCF font", "convert it with pcf2bdf"),
        [b'%', b'!', ..] | [0x80, 1, ..] => ("this is a PostScript Type 1 font", KINDS),
        [b'<', ..] => (
            "this is a web page or XML, not a font",
            "download the font file itself",
        ),
        text if text.starts_with(b"version https://git-lfs") => (
            "this is a Git LFS pointer, not the font",
            "run `git lfs pull`",
        ),
        _ => ("this is not a font of a supported kind", KINDS),
    };
    Error::input(cause, remedy)
}

/// The decoders of other crates may panic on damage that no check here foresaw.
fn guarded<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(damaged_font("its tables cannot be decoded")))
}
