//! Files of screens: a few lines each, with a blank line between them.

use crate::Error;

/// The lines of a screen, of which a panel has up to four.
pub const ORDINALS: [&str; 5] = ["first", "second", "third", "fourth", "fifth"];

/// The text of one screen.
#[derive(Debug, PartialEq, Eq)]
pub struct ScreenText {
    /// Where it starts in the file.
    pub line: usize,
    pub lines: Vec<String>,
}

/// The screens of a file, which must have some, for a panel of so many lines. A line that starts
/// with `//` is a comment.
pub fn parse(text: &str, most_lines: u8) -> Result<Vec<ScreenText>, Error> {
    let mut screens: Vec<ScreenText> = Vec::new();
    let mut after_blank = true;
    // Spaces at the end of a line look no different from the empty cells there.
    let lines = (1..).zip(text.lines().map(str::trim_end));
    for (line, text) in lines.filter(|(_, text)| !text.starts_with("//")) {
        match screens.last_mut() {
            _ if text.is_empty() => {}
            Some(screen) if !after_blank && screen.lines.len() == most_lines.into() => {
                let remedy = "put a blank line between screens, and start any comment with //";
                let cause = format!("a screen has a {} line", ORDINALS[screen.lines.len()]);
                return Err(Error::input(cause, remedy).on_line(line));
            }
            Some(screen) if !after_blank => screen.lines.push(text.into()),
            _ => screens.push(ScreenText {
                line,
                lines: vec![text.into()],
            }),
        }
        after_blank = text.is_empty();
    }
    if screens.is_empty() {
        let remedy = "write their lines, with a blank line between screens";
        return Err(Error::input("the file has no screens", remedy));
    }
    Ok(screens)
}
