//! Every wiring on the timers of real HALs.

use dotglass::{
    St7920, Supply,
    bus::{ActiveHigh, SpinOrYield, WholeMicros},
    st7920::{Panel, SharedSerial},
};
use dotglass_sim::{Emulator, Glass, Timer, block_on};
use embedded_hal_bus::spi::ExclusiveDevice;
use fastrand::Rng;

use crate::support::{
    drawing::Drawing,
    lcd::{AnyLcd, Call, Waits},
    rigs::{self, Rig, St7920Bus},
    wirings::{Maker, wirings},
};

/// Makes every call, and returns what the chip then shows and the time that it all took.
fn exercise(
    mut rig: Rig<dyn AnyLcd>,
    make_call: impl Fn(&mut Rig<dyn AnyLcd>, Call),
) -> ((Glass, String), u64) {
    let controls = (0..rig.lcd.controls()).map(Call::Control);
    let calls = [Call::Init, Call::Slice(1000), Call::Refresh, Call::Restore];
    for (step, call) in calls
        .into_iter()
        .chain(controls)
        .chain([Call::Flush])
        .enumerate()
    {
        rig.lcd.draw_sample(step > 0);
        make_call(&mut rig, call);
    }
    assert_eq!(rig.chip.take_violations(), []);
    (rig.shown(), rig.chip.counts().ns)
}

fn blocking(rig: &mut Rig<dyn AnyLcd>, call: Call) {
    rig.try_call(call).unwrap();
}

fn awaited(rig: &mut Rig<dyn AnyLcd>, call: Call) {
    block_on(rig.future(call)).unwrap();
}

fn adapted(rig: &mut Rig<dyn AnyLcd>, call: Call) {
    let [spin, timer] = [Timer::Nrf, Timer::Embassy].map(|timer| rig.chip.delay_of(timer));
    let waits = Waits::Adapted(SpinOrYield::new(spin, timer));
    block_on(rig.lcd.call_async(call, waits)).unwrap();
}

fn on(make: &Maker, timer: Timer) -> Rig<dyn AnyLcd> {
    let rig = make();
    rig.chip.set_timer(timer);
    rig
}

#[test]
fn the_timers_of_nrf_hal_and_the_stm32_hals_are_as_good_as_an_exact_one() {
    for (name, make) in wirings() {
        let (shown, ns) = exercise(make(), blocking);
        for timer in [Timer::Nrf, Timer::Stm32] {
            // The device hands its waits to `delay_ns` itself. The next test has the cure.
            let is_slow = name == "ST7920 SharedSerial" && timer == Timer::Stm32;
            for make_call in [blocking, awaited] {
                let outcome = exercise(on(&make, timer), make_call);
                assert_eq!(outcome.0, shown, "{name}, {timer:?}");
                assert_eq!(outcome.1 != ns, is_slow, "{name}, {timer:?}");
            }
        }
    }
}

#[test]
fn every_wiring_keeps_the_sheets_times_on_a_delay_that_is_a_tick_short() {
    for (name, make) in wirings() {
        let (shown, _) = exercise(make(), blocking);
        for timer in [Timer::Rp2040, Timer::Stm32f1] {
            for make_call in [blocking, awaited] {
                assert_eq!(
                    exercise(on(&make, timer), make_call).0,
                    shown,
                    "{name}, {timer:?}"
                );
            }
            // The shortest slices cut the long waits into single microseconds.
            let mut rig = on(&make, timer);
            rig.lcd.begin_init();
            while !rig.call(Call::Slice(0)).is_done() {}
        }
    }
}

#[test]
fn an_spi_device_keeps_its_pace_on_a_delay_in_whole_micros() {
    for timer in [Timer::Nrf, Timer::Stm32, Timer::Stm32f1, Timer::Rp2040] {
        let chip = Emulator::st7920(Default::default());
        chip.set_timer(timer);
        let (spi, cs) = (chip.spi_bus(1_000_000), ActiveHigh(chip.cs()));
        let device = ExclusiveDevice::new(spi, cs, WholeMicros(chip.delay())).unwrap();
        let mut lcd = St7920::new(
            SharedSerial::new(device),
            Panel::MC144032C,
            Supply::FiveVolts,
        );
        lcd.init(&mut chip.delay()).unwrap();
        assert_eq!(chip.violations(), []);
        assert!(chip.counts().ns < 120_000_000, "{:?}", chip.counts());
    }
}

#[test]
fn embassys_timer_does_behind_spin_or_yield() {
    for (name, make) in wirings() {
        let ((shown, ns), outcome) = (exercise(make(), blocking), exercise(make(), adapted));
        assert_eq!(outcome.0, shown, "{name}");
        assert!(outcome.1 < ns + ns / 20, "{name}: {} for {ns}", outcome.1);
    }
}

#[test]
fn a_frame_on_embassy_takes_as_long_as_on_an_exact_timer() {
    for (bus, write_us) in [(St7920Bus::Serial, 73), (St7920Bus::FourBit, 78)] {
        let mut rig = rigs::st7920(bus, Panel::MC144032C, Supply::FiveVolts, 0).plain();
        adapted(&mut rig, Call::Init);
        let (noise, before) = (
            Drawing::noise(rig.lcd.size(), &mut Rng::with_seed(1)),
            rig.chip.counts(),
        );
        rig.lcd.draw(&noise);
        adapted(&mut rig, Call::Flush);
        assert_eq!(rig.chip.take_violations(), []);
        assert_eq!(rig.chip.glass(), Glass::from(&noise.rendered()));
        assert!(
            (rig.chip.counts() - before).ns <= 640 * write_us * 1005,
            "{bus:?}"
        );
    }
}

#[test]
fn spin_or_yield_gives_other_tasks_a_turn_each_millisecond() {
    let mut rig = rigs::st7920(St7920Bus::EightBit, Panel::MC144032C, Supply::FiveVolts, 0);
    let waits = Waits::Adapted(SpinOrYield::new(rig.chip.delay(), rig.chip.delay()));
    rig.call(Call::Init);
    rig.lcd
        .draw(&Drawing::noise(rig.lcd.size(), &mut Rng::with_seed(1)));
    let (mut flush, mut last) = (rig.lcd.call_async(Call::Flush, waits), rig.chip.counts().ns);
    loop {
        let done = dotglass_sim::drop_after(0, &mut flush).is_some();
        let turn = rig.chip.counts().ns - std::mem::replace(&mut last, rig.chip.counts().ns);
        assert!(turn <= 1_100_000, "{turn}");
        if done {
            break;
        }
    }
}
