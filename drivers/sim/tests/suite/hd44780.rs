//! The HD44780's rules, on its own pins.

use dotglass::{Supply, hd44780::Rom};
use dotglass_sim::{
    Emulator, Fault, Rule,
    hd44780::{self, Setup},
};
use embedded_graphics::prelude::*;
use embedded_hal::{delay::DelayNs, digital::InputPin};

use super::{Times, put, set, strobe};

pub type Chip = Emulator<hd44780::Chip>;

/// The sheet's least times at 5 V, and then long enough for any instruction.
const LEAST: Times = Times {
    address_setup: 40,
    early_pulse: 150,
    data_setup: 80,
    data_hold: 10,
    address_hold: 0,
    rest: 5_000_000,
};

pub fn powered(setup: Setup) -> Chip {
    let chip = Emulator::hd44780(setup);
    chip.delay().delay_ms(40);
    chip
}

fn send(chip: &Chip, times: Times, text: &str) -> Vec<Rule> {
    strobe(chip, times, &chip.data(), [chip.rs(), chip.e()], text)
}

/// Each write of `text` is one strobe of the four upper lines.
fn send_nibbles(chip: &Chip, text: &str) -> Vec<Rule> {
    strobe(chip, LEAST, &chip.upper_data(), [chip.rs(), chip.e()], text)
}

fn started(setup: Setup) -> Chip {
    let chip = powered(setup);
    assert_eq!(send(&chip, LEAST, "C38 C0C C01"), []);
    chip
}

const FOUR_BIT_INIT: &str = "C3 C3 C3 C2 C2 C8 C0 C8 C0 C1 C0 C6 C0 CC";

#[test]
fn no_time_may_be_a_nanosecond_shorter() {
    let at_3_v = Times {
        address_setup: 60,
        early_pulse: 255,
        data_setup: 195,
        address_hold: 10,
        ..LEAST
    };
    for (supply, least) in [(Supply::FiveVolts, LEAST), (Supply::ThreeVolts, at_3_v)] {
        let broken = |change: fn(&mut Times)| {
            let mut times = least;
            change(&mut times);
            send(&powered(Setup::default().with_supply(supply)), times, "D41")
        };
        assert_eq!(broken(|_| {}), []);
        assert_eq!(broken(|t| t.address_setup -= 1), [Rule::Setup]);
        assert_eq!(broken(|t| t.early_pulse -= 1), [Rule::Pulse]);
        assert_eq!(broken(|t| t.data_setup -= 1), [Rule::Pulse, Rule::Setup]);
        assert_eq!(broken(|t| t.data_hold -= 1), [Rule::Hold]);
    }
}

#[test]
fn each_instruction_takes_its_time_at_the_slowest_oscillator() {
    let apart = |setup: Setup, ns: u32, text: &str| {
        send(
            &powered(setup),
            Times {
                rest: ns - 280,
                ..LEAST
            },
            text,
        )
    };
    let slowest = Setup::default();
    for (setup, ns, text) in [
        (slowest, 52_632, "C0C C06"),
        (slowest, 60_527, "D41 D42"),
        (slowest, 2_157_895, "C02 C06"),
        (slowest, 2_400_000, "C01 C06"),
        (slowest, 4_100_000, "C30 C30"),
        (slowest.with_oscillator_khz(270), 37_038, "C0C C06"),
    ] {
        assert_eq!(apart(setup, ns, text), [], "{text}");
        assert_eq!(apart(setup, ns - 1, text), [Rule::Busy], "{text}");
    }
}

#[test]
fn a_write_too_soon_after_power_on_is_dropped_unless_the_chip_is_lenient() {
    for (setup, dropped) in [
        (Setup::default(), true),
        (Setup::default().lenient(), false),
    ] {
        let chip = Emulator::hd44780(setup);
        chip.delay().delay_ms(14);
        assert_eq!(send(&chip, LEAST, "C01"), [Rule::PowerOn]);
        assert_eq!(chip.take_trace().writes().next().unwrap().dropped, dropped);
        assert_eq!(chip.text().is_empty(), !dropped);
    }
}

