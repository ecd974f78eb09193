//! The ST7032i's rules.

use dotglass::Supply;
use dotglass_sim::{
    Emulator, Fault, HalError, Rule,
    st7032i::{self, Setup},
};
use embedded_graphics::geometry::OriginDimensions;
use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::{rules, set, writes};

type Chip = Emulator<st7032i::Chip>;

fn powered(setup: Setup) -> Chip {
    let chip = Emulator::st7032i(setup);
    chip.delay().delay_ms(40);
    chip
}

/// A transfer for each write, `us` apart.
fn send(chip: &Chip, us: u32, text: &str) -> Vec<Rule> {
    for (is_data, byte) in writes(text) {
        chip.i2c(400_000)
            .write(0x3E, &[u8::from(is_data) << 6, byte])
            .unwrap();
        chip.delay().delay_us(us - 70);
    }
    rules(chip.take_violations())
}

#[test]
fn a_stream_overruns_above_about_300_khz() {
    let stream = |hz: u32, bytes: &[u8]| {
        let chip = powered(Setup::default());
        chip.i2c(hz).write(0x3E, bytes).unwrap();
        rules(chip.violations())
    };
    assert_eq!(stream(314_000, b"\x40ab"), []);
    assert_eq!(stream(315_000, b"\x40ab"), [Rule::Busy]);
    assert_eq!(stream(400_000, b"\xC0a\x40b"), []);
    assert_eq!(stream(400_001, b"\xC0a\x40b"), [Rule::Cycle]);
}

#[test]
fn the_long_waits() {
    let broken = |us: u32, text: &str| send(&powered(Setup::default()), us, text);
    for text in ["C01 C06", "C02 C06"] {
        assert_eq!(
            (broken(1169, text), broken(1170, text)),
            (vec![Rule::Busy], vec![])
        );
    }
    assert_eq!(
        (
            broken(199_999, "C39 C6F C0C"),
            broken(200_000, "C39 C6F C0C")
        ),
        (vec![Rule::Settling], vec![])
    );

    let chip = powered(Setup::default());
    chip.inject(Fault::BrownOut);
    chip.delay().delay_ms(39);
    assert_eq!(send(&chip, 100, "C38"), [Rule::PowerOn]);
    set(&chip.reset(), false);
    chip.delay().delay_us(99);
    set(&chip.reset(), true);
    assert_eq!(rules(chip.violations()), [Rule::Pulse]);
}

#[test]
fn forbidden_commands_and_bad_addresses() {
    let setup = Setup::default()
        .with_slots(6)
        .with_supply(Supply::FiveVolts);
    for (text, rule) in [
        ("C00", Rule::Forbidden),
        ("C3C", Rule::Forbidden),
        ("C3A", Rule::Forbidden),
        ("C39 C54", Rule::Forbidden),
        ("C38 CA8", Rule::Address),
        ("C38 CE8", Rule::Address),
        ("C34 CC0", Rule::Address),
        ("C38 CC0 C34 D41", Rule::Address),
        ("C38 C70 D00", Rule::Address),
    ] {
        assert_eq!(send(&powered(setup), 100, text), [rule], "{text}");
    }
}

#[test]
fn with_is_set_a_cgram_address_changes_the_contrast() {
    let chip = powered(Setup::default());
    assert_eq!(send(&chip, 100, "C39 C50 C78"), []);
    assert_eq!(chip.registers().contrast, 8);
}

#[test]
fn the_first_line_runs_on_into_the_second_and_code_8_mirrors_slot_0() {
    let chip = powered(Setup::default());
    assert_eq!(
        send(
            &chip,
            2000,
            "C38 C0C C01 C40 D11 D00 D00 D00 D00 D00 D00 D00 CA7 D41 D08"
        ),
        []
    );
    chip.glass()
        .compare_art(&format!("{}#...#", ".\n".repeat(8)))
        .unwrap();
}

#[test]
fn only_writes_to_its_address_are_acknowledged() {
    let mut i2c = powered(Setup::default()).i2c(100_000);
    assert_eq!(i2c.write(0x3F, &[0, 0x38]), Err(HalError::Nack));
    assert_eq!(i2c.read(0x3E, &mut [0]), Err(HalError::Nack));
}

#[test]
fn each_fault_strikes_once_and_where_it_is_told() {
    for (fault, error, writes) in [
        (Fault::Operation(1), HalError::Injected, 4),
        (Fault::AfterOperation(1), HalError::Injected, 6),
        (Fault::Byte(7), HalError::Injected, 5),
        (Fault::Nack(4), HalError::Nack, 4),
    ] {
        let chip = powered(Setup::default());
        chip.inject(fault);
        let results = [(); 3].map(|()| chip.i2c(100_000).write(0x3E, b"\x40ab"));
        assert_eq!(
            (results, chip.counts().writes),
            ([Ok(()), Err(error), Ok(())], writes),
            "{fault:?}"
        );
    }
}

#[test]
fn another_address_and_20_columns() {
    let chip = powered(Setup::default().with_address(0x3C).with_columns(20));
    let mut i2c = chip.i2c(100_000);
    assert_eq!(i2c.write(0x3E, &[0, 0x38]), Err(HalError::Nack));
    i2c.write(0x3C, &[0x80, 0x93, 0x40, b'A']).unwrap();
    assert_eq!(
        (chip.codes()[0][19], chip.glass().size().width),
        (b'A', 100)
    );
}

#[test]
fn unplugged_it_is_silent_and_plugged_in_it_starts_afresh() {
    let chip = powered(Setup::default());
    assert_eq!(send(&chip, 100, "C0C"), []);
    chip.set_plugged(true);
    assert!(chip.registers().display_on);
    chip.set_plugged(false);
    assert_eq!(chip.i2c(100_000).write(0x3E, &[]), Err(HalError::Nack));
    chip.delay().delay_ms(100);
    chip.set_plugged(true);
    assert!(!chip.registers().display_on);
    assert_eq!(send(&chip, 100, "C0C"), [Rule::PowerOn]);
}

#[test]
fn a_lone_control_byte_is_no_write() {
    let chip = Emulator::st7032i(Setup::default());
    for control in [0x00, 0x40, 0x80] {
        chip.i2c(100_000).write(0x3E, &[control]).unwrap();
    }
    assert_eq!((chip.counts().writes, chip.violations()), (0, vec![]));
}
