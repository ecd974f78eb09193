//! Two displays on one bus.

use dotglass_sim::{
    Emulator, Rule, Timer,
    sed1520::{Setup, Wiring},
};
use embedded_hal::{delay::DelayNs, digital::InputPin};

use super::{put, rules, set, st7920::powered};

#[test]
fn st7920s_share_the_bus_and_the_clock_but_not_e() {
    let first = powered(Default::default());
    put(&first.data(), 0x0C);
    let second = first.beside(Default::default());
    let third = second.beside(Default::default());
    third.set_timer(Timer::Stm32);
    first.delay().delay_ns(40_000);
    set(&first.rs(), true);
    for (chip, pin) in [
        (&second, &first.data()[0]),
        (&third, &second.data()[1]),
        (&first, &third.data()[4]),
    ] {
        set(pin, true);
        for high in [true, false] {
            second.delay().delay_us(1);
            set(&chip.e(), high);
        }
        third.delay().delay_us(1);
    }
    let traces = [&first, &second, &third].map(|chip| chip.take_trace().to_string());
    assert_eq!(
        traces,
        [
            "80008000 1 D 1F\n",
            "80002000 1 D 0D\n",
            "80005000 1 D 0F\n"
        ]
    );
    assert_eq!(
        [first.violations(), second.violations(), third.violations()],
        [[], [], []]
    );
}

#[test]
fn either_displays_data_pins_read_the_one_that_is_strobed() {
    let first = powered(Default::default());
    let second = first.beside(Default::default());
    set(&first.rw(), true);
    first.delay().delay_us(1);
    set(&second.e(), true);
    first.delay().delay_us(1);
    assert_eq!(first.data()[7].is_high(), Ok(false));
    set(&first.e(), true);
    first.delay().delay_us(1);
    first.data()[7].is_high().unwrap();
    assert_eq!(rules(first.violations()), [Rule::Contention]);
}

#[test]
fn sed1520s_share_e_unless_it_is_all_that_selects_them() {
    for (wiring, writes) in [
        (Wiring::SharedEnable, 1),
        (Wiring::Family80, 1),
        (Wiring::OneSelect, 0),
    ] {
        let first = Emulator::sed1520(Setup::default().with_wiring(wiring));
        let second = first.beside(Setup::default());
        put(&first.data(), 0xAF);
        set(&second.cs1(), false);
        let rests_high = wiring != Wiring::SharedEnable;
        for high in [!rests_high, rests_high] {
            first.delay().delay_us(1);
            set(&first.e(), high);
        }
        assert_eq!(
            (first.counts().writes, second.counts().writes),
            (1 - writes, writes),
            "{wiring:?}"
        );
        assert_eq!(second.violations(), []);
    }
}