#[test]
fn each_panel_has_its_rows_at_their_addresses() {
    let shown = |setup: Setup, text: &str| {
        let chip = started(setup);
        assert_eq!(send(&chip, LEAST, text), []);
        (chip.text(), chip.glass().size())
    };
    for (columns, rows, text, lines) in [
        (8, 2, "D61 CC0 D62 C88 D63", "a\nb"),
        (16, 2, "D61 CC0 D62 C90 D63", "a\nb"),
        (20, 2, "D61 CC0 D62 C94 D63", "a\nb"),
        (16, 4, "D61 CC0 D62 C90 D63 CD0 D64", "a\nb\nc\nd"),
        (20, 4, "D61 CC0 D62 C94 D63 CD4 D64", "a\nb\nc\nd"),
        (40, 2, "CA7 D61 D62", &format!("{:>40}\nb", "a")),
        (16, 1, "C30 C87 D61 D62", "       ab"),
    ] {
        let size = Size::new(u32::from(columns) * 5, u32::from(rows) * 8);
        let setup = Setup::default().with_size(columns, rows);
        assert_eq!(shown(setup, text), (lines.to_owned(), size));
    }
    let split = Setup::default().with_size(16, 1).with_split_row();
    assert_eq!(shown(split, "C87 D61 D78 CC0 D62").0, "       ab");
}

#[test]
fn an_address_past_a_line_breaks_a_rule_and_runs_on() {
    let chip = started(Setup::default());
    assert_eq!(send(&chip, LEAST, "CA8 D61"), [Rule::Address]);
    assert_eq!(chip.text(), "\na");
}

#[test]
fn the_roms_differ_and_the_slots_are_mirrored() {
    for (rom, text) in [(Rom::A00, "ｱ¥A□□"), (Rom::A02, "±\\A□□")] {
        let chip = started(Setup::default().with_rom(rom));
        let glyph = "C48 D11 D0A D00 D00 D00 D00 D00 D00";
        send(&chip, LEAST, &format!("DB1 D5C D41 D01 D09 {glyph}"));
        assert_eq!(chip.text(), text);
        send(&chip, LEAST, "C01 D01 D09");
        chip.glass().compare_art("#...##...#\n.#.#..#.#.").unwrap();
        assert_eq!(chip.slots()[1].rows()[..2], [0x11, 0x0A]);
    }
}

#[test]
fn a_slipped_nibble_garbles_until_the_next_init() {
    let chip = powered(Setup::default());
    assert_eq!(send_nibbles(&chip, &format!("{FOUR_BIT_INIT} D4 D1")), []);
    chip.inject(Fault::SlipNibble);
    send_nibbles(&chip, "D4 D2 D4 D3");
    assert_eq!(chip.codes()[0][2], 0x24);
    send_nibbles(&chip, FOUR_BIT_INIT);
    assert_eq!(send_nibbles(&chip, "D4 D2"), []);
    assert_eq!(chip.text(), "B");
}

#[test]
fn the_sheets_init_works_from_any_state() {
    for seed in 0..64 {
        let chip = powered(Setup::default().with_seed(seed));
        chip.inject(Fault::ScrambleRegisters);
        let broken = send_nibbles(&chip, &format!("{FOUR_BIT_INIT} D4 D1"));
        assert!(!broken.iter().any(|rule| rule.is_electrical()));
        assert_eq!(chip.text(), "A", "seed {seed}");
    }
}

#[test]
fn rs_may_not_change_within_a_byte() {
    let chip = powered(Setup::default());
    send_nibbles(&chip, FOUR_BIT_INIT);
    assert_eq!(send_nibbles(&chip, "C4 D1"), [Rule::Framing]);
}

#[test]
fn a_read_gives_the_busy_flag_and_the_address() {
    let chip = started(Setup::default());
    send(
        &chip,
        Times {
            rest: 1000,
            ..LEAST
        },
        "CC5",
    );
    put(&chip.data(), 0xFF);
    set(&chip.rs(), false);
    set(&chip.rw(), true);
    let read = || {
        chip.delay().delay_us(30);
        set(&chip.e(), true);
        chip.delay().delay_us(1);
        let bits = chip.data().map(|mut pin| u8::from(pin.is_high().unwrap()));
        set(&chip.e(), false);
        bits.iter().rfold(0, |byte, bit| byte << 1 | bit)
    };
    assert_eq!((read(), read(), chip.violations()), (0xC5, 0x45, vec![]));
}
