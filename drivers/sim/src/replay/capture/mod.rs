//! A file of samples, of either format.

mod samples;
mod sigrok;
mod vcd;

use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

pub use samples::{Header, Sample, Tap};
use samples::{Sink, check_size};

use super::{ReplayError, error::damaged};

#[derive(Debug)]
enum Format {
    Sigrok(sigrok::Layout),
    Vcd,
}

#[derive(Debug)]
pub struct Capture {
    path: PathBuf,
    format: Format,
    pub header: Header,
}

impl Capture {
    pub fn open(path: &Path) -> Result<Self, ReplayError> {
        let metadata = path.metadata()?;
        if !metadata.is_file() {
            // A pipe will not do, as the start is read twice.
            return Err(std::io::Error::other("this is not a plain file").into());
        }
        check_size(metadata.len(), "the file")?;
        let mut start = Vec::new();
        File::open(path)?.take(1024).read_to_end(&mut start)?;
        let (header, format) = match start.as_slice() {
            [] => return Err(damaged("it is empty")),
            [b'P', b'K', ..] => {
                let (header, layout) = sigrok::open(path)?;
                (header, Format::Sigrok(layout))
            }
            text if vcd::header_offset(text).is_some() => (vcd::open(path)?, Format::Vcd),
            _ => return Err(ReplayError::UnknownFormat),
        };
        Ok(Self {
            path: path.to_owned(),
            format,
            header,
        })
    }

    pub fn read(&self, taps: &[Tap], sink: Sink<'_>) -> Result<(), ReplayError> {
        match &self.format {
            Format::Sigrok(layout) => layout.read(&self.path, taps, sink),
            Format::Vcd => vcd::read(&self.path, taps, sink),
        }
    }
}
