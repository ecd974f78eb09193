//! The ST7920's rules, on its parallel bus.

use dotglass::Supply;
use dotglass_sim::{
    Emulator, Rule,
    st7920::{self, Setup},
};
use embedded_hal::{delay::DelayNs, digital::InputPin};

use super::{Times, cycle, put, rules, set, strobe, writes};

type Chip = Emulator<st7920::Chip>;

/// The sheet's least times at 5 V, with 72 µs from one write to the next.
pub const LEAST: Times = Times {
    address_setup: 10,
    early_pulse: 100,
    data_setup: 40,
    data_hold: 20,
    address_hold: 0,
    rest: 71_830,
};

pub fn powered(setup: Setup) -> Chip {
    let chip = Emulator::st7920(setup);
    chip.delay().delay_ms(40);
    chip
}

pub fn send(chip: &Chip, times: Times, text: &str) -> Vec<Rule> {
    strobe(chip, times, &chip.data(), [chip.rs(), chip.e()], text)
}

fn broken(times: Times, text: &str) -> Vec<Rule> {
    send(&powered(Setup::default()), times, text)
}

#[test]
fn each_time_may_not_be_a_nanosecond_shorter() {
    assert_eq!(broken(LEAST, "C30 D41"), []);
    assert_eq!(
        broken(
            Times {
                rest: 71_829,
                ..LEAST
            },
            "C30 D41"
        ),
        [Rule::Busy]
    );
    let roomy = Times {
        rest: 80_000,
        ..LEAST
    };
    assert_eq!(
        broken(
            Times {
                address_setup: 9,
                ..roomy
            },
            "D41"
        ),
        [Rule::Setup]
    );
    assert_eq!(
        broken(
            Times {
                early_pulse: 99,
                ..roomy
            },
            "D41"
        ),
        [Rule::Pulse]
    );
    assert_eq!(
        broken(
            Times {
                early_pulse: 101,
                data_setup: 39,
                ..roomy
            },
            "D41"
        ),
        [Rule::Setup]
    );
    assert_eq!(
        broken(
            Times {
                data_hold: 19,
                address_hold: 1,
                ..roomy
            },
            "D41"
        ),
        [Rule::Hold]
    );
    let three_volts = powered(Setup::default().with_supply(Supply::ThreeVolts));
    assert_eq!(send(&three_volts, LEAST, "C30"), [Rule::Pulse]);
}

#[test]
fn the_cycle_is_1200_ns() {
    let instant = || powered(Setup::default().with_execution_us(0, 0));
    assert_eq!(
        send(
            &instant(),
            Times {
                rest: 1030,
                ..LEAST
            },
            "C30 C30"
        ),
        []
    );
    assert_eq!(
        send(
            &instant(),
            Times {
                rest: 1029,
                ..LEAST
            },
            "C30 C30"
        ),
        [Rule::Cycle]
    );
}

#[test]
fn rs_must_stay_during_the_strobe() {
    let chip = powered(Setup::default());
    set(&chip.e(), true);
    set(&chip.rs(), true);
    assert_eq!(rules(chip.violations()), [Rule::Hold]);
}

#[test]
fn power_on_clear_and_reset_take_their_time() {
    let chip = Emulator::st7920(Setup::default());
    chip.delay().delay_ms(39);
    assert_eq!(send(&chip, LEAST, "C30"), [Rule::PowerOn]);
    assert_eq!(
        broken(
            Times {
                rest: 1_599_000,
                ..LEAST
            },
            "C01 C06"
        ),
        [Rule::Busy]
    );
    assert_eq!(
        broken(
            Times {
                rest: 1_600_000,
                ..LEAST
            },
            "C01 C06"
        ),
        []
    );

    let chip = powered(Setup::default());
    set(&chip.reset(), false);
    set(&chip.reset(), true);
    assert_eq!(rules(chip.take_violations()), [Rule::Pulse]);
    set(&chip.reset(), false);
    assert_eq!(send(&chip, LEAST, "C30"), [Rule::PowerOn]);
}

#[test]
fn a_violation_names_its_rule_and_time_and_the_write_is_lost() {
    let chip = powered(Setup::default());
    send(
        &chip,
        Times {
            rest: 2_000_000,
            ..LEAST
        },
        "C01",
    );
    for write in writes("D41 D42") {
        cycle(
            Times {
                rest: 9830,
                ..LEAST
            },
            &chip.data(),
            &chip.rs(),
            &chip.e(),
            &mut chip.delay(),
            write,
        );
    }
    let report =
        "Busy at 42010320 ns: the time since the last write was 10000 ns and must be 72000 ns";
    assert_eq!(
        (&*chip.violations()[0].to_string(), &*chip.text()),
        (report, "A")
    );
}

#[test]
fn forbidden_commands_and_bad_addresses() {
    for (text, rule) in [
        ("C00", Rule::Forbidden),
        ("C36 C80", Rule::Forbidden),
        ("C34 C36 C30 C80", Rule::Forbidden),
        ("C34 C10", Rule::Forbidden),
        ("C34 C03 C30 C40", Rule::Forbidden),
        ("CC0", Rule::Address),
        ("C34 CC0", Rule::Address),
        ("C34 C80 C90", Rule::Address),
        ("C34 C4F", Rule::Address),
        ("C34 C4E D00 D00 D00", Rule::Address),
        ("C34 C80 D00", Rule::Framing),
        ("C34 C80 C80 D00 C81", Rule::Framing),
    ] {
        assert_eq!(broken(LEAST, text), [rule], "{text}");
    }
}

#[test]
fn ram_is_random_by_seed_and_clear_leaves_gdram_alone() {
    let glass = |seed: u64| {
        let chip = powered(Setup::default().with_seed(seed));
        assert_eq!(
            send(
                &chip,
                Times {
                    rest: 2_000_000,
                    ..LEAST
                },
                "C0C C01 C34 C36"
            ),
            []
        );
        chip.glass()
    };
    assert!(glass(1) == glass(1) && glass(1) != glass(2));
    assert!((2000..2600).contains(&glass(1).to_string().matches('#').count()));
}

#[test]
fn reads_give_the_busy_flag_and_ram_after_a_dummy() {
    let chip = powered(Setup::default());
    let read = |is_data: bool, access: u32| {
        set(&chip.rs(), is_data);
        set(&chip.rw(), true);
        chip.delay().delay_us(2);
        set(&chip.e(), true);
        chip.delay().delay_ns(access);
        let byte = chip
            .data()
            .iter_mut()
            .rev()
            .fold(0, |byte, pin| byte << 1 | u8::from(pin.is_high().unwrap()));
        chip.delay().delay_ns(100);
        set(&chip.e(), false);
        chip.delay().delay_us(80);
        byte
    };
    send(&chip, LEAST, "C85 D12 D34");
    send(&chip, Times { rest: 0, ..LEAST }, "C85");
    put(&chip.data(), 0xFF);
    assert_eq!([read(false, 100), read(false, 100)], [0x85, 0x05]);
    assert_eq!(
        [read(true, 100), read(true, 100), read(true, 100)][1..],
        [0x12, 0x34]
    );
    assert_eq!(chip.take_violations(), []);
    read(false, 99);
    assert_eq!(rules(chip.take_violations()), [Rule::Setup]);
    put(&chip.data(), 0x7F);
    read(false, 100);
    assert_eq!(rules(chip.take_violations()), [Rule::Contention]);
}
