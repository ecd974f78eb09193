//! Every bus of every chip, from power-on and from later.

use dotglass::{
    Sed1520, St7032i, St7920, Supply,
    bus::Pins,
    graphic::TestPattern,
    sed1520::{Panel as Halves, Parallel},
    st7920::{EightBit, FourBit, Panel, Serial},
};
use dotglass_sim::{
    Emulator, Rule,
    hd44780::{self, Backpack},
    replay::Start,
    sed1520::{self, Wiring},
    st7032i, st7920,
};
use embedded_graphics::prelude::*;
use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::{HI, INIT, has_note, nibbles, replay, try_replay};
use crate::hd44780_i2c::start;

/// A capture of `init` and a picture gives the emulator's own trace and glass. One of the flush
/// alone gives the glass too.
macro_rules! round_trip {
    ($setup:expr, $chip:ident, $lcd:expr, $draw:expr) => {{
        let mut lcd = $lcd;
        let (late, whole) = {
            let (result, init) = $chip.record(|| lcd.init(&mut $chip.delay()));
            result.unwrap();
            let (report, trace) = try_replay(init.to_string(), $setup, |replay| replay).unwrap();
            assert_eq!(trace, $chip.take_trace().to_string());
            $draw(&mut lcd);
            let (result, flush) = $chip.record(|| {
                $chip.delay().delay_us(5);
                lcd.flush(&mut $chip.delay())
            });
            result.unwrap();
            (replay(flush.to_string(), $setup), report)
        };
        assert!(has_note(&whole, "after power-on") && has_note(&late, "after init"));
        assert_eq!(
            (whole.summary.rules(), late.summary.rules()),
            (&[][..], &[][..])
        );
        assert_eq!(
            (whole.notes.len(), late.notes.len()),
            (1, 1),
            "{whole:?}{late:?}"
        );
        assert_eq!(late.glass, $chip.glass());
        late
    }};
}

fn pattern<D: DrawTarget<Color = embedded_graphics::pixelcolor::BinaryColor>>(lcd: &mut D) {
    assert!(TestPattern.draw(lcd).is_ok());
}

#[test]
fn the_st7920() {
    let setup = st7920::Setup::default().with_size(128, 64).with_pin_ns(30);
    macro_rules! on {
        ($name:literal, |$chip:ident| $bus:expr) => {
            let $chip = Emulator::st7920(setup);
            let lcd = St7920::new($bus, Panel::DOTS_128X64, Supply::FiveVolts);
            assert!(
                round_trip!(setup, $chip, lcd, pattern)
                    .bus
                    .starts_with($name)
            );
        };
    }
    on!("8-bit", |chip| EightBit::new(
        Pins::new(chip.data()),
        chip.rs(),
        chip.e()
    ));
    on!("4-bit", |chip| FourBit::new(
        Pins::new(chip.upper_data()),
        chip.rs(),
        chip.e()
    ));
    on!("serial", |chip| Serial::new(
        chip.spi_bus(1_000_000),
        chip.cs()
    ));
}

#[test]
fn the_sed1520() {
    let setup = sed1520::Setup::default().with_pin_ns(30);
    macro_rules! on {
        ($wiring:ident, |$chip:ident| $bus:ident($($pin:ident),*)) => {
            let $chip = Emulator::sed1520(setup.with_wiring(Wiring::$wiring));
            let bus = Parallel::$bus(Pins::new($chip.data()), $($chip.$pin()),*);
            round_trip!(setup, $chip, Sed1520::new(bus, Halves::WG12232A, Supply::FiveVolts), pattern);
        };
    }
    on!(Strobes, |chip| strobes(a0, cs1, cs2));
    on!(SharedEnable, |chip| shared_enable(a0, e, cs1, cs2));
    on!(Family80, |chip| family_80(a0, e, cs1, cs2));
    on!(OneSelect, |chip| one_select(a0, e, cs1));
}

#[test]
fn the_st7032i() {
    let setup = st7032i::Setup::default();
    let chip = Emulator::st7032i(setup);
    let lcd = St7032i::new(
        chip.i2c(400_000),
        dotglass::st7032i::Panel::WO1602I,
        Supply::ThreeVolts,
    );
    let report = round_trip!(setup, chip, lcd, |lcd: &mut St7032i<_>| lcd
        .print("21°C\nok"));
    assert_eq!(report.text.unwrap(), "21°C\nok");
}

#[test]
fn the_hd44780() {
    use dotglass::{Hd44780, hd44780 as driver};

    let setup = hd44780::Setup::default().with_size(20, 4).with_pin_ns(30);
    macro_rules! on {
        ($module:expr, |$chip:ident| $bus:expr) => {
            let $chip = Emulator::hd44780($module);
            let lcd = Hd44780::new($bus, driver::Panel::cells_20x4(driver::Rom::A00));
            let report = round_trip!(setup, $chip, lcd, |lcd: &mut Hd44780<_, _>| lcd
                .print("a\nb\nc\nd"));
            assert_eq!(report.text.unwrap(), "a\nb\nc\nd");
        };
    }
    on!(setup, |chip| driver::EightBit::new(
        Pins::new(chip.data()),
        chip.rs(),
        chip.e()
    ));
    on!(setup, |chip| driver::FourBit::new(
        Pins::new(chip.upper_data()),
        chip.rs(),
        chip.e()
    ));
    on!(setup.with_backpack(Backpack::USUAL), |chip| {
        driver::Backpack::new(chip.i2c(400_000), 0x27)
    });
    on!(setup.with_aip31068(), |chip| driver::Aip31068::new(
        chip.i2c(100_000)
    ));
}

