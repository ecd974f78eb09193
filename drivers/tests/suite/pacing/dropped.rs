//! A future under a timeout keeps its progress.

use dotglass::{
    Error, Sed1520, Supply,
    bus::{AsyncBus, Wiring},
    sed1520::{self, Access},
    st7920::Panel,
};
use dotglass_sim::{Emulator, Glass, HalError, Pin, block_on, drop_after};
use embedded_graphics::prelude::*;
use embedded_hal_async::delay::DelayNs;
use fastrand::Rng;

use crate::support::{
    drawing::Drawing,
    lcd::{AnyLcd, Call, Waits},
    rigs::{self, Rig, ST7920_BUSES, St7920Bus},
    wirings::{before, expected, wirings},
};

/// Flushes under a timeout until one call ends. Returns how many it took.
fn calls_under_timeout(rig: &mut Rig<dyn AnyLcd>, timeout_ns: u64) -> Option<u32> {
    (1..100).find(|_| {
        let deadline = rig.chip.counts().ns + timeout_ns;
        let mut flush = rig
            .lcd
            .call_async(Call::Flush, Waits::Plain(rig.chip.delay()));
        while rig.chip.counts().ns < deadline {
            if let Some(outcome) = drop_after(0, &mut flush) {
                return outcome.unwrap().is_done();
            }
        }
        false
    })
}

#[test]
fn a_full_frame_arrives_in_calls_of_ten_milliseconds() {
    let on_pins = |bus| {
        if let St7920Bus::PinSerial = bus {
            St7920Bus::SlowPinSerial
        } else {
            bus
        }
    };
    for bus in ST7920_BUSES.map(on_pins) {
        let mut rig = rigs::st7920(bus, Panel::MC144032C, Supply::FiveVolts, 0).plain();
        rig.call(Call::Init);
        let noise = Drawing::noise(rig.lcd.size(), &mut Rng::with_seed(1));
        rig.lcd.draw(&noise);
        let calls = calls_under_timeout(&mut rig, 10_000_000);
        assert!(matches!(calls, Some(..=8)), "{bus:?}: {calls:?}");
        assert_eq!(rig.chip.glass(), Glass::from(&noise.rendered()), "{bus:?}");
        let broken = rig.chip.take_violations();
        assert!(
            broken
                .iter()
                .all(|violation| !violation.rule.is_electrical()),
            "{broken:?}"
        );
    }
}

#[test]
fn so_does_a_whole_set_up() {
    for (name, make) in wirings() {
        let mut rig = before(&make, Call::Init);
        rig.lcd.begin_init();
        assert!(
            calls_under_timeout(&mut rig, 10_000_000).is_some(),
            "{name}"
        );
        assert_eq!(rig.shown(), expected(&make, Call::Init), "{name}");
    }
}

/// A user's bus, which cannot tell the driver whether a cycle that was dropped had its strobe.
struct OwnBus(sed1520::StrobeBus<Pin>);

impl Wiring<Access> for OwnBus {
    type Error = HalError;

    fn rest(&mut self) -> Result<(), HalError> {
        self.0.rest()
    }
}

impl AsyncBus<Access> for OwnBus {
    async fn send_async(
        &mut self,
        access: &mut Access,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<HalError>> {
        self.0.send_async(access, delay).await
    }
}

#[test]
fn a_bus_of_ones_own_has_the_doubtful_write_sent_again() {
    let (chip, mut random) = (Emulator::sed1520(Default::default()), Rng::with_seed(1));
    let mut lcd = Sed1520::new(
        OwnBus(rigs::strobes(&chip)),
        sed1520::Panel::WG12232A,
        Supply::FiveVolts,
    );
    let delay = &mut chip.delay();
    block_on(lcd.init_async(delay)).unwrap();
    for _ in 0..10 {
        let noise = Drawing::noise(lcd.size(), &mut random);
        noise.replay(&mut lcd);
        while drop_after(random.u64(..40), lcd.flush_async(delay)).is_none() {}
        chip.glass()
            .compare(&Glass::from(&noise.rendered()))
            .unwrap();
    }
}
