//! The manual's links, and that its programs are tested.

use std::{
    fs,
    path::{Path, PathBuf},
};

fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let docs = fs::read_dir(root.join("docs")).unwrap();
    Vec::from_iter(
        docs.map(|entry| entry.unwrap().path())
            .chain([root.join("README.md")]),
    )
}

fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let mut anchor = heading.trim_start_matches('#').trim().to_lowercase();
        anchor.retain(|one| one.is_alphanumeric() || " -_".contains(one));
        anchor.replace(' ', "-")
    };
    let text = fs::read_to_string(page).unwrap();
    text.lines()
        .filter(|line| line.starts_with('#'))
        .map(anchor)
        .collect()
}

#[test]
fn every_link_leads_somewhere() {
    let mut broken = Vec::new();
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap().replace("src=\"", "](");
        let links = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '"']).next());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.clone()
            } else {
                page.with_file_name(file)
            };
            if !target.exists()
                || !anchor.is_empty() && !anchors(&target).iter().any(|one| one == anchor)
            {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn every_page_with_rust_is_a_doctest() {
    for page in pages() {
        let name = format!("/{}\"", page.file_name().unwrap().display());
        let has_rust = fs::read_to_string(&page).unwrap().contains("```rust");
        assert!(
            !has_rust || include_str!("../../manual.rs").contains(&name),
            "{name}"
        );
    }
}
