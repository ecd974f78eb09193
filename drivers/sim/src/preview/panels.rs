//! Each driver's panels, on an emulator of their own shape.

use dotglass::{
    Hd44780, Sed1520, St7032i, St7920, Supply,
    bus::{NoPin, Pins},
    hd44780::Backpack,
    sed1520::StrobeBus,
    st7920::EightBit,
};

use super::reading::by_canvas;
use crate::{
    Emulator, I2c, Pin, Preview,
    chips::{hd44780, sed1520, st7032i, st7920},
};

const I2C_HZ: u32 = 100_000;
const BACKPACK_ADDRESS: u8 = 0x27;

/// The `Panel` of any driver, for [`Preview::of`].
pub trait AnyPanel {
    /// The driver, on the emulator's bus.
    type Driver;

    /// Wires the driver to an emulator of this panel.
    fn preview(self) -> Preview<Self::Driver>;
}

impl<const N: usize> AnyPanel for dotglass::st7920::Panel<N> {
    type Driver = St7920<EightBit<Pin>, N>;

    fn preview(self) -> Preview<Self::Driver> {
        let setup = st7920::Setup::default().with_size(self.width().into(), self.height().into());
        let chip = Emulator::st7920(setup);
        let bus = EightBit::new(Pins::new(chip.data()), chip.rs(), chip.e());
        Preview::wired(St7920::new(bus, self, Supply::FiveVolts), &chip)
    }
}

impl<const N: usize> AnyPanel for dotglass::sed1520::Panel<N> {
    type Driver = Sed1520<StrobeBus<Pin>, N>;

    fn preview(self) -> Preview<Self::Driver> {
        let [left, right] = self.halves();
        let [first_left, first_right] = self.halves().map(|half| match half.is_mirrored() {
            true => 80 - half.offset() - half.width(),
            false => half.offset(),
        });
        let setup = sed1520::Setup::default()
            .with_widths(left.width(), right.width())
            .with_backward(left.is_mirrored(), right.is_mirrored())
            .with_first_segments(first_left, first_right);
        let chip = Emulator::sed1520(match self.has_chips_swapped() {
            true => setup.with_chips_swapped(),
            false => setup,
        });
        let bus = StrobeBus::strobes(Pins::new(chip.data()), chip.a0(), chip.cs1(), chip.cs2());
        Preview::wired(Sed1520::new(bus, self, Supply::FiveVolts), &chip)
    }
}

impl<const N: usize> AnyPanel for dotglass::st7032i::Panel<N> {
    type Driver = St7032i<I2c, NoPin, N>;

    fn preview(self) -> Preview<Self::Driver> {
        let (driver, chip) = wire_st7032i(self);
        Preview::wired(driver, &chip).read_by(|lcd, shown| by_canvas(lcd.canvas(), shown))
    }
}

impl<const N: usize> AnyPanel for dotglass::hd44780::Panel<N> {
    type Driver = Hd44780<Backpack<I2c>, N>;

    fn preview(self) -> Preview<Self::Driver> {
        let backpack = hd44780::Backpack::USUAL.with_address(BACKPACK_ADDRESS);
        let chip = Emulator::hd44780(hd44780::Setup::of(self).with_backpack(backpack));
        let bus = Backpack::new(chip.i2c(I2C_HZ), BACKPACK_ADDRESS).with_clock_hz(I2C_HZ);
        Preview::wired(Hd44780::new(bus, self), &chip)
            .read_by(|lcd, shown| by_canvas(lcd.canvas(), shown))
    }
}

pub(super) fn wire_st7032i<const N: usize>(
    panel: dotglass::st7032i::Panel<N>,
) -> (St7032i<I2c, NoPin, N>, Emulator<st7032i::Chip>) {
    let setup = st7032i::Setup::default()
        .with_columns(panel.columns())
        .with_slots(panel.slots());
    let has_low_rom = panel == panel.with_low_rom();
    let chip = Emulator::st7032i(if has_low_rom {
        setup.with_low_rom()
    } else {
        setup
    });
    let driver = St7032i::new(chip.i2c(I2C_HZ), panel, Supply::ThreeVolts);
    (driver.with_clock_hz(I2C_HZ), chip)
}
