//! The text, glyph and icon RAM: what it should hold, and what is unsent.

use super::{Attached, FontSlots, Layer, Overlay, page::Page};
use crate::{
    CursorStyle, Font,
    st7920::{bus::Burst, command::Command},
};

const SPACES: u16 = 0x2020;
/// A code that is never sent, so a word that holds it differs from any text.
const UNKNOWN: u16 = 0xFFFF;

/// The chip's own text over the graphics: 8x16 ASCII, 16x16 Chinese, four glyphs and the icons.
///
/// Columns count half-width characters, so a 144x32 panel has 18 by 2. The chip XORs the text with
/// the graphics. Text and cursor move with `scroll`, except at 90 and 270 degrees. The chip cannot
/// rotate or mirror the text.
///
/// ```
/// use core::fmt::Write;
/// use dotglass::{St7920, Supply, st7920::{Panel, Serial}};
/// # let chip = dotglass_sim::Emulator::st7920(Default::default());
/// # let (bus, mut delay) = (Serial::new(chip.spi_bus(1_000_000), chip.cs()), chip.delay());
///
/// let mut lcd = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts).with_text();
/// lcd.init(&mut delay)?;
/// lcd.set_cursor(2, 1);
/// write!(lcd, "{} rpm", 900)?;
/// lcd.flush(&mut delay)?;
/// # assert_eq!(chip.text(), "\n  900 rpm");
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct TextLayer<F = ()> {
    pub(crate) page: Page,
    pub(crate) font: F,
    pub(crate) style: CursorStyle,
    /// DDRAM: four lines of 16 words, of which the start line picks those in view.
    held: [[u16; 16]; 4],
    glyphs: [[u16; 16]; 4],
    unsent_glyphs: [bool; 4],
    icons: [u16; 15],
    unsent_icons: [bool; 15],
    /// The cursor as of the last flush, unless the text has scrolled under it.
    shown_cursor: Option<(u8, u8)>,
    /// Where the pass has got to, so that text which keeps changing starves nothing.
    pass: Pass,
    /// What the last burst held.
    last: Part,
}

#[derive(Debug)]
struct Pass {
    slot: u8,
    /// A line in view, and a word of it.
    nth: u8,
    word: u8,
}

impl Pass {
    const START: Self = Self {
        slot: 0,
        nth: 0,
        word: 0,
    };
}

#[derive(Clone, Copy, Debug)]
enum Part {
    /// Of DDRAM.
    Line(u8),
    Glyph(u8),
    Icons,
}

impl TextLayer {
    /// For a glass `width` dots wide that uses `ram_width` dots of each RAM row.
    pub(crate) const fn new(width: usize, ram_width: usize) -> Self {
        Self {
            page: Page::new((width / 8) as u8, if width < ram_width { 4 } else { 2 }),
            font: (),
            style: CursorStyle::Hidden,
            held: [[SPACES; 16]; 4],
            glyphs: [[0; 16]; 4],
            unsent_glyphs: [false; 4],
            icons: [0; 15],
            unsent_icons: [false; 15],
            shown_cursor: None,
            pass: Pass::START,
            last: Part::Icons,
        }
    }

    pub(crate) fn with_font(self, font: &'static Font<'static, 16, 16>) -> TextLayer<FontSlots> {
        TextLayer {
            font: FontSlots::new(font, self.glyphs.map(|rows| rows != [0; 16])),
            page: self.page,
            style: self.style,
            held: self.held,
            glyphs: self.glyphs,
            unsent_glyphs: self.unsent_glyphs,
            icons: self.icons,
            unsent_icons: self.unsent_icons,
            shown_cursor: self.shown_cursor,
            pass: self.pass,
            last: self.last,
        }
    }
}

impl<F: Attached> TextLayer<F> {
    pub(crate) fn set_glyph(&mut self, slot: u8, rows: &[u16; 16]) {
        if let Some(glyph) = self.glyphs.get_mut(usize::from(slot))
            && core::mem::replace(glyph, *rows) != *rows
        {
            self.resend(Part::Glyph(slot));
        }
    }

    pub(crate) fn set_icon(&mut self, icon: u8, on: bool) {
        let (address, mask) = (usize::from(icon / 16), 0x8000 >> (icon % 16));
        if let Some((word, unsent)) = self
            .icons
            .iter_mut()
            .zip(&mut self.unsent_icons)
            .nth(address)
        {
            *word = if on { *word | mask } else { *word & !mask };
            *unsent = true;
        }
    }

    fn resend(&mut self, part: Part) {
        match part {
            Part::Line(line) => {
                if let Some(words) = self.held.get_mut(usize::from(line)) {
                    words.fill(UNKNOWN);
                }
            }
            Part::Glyph(slot) => {
                if let Some(unsent) = self.unsent_glyphs.get_mut(usize::from(slot)) {
                    *unsent = true;
                }
            }
            Part::Icons => self.unsent_icons.fill(true),
        }
    }

    /// Gives slots to the font's glyphs that wait for one. True if any got one.
    fn load_glyphs(&mut self, start_line: u8) -> bool {
        let mut has_loaded = false;
        loop {
            let held = &self.held;
            let lines = (0..lines_in_view(start_line)).map(|nth| (start_line / 16 + nth) % 4);
            let words = lines.filter_map(|line| held.get(usize::from(line)));
            let is_shown = |code| words.clone().any(|words| words.contains(&code));
            let font = self.font.slots_mut();
            let Some((slot, rows)) = font.and_then(|font| font.load(&self.page, is_shown)) else {
                return has_loaded;
            };
            self.set_glyph(slot, &rows);
            has_loaded = true;
        }
    }

