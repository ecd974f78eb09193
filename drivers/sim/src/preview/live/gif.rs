//! A show into an animated GIF.

use std::{
    fs::File,
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
};

use embedded_graphics::prelude::*;
use gif::{Encoder, Frame, Repeat};

use super::{Result, Screen};
use crate::{FileError, Glass, Look};

/// The palette is a ramp from the bare glass to the ink, and then one entry for "as before".
const SHADES: u8 = 31;
const NS_PER_CENTISECOND: u64 = 10_000_000;
/// Browsers slow down a frame that is shorter.
const SHORTEST_CS: u64 = 2;
/// For the picture that the application ended on.
const LAST_CS: u64 = 100;

pub struct Gif {
    path: PathBuf,
    look: Look,
    encoder: Option<Encoder<BufWriter<File>>>,
    /// The picture so far in the file.
    written: Vec<u8>,
    /// The next frame and its start. It is written when its length is known.
    pending: Option<(Glass, u64)>,
}

impl Gif {
    pub fn new(path: &Path, look: Look) -> Self {
        Self {
            path: path.to_owned(),
            look,
            encoder: None,
            written: Vec::new(),
            pending: None,
        }
    }

    fn create(&self, size: Size) -> io::Result<Encoder<BufWriter<File>>> {
        let colors =
            (0..SHADES).map(|shade| self.look.blend(f32::from(shade) / f32::from(SHADES - 1)));
        let mut palette =
            Vec::from_iter(colors.flat_map(|color| [color.r(), color.g(), color.b()]));
        palette.extend([0; 3]);
        let file = BufWriter::new(File::create(&self.path)?);
        let mut encoder = Encoder::new(file, size.width as u16, size.height as u16, &palette)
            .map_err(io::Error::other)?;
        encoder
            .set_repeat(Repeat::Infinite)
            .map_err(io::Error::other)?;
        Ok(encoder)
    }

    fn write(&mut self, glass: &Glass, centiseconds: u64) -> io::Result<()> {
        let (size, inks) = self.look.inks(glass);
        let shades = Vec::from_iter(
            inks.iter()
                .map(|ink| (ink * f32::from(SHADES - 1)).round() as u8),
        );
        let changed = |(at, &shade)| {
            if self.written.get(at) == Some(&shade) {
                SHADES
            } else {
                shade
            }
        };
        let frame = Frame {
            width: size.width as u16,
            height: size.height as u16,
            delay: centiseconds.try_into().unwrap_or(u16::MAX),
            transparent: Some(SHADES),
            buffer: shades.iter().enumerate().map(changed).collect(),
            ..Frame::default()
        };
        self.written = shades;
        let encoder = self.encoder.take().map_or_else(|| self.create(size), Ok)?;
        self.encoder
            .insert(encoder)
            .write_frame(&frame)
            .map_err(io::Error::other)
    }

    fn close(&mut self, now: u64) -> io::Result<()> {
        if let Some((glass, start)) = self.pending.take() {
            self.write(&glass, (now - start).max(SHORTEST_CS))?;
        }
        match self.encoder.take() {
            Some(encoder) => encoder.into_inner().map_err(io::Error::other)?.flush(),
            None => Ok(()),
        }
    }

    fn blame(&self, result: io::Result<()>) -> Result {
        Ok(result.map_err(|cause| FileError::new(&self.path, cause))?)
    }
}

impl Screen for Gif {
    fn is_live(&self) -> bool {
        false
    }

    fn show(&mut self, glass: &Glass, ns: u64) -> Result {
        let now = ns / NS_PER_CENTISECOND;
        let (start, written) = match self.pending.take() {
            // A viewer that does not animate shows the first frame, so that is not a blank one.
            Some((old, _)) if self.encoder.is_none() && old.is_blank() => (now, Ok(())),
            Some((old, start)) if now - start >= SHORTEST_CS => {
                (now, self.write(&old, now - start))
            }
            // The new picture takes the place of one that was too short to see.
            Some((_, start)) => (start, Ok(())),
            None => (now, Ok(())),
        };
        self.pending = Some((glass.clone(), start));
        self.blame(written)
    }

    fn finish(&mut self, ns: u64, left_ns: u64) -> Result {
        let closed =
            self.close(ns / NS_PER_CENTISECOND + LAST_CS.min(left_ns / NS_PER_CENTISECOND));
        self.blame(closed)
    }
}
