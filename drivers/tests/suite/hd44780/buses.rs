//! What goes over each bus.

use dotglass::{
    Error, Hd44780,
    bus::{Bus, Pins, Wiring},
    hd44780::{Aip31068, Backpack, Burst, Panel, Parallel, PinMap, Rom},
};
use dotglass_sim::{
    Emulator, Fault, HalError, Pin,
    hd44780::{self as sim, Setup},
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{Lcd, flush_exactly, module, panel};
use crate::support::{
    bytes,
    lcd::Call,
    rigs::{self, Hd44780Bus, Hd44780Chip},
};

const TEXT: &str = "Thirty-two cells\nare_all_written.";
const SIXTEEN: Panel = Panel::cells_16x2(Rom::A00);

fn bus_bytes(chip: &Hd44780Chip, action: impl FnOnce()) -> u64 {
    let before = chip.counts();
    action();
    assert_eq!(chip.violations(), []);
    (chip.counts() - before).bus_bytes
}

#[test]
fn init_is_the_sheets_sequence() {
    let sent = |bus| {
        let mut rig = rigs::hd44780(bus, Setup::default());
        rig.call(Call::Init);
        bytes(rig.chip.take_trace())
    };
    // The unwired lines are high.
    assert_eq!(
        sent(Hd44780Bus::FourBit),
        "C3F C3F C3F C2F C28 C08 C01 C0C C06"
    );
    assert_eq!(
        sent(Hd44780Bus::EightBit),
        "C38 C38 C38 C38 C38 C08 C01 C0C C06"
    );
}

#[test]
fn a_screen_and_a_digit_take_few_bytes_on_the_backpack() {
    let (mut lcd, chip) = module(16, 2, Rom::A00);
    lcd.print(TEXT);
    assert_eq!(bus_bytes(&chip, || flush_exactly(&mut lcd, &chip)), 142);
    lcd.set_cursor(3, 1);
    lcd.print("7");
    assert_eq!(bus_bytes(&chip, || flush_exactly(&mut lcd, &chip)), 11);
    assert_eq!(bus_bytes(&chip, || flush_exactly(&mut lcd, &chip)), 0);
}

#[test]
fn the_i2c_buses_keep_the_times_at_every_clock_declared_or_not() {
    fn show<B: Bus<Burst, Error = HalError>>(bus: B, chip: &Hd44780Chip) -> u64 {
        let mut lcd = Hd44780::new(bus, SIXTEEN);
        lcd.init(&mut chip.delay()).unwrap();
        lcd.refresh(&mut chip.delay()).unwrap();
        lcd.print(TEXT);
        let cost = bus_bytes(chip, || lcd.flush(&mut chip.delay()).unwrap());
        assert_eq!(chip.text(), TEXT);
        cost
    }
    let backpack = || Emulator::hd44780(Setup::default().with_backpack(sim::Backpack::USUAL));
    let aip = || Emulator::hd44780(Setup::default().with_aip31068());
    for (hz, costs) in [
        (100_000, [142, 40]),
        (147_000, [142, 40]),
        (148_000, [142, 70]),
        (295_000, [142, 70]),
        (296_000, [172, 102]),
        (400_000, [172, 102]),
    ] {
        let (first, second) = (backpack(), aip());
        let declared = [
            show(Backpack::new(first.i2c(hz), 0x27).with_clock_hz(hz), &first),
            show(Aip31068::new(second.i2c(hz)).with_clock_hz(hz), &second),
        ];
        assert_eq!(declared, costs, "{hz}");
        assert_eq!(show(Backpack::new(first.i2c(hz), 0x27), &first), 172);
        assert_eq!(show(Aip31068::new(second.i2c(hz)), &second), 102);
    }
}

#[test]
fn a_backpack_may_have_any_address_pins_and_light() {
    let reversed = [7, 6, 5, 4];
    for (address, board, pins) in [
        (0x3F, sim::Backpack::USUAL, Some(PinMap::USUAL)),
        (0x20, sim::Backpack::MJKDZ, Some(PinMap::MJKDZ)),
        (
            0x27,
            sim::Backpack::USUAL.with_light(3, false),
            PinMap::USUAL.with_light(3, false),
        ),
        // R/W is tied low, so the first fall of E is a write.
        (
            0x38,
            sim::Backpack::new(3, None, 1, reversed).with_light(0, true),
            PinMap::new(3, 1, reversed).unwrap().with_light(0, true),
        ),
    ] {
        let chip = Emulator::hd44780(Setup::default().with_backpack(board.with_address(address)));
        let bus = Backpack::new(chip.i2c(400_000), address).with_pins(pins.unwrap());
        let mut lcd: Lcd = Hd44780::new(bus, panel(16, 2, Rom::A00)).with_backlight(false);
        let delay = &mut chip.delay();
        lcd.init(delay).unwrap();
        assert!(!chip.backlight());
        for on in [true, false] {
            lcd.set_backlight(on, delay).unwrap();
            assert_eq!(chip.backlight(), on);
            lcd.print("5 € ");
            flush_exactly(&mut lcd, &chip);
            chip.inject(Fault::BrownOut);
            lcd.restore(delay).unwrap();
            flush_exactly(&mut lcd, &chip);
            assert_eq!(chip.backlight(), on);
        }
    }
}

#[test]
fn a_pin_that_is_missing_or_taken_is_refused() {
    assert_eq!(PinMap::new(8, 2, [4, 5, 6, 7]), None);
    assert_eq!(PinMap::new(0, 2, [4, 5, 6, 4]), None);
    assert_eq!(
        [2, 8, 255].map(|pin| PinMap::USUAL.with_light(pin, true)),
        [None; 3]
    );
}

#[test]
fn a_bad_address_or_clock_is_named_and_nothing_is_sent() {
    let chip = Emulator::hd44780(Setup::default().with_aip31068());
    for (address, hz, cause) in [
        (0x7E, 100_000, "address"),
        (0x27, 0, "clock"),
        (0x27, 1_000_000, "clock"),
    ] {
        let backpack = Backpack::new(chip.i2c(100_000), address).with_clock_hz(hz);
        let aip = Aip31068::new(chip.i2c(100_000))
            .with_address(address)
            .with_clock_hz(hz);
        let delay = &mut chip.delay();
        for result in [
            Hd44780::new(backpack, SIXTEEN).init(delay),
            Hd44780::new(aip, SIXTEEN).init(delay),
        ] {
            assert!(result.unwrap_err().to_string().contains(cause));
        }
    }
    assert_eq!(chip.counts().operations, 0);
}

#[test]
fn an_unplugged_module_fails_quickly_and_comes_back_at_once() {
    fn unplug<B: Bus<Burst, Error = HalError>>(bus: B, chip: &Hd44780Chip) {
        let (mut lcd, delay) = (Hd44780::new(bus, SIXTEEN), &mut chip.delay());
        lcd.init(delay).unwrap();
        chip.set_plugged(false);
        let before = chip.counts();
        lcd.print("Hello");
        for _ in 0..20 {
            assert_eq!(lcd.flush(delay), Err(Error::Bus(HalError::Nack)));
        }
        // One set-up is tried.
        assert!((chip.counts() - before).ns <= 55_000_000);
        chip.set_plugged(true);
        lcd.flush(delay).unwrap();
        assert_eq!(
            (chip.text().trim_end(), chip.violations()),
            ("Hello", vec![])
        );
    }
    let chip = Emulator::hd44780(Setup::default().with_backpack(sim::Backpack::USUAL));
    unplug(Backpack::new(chip.i2c(100_000), 0x27), &chip);
    let chip = Emulator::hd44780(Setup::default().with_aip31068());
    unplug(Aip31068::new(chip.i2c(100_000)), &chip);
}

#[test]
fn the_two_chips_of_a_40x4_share_all_but_e() {
    let setup = Setup::default().with_supply(dotglass::Supply::ThreeVolts);
    let first = Emulator::hd44780(setup);
    let chips = [first.beside(setup), first];
    let delay = &mut chips[0].delay();
    let mut lcds = chips.each_ref().map(|chip| {
        let bus = Parallel::new(Pins::new(chip.upper_data()), chip.rs(), chip.e());
        let mut lcd = Hd44780::new(bus, SIXTEEN);
        lcd.init(delay).unwrap();
        lcd
    });
    let texts = [TEXT, "Another\ntext"];
    lcds.iter_mut()
        .zip(texts)
        .for_each(|(lcd, text)| _ = lcd.print(text));
    while lcds
        .each_mut()
        .map(|lcd| lcd.flush_slice(100, delay).unwrap().is_done())
        != [true; 2]
    {}
    for (chip, text) in chips.iter().zip(texts) {
        assert_eq!((&*chip.text(), chip.violations()), (text, vec![]));
    }
}

/// A user's 4-bit bus, made with the public calls alone.
struct OwnBus([Pin; 4], Pin, Pin);

impl Wiring<Burst> for OwnBus {
    type Error = HalError;
    const FOUR_BIT: bool = true;

    fn rest(&mut self) -> Result<(), HalError> {
        self.2.set_low()
    }
}

impl Bus<Burst> for OwnBus {
    fn send(&mut self, burst: &mut Burst, delay: &mut impl DelayNs) -> Result<(), Error<HalError>> {
        let nibbles = if burst.high_nibbles_only() { 1 } else { 2 };
        for write in burst.writes() {
            self.1.set_state(write.is_data.into()).map_err(Error::Bus)?;
            delay.delay_ns(burst.write_ns());
            for nibble in [write.byte >> 4, write.byte].into_iter().take(nibbles) {
                for (bit, pin) in self.0.iter_mut().enumerate() {
                    pin.set_state((nibble >> bit & 1 != 0).into())
                        .map_err(Error::Bus)?;
                }
                for high in [true, false] {
                    self.2.set_state(high.into()).map_err(Error::Bus)?;
                    delay.delay_us(1);
                }
            }
        }
        Ok(())
    }
}

#[test]
fn a_user_may_write_a_bus() {
    let chip = Emulator::hd44780(Setup::default());
    let mut lcd = Hd44780::new(OwnBus(chip.upper_data(), chip.rs(), chip.e()), SIXTEEN);
    lcd.print(TEXT);
    lcd.init(&mut chip.delay()).unwrap();
    assert_eq!((&*chip.text(), chip.violations()), (TEXT, vec![]));
}
