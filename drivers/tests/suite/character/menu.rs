//! embedded-menu, unchanged, through `snapped`.

use dotglass::{
    character::{AnyPanel, Policy, fonts::EUROPEAN},
    hd44780::{self, Rom},
    st7032i,
};
use embedded_graphics::{mono_font::ascii::FONT_6X10, pixelcolor::BinaryColor::On, prelude::*};
use embedded_menu::{
    Menu, MenuStyle,
    interaction::{Interaction, Navigation},
    selection_indicator::style::{self, IndicatorStyle},
};

use super::{Canvas, dots, text};

const ITEMS: [&str; 6] = ["Power", "Log_all", "Level", "Quit, go", "Jumpy F", "About"];

/// Whether the marker is evident: half of the line's first cell is lit, or it is a triangle.
fn is_marked(shown: &Canvas, line: u8) -> bool {
    let rows = dots(shown, 0, line).rows();
    let lit: u32 = rows.iter().map(|row| row.count_ones()).sum();
    lit > 20 || shown.character(0, line).is_none() && rows[2..5].iter().all(|&row| row != 0)
}

/// Goes down the menu and back up.
fn walk(marker: impl IndicatorStyle) {
    let panels: [AnyPanel; 2] = [
        st7032i::Panel::WO1602I.into(),
        hd44780::Panel::cells_20x4(Rom::A00).into(),
    ];
    for (panel, title) in panels
        .into_iter()
        .flat_map(|panel| [(panel, ""), (panel, "Menu")])
    {
        let mut menu = Menu::with_style(title, MenuStyle::new(On).with_selection_indicator(marker))
            .add_item(ITEMS[0], true, |_| ())
            .add_item(ITEMS[1], ">", |_| ())
            .add_item(ITEMS[2], "-5", |_| ())
            .add_item(ITEMS[3], "", |_| ())
            .add_item(ITEMS[4], "", |_| ())
            .add_item(ITEMS[5], "", |_| ())
            .build();
        for (step, selected) in (0..6).chain((0..5).rev()).enumerate() {
            let mut canvas = panel.canvas();
            menu.update(&canvas.snapped(&FONT_6X10));
            menu.draw(&mut canvas.snapped(&FONT_6X10)).unwrap();
            let (shown, _) = canvas.shown(Policy::Readable, &EUROPEAN).unwrap();
            // A clip may take the underscore, and a highlight fills the spaces.
            let letters = |text: &str| text.replace(|it: char| !it.is_ascii_alphanumeric(), "");
            let (all, mut marked) = (text(&shown), Vec::new());
            for (line, row) in (0..).zip(all.lines().map(letters)).skip(title.len().min(1)) {
                let rows = ["PowerX", "Logall", "Level5", "Quitgo", "JumpyF", "About"];
                let item = rows.iter().position(|known| *known == row);
                assert!(item.is_some() || row.is_empty(), "step {step}:\n{all}");
                marked.extend(item.filter(|_| is_marked(&shown, line)));
            }
            assert!(
                all.starts_with(title) && marked == [selected],
                "step {step}, {marked:?}:\n{all}"
            );
            let way = if step < 5 {
                Navigation::Next
            } else {
                Navigation::Previous
            };
            menu.interact(Interaction::Navigation(way));
        }
    }
}

#[test]
fn with_a_line() {
    walk(style::Line);
}

#[test]
fn with_a_border() {
    walk(style::Border);
}

#[test]
fn with_a_rectangle() {
    walk(style::rectangle::Rectangle);
}

#[test]
fn with_a_triangle() {
    walk(style::Triangle);
    walk(style::AnimatedTriangle::new(10));
}
