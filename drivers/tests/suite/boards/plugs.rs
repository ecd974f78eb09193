//! A display that is not there.

use dotglass::Error;
use dotglass_sim::HalError;

use crate::support::rigs;

#[test]
fn an_unplugged_st7032i_fails_quickly_and_comes_back_at_once() {
    for hz in [100_000, 400_000] {
        let (mut lcd, chip) = rigs::st7032i(16, 8, hz);
        let delay = &mut chip.delay();
        lcd.print("Größe €");
        lcd.flush(delay).unwrap();
        let picture = chip.glass();

        chip.set_plugged(false);
        let before = chip.counts();
        lcd.print("x");
        for _ in 0..20 {
            assert_eq!(lcd.flush(delay), Err(Error::Bus(HalError::Nack)));
        }
        assert!((chip.counts() - before).ns <= 60_000_000);

        chip.set_plugged(true);
        lcd.set_cursor(7, 0);
        lcd.print(" ");
        lcd.flush(delay).unwrap();
        assert_eq!((chip.glass(), chip.violations()), (picture, vec![]));
    }
}
