//! Writes that come too early: dropped or taken, in the trace and in the summary.

use dotglass_sim::{
    Emulator, Rule,
    st7920::{Chip, Setup},
};
use embedded_hal::{delay::DelayNs, spi::SpiBus};

use super::{
    Times, set,
    st7920::{LEAST, powered, send},
};

/// Sends "ABCDEF" as u8g2 would at 1 MHz, 16 µs apart.
fn hurried(setup: Setup) -> Emulator<Chip> {
    let chip = powered(setup);
    let mut spi = chip.spi_bus(1_000_000);
    spi.write(&[0xF8, 0x00, 0x10]).unwrap();
    chip.delay().delay_ms(2);
    spi.write(&[0xFA]).unwrap();
    for byte in *b"ABCDEF" {
        spi.write(&[byte & 0xF0, byte << 4]).unwrap();
    }
    chip
}

#[test]
fn a_strict_chip_drops_writes_and_the_trace_says_which() {
    let chip = hurried(Setup::default());
    assert_eq!(chip.text(), "AF");
    let trace = "40023500 1 C 01\n42047500 1 D 41\n42063500 1 D 42 dropped\n42079500 1 D 43 dropped\n\
                 42095500 1 D 44 dropped\n42111500 1 D 45 dropped\n42127500 1 D 46\n";
    assert_eq!(chip.take_trace().to_string(), trace);
}

#[test]
fn a_lenient_chip_takes_them_and_still_reports() {
    let chip = hurried(Setup::default().lenient());
    assert_eq!((&*chip.text(), chip.violations().len()), ("ABCDEF", 5));
    assert!(chip.take_trace().writes().all(|write| !write.dropped));
}

#[test]
fn a_lenient_chip_takes_a_write_after_power_on_but_none_in_a_reset() {
    let chip = Emulator::st7920(Setup::default().lenient());
    assert_eq!(send(&chip, LEAST, "C0C"), [Rule::PowerOn]);
    set(&chip.reset(), false);
    assert_eq!(
        send(&chip, Times { rest: 0, ..LEAST }, "C0C"),
        [Rule::PowerOn]
    );
    let dropped: Vec<bool> = chip
        .take_trace()
        .writes()
        .map(|write| write.dropped)
        .collect();
    assert_eq!(dropped, [false, true]);
}

#[test]
fn the_summary_has_each_rules_count_first_time_and_worst_margin() {
    let chip = hurried(Setup::default());
    let mut spi = chip.spi_bus(1_000_000);
    chip.delay().delay_ms(1);
    spi.write(&[0xF8, 0x00, 0x00, 0x00, 0x10]).unwrap();
    chip.delay().delay_ms(1);
    spi.write(&[0x00, 0x10, 0x00, 0x10]).unwrap();
    assert_eq!(
        chip.summary().to_string(),
        "Busy: 6 times, first at 42063500 ns, at worst 1584000 ns short: \
         the time since the last write was 16000 ns and must be 1600000 ns\n\
         Forbidden: once, at 43151500 ns: 0x00 is no instruction\n"
    );
}
