//! The banded drivers show what the buffered ones do.

use dotglass::{Supply, sed1520, st7920};
use dotglass_sim::{Emulator, Fault, block_on, drop_after, sed1520::Setup};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use fastrand::Rng;

use super::picture::{ROTATIONS, turned};
use crate::support::{drawing::Drawing, rigs};

/// Draws whole pictures and areas at every rotation, some after an error or a dropped future.
macro_rules! check {
    ($chip:ident, $lcd:expr) => {{
        let (mut lcd, mut random, delay) = ($lcd, Rng::with_seed(1), &mut $chip.delay());
        lcd.init(delay).unwrap();
        $chip.glass().compare_art("").unwrap();
        for turn in 0..16 {
            let (rotation, mirrored, inverted) =
                (ROTATIONS[turn % 4], turn / 4 % 2 == 1, turn >= 8);
            lcd.set_rotation(rotation);
            lcd.set_mirrored(mirrored);
            lcd.set_inverted(inverted);
            let size = lcd.size();
            let mut layers = vec![
                Drawing::noise(size, &mut random),
                Drawing::random(size, &mut random),
            ];
            lcd.draw(|band| replay(&layers, band), delay).unwrap();
            for step in 0..5 {
                let mut picture = Drawing::new(size).rendered();
                replay(&layers, &mut picture).unwrap();
                $chip
                    .glass()
                    .compare(&turned(&picture, rotation, mirrored, inverted))
                    .unwrap();

                let corner = Point::new(
                    random.i32(-9..size.width as i32),
                    random.i32(-9..size.height as i32),
                );
                let area =
                    Rectangle::new(corner, Size::new(random.u32(10..50), random.u32(10..30)));
                layers.push(Drawing::new(size));
                layers[2 + step]
                    .fill_solid(&area, random.bool().into())
                    .unwrap();
                if step == 1 {
                    drop_after(
                        9,
                        lcd.draw_area_async(&area, |band| replay(&layers, band), delay),
                    );
                } else if step == 2 {
                    $chip.inject(Fault::Operation(1));
                    assert!(lcd.draw(|band| replay(&layers, band), delay).is_err());
                }
                block_on(lcd.draw_area_async(&area, |band| replay(&layers, band), delay)).unwrap();
            }
        }
        assert!(
            $chip
                .violations()
                .iter()
                .all(|violation| !violation.rule.is_electrical())
        );
    }};
}

fn replay<D>(layers: &[Drawing], target: &mut D) -> Result<(), D::Error>
where
    D: DrawTarget<Color = BinaryColor, Error = std::convert::Infallible>,
{
    layers.iter().for_each(|layer| layer.replay(target));
    Ok(())
}

fn check_st7920<const N: usize>(panel: st7920::Panel<N>) {
    let chip = Emulator::st7920(rigs::st7920_setup(panel, 1));
    check!(
        chip,
        st7920::Banded::new(rigs::serial(&chip, 1_000_000), panel, Supply::FiveVolts)
    );
}

fn check_sed1520<const N: usize>(panel: sed1520::Panel<N>, setup: Setup) {
    let chip = Emulator::sed1520(setup);
    check!(
        chip,
        sed1520::Banded::new(rigs::strobes(&chip), panel, Supply::FiveVolts)
    );
}

#[test]
fn st7920() {
    check_st7920(st7920::Panel::MC144032C);
    check_st7920(st7920::Panel::DOTS_128X64);
    check_st7920(st7920::Panel::DOTS_256X32);
    check_st7920(st7920::Panel::<192>::new(90, 64).unwrap());
    check_st7920(st7920::Panel::<16>::new(12, 32).unwrap());
}

#[test]
fn sed1520() {
    check_sed1520(sed1520::Panel::WG12232A, Setup::default());
    check_sed1520(
        sed1520::Panel::MT12232D,
        Setup::default().with_backward(true, false),
    );
    check_sed1520(
        sed1520::Panel::DOTS_160X32,
        Setup::default().with_widths(80, 80),
    );
    let half = sed1520::Half::new(20);
    check_sed1520(
        sed1520::Panel::<40>::new(half, half).unwrap(),
        Setup::default().with_widths(20, 20),
    );
}

#[test]
fn an_area_sends_only_its_words_and_draws_only_its_bands() {
    let chip = Emulator::st7920(Default::default());
    let bus = rigs::serial(&chip, 1_000_000);
    let mut lcd = st7920::Banded::new(bus, st7920::Panel::MC144032C, Supply::FiveVolts);
    let delay = &mut chip.delay();
    lcd.init(delay).unwrap();
    let mut cost = |area: Rectangle| {
        let (before, mut bands) = (chip.counts(), 0);
        let count = |_: &mut st7920::Band| {
            bands += 1;
            Ok(())
        };
        lcd.draw_area(&area, count, delay).unwrap();
        (bands, (chip.counts() - before).writes)
    };
    let digit = Rectangle::new(Point::new(50, 3), Size::new(6, 10));
    assert_eq!(cost(digit), (6, 640), "the first picture is whole");
    assert_eq!(cost(digit), (3, 10 * 4));
    assert_eq!(
        cost(Rectangle::new(
            Point::new(i32::MAX, 0),
            Size::new(u32::MAX, 9)
        )),
        (0, 0)
    );
}

#[test]
fn an_area_after_a_turn_or_a_flip_draws_the_whole_glass() {
    let chip = Emulator::sed1520(Setup::default());
    let (bus, delay) = (rigs::strobes(&chip), &mut chip.delay());
    let mut lcd = sed1520::Banded::new(bus, sed1520::Panel::WG12232A, Supply::FiveVolts);
    lcd.init(delay).unwrap();
    let layers = [Drawing::noise(lcd.size(), &mut Rng::with_seed(1))];
    let area = Rectangle::new(Point::zero(), Size::new(4, 4));
    for (turn, mirrored, whole) in [
        (0, false, true),
        (2, false, true),
        (2, true, true),
        (2, true, false),
    ] {
        lcd.set_rotation(ROTATIONS[turn]);
        lcd.set_mirrored(mirrored);
        let before = chip.counts();
        lcd.draw_area(&area, |band| replay(&layers, band), delay)
            .unwrap();
        let picture = turned(&layers[0].rendered(), ROTATIONS[turn], mirrored, false);
        chip.glass().compare(&picture).unwrap();
        assert_eq!((chip.counts() - before).writes > 100, whole);
    }
}
