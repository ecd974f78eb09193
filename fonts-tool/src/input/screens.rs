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
    /// Whether an empty row of it may have been meant to end a screen.
    pub is_ambiguous: bool,
}

/// Lines with no blank one among them.
struct Block {
    text: ScreenText,
    /// The blank lines before it.
    gap: usize,
    has_heading: bool,
}

/// The screens of a file, which must have some, for a panel of so many lines. A line that starts
/// with `//` is a comment.
///
/// A blank line is an empty row where the lines around it fit the panel together, and no comment
/// parts them.
pub fn parse(text: &str, most_lines: u8) -> Result<Vec<ScreenText>, Error> {
    let most = usize::from(most_lines);
    let (mut screens, mut blocks) = (Vec::new(), blocks(text, most)?.into_iter().peekable());
    while let Some(first) = blocks.next() {
        let mut section = vec![first.text];
        while let Some(Block { text, gap, .. }) = blocks.next_if(|block| !block.has_heading) {
            match section.last_mut().map(|screen| &mut screen.lines) {
                Some(lines) if lines.len() + gap + text.lines.len() <= most => {
                    lines.resize(lines.len() + gap, String::new());
                    lines.extend(text.lines);
                }
                _ => section.push(text),
            }
        }
        let is_clear = first.has_heading && section.len() == 1
            || section.iter().all(|screen| screen.lines.len() == most);
        for screen in &mut section {
            screen.is_ambiguous = !is_clear && screen.lines.iter().any(String::is_empty);
        }
        screens.extend(section);
    }
    if screens.is_empty() {
        let remedy = "write their lines, with a blank line between screens";
        return Err(Error::input("the file has no screens", remedy));
    }
    Ok(screens)
}

fn blocks(text: &str, most_lines: usize) -> Result<Vec<Block>, Error> {
    let mut blocks: Vec<Block> = Vec::new();
    let (mut gap, mut has_heading) = (0, false);
    // Spaces at the end of a line look no different from the empty cells there.
    for (line, text) in (1..).zip(text.lines().map(str::trim_end)) {
        if text.is_empty() || text.starts_with("//") {
            gap += usize::from(text.is_empty());
            has_heading |= !text.is_empty();
            continue;
        }
        match blocks.last_mut().map(|block| &mut block.text.lines) {
            Some(lines) if gap == 0 && lines.len() == most_lines => {
                let remedy = "put a blank line between screens, and start any comment with //";
                let cause = format!("a screen has a {} line", ORDINALS[most_lines]);
                return Err(Error::input(cause, remedy).on_line(line));
            }
            Some(lines) if gap == 0 => lines.push(text.into()),
            _ => blocks.push(Block {
                text: ScreenText {
                    line,
                    lines: vec![text.into()],
                    is_ambiguous: false,
                },
                gap,
                has_heading,
            }),
        }
        (gap, has_heading) = (0, false);
    }
    Ok(blocks)
}
