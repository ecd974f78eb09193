//! Calls that stop part-way: by an error, a dropped future or a reset of the microcontroller.
//!
//! Run with `--nocapture` for the number of fault points.

use dotglass::{Supply, st7920};
use dotglass_sim::{Fault, Glass, Rule, block_on, drop_after};

use crate::support::{
    lcd::{AnyLcd, Call},
    rigs::{self, Rig, St7920Bus},
    wirings::{Maker, before, expected, wirings},
};

fn calls(make: &Maker) -> Vec<Call> {
    let controls = (0..make().lcd.controls()).map(Call::Control);
    [Call::Init, Call::Flush]
        .into_iter()
        .chain(controls)
        .collect()
}

/// Every wiring, and the step from one fault point to the next. The serial bus on pins has about
/// forty points for each write, so it takes a step that is prime to that.
fn sweeps() -> impl Iterator<Item = (String, Maker, usize)> {
    let narrow = st7920::Panel::<48>::new(48, 32).unwrap();
    let on_pins =
        move || rigs::st7920(St7920Bus::SlowPinSerial, narrow, Supply::FiveVolts, 1).plain();
    let others = wirings()
        .into_iter()
        .filter(|(name, _)| !name.contains("PinSerial"));
    others.map(|(name, make)| (name, make, 1)).chain([(
        "ST7920 on pins".into(),
        Box::new(on_pins) as Maker,
        37,
    )])
}

/// A cut write may be malformed, but no timing rule may be broken, and after that no rule at all.
fn assert_recovers(
    mut rig: Rig<dyn AnyLcd>,
    expected: &(Glass, String),
    spared: Option<Rule>,
    case: &dyn Fn() -> String,
) {
    rig.try_call(Call::Flush).unwrap();
    let mut broken = rig.chip.take_violations();
    broken.retain(|violation| violation.rule.is_electrical() && Some(violation.rule) != spared);
    assert_eq!(broken, [], "{}", case());
    assert_eq!(&rig.shown(), expected, "{}", case());
}

#[test]
fn any_operation_may_fail() {
    let mut points = 0;
    for (name, make, step) in sweeps() {
        for call in calls(&make) {
            let (expected, mut clean) = (expected(&make, call), before(&make, call));
            let start = clean.chip.counts();
            clean.call(call);
            let cost = clean.chip.counts() - start;
            let operations = (0..cost.operations)
                .flat_map(|nth| [Fault::Operation(nth), Fault::AfterOperation(nth)]);
            let nacks = (0..cost.bus_bytes).map(Fault::Nack).filter(|_| {
                ["ST7032i", "Backpack", "Aip31068"]
                    .iter()
                    .any(|i2c| name.contains(i2c))
            });
            for fault in operations
                .chain((0..cost.bus_bytes).map(Fault::Byte))
                .chain(nacks)
                .step_by(step)
            {
                let (mut rig, case) = (before(&make, call), || {
                    format!("{name}, {call:?}, {fault:?}")
                });
                rig.chip.inject(fault);
                let cause = if let Fault::Nack(_) = fault {
                    "Nack"
                } else {
                    "Injected"
                };
                assert!(
                    rig.try_call(call).is_err_and(|error| error.contains(cause)),
                    "{}",
                    case()
                );
                assert_recovers(rig, &expected, None, &case);
                points += 1;
            }
        }
    }
    println!("{points} failed operations and bytes");
}

#[test]
fn a_future_may_be_dropped_at_any_await() {
    let mut points = 0;
    for (name, make, step) in sweeps() {
        for call in calls(&make) {
            let expected = expected(&make, call);
            for awaits in (0..).step_by(step) {
                let mut rig = before(&make, call);
                if drop_after(awaits, rig.future(call)).is_some() {
                    assert_ne!(awaits, 0);
                    break;
                }
                assert_recovers(rig, &expected, None, &|| {
                    format!("{name}, {call:?}, await {awaits}")
                });
                points += 1;
            }
        }
    }
    println!("{points} dropped futures");
}

#[test]
fn a_new_driver_starts_from_wherever_the_last_one_stopped() {
    let mut points = 0;
    for (name, make, step) in sweeps() {
        let expected = expected(&make, Call::Init);
        for call in calls(&make) {
            for awaits in (0..).step_by(step) {
                let mut rig = before(&make, call);
                let ended = drop_after(awaits, rig.future(call)).is_some();
                rig.lcd = (rig.connect)();
                rig.lcd.draw_sample(false);
                rig.try_call(Call::Init).unwrap();
                // A new driver cannot know that the follower is still settling. It sets the
                // follower again, and then waits in full.
                assert_recovers(rig, &expected, Some(Rule::Settling), &|| {
                    format!("{name}, {call:?}, await {awaits}")
                });
                points += 1;
                if ended {
                    break;
                }
            }
        }
    }
    println!("{points} restarts");
}

#[test]
fn async_puts_the_same_writes_on_the_wire_at_the_same_times() {
    for (name, make) in wirings() {
        let (mut blocking, mut awaited) = (make(), make());
        for (step, call) in calls(&make)
            .into_iter()
            .chain([Call::Slice(1000), Call::Refresh, Call::Restore])
            .enumerate()
        {
            blocking.lcd.draw_sample(step > 1);
            awaited.lcd.draw_sample(step > 1);
            blocking.call(call);
            block_on(awaited.future(call)).unwrap();
            assert_eq!(
                awaited.chip.take_trace(),
                blocking.chip.take_trace(),
                "{name}, {call:?}"
            );
            assert_eq!(
                awaited.chip.counts(),
                blocking.chip.counts(),
                "{name}, {call:?}"
            );
        }
    }
}

#[test]
fn every_call_before_init_is_an_error_and_sends_nothing() {
    for (name, make) in wirings() {
        let mut rig = make();
        for call in calls(&make).into_iter().skip(1).chain([
            Call::Slice(1000),
            Call::Refresh,
            Call::Restore,
        ]) {
            assert_eq!(
                rig.try_call(call),
                Err("NotInitialized".into()),
                "{name}, {call:?}"
            );
        }
        assert_eq!(rig.chip.counts(), Default::default());
    }
}
