//! The emulators on their own, driven pin by pin. Each rule is broken on purpose.

mod hd44780;
mod hd44780_i2c;
mod lenient;
#[cfg(feature = "live")]
mod live;
mod panels;
mod pictures;
#[cfg(feature = "replay")]
mod replay;
mod sed1520;
mod shared_lines;
mod st7032i;
mod st7920;
mod st7920_display;
mod st7920_serial;
mod timers;

use dotglass_sim::{AnyChip, Delay, Emulator, Pin, Rule, Summary, Violation};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

fn rules(violations: Vec<Violation>) -> Vec<Rule> {
    let summary = Summary::from_iter(violations);
    summary
        .rules()
        .iter()
        .map(|broken| broken.first.rule)
        .collect()
}

fn set(pin: &Pin, high: bool) {
    pin.clone().set_state(high.into()).unwrap();
}

fn put(data: &[Pin], value: u8) {
    for (bit, pin) in data.iter().enumerate() {
        set(pin, value >> bit & 1 != 0);
    }
}

/// Nanoseconds between the edges of a write.
#[derive(Clone, Copy)]
struct Times {
    address_setup: u32,
    /// From the strobe's rise until the data is set.
    early_pulse: u32,
    data_setup: u32,
    data_hold: u32,
    /// From the end of the data's hold until the address changes.
    address_hold: u32,
    rest: u32,
}

/// One write, after which the data and the address lines are flipped.
fn cycle(
    times: Times,
    data: &[Pin],
    address: &Pin,
    strobe: &Pin,
    delay: &mut Delay,
    (is_data, byte): (bool, u8),
) {
    set(address, is_data);
    delay.delay_ns(times.address_setup);
    set(strobe, true);
    put(data, !byte);
    delay.delay_ns(times.early_pulse);
    put(data, byte);
    delay.delay_ns(times.data_setup);
    set(strobe, false);
    delay.delay_ns(times.data_hold);
    put(data, !byte);
    delay.delay_ns(times.address_hold);
    set(address, !is_data);
    delay.delay_ns(times.rest);
}

/// A cycle for each write of `text`. Gives the rules that were broken.
fn strobe(
    chip: &Emulator<impl AnyChip>,
    times: Times,
    data: &[Pin],
    [address, strobe]: [Pin; 2],
    text: &str,
) -> Vec<Rule> {
    for write in writes(text) {
        cycle(times, data, &address, &strobe, &mut chip.delay(), write);
    }
    rules(chip.take_violations())
}

/// The writes of a text such as `C80 DFF`.
fn writes(text: &str) -> impl Iterator<Item = (bool, u8)> {
    text.split(' ').map(|write| {
        (
            write.starts_with('D'),
            u8::from_str_radix(&write[1..], 16).unwrap(),
        )
    })
}