#[test]
fn a_backpack_is_found_with_its_address_and_pins() {
    let to_mjkdz: fn(u8) -> u8 = |port| port >> 4 | (port & 4) << 2 | (port & 1) << 6;
    let boards = [
        (
            Backpack::USUAL,
            0x3E,
            (|port| port) as fn(u8) -> u8,
            "0x3E, a PCF8574 with the usual",
        ),
        (
            Backpack::MJKDZ,
            0x20,
            to_mjkdz,
            "0x20, a PCF8574 with the mjkdz",
        ),
    ];
    for (backpack, address, rewire, words) in boards {
        let chip = Emulator::hd44780(
            hd44780::Setup::default().with_backpack(backpack.with_address(address)),
        );
        let vcd = chip.record(|| start(&chip, address, rewire)).1.to_string();
        let report = replay(vcd, hd44780::Setup::default());
        assert!(report.bus.contains(words), "{report:?}");
        assert_eq!(
            (report.text.as_deref(), report.summary.rules()),
            (Some("A"), &[][..])
        );
    }
}

/// The capture of one I2C write to a chip that is ready.
fn i2c_write(setup: hd44780::Setup, hz: u32, address: u8, bytes: &[u8]) -> String {
    let chip = Emulator::hd44780(setup);
    chip.delay().delay_ms(40);
    chip.record(|| chip.i2c(hz).write(address, bytes))
        .1
        .to_string()
}

#[test]
fn i2c_shows_an_aip31068_a_missed_setup_a_fast_clock_and_a_wrong_address() {
    let plain = hd44780::Setup::default();
    let (aip31068, backpack) = (plain.with_aip31068(), plain.with_backpack(Backpack::USUAL));
    let first_rule = |vcd: String| replay(vcd, plain).summary.rules()[0].first.rule;
    assert_eq!(
        replay(i2c_write(aip31068, 100_000, 0x3E, b"\x40ok"), plain)
            .text
            .unwrap(),
        "ok"
    );
    assert_eq!(
        first_rule(i2c_write(aip31068, 500_000, 0x3E, b"\x40o")),
        Rule::Cycle
    );
    assert_eq!(
        first_rule(i2c_write(
            backpack,
            100_000,
            0x27,
            &[0x08, 0x4D, 0x49, 0x1D, 0x19]
        )),
        Rule::Setup
    );
    let report = replay(i2c_write(backpack, 100_000, 0x3F, &[0]), plain);
    assert!(has_note(&report, "0x3F with no acknowledge") && has_note(&report, "no write"));
}

#[test]
fn a_capture_may_start_at_any_nibble() {
    let text = format!("D7 D8 D7 D9 CC C0 D6 D1 C8 C0 D2 D0 D2 D0 {HI}");
    for skipped in 0..4 {
        let report = replay(
            nibbles(&text[3 * skipped..], 500),
            hd44780::Setup::default(),
        );
        assert_eq!(
            (report.text.as_deref(), report.summary.rules()),
            (Some("Hi\na"), &[][..])
        );
    }
}

#[test]
fn an_init_that_leaves_the_display_off_is_named() {
    let vcd = nibbles(&format!("{} {HI}", INIT.replace("CC", "C8")), 500);
    let report = replay(vcd, hd44780::Setup::default());
    report.glass.compare_art(".").unwrap();
    assert!(has_note(&report, "switched off"));
    let from_power_on = |replay: dotglass_sim::replay::Replay| replay.with_start(Start::PowerOn);
    let (report, _) =
        try_replay(nibbles(HI, 500), hd44780::Setup::default(), from_power_on).unwrap();
    assert!(has_note(&report, "after power-on") && report.text.unwrap() != "Hi");
}

#[test]
fn a_serial_capture_may_start_within_a_byte_and_use_the_names_of_the_pins() {
    use embedded_hal::spi::SpiBus;
    let chip = Emulator::st7920(st7920::Setup::default());
    let bytes = [0x40, 0x10, 0xF8, 0x80, 0x00, 0xFA, 0x40, 0x80, 0x60, 0x90];
    let vcd = chip
        .record(|| chip.spi_bus(100_000).write(&bytes))
        .1
        .to_string();
    let report = replay(
        vcd.replace("SCLK", "E").replace("SID", "R/W"),
        st7920::Setup::default(),
    );
    assert_eq!(
        (report.text.as_deref(), report.summary.rules()),
        (Some("Hi"), &[][..])
    );
}
