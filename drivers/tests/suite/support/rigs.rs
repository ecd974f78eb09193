//! Drivers wired to emulators.

use dotglass::{
    Hd44780, Progress, Sed1520, St7032i, St7920, Supply,
    bus::{NoPin, Pins},
    hd44780, sed1520,
    st7920::{self, Parallel, PinSerial, Serial, SharedSerial},
};
use dotglass_sim::{self as sim, Emulator, Glass, I2c, Pin, SpiBus, sed1520::Wiring};

use super::{
    lcd::{AnyLcd, Call, Graphic, Outcome, Pending, Waits},
    probe::Probe,
};

pub type St7920Chip = Emulator<sim::st7920::Chip>;
pub type Sed1520Chip = Emulator<sim::sed1520::Chip>;
pub type Hd44780Chip = Emulator<sim::hd44780::Chip>;
pub type St7032iChip = Emulator<sim::st7032i::Chip>;

pub struct Rig<L: ?Sized> {
    pub lcd: Box<L>,
    pub chip: Box<dyn Probe>,
    /// Makes a new driver on the same pins, as after a reset of the microcontroller.
    pub connect: Box<dyn Fn() -> Box<L>>,
}

impl<L: AnyLcd + ?Sized> Rig<L> {
    pub fn try_call(&mut self, call: Call) -> Outcome {
        self.lcd.call(call, &mut self.chip.delay())
    }

    /// A call that must succeed with no violation.
    pub fn call(&mut self, call: Call) -> Progress {
        let progress = self.try_call(call).unwrap();
        assert_eq!(self.chip.take_violations(), [], "{call:?}");
        progress
    }

    pub fn future(&mut self, call: Call) -> Pending<'_> {
        self.lcd.call_async(call, Waits::Plain(self.chip.delay()))
    }

    pub fn shown(&self) -> (Glass, String) {
        (self.chip.glass(), self.chip.settings())
    }
}

impl Rig<dyn Graphic> {
    pub fn plain(self) -> Rig<dyn AnyLcd> {
        let Self { lcd, chip, connect } = self;
        Rig {
            lcd,
            chip,
            connect: Box::new(move || connect()),
        }
    }
}

/// A rig from an emulator, and an expression that makes a driver for it.
macro_rules! rig {
    ($kind:ident, $chip:ident = $emulator:expr, $lcd:expr) => {{
        let $chip = $emulator;
        let chip = Box::new($chip.clone());
        let connect = move || Box::new($lcd) as Box<dyn $kind>;
        $crate::support::rigs::Rig {
            lcd: connect(),
            chip,
            connect: Box::new(connect),
        }
    }};
}
pub(crate) use rig;

#[derive(Clone, Copy, Debug)]
pub enum St7920Bus {
    EightBit,
    FourBit,
    PolledEightBit,
    PolledFourBit,
    Serial,
    /// With CS tied high, and slow enough to stream.
    SlowSerial,
    SharedSerial,
    ShortTransactions,
    /// On pins that take no time.
    PinSerial,
    /// On pins that take as long as the hold time of CS, as those of a microcontroller do.
    SlowPinSerial,
}

pub const ST7920_BUSES: [St7920Bus; 9] = {
    use St7920Bus::*;
    [
        EightBit,
        FourBit,
        PolledEightBit,
        PolledFourBit,
        Serial,
        SlowSerial,
        SharedSerial,
        ShortTransactions,
        PinSerial,
    ]
};

pub const SED1520_WIRINGS: [Wiring; 4] = [
    Wiring::Strobes,
    Wiring::SharedEnable,
    Wiring::Family80,
    Wiring::OneSelect,
];

/// The I2C buses have their clock, which is declared.
#[derive(Clone, Copy, Debug)]
pub enum Hd44780Bus {
    EightBit,
    FourBit,
    Backpack(u32),
    Aip31068(u32),
}

pub const HD44780_BUSES: [Hd44780Bus; 4] = {
    use Hd44780Bus::*;
    [EightBit, FourBit, Backpack(100_000), Aip31068(400_000)]
};

pub fn eight_bit(chip: &St7920Chip) -> st7920::EightBit<Pin> {
    Parallel::new(Pins::new(chip.data()), chip.rs(), chip.e())
}

pub fn four_bit(chip: &St7920Chip) -> st7920::FourBit<Pin> {
    Parallel::new(Pins::new(chip.upper_data()), chip.rs(), chip.e())
}

pub fn serial(chip: &St7920Chip, hz: u32) -> Serial<SpiBus, Pin> {
    Serial::new(chip.spi_bus(hz), chip.cs()).with_clock_hz(hz)
}

pub fn strobes(chip: &Sed1520Chip) -> sed1520::StrobeBus<Pin> {
    sed1520::Parallel::strobes(Pins::new(chip.data()), chip.a0(), chip.cs1(), chip.cs2())
}

pub fn st7920_setup<const N: usize>(panel: st7920::Panel<N>, seed: u64) -> sim::st7920::Setup {
    let setup = sim::st7920::Setup::default().with_seed(seed);
    setup.with_size(panel.width().into(), panel.height().into())
}

