//! A 16x2 HD44780 behind a PCF8574 at 100 kHz: our driver beside two others.

use std::collections::BTreeSet;

use dotglass::{
    Hd44780,
    hd44780::{Backpack, Panel, Rom},
};
use dotglass_sim::{Delay, Emulator, HalError, I2c, hd44780 as sim};
use embedded_hal::{delay::DelayNs, i2c::I2c as _};
use embedded_hal_02::blocking::{delay, i2c};
use hd44780_driver::HD44780;
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};

use crate::Result;

type Chip = Emulator<sim::Chip>;
/// The column, line and text of each piece to write.
type Update<'a> = &'a [(u8, u8, &'a str)];

const HZ: u32 = 100_000;
const ADDRESS: u8 = 0x27;

/// Each update, and the text that it leaves.
const STEPS: [(Update, &str); 3] = [
    (
        &[(0, 0, "Temp:23.4C,56%rh"), (0, 1, "Fan:1200,Pump:on")],
        "Temp:23.4C,56%rh\nFan:1200,Pump:on",
    ),
    (&[(8, 0, "5")], "Temp:23.5C,56%rh\nFan:1200,Pump:on"),
    (
        &[(0, 0, "Temp:23.6C,56%rh"), (0, 1, "Fan:1200,Pump:on")],
        "Temp:23.6C,56%rh\nFan:1200,Pump:on",
    ),
];

pub fn report() -> Result {
    println!("\nI2C bytes and time on an HD44780's backpack at 100 kHz\n");
    println!(
        "| Driver | 32 new characters | One digit | All rewritten, one digit new | Rules broken |"
    );
    println!("|---|---|---|---|---|");
    ours("dotglass, clock declared", |bus| bus.with_clock_hz(HZ))?;
    ours("dotglass, clock not declared", |bus| bus)?;
    character_display()?;
    hd44780_driver()
}

/// A module whose power-on wait is over.
fn chip() -> Chip {
    let chip = Emulator::hd44780(sim::Setup::default().with_backpack(sim::Backpack::USUAL));
    chip.delay().delay_ms(50);
    chip
}

fn row(name: &str, chip: &Chip, mut show: impl FnMut(Update) -> Result) -> Result {
    let mut cells = Vec::new();
    for (update, text) in STEPS {
        let before = chip.counts();
        show(update)?;
        if chip.text() != text {
            return Err(format!("{name} shows {:?} for {text:?}", chip.text()).into());
        }
        let cost = chip.counts() - before;
        cells.push(format!(
            "{} in {:.1} ms",
            cost.bus_bytes,
            cost.ns as f64 / 1e6
        ));
    }
    let violations = chip.violations();
    let rules = violations.iter().map(|broken| format!("{:?}", broken.rule));
    let rules = Vec::from_iter(BTreeSet::from_iter(rules)).join(", ");
    let rules = if rules.is_empty() { "None" } else { &rules };
    println!("| {name} | {} | {rules} |", cells.join(" | "));
    Ok(())
}

fn ours(name: &str, adjust: fn(Backpack<I2c>) -> Backpack<I2c>) -> Result {
    let chip = chip();
    let bus = adjust(Backpack::new(chip.i2c(HZ), ADDRESS));
    let mut lcd = Hd44780::new(bus, Panel::cells_16x2(Rom::A00));
    lcd.init(&mut chip.delay())?;
    row(name, &chip, |update| {
        for &(column, line, text) in update {
            lcd.set_cursor(column, line);
            lcd.print(text);
        }
        Ok(lcd.flush(&mut chip.delay())?)
    })
}

fn character_display() -> Result {
    let chip = chip();
    let size = LcdDisplayType::Lcd16x2;
    let mut lcd = CharacterDisplayPCF8574T::new(chip.i2c(HZ), size, chip.delay());
    lcd.init().map_err(|error| error.to_string())?;
    // Its `init` does not wait for Clear, so the first character would be lost.
    chip.delay().delay_ms(3);
    row("`i2c-character-display` 0.6.0", &chip, |update| {
        for &(column, line, text) in update {
            let printed = lcd.set_cursor(column, line).and_then(|lcd| lcd.print(text));
            printed.map_err(|error| error.to_string())?;
        }
        Ok(())
    })
}

fn hd44780_driver() -> Result {
    let (chip, told) = (chip(), |error| format!("{error:?}"));
    let delay = &mut Old(chip.delay());
    let mut lcd = HD44780::new_i2c(Old(chip.i2c(HZ)), ADDRESS, delay).map_err(told)?;
    row("`hd44780-driver` 0.4.0", &chip, |update| {
        for &(column, line, text) in update {
            lcd.set_cursor_pos(0x40 * line + column, delay)
                .map_err(told)?;
            lcd.write_str(text, delay).map_err(told)?;
        }
        Ok(())
    })
}

/// The traits of embedded-hal 0.2.
struct Old<T>(T);

impl i2c::Write for Old<I2c> {
    type Error = HalError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> std::result::Result<(), HalError> {
        self.0.write(address, bytes)
    }
}

impl delay::DelayMs<u8> for Old<Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

impl delay::DelayUs<u16> for Old<Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}
