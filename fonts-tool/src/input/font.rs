//! A font file of any supported kind.

use std::{
    borrow::Cow,
    io::Read,
    panic::{AssertUnwindSafe, catch_unwind},
    path::{Path, PathBuf},
    sync::Arc,
};

use flate2::read::MultiGzDecoder;

pub use super::outlines::{Axis, Drawing};
use super::{
    Limit, apple, damaged_font,
    dots::{self, BitmapFont},
    outlines, sfnt, woff,
};
use crate::{Error, Warning, WarningKind, label, raster::Source, sizing::Sizing};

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
    Dots(BitmapFont),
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

    /// The dots to the em of a bitmap font, which is copied and never scaled.
    pub fn fixed_size(&self) -> Option<usize> {
        match &self.shapes {
            Shapes::Outlines(_) => None,
            Shapes::Dots(font) => Some(font.size),
        }
    }

    /// Whether it is a bitmap font whose character set is known only as far as ASCII.
    pub fn is_ascii_only(&self) -> bool {
        matches!(&self.shapes, Shapes::Dots(font) if font.is_ascii_only)
    }

    /// Sets an axis of a variable font, and says whether the font has it.
    pub fn vary(&mut self, axis: Axis, value: f64) -> Result<bool, Error> {
        let varied = match &mut self.shapes {
            Shapes::Outlines(source) => outlines::vary(source, axis, value),
            Shapes::Dots(_) => Ok(false),
        };
        varied.map_err(|error| self.blamed(error))
    }

    pub fn draw(
        &self,
        chars: &[char],
        sizing: Sizing,
        progress: &mut dyn FnMut(),
    ) -> Result<Drawing, Error> {
        let drawn = match &self.shapes {
            Shapes::Outlines(source) => guarded(|| outlines::draw(source, chars, sizing, progress)),
            Shapes::Dots(font) => copy(font, chars, sizing, progress),
        };
        drawn.map_err(|error| self.blamed(error))
    }

    /// Those of the characters that the font has, each with its outline if there is one.
    #[cfg(feature = "page")]
    pub fn outlines(&self, chars: &[char]) -> Vec<(char, Option<crate::raster::Outline>)> {
        match &self.shapes {
            Shapes::Outlines(source) => {
                let found = chars.iter().copied().zip(source.outlines(chars));
                found.filter(|(_, outline)| outline.is_some()).collect()
            }
            Shapes::Dots(font) => {
                let found = chars.iter().filter(|&&one| font.has(one));
                found.map(|&one| (one, None)).collect()
            }
        }
    }

    fn blamed(&self, error: Error) -> Error {
        match &self.path {
            Some(path) => error.in_file(path),
            None => error,
        }
    }
}

fn copy(
    font: &BitmapFont,
    chars: &[char],
    sizing: Sizing,
    progress: &mut dyn FnMut(),
) -> Result<Drawing, Error> {
    let glyphs = chars.iter().map(|&one| font.draw(one, sizing));
    let glyphs: Vec<_> = glyphs.inspect(|_| progress()).collect::<Result<_, _>>()?;
    let is_unscaled = matches!(sizing, Sizing::Em(size) if size != font.size);
    let found = chars.iter().zip(&glyphs);
    let found = found.filter_map(|(&one, glyph)| glyph.as_ref().map(|_| one));
    let warnings = [
        Warning::about(WarningKind::Unscaled, found.clone().filter(|_| is_unscaled))
            .map(|warning| warning.with(font.size)),
        Warning::about(
            WarningKind::Irregular,
            found.filter(|&one| font.is_irregular(one)),
        ),
    ];
    Ok(Drawing {
        glyphs,
        line: font.line,
        warnings: warnings.into_iter().flatten().collect(),
    })
}

fn open(mut data: Vec<u8>, index: u32) -> Result<(Option<String>, Shapes), Error> {
    if data.starts_with(&[0x1F, 0x8B]) {
        data = gunzip(&data)?;
    }
    let data = match data.first_chunk() {
        Some(b"wOFF" | b"wOF2") => woff::unpack(&data)?,
        Some(b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf") => data,
        _ => {
            let font = dots::parse(&data)?.ok_or_else(|| unsupported(&data))?;
            sfnt::check_index(index, 1)?;
            return Ok((font.name.clone(), Shapes::Dots(font)));
        }
    };
    let (data, index) = apple::as_opentype(&data, index).map_or((data, index), |face| (face, 0));
    let (name, has_outlines) = sfnt::inspect(&data, index)?;
    Ok((name, Shapes::outlines(data.into(), index, has_outlines)))
}

fn gunzip(packed: &[u8]) -> Result<Vec<u8>, Error> {
    let mut data = Vec::new();
    let mut decoder = MultiGzDecoder::new(packed).take(Limit::FONT.bytes() + 1);
    (decoder.read_to_end(&mut data))
        .map_err(|_| damaged_font("its gzip stream does not unpack"))?;
    Limit::FONT.check("the unpacked font", data.len() as u64)?;
    Ok(data)
}

/// Names what people most often hand over in place of a font.
fn unsupported(data: &[u8]) -> Error {
    const KINDS: &str = "use a TTF, OTF, TTC, WOFF, WOFF2, BDF, PCF or PSF file";
    let (cause, remedy) = match data.trim_ascii_start() {
        [] => ("the file is empty", "download or copy the font again"),
        [b'P', b'K', 3, 4, ..] => ("this is a ZIP archive", "unpack it and name a font inside"),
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
