//! The HD44780 behind a PCF8574, and the AiP31068.

use dotglass_sim::{
    Fault, HalError, Rule,
    hd44780::{Backpack, Setup},
};
use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::{
    hd44780::{Chip, powered},
    rules,
};

const RS: u8 = 1;
const READ: u8 = 2;
const E: u8 = 4;
const LIGHT: u8 = 8;

/// A strobe for each byte, whose upper half is the nibble, with RS set up before the first.
fn strobes(ports: &[u8]) -> Vec<u8> {
    let pulses = ports.iter().flat_map(|&port| [port | E, port]);
    [ports[0]].into_iter().chain(pulses).collect()
}

/// Starts the chip and writes "A". `rewire` turns a byte for the usual pins into one for these.
pub fn start(chip: &Chip, address: u8, rewire: fn(u8) -> u8) -> Result<(), HalError> {
    let init = [0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0x00, 0xC0, 0x00, 0x10];
    for port in init.into_iter().chain([0x40 | RS, 0x10 | RS]) {
        let bytes: Vec<u8> = strobes(&[port | LIGHT]).into_iter().map(rewire).collect();
        chip.i2c(100_000).write(address, &bytes)?;
        chip.delay().delay_ms(5);
    }
    Ok(())
}

fn started() -> Chip {
    let chip = powered(Setup::default().with_backpack(Backpack::USUAL));
    start(&chip, 0x27, |port| port).unwrap();
    chip
}

#[test]
fn any_address_pin_map_and_light() {
    let chip = powered(Setup::default().with_backpack(Backpack::MJKDZ.with_address(0x20)));
    let rewire = |port: u8| port >> 4 | (port & E) << 2 | (port & RS) << 6 | (!port & LIGHT) << 4;
    assert_eq!(start(&chip, 0x27, rewire), Err(HalError::Nack));
    start(&chip, 0x20, rewire).unwrap();
    assert_eq!((&*chip.text(), chip.violations()), ("A", vec![]));
    assert!(chip.backlight());
    chip.i2c(100_000).write(0x20, &[rewire(RS)]).unwrap();
    assert!(!chip.backlight());
}

#[test]
fn pins_that_change_with_e_break_setup_and_hold() {
    let broken = |bytes: &[u8]| {
        let chip = started();
        chip.i2c(100_000).write(0x27, bytes).unwrap();
        rules(chip.violations())
    };
    assert_eq!(broken(&[0x80, 0x80 | E, 0x80]), []);
    assert_eq!(broken(&[0x80 | E, 0x80]), [Rule::Setup]);
    assert_eq!(broken(&[0x80 | RS | E, RS]), [Rule::Hold]);
}

#[test]
fn a_stream_at_400_khz_overruns() {
    for (hz, text, broken) in [(100_000, "ABC", vec![]), (400_000, "AB", vec![Rule::Busy])] {
        let chip = started();
        let bytes = strobes(&[0x40, 0x20, 0x40, 0x30].map(|nibble| nibble | RS));
        chip.i2c(hz).write(0x27, &bytes).unwrap();
        assert_eq!((&*chip.text(), rules(chip.violations())), (text, broken));
    }
}

#[test]
fn the_address_can_be_read_through_the_backpack() {
    let chip = started();
    let (mut i2c, mut ports) = (chip.i2c(100_000), [[0]; 2]);
    for port in &mut ports {
        i2c.write_read(0x27, &[0xF0 | READ, 0xF0 | READ | E], port)
            .unwrap();
    }
    assert_eq!(ports.map(|[port]| port >> 4), [0, 1]);
    assert_eq!(chip.violations(), []);
}

#[test]
fn after_a_nack_or_a_pulled_plug_it_starts_again() {
    let chip = started();
    chip.inject(Fault::Nack(6));
    assert_eq!(start(&chip, 0x27, |port| port), Err(HalError::Nack));
    chip.set_plugged(false);
    assert_eq!(chip.i2c(100_000).write(0x27, &[0]), Err(HalError::Nack));
    chip.glass().compare_art(".").unwrap();
    chip.set_plugged(true);
    chip.delay().delay_ms(15);
    start(&chip, 0x27, |port| port).unwrap();
    assert_eq!((&*chip.text(), chip.violations()), ("A", vec![]));
}

#[test]
fn the_aip31068_takes_control_bytes_and_cannot_be_read() {
    let send = |hz: u32, bytes: &[u8]| {
        let chip = powered(Setup::default().with_aip31068());
        let mut i2c = chip.i2c(hz);
        i2c.write(0x3E, &[0x00, 0x01]).unwrap();
        chip.delay().delay_ms(3);
        i2c.write(0x3E, bytes).unwrap();
        assert_eq!(i2c.read(0x3E, &mut [0]), Err(HalError::Nack));
        (chip.text(), rules(chip.violations()))
    };
    assert_eq!(send(100_000, b"\x80\x81\x40ab"), (" ab".into(), vec![]));
    assert_eq!(send(400_000, b"\x40ab"), ("a".into(), vec![Rule::Busy]));
}
