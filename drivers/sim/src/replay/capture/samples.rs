//! What the formats have in common.

use std::ops::ControlFlow;

use crate::replay::ReplayError;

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

/// What a file says of its samples.
#[derive(Debug)]
pub struct Header {
    pub channels: Vec<String>,
    /// What times are rounded to.
    pub tick_ns: u64,
    /// The sample rate, if the file states it.
    pub hz: Option<u64>,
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
