//! Reading a BMP as image editors save it. tinybmp refuses some of those, such as any with alpha.

use std::{
    fs::File,
    io::{BufReader, ErrorKind},
    path::Path,
};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use image::{GrayAlphaImage, ImageError, ImageFormat, ImageReader};

use crate::command::Result;

pub struct Picture(GrayAlphaImage);

impl Picture {
    pub fn open(path: &Path) -> Result<Self> {
        decode(path).map_err(|cause| format!("{}: {cause}", path.display()).into())
    }

    pub fn size(&self) -> Size {
        Size::new(self.0.width(), self.0.height())
    }

    /// The dark pixels, as seen over white.
    pub fn dots(&self) -> impl Iterator<Item = Pixel<BinaryColor>> {
        self.0.enumerate_pixels().filter_map(|(x, y, pixel)| {
            let [luma, alpha] = pixel.0.map(u32::from);
            let is_dark = (255 - luma) * alpha > 255 * 127;
            is_dark.then(|| Pixel(Point::new(x as i32, y as i32), BinaryColor::On))
        })
    }
}

fn decode(path: &Path) -> Result<Picture> {
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_file() && metadata.len() == 0 {
        return Err("the file is empty".into());
    }
    let reader = ImageReader::new(BufReader::new(file)).with_guessed_format()?;
    match reader.format() {
        Some(ImageFormat::Bmp) => {}
        Some(other) => {
            let name = format!("{other:?}").to_uppercase();
            return Err(format!("this is a {name} file; save it as a BMP").into());
        }
        None => return Err("this is not a BMP file: it does not start with BM".into()),
    }
    match reader.decode() {
        Ok(image) => Ok(Picture(image.into_luma_alpha8())),
        Err(ImageError::IoError(cause)) if cause.kind() == ErrorKind::UnexpectedEof => {
            Err("the BMP is cut short".into())
        }
        Err(ImageError::Limits(_)) => Err("the BMP needs over 512 MB; scale it down".into()),
        Err(cause) => Err(format!("the BMP cannot be read: {cause}").into()),
    }
}
