//! sigrok's session file: a zip of `metadata` and numbered members full of samples.

use std::{
    collections::HashMap,
    fs::File,
    io::{BufReader, Read},
    path::Path,
};

use zip::ZipArchive;

use super::samples::{Header, Sample, Sink, Tap, channel_name, check_size, parse_hz};
use crate::replay::{
    ReplayError,
    error::{damaged, only_analog, untimed},
};

const MOST_METADATA: u64 = 1 << 20;
const BLOCK_BYTES: u64 = 1 << 16;

type Archive = ZipArchive<BufReader<File>>;

/// Where the samples are.
#[derive(Debug)]
pub struct Layout {
    /// In the order of their samples.
    members: Vec<String>,
    sample_bytes: usize,
    /// Each channel's bit in a sample.
    bits: Vec<usize>,
    hz: u64,
}

fn archive(path: &Path) -> Result<Archive, ReplayError> {
    ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)
}

pub fn open(path: &Path) -> Result<(Header, Layout), ReplayError> {
    let mut archive = archive(path)?;
    let metadata = metadata(&mut archive)?;
    let field = |key: &str| {
        let missing = || damaged(format!("its metadata has no {key}"));
        metadata.get(key).ok_or_else(missing)
    };
    let has = |kind: &str| metadata.keys().any(|key| key.starts_with(kind));
    if has("analog") && !has("probe") {
        return Err(only_analog());
    }
    let rate = metadata
        .get("samplerate")
        .ok_or_else(|| untimed("it states no samplerate"))?;
    let hz = parse_hz(rate).ok_or_else(|| untimed(&format!("its sample rate is {rate:?}")))?;
    let unit = field("unitsize")?;
    let sample_bytes = match unit.parse() {
        Ok(bytes @ 1..=8) => bytes,
        Ok(9..) => return Err(ReplayError::TooLarge("it has over 64 channels".into())),
        _ => return Err(damaged(format!("its unitsize is {unit:?}"))),
    };
    let name = |bit| metadata.get(&format!("probe{}", bit + 1));
    let probe = |bit| Some((bit, channel_name(name(bit)?)));
    let (bits, channels) = (0..sample_bytes * 8).filter_map(probe).unzip();
    let members = members(&mut archive, field("capturefile")?, sample_bytes)?;
    let header = Header {
        channels,
        tick_ns: 1,
        hz: Some(hz),
    };
    Ok((
        header,
        Layout {
            members,
            sample_bytes,
            bits,
            hz,
        },
    ))
}

/// The keys and values of the first device.
fn metadata(archive: &mut Archive) -> Result<HashMap<String, String>, ReplayError> {
    let member = archive
        .by_name("metadata")
        .map_err(|_| ReplayError::UnknownFormat)?;
    let mut bytes = Vec::new();
    member
        .take(MOST_METADATA)
        .read_to_end(&mut bytes)
        .map_err(damaged)?;
    let text = String::from_utf8_lossy(&bytes);
    let lines = text.lines().take_while(|line| line.trim() != "[device 2]");
    let pairs = lines.filter_map(|line| line.split_once('='));
    Ok(pairs
        .map(|(key, value)| (key.trim().into(), value.trim().into()))
        .collect())
}

/// `stem-1`, `stem-2` and so on, or in the oldest files `stem` alone.
fn members(
    archive: &mut Archive,
    stem: &str,
    sample_bytes: usize,
) -> Result<Vec<String>, ReplayError> {
    let prefix = format!("{stem}-");
    let count = archive
        .file_names()
        .flatten()
        .filter(|name| name.starts_with(&prefix))
        .count();
    let members = match count {
        0 => vec![stem.to_owned()],
        _ => (1..=count)
            .map(|number| format!("{prefix}{number}"))
            .collect(),
    };
    let mut bytes = 0_u64;
    for name in &members {
        let member = archive
            .by_name(name)
            .map_err(|cause| damaged(format!("{name}: {cause}")))?;
        bytes = bytes.saturating_add(member.size());
    }
    check_size(bytes, "unpacked, it")?;
    match bytes.is_multiple_of(sample_bytes as u64) {
        true => Ok(members),
        false => Err(damaged("it ends within a sample")),
    }
}

impl Layout {
    pub fn read(&self, path: &Path, taps: &[Tap], sink: Sink<'_>) -> Result<(), ReplayError> {
        let mut archive = archive(path)?;
        let bit = |tap: &Tap| 1_u64 << self.bits[tap.channel];
        let watched = taps.iter().fold(0, |bits, tap| bits | bit(tap));
        let (mut block, mut index, mut last) = (Vec::new(), 0, None);
        for name in &self.members {
            let member = archive.by_name(name).map_err(damaged)?;
            // One byte past the stated size gets the checksum tested.
            let most = member.size() + 1;
            let mut member = member.take(most);
            let mut fill = |block: &mut Vec<u8>| {
                let read = member.by_ref().take(BLOCK_BYTES).read_to_end(block);
                read.map_err(|cause| damaged(format!("{name}: {cause}")))
            };
            while fill(&mut block)? > 0 {
                for bytes in block.chunks_exact(self.sample_bytes) {
                    let bits = watched
                        & bytes
                            .iter()
                            .rfold(0, |bits, &byte| bits << 8 | u64::from(byte));
                    if last.replace(bits) != Some(bits) {
                        let high = taps.iter().filter(|tap| bits & bit(tap) != 0);
                        let levels = high.fold(0, |levels, tap| levels | tap.mask);
                        // 2^32 samples times 10^9 fit in 64 bits.
                        let ns = index * 1_000_000_000 / self.hz;
                        if sink(Sample { ns, levels }).is_break() {
                            return Ok(());
                        }
                    }
                    index += 1;
                }
                block.drain(..block.len() - block.len() % self.sample_bytes);
            }
            if member.limit() == 0 {
                return Err(damaged(format!("{name} is longer than it says")));
            }
        }
        Ok(())
    }
}
