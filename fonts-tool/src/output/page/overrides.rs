//! The override files as one, in pieces that the page can edit without losing a comment.

use std::{borrow::Cow, collections::BTreeMap};

use super::json::{Json, array, object};
use crate::{
    input::art::MARKER,
    origins::OverrideFile,
    output::text::{SEAL, first_line},
    sizing::Sizing,
};

pub fn merged(files: &[OverrideFile], sizing: Sizing) -> Json {
    let mut pieces = vec![(None, vec![first_line(sizing)])];
    // That of the last file that states one. It has to come before the first glyph.
    let mut measures = None;
    for (index, file) in files.iter().enumerate() {
        let headings = BTreeMap::from_iter(file.headings.iter().map(|(&one, &line)| (line, one)));
        let (mut lines, mut code, mut is_replaced) = (Vec::new(), None, false);
        for (number, line) in (1..).zip(file.text.lines()) {
            if let Some(character) = headings.get(&number) {
                pieces.push((code, std::mem::take(&mut lines)));
                let mut later = files[index + 1..].iter();
                is_replaced = later.any(|file| file.headings.contains_key(character));
                code = (!is_replaced).then_some(*character as i32);
            }
            let comment = line.find("//").map(|at| line[at..].to_owned());
            match line.trim_start() {
                start if start.starts_with(SEAL) => {}
                start if start.starts_with(MARKER) => lines.extend(comment),
                start if start.starts_with("ascent") => measures = Some(line.to_owned()),
                start if is_replaced && !start.is_empty() => lines.push(format!("// {line}")),
                _ => lines.push(line.into()),
            }
        }
        pieces.push((code, lines));
    }
    pieces[0].1.extend(measures);

    let name = files.last().and_then(|file| file.path.file_name());
    let name = name.map_or(Cow::from("glyphs.txt"), |name| name.to_string_lossy());
    let piece = |(code, lines): (Option<i32>, Vec<String>)| {
        object([("code", code.into()), ("lines", array(lines))])
    };
    object([
        ("name", name.as_ref().into()),
        ("pieces", array(pieces.into_iter().map(piece))),
    ])
}
