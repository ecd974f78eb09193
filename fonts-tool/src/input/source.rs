//! The characters of a file that `--chars-in` names, read by the rules of its format.

use std::{collections::BTreeSet, path::Path};

use encoding_rs::Encoding;

use super::{
    Limit, chars,
    escapes::{self, HighByte},
    text,
};
use crate::Error;

/// How far into a file its character set may be declared, in bytes.
const HEADER: usize = 8192;

pub struct Found {
    /// The characters that stand in its text.
    pub certain: BTreeSet<char>,
    /// Also those that may be meant: what looks like an escape, or lies in what looks like a comment.
    pub possible: BTreeSet<char>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Gettext,
    Markup,
    Yaml,
    /// Python, JavaScript and others in which `\xB0` is a character.
    Script,
    Other,
}

pub fn load(path: &Path, stated: Option<&'static Encoding>) -> Result<Found, Error> {
    super::load(path, Limit::TEXT, |mut bytes| {
        let kind = Kind::of(path, &bytes);
        let encoding = kind.declared(&bytes).or(stated);
        if kind == Kind::Gettext {
            blank_comments(&mut bytes);
        }
        let text = text::decode(&bytes, encoding)?;
        let text = match kind {
            Kind::Gettext => messages(&text),
            Kind::Markup => without_xml_comments(&text),
            _ => text,
        };
        // A script has strings of both characters and bytes.
        let readings: &[HighByte] = match kind {
            Kind::Yaml => &[HighByte::Latin1],
            Kind::Script => &[HighByte::Latin1, HighByte::RomCode],
            _ => &[HighByte::RomCode],
        };
        let read = |&high_byte| chars::in_text(&escapes::decode(&text, high_byte));
        let is_comment = |line: &str| kind == Kind::Yaml && line.trim_start().starts_with('#');
        let lines = text.lines().filter(|line| !is_comment(line));
        Ok(Found {
            certain: lines.flat_map(chars::in_text).collect(),
            possible: readings.iter().flat_map(read).collect(),
        })
    })
}

impl Kind {
    fn of(path: &Path, bytes: &[u8]) -> Self {
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        match ending.to_str().unwrap_or_default() {
            _ if bytes.starts_with(b"<?xml") => Self::Markup,
            "po" | "pot" => Self::Gettext,
            "xml" | "html" | "htm" => Self::Markup,
            "yaml" | "yml" => Self::Yaml,
            "py" | "js" | "mjs" | "ts" | "json5" | "toml" => Self::Script,
            _ => Self::Other,
        }
    }

    /// The encoding that the file's own header names.
    fn declared(self, bytes: &[u8]) -> Option<&'static Encoding> {
        let header = String::from_utf8_lossy(&bytes[..bytes.len().min(HEADER)]);
        let (header, keys): (&str, &[&str]) = match self {
            Self::Gettext => (header.split_once("\"Content-Type:")?.1, &["charset"]),
            Self::Markup => (&header, &["encoding", "charset"]),
            Self::Script => (&header, &["coding"]),
            Self::Yaml | Self::Other => return None,
        };
        keys.iter().find_map(|key| {
            let value = header.split_once(key)?.1.trim_start();
            let value = (value.strip_prefix(['=', ':'])?).trim_start_matches([' ', '"', '\'']);
            let is_end = |one: char| !(one.is_ascii_alphanumeric() || "-_".contains(one));
            let name = value.split(is_end).next()?.to_ascii_lowercase();
            // Gettext and Python have their own names for some.
            let name = match name.as_str() {
                "latin-1" => "latin1",
                "cp932" => "shift_jis",
                "cp936" => "gbk",
                "cp949" => "euc-kr",
                "cp950" => "big5",
                "cp874" => "windows-874",
                name => name,
            };
            // A header that could be read as ASCII is not in UTF-16, whatever it says.
            text::encoding(name).ok().map(Encoding::output_encoding)
        })
    }
}

/// A translator's comment may be in any encoding, so it goes before the text is decoded.
fn blank_comments(bytes: &mut [u8]) {
    let is_wide = bytes.contains(&0);
    for line in bytes.split_mut(|byte| matches!(byte, b'\n' | b'\r')) {
        if !is_wide && line.trim_ascii_start().starts_with(b"#") {
            line.fill(b' ');
        }
    }
}

/// The strings of a `.po` file that a program can show, a line each: no header and no contexts.
fn messages(text: &str) -> String {
    let mut fields: Vec<(&str, String)> = Vec::new();
    let lines = text.lines().map(str::trim);
    for line in lines.filter(|line| !line.starts_with('#')) {
        let (keyword, quoted) = line.split_once('"').unwrap_or_default();
        let quoted = quoted.rsplit_once('"').map_or(quoted, |(inside, _)| inside);
        match fields.last_mut() {
            Some((_, string)) if keyword.is_empty() => string.push_str(quoted),
            _ => fields.push((keyword.trim(), quoted.into())),
        }
    }
    let (mut shown, mut is_header) = (String::new(), false);
    for (keyword, string) in fields {
        if keyword == "msgid" {
            is_header = string.is_empty();
        }
        if !is_header && keyword != "msgctxt" {
            shown += &(string + "\n");
        }
    }
    shown
}

/// In a CDATA section, what looks like a comment is text.
fn without_xml_comments(text: &str) -> String {
    let piece = |piece: &str| {
        let (markup, data) = piece.split_once("<![CDATA[").unwrap_or((piece, ""));
        text::without(markup, "<!--", "-->") + data
    };
    text.split_inclusive("]]>").map(piece).collect()
}
