//! Captures that the emulators write, played back as they are and as an analyser would sample them.

mod buses;
mod files;
mod others;
mod sampling;

use std::io::{Cursor, Write};

use dotglass_sim::{
    Emulator, hd44780,
    replay::{AnySetup, Replay, ReplayError, Report},
};
use embedded_hal::delay::DelayNs;
use zip::{ZipWriter, write::SimpleFileOptions};

use super::{Times, strobe};

/// The report and the trace.
fn try_replay(
    file: impl AsRef<[u8]>,
    setup: impl AnySetup,
    options: impl FnOnce(Replay) -> Replay,
) -> Result<(Report, String), ReplayError> {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut trace) = (folder.path().join("capture"), Vec::new());
    std::fs::write(&path, file).unwrap();
    let report = options(Replay::open(path)?).run(setup, &mut trace)?;
    Ok((report, String::from_utf8(trace).unwrap()))
}

fn replay(file: impl AsRef<[u8]>, setup: impl AnySetup) -> Report {
    try_replay(file, setup, |replay| replay).unwrap().0
}

fn has_note(report: &Report, words: &str) -> bool {
    report.notes.iter().any(|note| note.contains(words))
}

const INIT: &str = "C3 C3 C3 C2 C2 C8 C0 CC C0 C1";
const HI: &str = "C8 C0 D4 D8 D6 D9";

/// The VCD of these nibbles on an HD44780's 4-bit bus, with E high for `pulse` ns.
fn nibbles(text: &str, pulse: u32) -> String {
    let chip = Emulator::hd44780(hd44780::Setup::default());
    let times = Times {
        address_setup: 3000,
        early_pulse: 0,
        data_setup: pulse,
        data_hold: 3000,
        address_hold: 0,
        rest: 2_500_003,
    };
    let record = chip.record(|| {
        chip.delay().delay_us(10);
        strobe(
            &chip,
            times,
            &chip.upper_data(),
            [chip.rs(), chip.e()],
            text,
        );
    });
    record.1.to_string()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        let options = SimpleFileOptions::default().compression_level(Some(1));
        zip.start_file(*name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The `.sr` file of an analyser that samples an emulator's VCD. Its samples have two bytes, in
/// over ten members that end within a sample.
fn sampled(vcd: &str, khz: u64) -> Vec<u8> {
    let mut metadata =
        format!("[device 1]\ncapturefile=logic-1\nsamplerate={khz} kHz\nunitsize=2\n");
    let (mut codes, mut levels, mut bytes) = (Vec::new(), 0_u16, Vec::new());
    for line in vcd.lines() {
        if let ["$var", _, _, code, name, _] = Vec::from_iter(line.split(' '))[..] {
            codes.push(code);
            metadata += &format!("probe{}={name}\n", codes.len());
        } else if let Some(ns) = line.strip_prefix('#') {
            let count = (ns.parse::<u64>().unwrap() * khz).div_ceil(1_000_000) as usize;
            bytes.extend(levels.to_le_bytes().repeat(count - bytes.len() / 2));
        } else if let Some(bit) = codes.iter().position(|code| line[1..] == **code) {
            levels = levels & !(1 << bit) | u16::from(line.starts_with('1')) << bit;
        }
    }
    bytes.extend(levels.to_le_bytes());
    let names = Vec::from_iter((1..=12).map(|number| format!("logic-1-{number}")));
    let mut members = vec![("metadata", metadata.as_bytes())];
    members.extend(
        names
            .iter()
            .map(String::as_str)
            .zip(bytes.chunks((bytes.len() / 11) | 1)),
    );
    zip(&members)
}
