//! Screens of text under the policy `Readable`.

use core::hint::black_box;

use dotglass::{
    St7032i, Supply,
    character::{Policy, fonts},
    st7032i::Panel,
};
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};
use qemu::{Delay, Wire};

use crate::{count, row};

const SENTENCES: [&str; 8] = [
    "Температура воды\nслишком высокая",
    "Верхний датчик\nбольше нормы",
    "Съешь ещё этих\nмягких булок",
    "Зачиніть дверця\nй увімкніть піч",
    "Ціск у сістэме\nўжо знізіўся",
    "Включете уреда\nв захранването",
    "Θερμοκρασία\nδωματίου: 21°C",
    "Zażółć gęślą\njaźń",
];

/// No language has such screens.
const ALPHABETS: [&str; 2] = [
    "бгджзийлпфцчшщыэ\nюяъьђљњћџґєўёїѓќ",
    "ąćęłńśźżčďěňřšťů\nžāēģīķļņūőűğşăîț",
];

#[inline(never)]
pub fn screens() -> bool {
    let mut lcd = St7032i::new(Wire, Panel::WO1602I, Supply::ThreeVolts);
    lcd.init(&mut Delay).unwrap();
    lcd.set_font(&fonts::EUROPEAN);
    lcd.set_policy(Policy::Readable);
    let mut screen = |text: &str| {
        count(&mut || {
            let Ok(()) = lcd.clear(Off);
            lcd.print(black_box(text));
            lcd.flush(&mut Delay).unwrap();
        })
    };
    // The order of the writes depends on the screen before.
    let [sentences, alphabets] = [&SENTENCES[..], &ALPHABETS].map(|texts| {
        let mut worst = 0;
        for before in SENTENCES {
            for text in texts {
                screen(before);
                worst = worst.max(screen(text));
            }
        }
        worst
    });
    row("ST7032i, readable, worst of 8 screens", sentences, 250_000)
        & row("ST7032i, readable, 32 distinct letters", alphabets, 470_000)
}
