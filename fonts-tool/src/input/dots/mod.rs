//! Bitmap fonts, which are copied dot for dot: BDF, PCF and PSF.

mod bdf;
mod charset;
mod font;
mod pcf;
mod psf;
mod reader;

pub use font::BitmapFont;

use crate::Error;

/// `None` if the bytes are no bitmap font at all.
pub fn parse(bytes: &[u8]) -> Result<Option<BitmapFont>, Error> {
    match bytes {
        [1, b'f', b'c', b'p', ..] => pcf::parse(bytes).map(Some),
        [0x36, 0x04, ..] => psf::version_1(bytes).map(Some),
        [0x72, 0xB5, 0x4A, 0x86, ..] => psf::version_2(bytes).map(Some),
        _ => bdf::parse(bytes),
    }
}
