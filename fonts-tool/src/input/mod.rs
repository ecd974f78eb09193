//! Files and options into characters and glyphs.

mod apple;
pub mod art;
pub mod chars;
mod dots;
pub mod escapes;
pub mod font;
pub mod icon;
mod outlines;
pub mod screens;
mod sfnt;
pub mod sized_art;
pub mod source;
pub mod text;
mod woff;

use std::{fs::File, io::Read, path::Path};

use crate::{Error, ErrorKind};

/// The most that one kind of input may hold.
#[derive(Clone, Copy)]
struct Limit {
    megabytes: u64,
    of: &'static str,
    remedy: &'static str,
}

impl Limit {
    const FONT: Self = Self {
        megabytes: 64,
        of: "a font",
        remedy: "cut it down to the characters you need, with pyftsubset for example",
    };
    const TEXT: Self = Self {
        megabytes: 16,
        of: "a text file",
        remedy: "split it into several",
    };
    const ICON: Self = Self {
        megabytes: 1,
        of: "an icon",
        remedy: "scale it down to the cell",
    };

    fn bytes(self) -> u64 {
        self.megabytes << 20
    }

    /// `what` is the subject of the message, such as "the file".
    fn check(self, what: &str, bytes: u64) -> Result<(), Error> {
        let Self {
            megabytes,
            of,
            remedy,
        } = self;
        if bytes <= self.bytes() {
            return Ok(());
        }
        let cause = format!("{what} is larger than {megabytes} MB, the limit for {of}");
        Err(Error::new(ErrorKind::Limit, cause, remedy))
    }
}

/// Hands a file's bytes to `parse`, and puts its name on any error.
fn load<T>(
    path: &Path,
    limit: Limit,
    parse: impl FnOnce(Vec<u8>) -> Result<T, Error>,
) -> Result<T, Error> {
    read(path, limit)
        .and_then(parse)
        .map_err(|error| error.in_file(path))
}

fn read(path: &Path, limit: Limit) -> Result<Vec<u8>, Error> {
    let failed = |error| Error::reading(&error);
    let file = File::open(path).map_err(failed)?;
    limit.check("the file", file.metadata().map_err(failed)?.len())?;
    // A pipe or a device states no size, and may never end.
    let mut bytes = Vec::new();
    file.take(limit.bytes() + 1)
        .read_to_end(&mut bytes)
        .map_err(failed)?;
    limit.check("the file", bytes.len() as u64)?;
    Ok(bytes)
}

/// The big-endian number at a byte offset, as font headers store them.
fn number_at(bytes: &[u8], offset: usize) -> Option<u32> {
    Some(u32::from_be_bytes(*bytes.get(offset..)?.first_chunk()?))
}

/// The error for a font file that ends before its headers say it does.
fn truncated_font() -> Error {
    Error::input("the font is truncated", "download or copy it again")
}

fn damaged_font(detail: impl std::fmt::Display) -> Error {
    Error::input(
        format!("the font is damaged ({detail})"),
        "download it again, or use another",
    )
}
