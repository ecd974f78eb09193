//! What each driver has besides the display traits.

use std::fmt::{Debug, Write};

use dotglass::{
    CursorStyle, Hd44780, Rotation, Sed1520, St7032i, St7920,
    bus::{AsyncBus, Bus, Wiring},
    graphic::Memory,
    hd44780,
    sed1520::Access,
    st7920::{Burst, NoText, TextLayer},
};
use dotglass_sim::{Delay, I2c};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::digital::OutputPin;

use super::{
    drawing::Drawing,
    lcd::{Extras, Graphic, Outcome, Pending, Waits, done},
};

macro_rules! lcd {
    (
        [$($generics:tt)*] $type:ty, $module:ident, $sample:expr;
        $($index:literal $name:ident $twin:ident ($($argument:expr),*))*
    ) => {
        impl<$($generics)*> Extras for $type {
            fn control(&mut self, index: usize, delay: &mut Delay) -> Outcome {
                done(match index {
                    $($index => self.$name($($argument,)* delay),)*
                    _ => unreachable!(),
                })
            }

            fn control_async<'a>(&'a mut self, index: usize, waits: &'a mut Waits) -> Pending<'a> {
                Box::pin(async move {
                    done(match index {
                        $($index => self.$twin($($argument,)* waits).await,)*
                        _ => unreachable!(),
                    })
                })
            }

            fn controls(&self) -> usize {
                [$($index),*].len()
            }

            fn refresh_slices(&self) -> u8 {
                dotglass::$module::REFRESH_SLICES
            }

            fn begin_init(&mut self) {
                Self::begin_init(self);
            }

            fn waited_us(&mut self, us: u32) {
                Self::waited_us(self, us);
            }

            fn take_over(&mut self) {
                Self::take_over(self);
            }

            fn pixel(&self, point: Point) -> Option<BinaryColor> {
                Self::pixel(self, point)
            }

            fn draw_sample(&mut self, second: bool) {
                let sample: fn(&mut Self, bool) = $sample;
                sample(self, second);
            }
        }
    };
}

macro_rules! graphic {
    ([$($generics:tt)*] $type:ty, $($rest:tt)*) => {
        lcd!([$($generics)*] $type, $($rest)*);

        impl<$($generics)*> Graphic for $type {
            fn orient(&mut self, rotation: Rotation, mirrored: bool) {
                self.set_mirrored(mirrored);
                self.set_rotation(rotation);
            }

            fn set_inverted(&mut self, inverted: bool) {
                Self::set_inverted(self, inverted);
            }

            fn invert(&mut self, area: &Rectangle) {
                Self::invert(self, area);
            }

            fn scroll(&mut self, rows: i32) {
                Self::scroll(self, rows);
            }
        }
    };
}

fn graphic_sample(lcd: &mut impl Graphic, second: bool) {
    if second {
        lcd.scroll(3);
        lcd.invert(&Rectangle::new(Point::new(10, 4), Size::new(60, 2)));
    } else {
        lcd.draw(&Drawing::scene(lcd.size(), "23.4"));
    }
}

graphic! {
    [B: Bus<Burst> + AsyncBus<Burst> + Wiring<Burst, Error: Debug>, const N: usize, R: OutputPin, M: Memory<N>]
    St7920<B, N, R, M, NoText>, st7920, graphic_sample;
    0 set_display_on set_display_on_async(true)
    1 set_sleep set_sleep_async(false)
    2 set_standby set_standby_async(false)
}

graphic! {
    [B: Bus<Burst> + AsyncBus<Burst> + Wiring<Burst, Error: Debug>, const N: usize, R: OutputPin, M: Memory<N>]
    St7920<B, N, R, M, TextLayer>, st7920, |lcd, second| {
        graphic_sample(lcd, second);
        lcd.clear_text();
        lcd.define_slot(1, &[if second { 0xF0F0 } else { 0x1234 }; 16]).unwrap();
        lcd.put_slot(1).unwrap();
        lcd.print(if second { "温度\n9" } else { "ab\nc" });
    };
    0 set_cursor_style set_cursor_style_async(CursorStyle::Underline)
    1 set_icon set_icon_async(17, true)
}

graphic! {
    [B: Bus<Access> + AsyncBus<Access> + Wiring<Access, Error: Debug>, const N: usize, R: OutputPin, M: Memory<N>]
    Sed1520<B, N, R, M>, sed1520, graphic_sample;
    0 set_display_on set_display_on_async(true)
    1 set_sleep set_sleep_async(false)
    2 set_static_drive set_static_drive_async(false)
}

fn character_sample<L>(lcd: &mut L, second: bool)
where
    L: DrawTarget<Color = BinaryColor, Error: Debug> + Write,
{
    lcd.clear(BinaryColor::Off).unwrap();
    let text = if second {
        "€ß~↑ 21°C\nµ"
    } else {
        "ß€\\± Hello\n█"
    };
    lcd.write_str(text).unwrap();
    let bar = Rectangle::new(
        Point::new(40, 9),
        Size::new(if second { 18 } else { 12 }, 5),
    );
    lcd.fill_solid(&bar, BinaryColor::On).unwrap();
}

lcd! {
    [B: Bus<hd44780::Burst> + AsyncBus<hd44780::Burst> + Wiring<hd44780::Burst, Error: Debug>]
    Hd44780<B>, hd44780, character_sample;
    0 set_cursor_style set_cursor_style_async(CursorStyle::Underline)
    1 set_display_on set_display_on_async(true)
    2 set_shift set_shift_async(3)
}

lcd! {
    [R: OutputPin] St7032i<I2c, R>, st7032i, character_sample;
    0 set_contrast set_contrast_async(35)
    1 set_bias set_bias_async(dotglass::st7032i::Bias::Quarter)
    2 set_oscillator set_oscillator_async(6)
    3 set_follower set_follower_async(Some(5))
    4 set_display_on set_display_on_async(true)
    5 set_cursor_style set_cursor_style_async(CursorStyle::Underline)
    6 set_icon set_icon_async(42, true)
    7 set_shift set_shift_async(3)
    8 set_double_height set_double_height_async(true)
}
