//! The pages in `docs`, as modules for rustdoc.

use std::{fs, io};

/// A module for each page, as Rust.
pub fn modules() -> io::Result<String> {
    println!("cargo::rerun-if-changed=docs");
    let mut modules = String::new();
    for entry in fs::read_dir("docs")? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(name) = name.strip_suffix(".md") {
            let page = for_rustdoc(&fs::read_to_string(&path)?);
            modules += &format!("#[doc = {page:?}]\npub mod {} {{}}\n", module(name));
        }
    }
    Ok(modules)
}

fn module(page: &str) -> String {
    page.replace('-', "_")
}

/// Links to pages lead to their modules. A package has no other file of the repository, so a link
/// to one leaves only its words, and a picture its description.
fn for_rustdoc(page: &str) -> String {
    let page = Vec::from_iter(page.lines().map(without_image_tag)).join("\n");
    let (mut result, mut rest) = (String::new(), page.as_str());
    while let Some((before, words, target, after)) = next_link(rest) {
        result += &match (before.strip_suffix('!'), target.split_once(".md")) {
            (Some(before), _) => format!("{before}{}", picture(words, target)),
            _ if target.starts_with('#') || target.contains("://") => {
                format!("{before}[{words}]({target})")
            }
            (_, Some((page, anchor))) if !page.contains('/') => {
                format!("{before}[{words}](../{}/index.html{anchor})", module(page))
            }
            _ => format!("{before}{words}"),
        };
        rest = after;
    }
    result + rest
}

/// What is before `[words](target)`, its two parts, and what is after it.
fn next_link(text: &str) -> Option<(&str, &str, &str, &str)> {
    let (head, tail) = text.split_once("](")?;
    let ((before, words), (target, after)) = (head.rsplit_once('[')?, tail.split_once(')')?);
    Some((before, words, target, after))
}

fn without_image_tag(line: &str) -> String {
    let attribute = |name| line.split_once(name)?.1.split('"').next();
    match (attribute(" alt=\""), attribute("<img src=\"")) {
        (Some(words), Some(path)) => picture(words, path),
        _ => line.to_owned(),
    }
}

fn picture(words: &str, path: &str) -> String {
    format!(
        "*{words}: see `{}` in the repository.*",
        path.trim_start_matches("../")
    )
}
