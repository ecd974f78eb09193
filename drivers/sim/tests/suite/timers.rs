//! The delays of real HALs.

use dotglass_sim::{Delay, Emulator, Timer};
use embedded_hal::{
    delay::DelayNs,
    spi::{Operation, SpiDevice},
};

const NRF_WRAP: u64 = 4_294_967_296_000;

/// How long a wait takes that begins at `start`.
fn time(timer: Timer, start: u32, wait: impl FnOnce(&mut Delay)) -> u64 {
    let chip = Emulator::st7920(Default::default());
    let mut delay = chip.delay();
    chip.set_timer(timer);
    chip.delay_of(Timer::Exact).delay_ns(start);
    wait(&mut delay);
    chip.counts().ns - u64::from(start)
}

#[test]
fn each_timer_has_its_faults() {
    let all = |wait: fn(&mut Delay)| Timer::ALL.map(|timer| time(timer, 0, wait));
    assert_eq!(
        all(|delay| delay.delay_ns(999)),
        [999, NRF_WRAP, 999_000, 30_518]
    );
    assert_eq!(
        all(|delay| delay.delay_ns(1999)),
        [1999, 1000, 1_999_000, 30_518]
    );
    assert_eq!(all(|delay| delay.delay_us(0)), [0, NRF_WRAP, 0, 0]);
    assert_eq!(
        all(|delay| delay.delay_us(72)),
        [72_000, 72_000, 72_000, 91_553]
    );
    assert_eq!(all(|delay| delay.delay_ms(5000)), [5_000_000_000; 4]);
}

#[test]
fn embassy_counts_from_the_present_tick() {
    assert_eq!(
        time(Timer::Embassy, 30_000, |delay| delay.delay_us(30)),
        518
    );
    assert_eq!(
        time(Timer::Embassy, 30_518, |delay| delay.delay_us(30)),
        30_518
    );
}

#[test]
fn two_timers_of_a_microsecond_are_a_tick_short() {
    assert_eq!(time(Timer::Rp2040, 990, |delay| delay.delay_us(1)), 10);
    assert_eq!(time(Timer::Rp2040, 1000, |delay| delay.delay_ns(1)), 1000);
    assert_eq!(time(Timer::Stm32f1, 0, |delay| delay.delay_us(1)), 0);
    assert_eq!(time(Timer::Stm32f1, 0, |delay| delay.delay_ns(3)), 2000);
}

#[test]
fn an_spi_device_waits_with_the_timer() {
    let chip = Emulator::st7920(Default::default());
    chip.set_timer(Timer::Stm32);
    chip.spi_device(1_000_000)
        .transaction(&mut [Operation::DelayNs(7)])
        .unwrap();
    assert_eq!(chip.counts().ns, 7000);
}

#[cfg(feature = "async")]
#[test]
fn async_delays_wait_as_the_blocking_ones_do() {
    use dotglass_sim::block_on;
    use embedded_hal_async::delay::DelayNs as Async;

    for timer in Timer::ALL {
        let blocking = time(timer, 5, |delay| {
            DelayNs::delay_ns(delay, 1500);
            DelayNs::delay_us(delay, 40);
            DelayNs::delay_ms(delay, 2);
        });
        let awaited = time(timer, 5, |delay| {
            block_on(Async::delay_ns(delay, 1500));
            block_on(Async::delay_us(delay, 40));
            block_on(Async::delay_ms(delay, 2));
        });
        assert_eq!(awaited, blocking, "{timer:?}");
    }
}
