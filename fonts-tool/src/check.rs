//! Screens written on the driver's own canvas, to see whether they fit.

use std::{
    collections::BTreeMap,
    fmt,
    path::{Path, PathBuf},
};

use dotglass::{
    Font,
    character::{AnyPanel, Compromise, Policy},
};

use crate::{
    Error, ErrorKind,
    bitmap::{Bitmap, Cell},
    input::{
        chars,
        screens::{ORDINALS, ScreenText},
    },
    label, rom,
    warning::{CLARIFY, Warning, WarningKind},
};

/// The screens of one file, and the panel that they are for.
pub(crate) struct ScreenFile<'a> {
    pub path: &'a Path,
    pub panel: AnyPanel,
    pub screens: Vec<ScreenText>,
}

/// What one screen asks of the panel. `Display` gives it in a line, with the file's name, and with
/// what the screen becomes if it is not shown as written.
///
/// See [`Builder::check_screens`](crate::Builder::check_screens).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    path: PathBuf,
    line: usize,
    panel: AnyPanel,
    slots_needed: u8,
    slot_chars: Vec<char>,
    /// For each line, the characters that fall beyond its end.
    clipped: Vec<usize>,
    /// `None` if the policy refuses it.
    compromise: Option<Compromise>,
    shown: Vec<String>,
    is_ambiguous: bool,
    pub(crate) fallbacks: Vec<char>,
}

impl Screen {
    /// The line of its file that it starts on, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The CGRAM slots that it takes as it is written.
    pub fn slots_needed(&self) -> u8 {
        self.slots_needed
    }

    /// The characters that take a slot, as they first appear. Those with equal dots share one.
    pub fn slot_chars(&self) -> &[char] {
        &self.slot_chars
    }

    /// Its lines as the policy shows them, without the blanks at their ends.
    pub fn shown(&self) -> &[String] {
        &self.shown
    }

    /// What it gives up under the policy.
    pub fn compromise(&self) -> Compromise {
        self.compromise.unwrap_or_default()
    }

    fn measure(file: &ScreenFile, text: &ScreenText, policy: Policy, font: &Font) -> Self {
        let mut canvas = file.panel.canvas();
        let (mut slot_chars, mut fallbacks) = (Vec::new(), Vec::new());
        let mut clipped = vec![0; text.lines.len()];
        for (row, line) in (0..).zip(&text.lines) {
            canvas.set_cursor(0, row);
            for letter in letters(line) {
                let start = canvas.cursor().0;
                let printed = canvas.print_with(font, letter);
                clipped[usize::from(row)] += printed.clipped();
                fallbacks.extend(printed.fallbacks());
                if (start..canvas.cursor().0).any(|column| canvas.needs_slot(column, row)) {
                    let named = chars::compose(letter).chars().next();
                    slot_chars.extend(named.filter(|one| !slot_chars.contains(one)));
                }
            }
        }
        let outcome = canvas.shown(policy, font).ok();
        let on_glass = outcome.as_ref().map_or(&canvas, |(shown, _)| shown);
        let read_line = |(row, line): (u8, &String)| {
            // The canvas has no name for a block, or for an icon beyond U+FFFF.
            let written = |column| written_at(&file.panel, line, column);
            let read = |column| on_glass.character(column, row).or_else(|| written(column));
            let line = String::from_iter((0..file.panel.columns()).filter_map(read));
            line.trim_end().to_owned()
        };
        let shown: Vec<String> = (0..).zip(&text.lines).map(read_line).collect();
        let compromise = outcome.as_ref().map(|(_, compromise)| *compromise);
        if compromise > Some(Compromise::Capitals) {
            let is_shown = |one: char| shown.iter().any(|line| line.contains(one));
            let is_kept = |one: char| is_shown(one) || rom::capital(one).is_some_and(is_shown);
            // A letter of the ROM is at stake too, once it is a capital that the ROM lacks.
            let written = text.lines.iter().flat_map(|line| chars::in_text(line));
            let at_stake = written.filter(|one| one.is_lowercase() || slot_chars.contains(one));
            fallbacks.extend(at_stake.filter(|&one| !is_kept(one)));
        }
        let (path, line, panel) = (file.path.into(), text.line, file.panel);
        Self {
            path,
            line,
            panel,
            slots_needed: canvas.slots_needed(),
            slot_chars,
            clipped,
            compromise,
            shown,
            is_ambiguous: text.is_ambiguous,
            fallbacks,
        }
    }

