//! The rules of the ST7920's serial bus.

use dotglass::Supply;
use dotglass_sim::{Rule, st7920::Setup};
use embedded_hal::{delay::DelayNs, digital::InputPin, spi::SpiBus};

use super::{rules, set, st7920::powered};

#[test]
fn serial_framing_and_clock() {
    let serial = |hz: u32, bytes: &[u8]| {
        let chip = powered(Setup::default());
        chip.spi_bus(hz).write(bytes).unwrap();
        set(&chip.cs(), false);
        (rules(chip.violations()), chip.counts().writes)
    };
    assert_eq!(
        serial(200_000, &[0xF8, 0x30, 0x00, 0x00, 0xC0]),
        (vec![], 2)
    );
    assert_eq!(
        serial(400_000, &[0xF8, 0x30, 0x00, 0x00, 0xC0]),
        (vec![Rule::Busy], 2)
    );
    assert_eq!(serial(2_500_000, &[0xF8, 0x30, 0x00]), (vec![], 1));
    assert_eq!(
        serial(2_600_000, &[0xF8, 0x30, 0x00]),
        (vec![Rule::Pulse, Rule::Cycle], 1)
    );
    assert_eq!(serial(200_000, &[0x30, 0x00]), (vec![Rule::Framing], 0));
    assert_eq!(
        serial(200_000, &[0xF8, 0x31, 0x00]),
        (vec![Rule::Framing], 1)
    );
    assert_eq!(serial(200_000, &[0xF8, 0x30]), (vec![Rule::Framing], 0));
    assert_eq!(
        serial(200_000, &[0xF8, 0x30, 0xF8, 0x30, 0x00]),
        (vec![Rule::Framing], 1)
    );
    assert_eq!(serial(200_000, &[0xFC]), (vec![Rule::Forbidden], 0));
}

#[test]
fn cs_is_active_high_and_has_a_setup_and_a_hold_time() {
    let chip = powered(Setup::default());
    set(&chip.cs(), false);
    chip.spi_bus(200_000).write(&[0xF8, 0x30, 0x00]).unwrap();
    assert_eq!(chip.counts().writes, 0);
    set(&chip.cs(), true);
    set(&chip.serial_pins().0, true);
    set(&chip.cs(), false);
    assert_eq!(rules(chip.violations()), [Rule::Setup, Rule::Hold]);
}

/// Clocks in a sync byte. SID changes `hold` after each rise, and the clock is then `high` and `low`.
fn by_hand(setup: Setup, hold: u32, high: u32, low: u32) -> Vec<Rule> {
    let chip = powered(setup);
    for bit in (0..8).rev() {
        let mut edges = [
            (hold, chip.sid(), 0xFA >> bit & 1 != 0),
            (high, chip.sck(), false),
            (high + low, chip.sck(), true),
        ];
        edges.sort_by_key(|edge| edge.0);
        let mut now = 0;
        for (at, pin, level) in edges {
            chip.delay().delay_ns(at - std::mem::replace(&mut now, at));
            set(&pin, level);
        }
    }
    rules(chip.violations())
}

#[test]
fn the_clock_pulses_and_sid_may_not_be_a_nanosecond_shorter() {
    let five = Setup::default();
    assert_eq!(by_hand(five, 40, 200, 200), []);
    assert_eq!(by_hand(five, 360, 200, 200), []);
    assert_eq!(by_hand(five, 39, 200, 200), [Rule::Hold]);
    assert_eq!(by_hand(five, 361, 200, 200), [Rule::Setup]);
    assert_eq!(by_hand(five, 40, 199, 900), [Rule::Pulse]);
    assert_eq!(by_hand(five, 40, 900, 199), [Rule::Pulse]);
    let three = five.with_supply(Supply::ThreeVolts);
    assert_eq!(by_hand(three, 40, 300, 300), []);
    assert_eq!(by_hand(three, 40, 299, 900), [Rule::Pulse]);
    assert_eq!(by_hand(three, 40, 900, 299), [Rule::Pulse]);
}

#[test]
fn slow_pins_make_their_own_pulse_widths() {
    let with_pins_of = |ns| by_hand(Setup::default().with_pin_ns(ns), 0, 0, 0);
    assert_eq!(with_pins_of(200), []);
    assert_eq!(with_pins_of(199), [Rule::Pulse]);
}

#[test]
fn a_test_can_read_cs() {
    let chip = powered(Setup::default());
    assert_eq!(chip.cs().is_high(), Ok(true));
    set(&chip.cs(), false);
    assert_eq!(chip.cs().is_high(), Ok(false));
}
