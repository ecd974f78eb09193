//! The I2C of Embassy's HALs.

use dotglass::{
    AsyncLcd, Hd44780, St7032i, Supply,
    hd44780::{self, Aip31068, Backpack, Rom},
    st7032i::Panel,
};
use dotglass_sim::{Emulator, HalError, I2c, block_on, drop_after, hd44780::Setup};
use embedded_hal::i2c::{self, Operation};

use crate::support::{
    lcd::{AnyLcd, Call},
    rigs::rig,
    wirings::{Maker, before, expected},
};

const SIXTEEN_BY_TWO: hd44780::Panel<32> = hd44780::Panel::cells_16x2(Rom::A00);

fn backpack() -> Setup {
    Setup::default().with_backpack(dotglass_sim::hd44780::Backpack::USUAL)
}

/// Each display on a bus that a dropped future leaves held.
fn on_embassy_rp(hz: u32) -> [Maker; 3] {
    [
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = Emulator::st7032i(Default::default()),
                St7032i::new(
                    chip.i2c(hz).held_by_a_drop(),
                    Panel::WO1602I,
                    Supply::ThreeVolts
                )
                .with_clock_hz(hz)
            )
        }),
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = Emulator::hd44780(Setup::default().with_aip31068()),
                Hd44780::new(
                    Aip31068::new(chip.i2c(hz).held_by_a_drop()).with_clock_hz(hz),
                    SIXTEEN_BY_TWO
                )
            )
        }),
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = Emulator::hd44780(backpack()),
                Hd44780::new(
                    Backpack::new(chip.i2c(hz).held_by_a_drop(), 0x27).with_clock_hz(hz),
                    SIXTEEN_BY_TWO
                )
            )
        }),
    ]
}

#[test]
fn the_call_after_a_dropped_future_recovers_on_a_bus_that_stays_held() {
    for hz in [100_000, 200_000, 400_000] {
        for (display, make) in on_embassy_rp(hz).iter().enumerate() {
            let controls = (0..make().lcd.controls()).map(Call::Control);
            for call in [Call::Init, Call::Flush].into_iter().chain(controls) {
                let expected = expected(make, call);
                for next in [Call::Flush, Call::Restore] {
                    for awaits in 0.. {
                        let mut rig = before(make, call);
                        if drop_after(awaits, rig.future(call)).is_some() {
                            break;
                        }
                        rig.try_call(next).unwrap();
                        rig.try_call(Call::Flush).unwrap();
                        let case = (hz, display, call, next, awaits);
                        assert_eq!(rig.shown(), expected, "{case:?}");
                    }
                }
            }
        }
    }
}

/// As embassy-nrf's TWIM with no copy buffer, whose DMA cannot read flash. Here the stack stands
/// for RAM.
struct Twim(I2c);

impl i2c::ErrorType for Twim {
    type Error = HalError;
}

impl embedded_hal_async::i2c::I2c for Twim {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        let stack = std::ptr::from_ref(&address).addr();
        for operation in &*operations {
            if let Operation::Write(bytes) = operation
                && bytes.as_ptr().addr().abs_diff(stack) > 1 << 20
            {
                return Err(HalError::Injected);
            }
        }
        embedded_hal_async::i2c::I2c::transaction(&mut self.0, address, operations).await
    }
}

fn replug(mut lcd: impl AsyncLcd, mut delay: dotglass_sim::Delay, set_plugged: impl Fn(bool)) {
    set_plugged(false);
    assert!(block_on(lcd.init_async(&mut delay)).is_err());
    assert!(block_on(lcd.flush_async(&mut delay)).is_err());
    set_plugged(true);
    block_on(lcd.flush_async(&mut delay)).unwrap();
}

#[test]
fn a_display_comes_back_on_a_bus_that_sends_only_from_ram() {
    let chip = Emulator::st7032i(Default::default());
    let mut lcd = St7032i::new(Twim(chip.i2c(100_000)), Panel::WO1602I, Supply::ThreeVolts);
    lcd.print("Back");
    replug(lcd, chip.delay(), |plugged| chip.set_plugged(plugged));
    assert_eq!(chip.text(), "Back");

    let chip = Emulator::hd44780(Setup::default().with_aip31068());
    let mut lcd = Hd44780::new(Aip31068::new(Twim(chip.i2c(100_000))), SIXTEEN_BY_TWO);
    lcd.print("Back");
    replug(lcd, chip.delay(), |plugged| chip.set_plugged(plugged));
    assert_eq!(chip.text(), "Back");

    let chip = Emulator::hd44780(backpack());
    let mut lcd = Hd44780::new(Backpack::new(Twim(chip.i2c(100_000)), 0x27), SIXTEEN_BY_TWO);
    lcd.print("Back");
    replug(lcd, chip.delay(), |plugged| chip.set_plugged(plugged));
    assert_eq!(chip.text(), "Back");
}