    /// A message for each way in which it does not fit.
    fn faults(&self) -> impl Iterator<Item = String> {
        let remedy = "reword it, split it into two screens, or use the policy Readable";
        let crowded = self.compromise.is_none().then(|| match self.is_ambiguous {
            true => format!("{self}; its blank line is ambiguous, so {CLARIFY}, or {remedy}"),
            false => format!("{self}; {remedy}"),
        });
        let lines = ORDINALS.into_iter().zip(self.clipped.iter().copied());
        let long = lines.filter(|(_, clipped)| *clipped > 0).map(|(which, clipped)| {
            let (place, excess) = (self.place(), label::count(clipped, "character"));
            let columns = label::count(self.panel.columns().into(), "column");
            format!("{place}: the screen's {which} line is {excess} too long for {columns}; shorten it")
        });
        crowded.into_iter().chain(long)
    }

    pub(crate) fn warning(&self) -> Option<Warning> {
        let ambiguous = || Warning::new(WarningKind::Ambiguous, Vec::new()).with(self.place());
        self.is_ambiguous.then(ambiguous)
    }

    fn place(&self) -> String {
        format!("{}:{}", label::path(&self.path), self.line)
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needed = label::count(self.slots_needed.into(), "CGRAM slot");
        write!(f, "{}: the screen needs {needed}", self.place())?;
        for (at, character) in self.slot_chars.iter().enumerate() {
            let shown = label::one_line(character.encode_utf8(&mut [0; 4]));
            write!(f, "{} {shown}", if at == 0 { ", for" } else { "" })?;
        }
        write!(f, ", and the panel has {}", self.panel.slots())?;
        if self.compromise() != Compromise::None {
            let shown = label::one_line(&self.shown.join(" | "));
            write!(f, "; it is shown {}: {shown}", self.compromise())?;
        }
        Ok(())
    }
}

/// Measures every screen with these 5x8 glyphs. The error has a line for each fault.
pub(crate) fn run(
    files: &[ScreenFile],
    policy: Policy,
    bitmaps: &BTreeMap<char, Bitmap>,
) -> Result<Vec<Screen>, Error> {
    let chars: Vec<char> = bitmaps.keys().copied().collect();
    let rows: Vec<u8> = bitmaps
        .values()
        .flat_map(|one| one.bytes(Cell::CGRAM))
        .collect();
    let font = &Font::new(Cell::CGRAM.baseline() as u8, &chars, &rows);

    let texts = files
        .iter()
        .flat_map(|file| file.screens.iter().map(move |text| (file, text)));
    let screens: Vec<_> = texts
        .map(|(file, text)| Screen::measure(file, text, policy, font))
        .collect();
    let faults: Vec<_> = screens.iter().flat_map(Screen::faults).collect();
    match faults.is_empty() {
        true => Ok(screens),
        false => Err(Error::verbatim(ErrorKind::DoesNotFit, faults.join("\n"))),
    }
}

/// The character of `line` that covers a column.
fn written_at(panel: &AnyPanel, line: &str, column: u8) -> Option<char> {
    let (canvas, mut end) = (panel.canvas(), 0);
    let covers = |letter: &&str| {
        end += canvas.text_width(letter);
        end > column.into()
    };
    letters(line).find(covers)?.chars().next()
}

/// Each character of a line, together with the accents and joiners after it.
fn letters(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut later = line.char_indices().skip(1);
        let next = later.find(|&(_, one)| one.is_control() || rom::takes_a_cell(one));
        let letter;
        (letter, line) = line.split_at(next.map_or(line.len(), |(at, _)| at));
        (!letter.is_empty()).then_some(letter)
    })
}