pub fn st7920<const N: usize>(
    bus: St7920Bus,
    panel: st7920::Panel<N>,
    supply: Supply,
    seed: u64,
) -> Rig<dyn Graphic> {
    let setup = st7920_setup(panel, seed).with_supply(supply);
    // Busy for a few polls only, which keeps the tests quick.
    let quick = setup.with_execution_us(3, 3);
    macro_rules! on {
        ($setup:expr, |$chip:ident| $bus:expr) => {
            rig!(
                Graphic,
                $chip = Emulator::st7920($setup),
                St7920::new($bus, panel, supply)
            )
        };
    }
    match bus {
        St7920Bus::EightBit => on!(setup, |chip| eight_bit(&chip)),
        St7920Bus::FourBit => on!(setup, |chip| four_bit(&chip)),
        St7920Bus::PolledEightBit => on!(quick, |chip| eight_bit(&chip).with_busy_flag(chip.rw())),
        St7920Bus::PolledFourBit => on!(quick, |chip| four_bit(&chip).with_busy_flag(chip.rw())),
        St7920Bus::Serial => on!(setup, |chip| serial(&chip, 1_000_000)),
        St7920Bus::SlowSerial => on!(setup, |chip| Serial::new(chip.spi_bus(200_000), NoPin)
            .with_clock_hz(200_000)),
        St7920Bus::PinSerial | St7920Bus::SlowPinSerial => {
            let pin_ns = if let St7920Bus::PinSerial = bus {
                0
            } else {
                60
            };
            on!(setup.with_pin_ns(pin_ns), |chip| PinSerial::new(
                chip.sck(),
                chip.sid(),
                chip.cs()
            ))
        }
        St7920Bus::ShortTransactions => {
            on!(setup, |chip| SharedSerial::new(chip.spi_device(1_000_000))
                .with_short_transactions())
        }
        St7920Bus::SharedSerial => on!(setup, |chip| SharedSerial::new(chip.spi_device(500_000))
            .with_clock_hz(500_000)),
    }
}

pub fn st7920_low_ram<const N: usize>(panel: st7920::Panel<N>, seed: u64) -> Rig<dyn Graphic> {
    rig!(
        Graphic,
        chip = Emulator::st7920(st7920_setup(panel, seed)),
        St7920::new(eight_bit(&chip), panel, Supply::FiveVolts).with_low_ram()
    )
}

pub fn sed1520<const N: usize>(
    wiring: Wiring,
    panel: sed1520::Panel<N>,
    setup: sim::sed1520::Setup,
    supply: Supply,
) -> Rig<dyn Graphic> {
    use sed1520::Parallel;
    let setup = setup.with_wiring(wiring).with_supply(supply);
    macro_rules! on {
        (|$chip:ident| $bus:expr) => {
            rig!(
                Graphic,
                $chip = Emulator::sed1520(setup),
                Sed1520::new($bus, panel, supply)
            )
        };
    }
    match wiring {
        Wiring::Strobes => on!(|chip| strobes(&chip)),
        Wiring::SharedEnable => on!(|chip| Parallel::shared_enable(
            Pins::new(chip.data()),
            chip.a0(),
            chip.e(),
            chip.cs1(),
            chip.cs2()
        )),
        Wiring::OneSelect => on!(|chip| Parallel::one_select(
            Pins::new(chip.data()),
            chip.a0(),
            chip.e(),
            chip.cs1()
        )),
        _ => on!(|chip| Parallel::family_80(
            Pins::new(chip.data()),
            chip.a0(),
            chip.e(),
            chip.cs1(),
            chip.cs2()
        )),
    }
}

pub fn wg12232a(seed: u64) -> Rig<dyn Graphic> {
    let setup = sim::sed1520::Setup::default().with_seed(seed);
    sed1520(
        Wiring::Strobes,
        sed1520::Panel::WG12232A,
        setup,
        Supply::FiveVolts,
    )
}

pub fn sed1520_low_ram(seed: u64) -> Rig<dyn Graphic> {
    rig!(
        Graphic,
        chip = Emulator::sed1520(sim::sed1520::Setup::default().with_seed(seed)),
        Sed1520::new(strobes(&chip), sed1520::Panel::WG12232A, Supply::FiveVolts).with_low_ram()
    )
}

/// A 16x2 with the A00 ROM.
pub fn hd44780(bus: Hd44780Bus, setup: sim::hd44780::Setup) -> Rig<dyn AnyLcd> {
    use hd44780::{Aip31068, Backpack, Panel, Parallel, Rom};
    macro_rules! on {
        ($setup:expr, |$chip:ident| $bus:expr) => {
            rig!(
                AnyLcd,
                $chip = Emulator::hd44780($setup),
                Hd44780::new($bus, Panel::cells_16x2(Rom::A00))
            )
        };
    }
    match bus {
        Hd44780Bus::EightBit => on!(setup, |chip| Parallel::new(
            Pins::new(chip.data()),
            chip.rs(),
            chip.e()
        )),
        Hd44780Bus::FourBit => on!(setup, |chip| Parallel::new(
            Pins::new(chip.upper_data()),
            chip.rs(),
            chip.e()
        )),
        Hd44780Bus::Backpack(hz) => {
            on!(setup.with_backpack(sim::hd44780::Backpack::USUAL), |chip| {
                Backpack::new(chip.i2c(hz), 0x27).with_clock_hz(hz)
            })
        }
        Hd44780Bus::Aip31068(hz) => on!(setup.with_aip31068(), |chip| Aip31068::new(chip.i2c(hz))
            .with_clock_hz(hz)),
    }
}

/// An ST7032i after `init`, with an empty trace.
pub fn st7032i(columns: u8, slots: u8, hz: u32) -> (St7032i<I2c>, St7032iChip) {
    let setup = sim::st7032i::Setup::default()
        .with_columns(columns)
        .with_slots(slots);
    let chip = Emulator::st7032i(setup);
    let panel = dotglass::st7032i::Panel::new(columns, slots).unwrap();
    let mut lcd = St7032i::new(chip.i2c(hz), panel, Supply::ThreeVolts).with_clock_hz(hz);
    lcd.init(&mut chip.delay()).unwrap();
    chip.take_trace();
    (lcd, chip)
}
