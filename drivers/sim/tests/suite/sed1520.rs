//! The SED1520's rules.

use dotglass::Supply;
use dotglass_sim::{
    Emulator, Rule,
    sed1520::{self, Setup, Wiring},
};
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;

use super::{Times, put, rules, set, strobe};

type Chip = Emulator<sed1520::Chip>;

/// The sheet's least times at 5 V, with a cycle of 1000 ns.
pub const LEAST: Times = Times {
    address_setup: 20,
    early_pulse: 0,
    data_setup: 80,
    data_hold: 10,
    address_hold: 0,
    rest: 890,
};

pub fn send(chip: &Chip, times: Times, text: &str) -> Vec<Rule> {
    strobe(chip, times, &chip.data(), [chip.a0(), chip.cs1()], text)
}

fn broken(times: Times, text: &str) -> Vec<Rule> {
    send(&Emulator::sed1520(Setup::default()), times, text)
}

#[test]
fn each_time_may_not_be_a_nanosecond_shorter() {
    assert_eq!(broken(LEAST, "CB8 D01"), []);
    assert_eq!(
        broken(Times { rest: 889, ..LEAST }, "CB8 D01"),
        [Rule::Cycle]
    );
    assert_eq!(
        broken(
            Times {
                address_setup: 19,
                ..LEAST
            },
            "D01"
        ),
        [Rule::Setup]
    );
    assert_eq!(
        broken(
            Times {
                data_setup: 79,
                ..LEAST
            },
            "D01"
        ),
        [Rule::Pulse, Rule::Setup]
    );
    assert_eq!(
        broken(
            Times {
                early_pulse: 1,
                data_setup: 79,
                ..LEAST
            },
            "D01"
        ),
        [Rule::Setup]
    );
    assert_eq!(
        broken(
            Times {
                data_hold: 9,
                address_hold: 1,
                ..LEAST
            },
            "D01"
        ),
        [Rule::Hold]
    );
}

#[test]
fn at_3_v_the_times_double() {
    let doubled = Times {
        address_setup: 40,
        data_setup: 160,
        data_hold: 20,
        rest: 1780,
        ..LEAST
    };
    let chip = Emulator::sed1520(Setup::default().with_supply(Supply::ThreeVolts));
    assert_eq!(send(&chip, doubled, "CB8 D01"), []);
    assert_eq!(
        send(
            &chip,
            Times {
                rest: 1779,
                ..doubled
            },
            "CB8 D01"
        ),
        [Rule::Cycle]
    );
}

#[test]
fn forbidden_commands_and_bad_addresses() {
    for (text, rule) in [
        ("C80", Rule::Forbidden),
        ("CBC", Rule::Forbidden),
        ("CE0 C05", Rule::Forbidden),
        ("C50", Rule::Address),
        ("C4F D00 D00", Rule::Address),
    ] {
        assert_eq!(broken(LEAST, text), [rule], "{text}");
    }
}

#[test]
fn page_column_start_line_and_mirror_place_a_dot() {
    let lit = |text: &str| {
        let chip = Emulator::sed1520(Setup::default());
        for page in ["CB8", "CB9", "CBA", "CBB"] {
            send(
                &chip,
                LEAST,
                &format!("CAF {page} C00{}", " D00".repeat(80)),
            );
        }
        assert_eq!(send(&chip, LEAST, text), []);
        let glass = chip.glass();
        Vec::from_iter(
            glass
                .bounding_box()
                .points()
                .filter(|&at| glass.pixel(at).unwrap().is_on())
                .map(|at| (at.x, at.y)),
        )
    };
    assert_eq!(lit("CB9 C05 D02"), [(5, 9)]);
    assert_eq!(lit("CB9 C05 D02 CCA"), [(5, 31)]);
    assert_eq!(lit("CB9 C4F D02 CA1"), [(0, 9)]);
    assert_eq!(lit("CB8 C05 CE0 D00 D00 CEE D01"), [(5, 0)]);
    assert_eq!(lit("CB8 C05 CC4 CE2 D01"), [(5, 24)]);
}

#[test]
fn both_chips_may_be_written_at_once_but_not_read() {
    for (reading, expected, trace) in [
        (false, vec![], "frame 1\n200 12 D FF\n"),
        (true, vec![Rule::Contention], "frame 1\n"),
    ] {
        let chip = Emulator::sed1520(Setup::default());
        chip.mark_frame();
        set(&chip.a0(), true);
        set(&chip.rw(), reading);
        for high in [true, false] {
            chip.delay().delay_ns(100);
            set(&chip.cs1(), high);
            set(&chip.cs2(), high);
        }
        assert_eq!(
            (rules(chip.violations()), &*chip.take_trace().to_string()),
            (expected, trace)
        );
    }
}

#[test]
fn res_must_rest_at_the_familys_level() {
    let chip = Emulator::sed1520(Setup::default());
    set(&chip.reset(), false);
    assert_eq!(send(&chip, LEAST, "CAF"), [Rule::PowerOn]);

    let chip = Emulator::sed1520(Setup::default().with_wiring(Wiring::Family80));
    for (pin, high) in [
        (chip.reset(), true),
        (chip.cs1(), false),
        (chip.e(), false),
        (chip.e(), true),
    ] {
        set(&pin, high);
        chip.delay().delay_us(1);
    }
    assert_eq!(rules(chip.violations()), [Rule::PowerOn]);
}

#[test]
fn a_select_is_an_address_line_beside_a_shared_enable() {
    let chip = Emulator::sed1520(Setup::default().with_wiring(Wiring::SharedEnable));
    set(&chip.cs2(), false);
    set(&chip.e(), true);
    assert_eq!(rules(chip.violations()), [Rule::Setup]);
}

#[test]
fn the_chip_needs_1_ms_after_a_reset() {
    let after = |us: u32| {
        let chip = Emulator::sed1520(Setup::default());
        set(&chip.reset(), false);
        chip.delay().delay_us(1);
        set(&chip.reset(), true);
        chip.delay().delay_us(us);
        send(&chip, LEAST, "CAF")
    };
    assert_eq!((after(999), after(1000)), (vec![Rule::PowerOn], vec![]));
}

#[test]
fn one_select_picks_the_chip_and_e_is_active_low() {
    let chip = Emulator::sed1520(Setup::default().with_wiring(Wiring::OneSelect));
    for (left, byte) in [(true, 0xAF), (false, 0xAE)] {
        set(&chip.cs1(), left);
        put(&chip.data(), byte);
        for high in [false, true] {
            chip.delay().delay_ns(500);
            set(&chip.e(), high);
        }
        chip.delay().delay_ns(10);
    }
    assert_eq!(chip.take_trace().to_string(), "1000 1 C AF\n2010 2 C AE\n");
    assert_eq!(chip.violations(), []);
    set(&chip.cs1(), true);
    chip.delay().delay_ns(19);
    set(&chip.e(), false);
    assert_eq!(rules(chip.violations()), [Rule::Setup]);
}

#[test]
fn a_160_dot_glass_shows_all_80_columns() {
    let chip = Emulator::sed1520(Setup::default().with_widths(80, 80));
    assert_eq!(send(&chip, LEAST, "CAF CB8 C4E D00 D01"), []);
    let glass = chip.glass();
    let is_on = |x| glass.pixel(Point::new(x, 0)).unwrap().is_on();
    assert_eq!(
        (glass.size().width, [78, 79, 80].map(is_on)),
        (160, [false, true, false])
    );
}
