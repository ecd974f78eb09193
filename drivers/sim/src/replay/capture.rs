//! A file of samples, of either format.

use std::{
    fs::File,
    io::Read,
    ops::ControlFlow,
    path::{Path, PathBuf},
};

use super::{ReplayError, error::damaged, sigrok, vcd};

const MOST_BYTES: u64 = 4 << 30;

/// The levels from a time on, each at the bit of its [`Tap`].
#[derive(Clone, Copy)]
pub struct Sample {
    pub ns: u64,
    pub levels: u32,
}

/// A channel to read, and the bit of a [`Sample`] that it goes to.
#[derive(Clone, Copy)]
pub struct Tap {
    pub channel: usize,
    pub mask: u32,
}

/// Takes the first sample, and each that differs from the one before.
pub type Sink<'a> = &'a mut dyn FnMut(Sample) -> ControlFlow<()>;

#[derive(Debug)]
pub enum Format {
    Sigrok(sigrok::Layout),
    Vcd,
}

#[derive(Debug)]
pub struct Capture {
    pub path: PathBuf,
    pub format: Format,
    pub channels: Vec<String>,
    /// What times are rounded to.
    pub tick_ns: u64,
    /// The sample rate, if the file states it.
    pub hz: Option<u64>,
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
        match start.as_slice() {
            [] => Err(damaged("it is empty")),
            [b'P', b'K', ..] => sigrok::open(path),
            text if vcd::header_offset(text).is_some() => vcd::open(path),
            _ => Err(ReplayError::UnknownFormat),
        }
    }

    pub fn read(&self, taps: &[Tap], sink: Sink<'_>) -> Result<(), ReplayError> {
        match &self.format {
            Format::Sigrok(layout) => layout.read(&self.path, taps, sink),
            Format::Vcd => vcd::read(&self.path, taps, sink),
        }
    }
}

pub fn check_size(bytes: u64, what: &str) -> Result<(), ReplayError> {
    match bytes {
        ..=MOST_BYTES => Ok(()),
        _ => Err(ReplayError::TooLarge(format!(
            "{what} has {bytes} bytes, and the limit is 4 GiB"
        ))),
    }
}

/// A name from a file, made fit to print.
pub fn channel_name(name: &str) -> String {
    name.chars().filter(|c| !c.is_control()).take(64).collect()
}

/// A sample rate as sigrok writes it, such as `1.5 MHz`.
pub fn parse_hz(text: &str) -> Option<u64> {
    let text = text.to_ascii_lowercase();
    let text = text.trim().trim_end_matches("hz");
    let scaled = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
        .into_iter()
        .find_map(|(prefix, scale)| Some((text.strip_suffix(prefix)?, scale)));
    let (number, scale) = scaled.unwrap_or((text, 1.0));
    let hz = (number.trim().parse::<f64>().ok()? * scale).round();
    (1.0..=1e12).contains(&hz).then_some(hz as u64)
}
