//! Saving pictures.

use std::{
    io::{self, Cursor},
    path::{Path, PathBuf},
};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;
use image::{DynamicImage, ImageFormat, Rgb, RgbImage};

/// A file could not be written.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
pub struct FileError {
    path: PathBuf,
    cause: io::Error,
}

impl FileError {
    pub(crate) fn new(path: &Path, cause: io::Error) -> Self {
        let path = path.to_owned();
        Self { path, cause }
    }
}

/// Saves a picture, such as one from [`Module::paint`](crate::Module::paint), as a PNG.
pub fn save_png(
    picture: &SimulatorDisplay<Rgb888>,
    path: impl AsRef<Path>,
) -> Result<(), FileError> {
    let Size { width, height } = picture.size();
    let image = RgbImage::from_fn(width, height, |x, y| {
        let color = picture.get_pixel(Point::new(x as i32, y as i32));
        Rgb([color.r(), color.g(), color.b()])
    });
    write_png(&image.into(), path.as_ref())
}

pub(crate) fn write_png(image: &DynamicImage, path: &Path) -> Result<(), FileError> {
    let mut bytes = Cursor::new(Vec::new());
    let encoded = image
        .write_to(&mut bytes, ImageFormat::Png)
        .map_err(io::Error::other);
    let written = encoded.and_then(|()| std::fs::write(path, bytes.into_inner()));
    written.map_err(|cause| FileError::new(path, cause))
}