    /// Sends the next glyph of the pass that is unsent.
    fn send_glyph(&mut self, out: &mut Burst) -> bool {
        let glyphs = (0..).zip(self.glyphs.iter().zip(&mut self.unsent_glyphs));
        for (slot, (rows, unsent)) in glyphs.skip(self.pass.slot.into()) {
            self.pass.slot = slot + 1;
            if core::mem::take(unsent) {
                out.select_scroll(false);
                out.basic(Command::GlyphAddress(slot));
                rows.iter().for_each(|&row| out.word(row));
                self.last = Part::Glyph(slot);
                return true;
            }
        }
        false
    }

    /// Sends the next run of changed words in the pass's line, which is DDRAM's `line`.
    fn send_run(&mut self, out: &mut Burst, line: u8) -> bool {
        let (page, font, nth) = (&self.page, &self.font, self.pass.nth);
        let written = |word: u8| match word.checked_sub(page.columns / 2) {
            Some(word) => page.word(nth + 2, word),
            None => page.word(nth, word),
        };
        let wanted = |word| {
            let word = written(word);
            font.slots().map_or(word, |font| font.code(word, page))
        };
        let Some(held) = self.held.get_mut(usize::from(line)) else {
            return false;
        };
        let words = (0..page.columns / 2 * (page.rows / 2)).zip(held);
        let run = words
            .skip(self.pass.word.into())
            .skip_while(|(word, held)| **held == wanted(*word))
            .take_while(|(word, held)| **held != wanted(*word));
        let mut begun = false;
        for (word, held) in run {
            if !core::mem::replace(&mut begun, true) {
                out.basic(Command::TextAddress { line, word });
            }
            *held = wanted(word);
            out.word(*held);
            (self.pass.word, self.last) = (word + 1, Part::Line(line));
        }
        begun
    }
}

/// Of each half of a 64-row panel. One more shows while the lines lie between their places.
fn lines_in_view(start_line: u8) -> u8 {
    if start_line.is_multiple_of(16) { 2 } else { 3 }
}

impl<F: Attached> Layer for TextLayer<F> {}

impl<F: Attached> Overlay for TextLayer<F> {
    const SHOWN: bool = true;

    fn cursor_style(&self) -> CursorStyle {
        self.style
    }

    fn take_cursor(&mut self) -> bool {
        self.shown_cursor.replace(self.page.cursor) != Some(self.page.cursor)
    }

    fn clear(&mut self) {
        self.page.clear();
        self.shown_cursor = None;
    }

    fn scroll(&mut self, start_line: u8, up: i32) {
        let top = i32::from(start_line % 16) + up;
        let in_view = self.page.rows + u8::from(top.rem_euclid(16) != 0);
        self.page.scroll(top.div_euclid(16), in_view);
        self.shown_cursor = None;
    }

    fn forget(&mut self, cleared: bool) {
        self.held
            .as_flattened_mut()
            .fill(if cleared { SPACES } else { UNKNOWN });
        self.unsent_glyphs.fill(true);
        self.resend(Part::Icons);
        self.pass = Pass::START;
    }

    fn doubt(&mut self) {
        self.resend(self.last);
        self.pass = Pass::START;
    }

    fn distrust(&mut self, slice: u8) {
        match slice {
            0..4 => self.resend(Part::Line(slice)),
            4..8 => self.resend(Part::Glyph(slice - 4)),
            8 => self.resend(Part::Icons),
            _ => {}
        }
    }

    fn send_text(&mut self, out: &mut Burst, start_line: u8) -> bool {
        if self.pass.slot == 0 && self.font.slots().is_some() {
            self.load_glyphs(start_line);
        }
        if self.send_glyph(out) {
            return true;
        }
        let in_view = lines_in_view(start_line);
        while self.pass.nth < in_view {
            if self.send_run(out, (start_line / 16 + self.pass.nth) % 4) {
                return true;
            }
            (self.pass.nth, self.pass.word) = (self.pass.nth + 1, 0);
        }
        self.pass = Pass::START;
        // The pass has taken old glyphs off the glass, and a second one uses their slots.
        let was_first = self.font.slots().is_some_and(|font| !font.is_second_pass);
        let goes_on = was_first && self.load_glyphs(start_line);
        if let Some(font) = self.font.slots_mut() {
            font.is_second_pass = goes_on;
        }
        goes_on
    }

    fn send_icons(&mut self, out: &mut Burst) -> bool {
        let Some(first) = self.unsent_icons.iter().position(|&unsent| unsent) else {
            return false;
        };
        out.select_scroll(false);
        out.extended(Command::IconAddress(first as u8));
        for (&word, unsent) in self.icons.iter().zip(&mut self.unsent_icons).skip(first) {
            if !core::mem::take(unsent) {
                break;
            }
            out.word(word);
        }
        self.last = Part::Icons;
        true
    }

    fn send_cursor(&mut self, out: &mut Burst, start_line: u8) {
        if self.style == CursorStyle::Hidden {
            return;
        }
        let (column, line) = self.shown_cursor.unwrap_or(self.page.cursor);
        // Past the text's end, the cursor waits in the one line that is never in view.
        let (nth, word) = if column < self.page.columns && line < self.page.rows {
            (line % 2, (column + line / 2 * self.page.columns) / 2)
        } else {
            (3, 0)
        };
        let line = (start_line / 16 + nth) % 4;
        out.basic(Command::TextAddress { line, word });
    }
}
