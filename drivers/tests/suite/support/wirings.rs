//! Every driver on every bus.

use dotglass::{Sed1520, St7032i, St7920, Supply, sed1520, st7032i, st7920};
use dotglass_sim::{Emulator, Glass};

use super::{
    lcd::{AnyLcd, Call},
    rigs::{self, HD44780_BUSES, Rig, SED1520_WIRINGS, ST7920_BUSES, rig},
};

pub type Maker = Box<dyn Fn() -> Rig<dyn AnyLcd> + Send + Sync>;

/// A name and a maker for each wiring. Most have no reset pin, which is the harder case.
pub fn wirings() -> Vec<(String, Maker)> {
    // Narrow, since each fault costs a repaint and their number grows with the width too.
    let narrow = st7920::Panel::<48>::new(48, 32).unwrap();
    let five = Supply::FiveVolts;
    let mut all: Vec<(String, Maker)> = Vec::new();
    let mut add = |name: &str, maker: Maker| all.push((name.to_owned(), maker));
    for bus in ST7920_BUSES {
        add(
            &format!("ST7920 {bus:?}"),
            Box::new(move || rigs::st7920(bus, narrow, five, 1).plain()),
        );
    }
    let chip = move || Emulator::st7920(rigs::st7920_setup(narrow, 2));
    add(
        "ST7920 text",
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = chip(),
                St7920::new(rigs::four_bit(&chip), narrow, five).with_text()
            )
        }),
    );
    add(
        "ST7920 low RAM, reset",
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = chip(),
                St7920::new(rigs::eight_bit(&chip), narrow, five)
                    .with_low_ram()
                    .with_reset(chip.reset())
            )
        }),
    );
    let panel = sed1520::Panel::WG12232A;
    for wiring in SED1520_WIRINGS {
        add(
            &format!("SED1520 {wiring:?}"),
            Box::new(move || rigs::sed1520(wiring, panel, Default::default(), five).plain()),
        );
    }
    add(
        "SED1520 low RAM, reset",
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = Emulator::sed1520(Default::default()),
                Sed1520::new(rigs::strobes(&chip), panel, five)
                    .with_low_ram()
                    .with_reset(chip.reset())
            )
        }),
    );
    let (panel, three) = (st7032i::Panel::WO1602I, Supply::ThreeVolts);
    let chip = || Emulator::st7032i(Default::default());
    for hz in [100_000, 400_000] {
        add(
            &format!("ST7032i {hz} Hz"),
            Box::new(move || {
                rig!(
                    AnyLcd,
                    chip = chip(),
                    St7032i::new(chip.i2c(hz), panel, three).with_clock_hz(hz)
                )
            }),
        );
    }
    add(
        "ST7032i reset",
        Box::new(move || {
            rig!(
                AnyLcd,
                chip = chip(),
                St7032i::new(chip.i2c(400_000), panel, three).with_reset(chip.reset())
            )
        }),
    );
    for bus in HD44780_BUSES {
        add(
            &format!("HD44780 {bus:?}"),
            Box::new(move || rigs::hd44780(bus, Default::default())),
        );
    }
    all
}

/// A rig just before `call`, with a picture waiting.
pub fn before(make: &Maker, call: Call) -> Rig<dyn AnyLcd> {
    let mut rig = make();
    rig.lcd.draw_sample(false);
    if call != Call::Init {
        rig.call(Call::Init);
        rig.call(Call::Flush);
        rig.lcd.draw_sample(true);
    }
    rig
}

/// What the chip shows after `call` and a flush, if nothing goes wrong.
pub fn expected(make: &Maker, call: Call) -> (Glass, String) {
    let mut rig = before(make, call);
    rig.call(call);
    rig.call(Call::Flush);
    rig.shown()
}
