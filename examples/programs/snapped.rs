//! Four programs for a pixel display, unchanged, on both character chips.

use std::convert::Infallible;

use dotglass::{
    character::Policy,
    hd44780::{self, Rom},
    st7032i,
};
use dotglass_sim::Preview;
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::BinaryColor,
    prelude::*,
    text::Text,
};
use embedded_layout::{layout::linear::LinearLayout, prelude::*};
use embedded_text::{TextBox, alignment::HorizontalAlignment};

const SCREENS: u8 = 4;

fn draw(
    screen: u8,
    display: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>,
) -> Result<(), Infallible> {
    let (style, area) = (
        MonoTextStyle::new(&FONT_6X10, BinaryColor::On),
        display.bounding_box(),
    );
    display.clear(BinaryColor::Off)?;
    match screen {
        0 => Text::new("Hello Rust!", Point::new(13, 9), style)
            .draw(display)
            .map(drop),
        1 => {
            let text = "The filter is due for a change";
            TextBox::with_alignment(text, area, style, HorizontalAlignment::Center)
                .draw(display)
                .map(drop)
        }
        2 => {
            let [title, value] = ["Boiler", "21.5 C"].map(|it| Text::new(it, Point::zero(), style));
            LinearLayout::vertical(Chain::new(title).append(value))
                .arrange()
                .align_to(&area, horizontal::Center, vertical::Center)
                .draw(display)
        }
        _ => {
            // On Windows, embedded-menu builds SDL from source.
            #[cfg(not(windows))]
            {
                let mut menu = embedded_menu::Menu::build("")
                    .add_item("Backlight", true, |_| ())
                    .add_item("Contrast", ">", |_| ())
                    .add_item("About", ">", |_| ())
                    .build();
                menu.update(display);
                menu.draw(display)?;
            }
            Ok(())
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut small = Preview::of(st7032i::Panel::WO1602I);
    let mut large = Preview::of(hd44780::Panel::cells_20x4(Rom::A00));
    small.set_policy(Policy::Readable);
    large.set_policy(Policy::Readable);
    for screen in 0..SCREENS {
        draw(screen, &mut small.snapped(&FONT_6X10))?;
        draw(screen, &mut large.snapped(&FONT_6X10))?;
        small.flush()?;
        large.flush()?;
        println!("{small}\n{large}");
    }
    Ok(())
}
