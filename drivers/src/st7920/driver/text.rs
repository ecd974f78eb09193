//! The driver's calls that need the text layer.

use core::fmt;

use embedded_hal::digital::OutputPin;

use super::St7920;
use crate::{
    CursorStyle, Font, OutOfRange, Printed,
    bus::Wiring,
    driver::calls,
    graphic::Memory,
    st7920::{
        bus::Burst,
        state::text::{Attached, FontSlots, TextLayer},
    },
    text::{Outcome, next_letter},
};

const SLOT_RULE: &str = "the ST7920's glyph slots are 0 to 3";

impl<B, const N: usize, R, M> St7920<B, N, R, M, TextLayer> {
    /// Attaches a font, from `dotglass-fonts build --cell 16x16`, for what the chip's own lacks.
    ///
    /// Its characters take two columns. `flush` shares the four CGRAM slots among those on the
    /// screen, but for any that `define_slot` has set. One that gets no slot is shown as `?`. Only
    /// the font's first 8,512 glyphs are used.
    ///
    /// ```
    /// use dotglass::{Font, St7920, Supply, st7920::{Panel, Serial}};
    /// # let chip = dotglass_sim::Emulator::st7920(Default::default());
    /// # let bus = Serial::new(chip.spi_bus(1_000_000), chip.cs());
    /// # const FONT: Font<16, 16> = Font::new(12, &['♥'], &[0xFF; 32]);
    ///
    /// let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts).with_text().with_font(&FONT);
    /// assert_eq!(lcd.print("♥ 72").fallbacks(), []);
    /// assert_eq!(lcd.slots_needed(), 1);
    /// ```
    pub fn with_font(
        self,
        font: &'static Font<'static, 16, 16>,
    ) -> St7920<B, N, R, M, TextLayer<FontSlots>> {
        St7920 {
            link: self.link.renewed(),
            state: self.state.map(|frame, text| (frame, text.with_font(font))),
        }
    }
}

impl<B, const N: usize, R, M> St7920<B, N, R, M, TextLayer<FontSlots>> {
    /// The CGRAM slots that the text needs, with those of `define_slot`. The chip has four.
    pub fn slots_needed(&self) -> u8 {
        self.state.text.font.needed(&self.state.text.page) as u8
    }
}

impl<B, const N: usize, R, M: Memory<N>, F: Attached> St7920<B, N, R, M, TextLayer<F>> {
    /// Moves the cursor, counting from 0. Text written outside the panel is clipped.
    pub fn set_cursor(&mut self, column: u8, line: u8) {
        self.state.text.page.cursor = (column, line);
    }

    /// The cursor's column and line.
    pub fn cursor(&self) -> (u8, u8) {
        self.state.text.page.cursor
    }

    /// Writes at the cursor, as `write!` does, and tells what could not be shown.
    ///
    /// `\n` goes to the start of the next line and `\r` to the start of this one. Nothing wraps.
    /// With the feature `gb2312`, a character of that set takes two columns and starts on an even
    /// one. So does one of an attached font, which counts as a fallback if the screen then needs
    /// more than four slots. Any other outside ASCII is shown as its base letter or as `?`.
    pub fn print(&mut self, text: &str) -> Printed {
        let mut printed = Printed::default();
        let (page, font) = (&mut self.state.text.page, self.state.text.font.slots());
        let Some(font) = font else {
            for character in text.chars() {
                printed.note(page.put_char(character, None));
            }
            return printed;
        };
        let mut text = text.chars();
        while let Some(letter) = next_letter(&mut text, |_, _| false) {
            let word = font.word(letter);
            let outcome = page.put_char(letter, word);
            let is_crowded = word.is_some_and(|word| page.words().any(|one| one == word))
                && font.needed(page) > 4;
            printed.note(if is_crowded {
                Outcome::FellBack(letter)
            } else {
                outcome
            });
        }
        printed
    }

    /// Writes a character code at the cursor: 0x02 to 0x7F for a half-width one, or 0xA140 to
    /// 0xF7FF for a full-width one in the module's own encoding, such as BIG5.
    pub fn put_code(&mut self, code: u16) -> Result<(), OutOfRange> {
        let (page, narrow) = (&mut self.state.text.page, matches!(code, 0x02..=0x7F));
        let rule = "the ST7920's codes are 0x02 to 0x7F and 0xA140 to 0xF7FF";
        OutOfRange::unless(narrow || matches!(code, 0xA140..=0xF7FF), rule)?;
        match narrow {
            true => page.put_narrow(code as u8),
            false => page.put_wide(code),
        };
        Ok(())
    }

    /// Sets the 16x16 dots of glyph `slot`, 0 to 3: top row first, leftmost dot in the top bit.
    pub fn define_slot(&mut self, slot: u8, rows: &[u16; 16]) -> Result<(), OutOfRange> {
        OutOfRange::unless(slot < 4, SLOT_RULE)?;
        self.state.text.set_glyph(slot, rows);
        if let Some(font) = self.state.text.font.slots_mut() {
            font.reserve(slot);
        }
        Ok(())
    }

    /// Writes glyph `slot`, 0 to 3, at the cursor, as a full-width character.
    pub fn put_slot(&mut self, slot: u8) -> Result<(), OutOfRange> {
        OutOfRange::unless(slot < 4, SLOT_RULE)?;
        self.state.text.page.put_wide(u16::from(slot) * 2);
        Ok(())
    }

    /// Removes all text and sends the cursor to the top left. The graphics stay.
    ///
    /// If a `scroll` has left the lines between their places, this puts them back, and the next
    /// flush sends all the graphics.
    pub fn clear_text(&mut self) {
        self.state.clear_text();
    }
}

impl<B: Wiring<Burst>, const N: usize, R: OutputPin, M: Memory<N>, F: Attached>
    St7920<B, N, R, M, TextLayer<F>>
{
    calls! {
        Burst;

        /// Shows the text cursor on the glass, where it is two columns wide. It is back in place
        /// after every flush.
        resume fn set_cursor_style / set_cursor_style_async(style: CursorStyle);

        /// Lights one of the icons 0 to 239, on a glass that has them.
        resume fn set_icon / set_icon_async(icon: u8, on: bool);
    }
}

/// Writes as [`print`](St7920::print) does, and never fails.
impl<B, const N: usize, R, M: Memory<N>, F: Attached> fmt::Write
    for St7920<B, N, R, M, TextLayer<F>>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}
