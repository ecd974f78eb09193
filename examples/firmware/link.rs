//! The build script of each package in this workspace: it links with cortex-m-rt's script, and
//! with the package's `memory.x` unless its HAL brings one.

fn main() {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg-bins=--nmagic");
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
