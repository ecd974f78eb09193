//! The writes of many flushes, held to recorded digests, so that no change to them goes unnoticed.
//!
//! A failure prints the new digests. Take them over only if the writes were meant to change.

#[path = "../../../examples/benchmark/workloads.rs"]
mod workloads;

use dotglass::{Supply, st7032i::Glyph, st7920::Panel};
use dotglass_sim::Trace;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;
use workloads::{Frame, WORKLOADS};

use crate::support::{
    drawing::Drawing,
    lcd::{Call, Graphic},
    listing,
    rigs::{self, Rig, St7920Bus},
};

const FRAMES: u32 = 200;

/// The number of writes, and the FNV-1a hash of their listing.
fn digest(trace: Trace) -> String {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    let writes = trace.writes().count();
    let hash = listing(trace).bytes().fold(0xCBF2_9CE4_8422_2325, mix);
    format!("{writes} {hash:016x}")
}

/// The digests of the benchmark's workloads, and of seeded frames.
fn graphic(mut rig: Rig<dyn Graphic>) -> [String; 2] {
    let size = rig.lcd.size();
    rig.call(Call::Init);
    rig.chip.take_trace();
    for workload in &WORKLOADS {
        for tick in 0..=100 {
            let (mut frame, mut drawing) = (Frame::new(size), Drawing::new(size));
            (workload.draw)(&mut frame, tick).expect(workload.name);
            workloads::copy(&frame, &mut drawing).unwrap();
            rig.lcd.scroll(workload.scroll);
            rig.lcd.draw(&drawing);
            rig.call(Call::Flush);
        }
    }
    let benchmark = digest(rig.chip.take_trace());
    let mut random = Rng::with_seed(11);
    for _ in 0..FRAMES {
        if random.u8(..8) == 0 {
            rig.lcd.scroll(random.i32(-12..12));
        }
        rig.lcd.draw(&Drawing::random(size, &mut random));
        rig.call(Call::Flush);
    }
    [benchmark, digest(rig.chip.take_trace())]
}

#[test]
fn st7920() {
    let five = Supply::FiveVolts;
    let digests = [
        graphic(rigs::st7920(St7920Bus::EightBit, Panel::MC144032C, five, 0)),
        graphic(rigs::st7920(St7920Bus::Serial, Panel::DOTS_128X64, five, 0)),
        graphic(rigs::st7920_low_ram(Panel::MC144032C, 0)),
    ];
    let recorded = [
        ["134967 3c6640814f9cda5d", "22231 c038e4ba470d46db"],
        ["192373 c274b321d716c83d", "33339 8fc154ac156fb00d"],
        ["134967 3c6640814f9cda5d", "22343 2e60d16bc0433a29"],
    ];
    assert_eq!(digests, recorded);
}

#[test]
fn sed1520() {
    let digests = [rigs::wg12232a(0), rigs::sed1520_low_ram(0)].map(graphic);
    let recorded = [
        ["81131 a2da7a820e27fc1d", "13347 90a9c050c6a8c54e"],
        ["81347 977065bdf2aa5f38", "13390 f822aa63e5accd82"],
    ];
    assert_eq!(digests, recorded);
}

/// Text, glyphs that trade places, and now and then a drawing that may exceed the slots.
fn characters(hz: u32) -> String {
    let letters: Vec<char> = "abcXYZ 0123°äß€µ~\\Aｱガ".chars().collect();
    let (mut lcd, chip) = rigs::st7032i(16, 8, hz);
    let mut random = Rng::with_seed(12);
    let pool = [0; 9].map(|_| Glyph::from_rows(random.u64(..).to_le_bytes()));
    for _ in 0..FRAMES {
        if random.u8(..3) == 0 {
            lcd.clear(BinaryColor::Off).unwrap();
        }
        for _ in 0..random.u8(..12) {
            lcd.set_cursor(random.u8(..16), random.u8(..2));
            if random.u8(..3) == 0 {
                lcd.put_glyph(*random.choice(&pool).unwrap());
            } else {
                lcd.print(&random.choice(&letters).unwrap().to_string());
            }
        }
        if random.u8(..5) == 0 {
            Drawing::random(lcd.size(), &mut random).replay(&mut lcd);
        }
        // Which glyphs an overfull picture gets is the policy's choice, and has tests of its own.
        if lcd.slots_needed() <= 8 {
            lcd.flush(&mut chip.delay()).unwrap();
        }
    }
    assert_eq!(chip.violations(), []);
    digest(chip.take_trace())
}

#[test]
fn st7032i() {
    let recorded = ["4282 d9659ef82afad6af", "4020 c0f120aa7ea88b65"];
    assert_eq!([100_000, 400_000].map(characters), recorded);
}
