//! Pictures that stand for a character.

use std::{io::Cursor, path::Path};

use image::{ImageError, ImageFormat, ImageReader};

use super::Limit;
use crate::{
    Error,
    bitmap::{Bitmap, Cell},
    sizing::{REACH, Sizing},
    sprite::Sprite,
};

/// The dots of a BMP or PNG, on the baseline. In a cell, one that is smaller is centred.
pub fn load(path: &Path, sizing: Sizing) -> Result<Sprite, Error> {
    super::load(path, Limit::ICON, |bytes| decode(&bytes, sizing))
}

fn decode(bytes: &[u8], sizing: Sizing) -> Result<Sprite, Error> {
    const REMEDY: &str = "save it from an image editor as a BMP or PNG";
    let format = match image::guess_format(bytes) {
        Ok(format @ (ImageFormat::Bmp | ImageFormat::Png)) => format,
        _ if bytes.is_empty() => return Err(Error::input("the file is empty", REMEDY)),
        _ => return Err(Error::input("the icon is neither a BMP nor a PNG", REMEDY)),
    };
    let reader = || ImageReader::with_format(Cursor::new(bytes), format);
    let unreadable =
        |error: ImageError| Error::input(format!("the icon is damaged ({error})"), REMEDY);

    // The size comes first, so that a header that claims a huge one allocates nothing.
    let (width, height) = reader().into_dimensions().map_err(unreadable)?;
    let size = Cell {
        width: width as usize,
        height: height as usize,
    };
    check_size(size, sizing)?;

    let picture = reader().decode().map_err(unreadable)?.into_luma_alpha8();
    let dark = picture.enumerate_pixels().filter(|(.., pixel)| {
        // As on white paper, so that a transparent pixel is off whatever its colour.
        let [light, opacity] = pixel.0.map(u32::from);
        (255 - light) * opacity > 255 * 255 / 2
    });
    let Sizing::Cell(cell) = sizing else {
        let dots = dark.map(|(x, y, _)| (x as i32, y as i32 - height as i32));
        return Ok(Sprite::of(dots, width as i32 + 1));
    };
    let left = (cell.width - size.width) / 2;
    let top = (cell.baseline() + 1).saturating_sub(size.height);
    let mut bitmap = Bitmap::default();
    dark.for_each(|(x, y, _)| bitmap.set(left + x as usize, top + y as usize, true));
    Ok(Sprite::of_cell(&bitmap, cell))
}

fn check_size(size: Cell, sizing: Sizing) -> Result<(), Error> {
    match sizing {
        Sizing::Cell(cell) if !cell.holds(size) => Err(Error::input(
            format!("the icon is {size} pixels, but the cell is {cell}"),
            "draw it with one pixel for each dot, or set the size with --cell or Builder::cell",
        )),
        Sizing::Em(_) if size.width.max(size.height) >= REACH as usize => Err(Error::input(
            format!("the icon is {size} pixels, and a glyph has fewer than {REACH} each way"),
            "draw it with one pixel for each dot",
        )),
        _ => Ok(()),
    }
}
