//! Pictures that stand for a character.

mod fit;
mod ink;
#[cfg(feature = "svg")]
mod svg;
mod xbm;

use std::{io::Cursor, path::Path};

use image::{GrayAlphaImage, ImageError, ImageFormat, ImageReader};
use ink::Ink;

use super::Limit;
use crate::{Error, ErrorKind, sizing::Sizing, sprite::Sprite};

/// The most pixels of a picture each way.
const MAX_SIDE: u32 = 2048;

const REMEDY: &str = "save it from an image editor as a PNG";

pub struct Icon {
    pub glyph: Sprite,
    /// Whether scaling it down may have lost detail.
    pub is_resampled: bool,
}

/// The dots of a BMP, PNG, XBM or SVG file.
pub fn load(path: &Path, sizing: Sizing) -> Result<Icon, Error> {
    super::load(path, Limit::ICON, |bytes| {
        let picture = match image::guess_format(&bytes) {
            Ok(format @ (ImageFormat::Bmp | ImageFormat::Png)) => decode(&bytes, format)?,
            _ => match super::text::decode(&bytes, None).unwrap_or_default() {
                _ if bytes.is_empty() => return Err(Error::input("the file is empty", REMEDY)),
                text if text.contains("<svg") => return from_svg(&text, sizing),
                text if text.contains("#define") => xbm::decode(&text)?,
                _ => return Err(Error::input("the icon is no BMP, PNG, XBM or SVG", REMEDY)),
            },
        };
        let ink = Ink::of(&picture);
        let copied = fit::copied(&ink, sizing);
        Ok(Icon {
            is_resampled: copied.is_none(),
            glyph: copied.unwrap_or_else(|| fit::scaled(&ink, sizing).glyph),
        })
    })
}

fn decode(bytes: &[u8], format: ImageFormat) -> Result<GrayAlphaImage, Error> {
    let reader = || ImageReader::with_format(Cursor::new(bytes), format);
    let unreadable =
        |error: ImageError| Error::input(format!("the icon is damaged ({error})"), REMEDY);

    // The size comes first, so that a header that claims a huge one allocates nothing.
    let (width, height) = reader().into_dimensions().map_err(unreadable)?;
    if width.max(height) > MAX_SIDE {
        let cause = format!("the icon is {width}x{height} pixels, and the limit is {MAX_SIDE}");
        return Err(Error::new(ErrorKind::Limit, cause, "scale it down"));
    }
    Ok(reader().decode().map_err(unreadable)?.into_luma_alpha8())
}

#[cfg(feature = "svg")]
fn from_svg(text: &str, sizing: Sizing) -> Result<Icon, Error> {
    let scaled = fit::scaled(&Ink::of(&svg::render(text)?), sizing);
    Ok(Icon {
        glyph: scaled.glyph,
        is_resampled: scaled.is_too_fine,
    })
}

#[cfg(not(feature = "svg"))]
fn from_svg(_: &str, _: Sizing) -> Result<Icon, Error> {
    let remedy = "turn on the feature \"svg\" of dotglass-fonts, or export it as a PNG";
    Err(Error::setting("the icon is an SVG file", remedy))
}
