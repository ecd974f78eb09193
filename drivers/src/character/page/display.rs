//! The text and layout calls, as one trait.

use core::fmt;

use super::{Console, Content, Field, FieldWriter, Page};
use crate::{Font, OutOfRange, Printed, character::Glyph};

/// Any character display: a driver of either chip from `new` or `new_text`, a
/// [`Canvas`](crate::character::Canvas) or a preview. A screen that is written for this trait runs
/// on all of them. Each has the same calls of its own, so only generic code imports it.
///
/// ```
/// use core::fmt::{self, Write};
/// use dotglass::{TextDisplay, character::Field, st7032i::{Canvas, Panel}};
///
/// fn screen(lcd: &mut impl TextDisplay, percent: u32) -> fmt::Result {
///     lcd.clear_screen();
///     write!(lcd, "Tank: {percent}%")?;
///     lcd.bar(Field::left(0, 1, lcd.columns()), percent, 100);
///     Ok(())
/// }
///
/// let mut canvas = Canvas::new(Panel::WO1602I);
/// screen(&mut canvas, 54)?;
/// assert_eq!(canvas.character(6, 0), Some('5'));
/// # Ok::<(), fmt::Error>(())
/// ```
///
/// `set_font`, `put_glyph` and `big_digits` need slots. A program that calls them on a driver from
/// `new_text`, without `with_glyphs`, does not build.
pub trait TextDisplay: fmt::Write {
    #[doc(hidden)]
    type Cell: Content;

    #[doc(hidden)]
    fn page(&self) -> &Page<Self::Cell>;

    #[doc(hidden)]
    fn page_mut(&mut self) -> &mut Page<Self::Cell>;

    /// Cells in a line.
    fn columns(&self) -> u8 {
        self.page().format.columns
    }

    /// Lines of cells.
    fn lines(&self) -> u8 {
        self.page().format.lines
    }

    /// Blanks every cell, and sends the cursor to the top left. It is not named `clear`, because
    /// a `DrawTarget` has that already.
    fn clear_screen(&mut self) {
        self.page_mut().fill(Self::Cell::BLANK);
    }

    /// Moves the cursor, counting from 0. Text written outside the panel is clipped. A visible
    /// cursor moves there on the next flush.
    fn set_cursor(&mut self, column: u8, line: u8) {
        self.page_mut().set_cursor(column, line);
    }

    /// The cursor's column and line.
    fn cursor(&self) -> (u8, u8) {
        self.page().cursor
    }

    /// Writes at the cursor, as `write!` does, and tells what could not be shown.
    ///
    /// `\n` goes to the start of the next line and `\r` to the start of this one. Nothing wraps:
    /// what does not fit a line is dropped, and so is a line below the last. See
    /// [`Source`](crate::character::Source) for where a character's dots come from.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    ///
    /// let printed = Canvas::new(Panel::AQM0802A).print("Łódź 21°C");
    /// assert_eq!(printed.fallbacks(), ['Ł', 'ź']);
    /// assert_eq!(printed.clipped(), 1);
    /// ```
    fn print(&mut self, text: &str) -> Printed {
        self.page_mut().print(text)
    }

    /// The cells that the longest line of `text` takes. It is not always the number of characters:
    /// ガ takes two, and a combining accent none.
    fn text_width(&self, text: &str) -> usize {
        self.page().text_width(text)
    }

    /// Writes a character code at the cursor, to be sent as it is. Codes below the panel's number
    /// of slots are refused, since the driver owns the slots.
    fn put_code(&mut self, code: u8) -> Result<(), OutOfRange> {
        self.page_mut().put_code(code)
    }

    /// Blanks a field, and returns a writer for its text. The cursor stays where it is.
    ///
    /// What does not fit is dropped from the end. A number that would lose a digit is shown as `#`
    /// signs instead. A line break is a space.
    ///
    /// ```
    /// use core::fmt::Write;
    /// use dotglass::{character::Field, st7032i::{Canvas, Panel}};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// canvas.field(Field::left(0, 0, 12)).print("バッテリー");
    /// write!(canvas.field(Field::right(12, 0, 4)), "{}%", 100)?;
    /// assert_eq!(canvas.character(15, 0), Some('%'));
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    fn field(&mut self, field: Field) -> FieldWriter<'_, 0, Self::Cell> {
        self.page_mut().field(field)
    }

    /// Shows `text` in a field, moved left by `step` cells, in a loop. Count `step` up to make it
    /// run. A text that fits the field stands still, aligned.
    fn marquee(&mut self, field: Field, text: &str, step: u32) {
        self.page_mut().marquee(field, text, step);
    }

    /// Writes at the cursor with word wrap, and returns the text for which no line was left: the
    /// next page.
    ///
    /// A line breaks at a space, after a hyphen, and at a soft hyphen or a zero-width space. It
    /// breaks inside a word only if that is longer than a line. A no-break space keeps two words
    /// together. The rest of a line that wraps is blanked.
    ///
    /// ```
    /// use dotglass::st7032i::{Canvas, Panel};
    ///
    /// let mut canvas = Canvas::new(Panel::WO1602I);
    /// let rest = canvas.print_wrapped("The filter is due for a change next week");
    /// assert_eq!(rest, "next week");
    /// ```
    fn print_wrapped<'t>(&mut self, text: &'t str) -> &'t str {
        self.page_mut().print_wrapped(text)
    }

    /// A writer that wraps as [`print_wrapped`](Self::print_wrapped) does, and scrolls the whole
    /// picture up when it needs a line below the last. After a final `\n` that waits for more text,
    /// so no line stands empty.
    fn console(&mut self) -> Console<'_, 0, Self::Cell> {
        self.page_mut().console()
    }

    /// Fills a field from the left as far as `value` is toward `full`, in steps of one dot.
    ///
    /// It rounds down, so only `full` or more fills the field. A bar takes two slots at most, and
    /// each further bar one more, up to five in all. Without slots it grows by whole cells: the
    /// ROM's solid block, or else `#`.
    fn bar(&mut self, field: Field, value: u32, full: u32) {
        self.page_mut().bar(field, value, full);
    }

    /// Attaches a font for the characters that the ROM lacks. It applies to text written from now on.
    fn set_font(&mut self, font: &'static Font<'static>) {
        const { assert!(Self::Cell::HAS_SLOTS, "this call needs `with_glyphs`") };
        self.page_mut().font = font;
    }

    /// Writes a glyph at the cursor.
    fn put_glyph(&mut self, glyph: Glyph) {
        const { assert!(Self::Cell::HAS_SLOTS, "this call needs `with_glyphs`") };
        self.page_mut().put_glyph(glyph);
    }

    /// As [`field`](Self::field), with digits two lines tall: on the field's line and the next.
    ///
    /// A digit is three cells wide, with a blank cell or a `.` or `:` between two digits. A minus
    /// takes two cells. Any other character has its usual size, on the lower line, or for `°` on
    /// the upper. All the digits of a screen take four slots at most, one of them the solid block
    /// that a [`bar`](Self::bar) uses too.
    fn big_digits(&mut self, field: Field) -> FieldWriter<'_, 0, Self::Cell> {
        const { assert!(Self::Cell::HAS_SLOTS, "this call needs `with_glyphs`") };
        self.page_mut().big_digits(field)
    }
}
