//! Under `Readable`, what did not change stays still.

use std::fmt::Write;

use dotglass::{
    St7032i,
    character::{Compromise, Field, Policy, fonts::EUROPEAN},
};
use dotglass_sim::I2c;
use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};

use crate::support::rigs;

type Lcd = St7032i<I2c>;

/// Clears and redraws for each frame, and counts how often the dots of `label` change.
fn changes(frames: u32, label: impl Fn(u32) -> Field, draw: impl Fn(&mut Lcd, u32)) -> usize {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 400_000);
    lcd.set_policy(Policy::Readable);
    lcd.set_font(&EUROPEAN);
    let mut has_overflowed = false;
    let mut looks = Vec::from_iter((0..frames).map(|frame| {
        lcd.clear(Off).unwrap();
        draw(&mut lcd, frame);
        has_overflowed |= lcd.slots_needed() > 8;
        lcd.flush(&mut chip.delay()).unwrap();
        let glass = chip.glass();
        Vec::from_iter(label(frame).area().points().map(|point| glass.pixel(point)))
    }));
    assert!(has_overflowed, "{:?} is too easy", chip.text());
    looks.dedup();
    looks.len() - 1
}

fn at(line: u8, width: u8) -> impl Fn(u32) -> Field {
    move |_| Field::left(0, line, width)
}

fn nth(choices: &str, frame: u32) -> char {
    choices.chars().cycle().nth(frame as usize).unwrap()
}

#[test]
fn a_label_beside_a_spinner() {
    let draw =
        |lcd: &mut Lcd, frame| write!(lcd, "Подключение {}\nк сети", nth("|/-\\", frame)).unwrap();
    assert_eq!(changes(40, at(0, 11), draw), 1);
}

#[test]
fn a_label_under_a_value_that_comes_and_goes() {
    let draw = |lcd: &mut Lcd, frame| {
        let state = ["вкл", "выключен"][frame as usize % 2];
        write!(lcd, "Насос: {state}\nДавление 2.1").unwrap();
    };
    assert_eq!(changes(20, at(1, 8), draw), 1);
}

#[test]
fn a_label_over_a_sparkline() {
    let draw = |lcd: &mut Lcd, frame| {
        lcd.print("Нагрузка\n");
        let swing = 0.5 + 3.0 * (f64::from(frame) / 7.0).sin().abs();
        for x in frame..frame + 16 {
            let level = 3.5 + swing * (f64::from(x) / 2.0).sin();
            lcd.write_char(nth("▁▂▃▄▅▆▇", (level as u32).min(6)))
                .unwrap();
        }
    };
    assert!(changes(100, at(0, 8), draw) <= 2);
}

#[test]
fn a_label_over_a_letter_picker() {
    let draw = |lcd: &mut Lcd, frame| {
        write!(
            lcd,
            "Выберите значки\n> {}",
            nth("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", frame)
        )
        .unwrap();
    };
    assert!(changes(66, at(0, 16), draw) <= 2);
}

#[test]
fn a_line_of_a_menu_that_scrolls() {
    let lines = ["Звук", "Яркость", "Подключение"];
    let draw = |lcd: &mut Lcd, frame| {
        let top = frame as usize % 2;
        write!(lcd, "{}\n{}", lines[top], lines[top + 1]).unwrap();
    };
    assert_eq!(
        changes(20, |frame| Field::left(0, 1 - frame as u8 % 2, 16), draw),
        1
    );
}

#[test]
fn a_label_beside_a_bar_or_big_digits() {
    let bar = |lcd: &mut Lcd, value| {
        lcd.print("Яркость ламп");
        lcd.bar(Field::left(0, 1, 10), value, 100);
    };
    assert_eq!(changes(101, at(0, 12), bar), 1);
    let digits = |lcd: &mut Lcd, value| {
        lcd.print("Влага\nкухни");
        write!(lcd.big_digits(Field::right(5, 0, 11)), "{value}").unwrap();
    };
    assert!(changes(101, at(0, 5), digits) <= 1);
}

#[test]
fn a_label_over_a_marquee() {
    for (title, moving) in [
        ("Внимание", "Замените фильтр бойлера до 25.12.2030 12:00"),
        ("Προσοχή", "Βλάβη αντλίας, έως 25.12.2030"),
    ] {
        let draw = |lcd: &mut Lcd, step| {
            lcd.print(title);
            lcd.marquee(Field::left(0, 1, 12), moving, step);
        };
        assert!(changes(80, at(0, 8), draw) <= 1, "{title}");
    }
}

#[test]
fn a_marquee_keeps_its_case_and_a_new_screen_starts_afresh() {
    let (mut lcd, chip) = rigs::st7032i(16, 8, 400_000);
    lcd.set_policy(Policy::Readable);
    lcd.set_font(&EUROPEAN);
    let mut cases = Vec::from_iter((0..40).map(|step| {
        lcd.marquee(
            Field::left(0, 0, 14),
            "Сосед, выключите подъёмник, а соседа оповестите",
            step,
        );
        lcd.flush(&mut chip.delay()).unwrap();
        lcd.compromise()
    }));
    cases.dedup();
    assert_eq!(cases.last(), Some(&Compromise::Capitals));
    assert!(cases.len() <= 2, "{cases:?}");

    lcd.clear(Off).unwrap();
    lcd.print("Готово");
    lcd.flush(&mut chip.delay()).unwrap();
    assert_eq!(lcd.compromise(), Compromise::None);
}
