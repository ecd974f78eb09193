//! The build script of each package in this workspace: it links with cortex-m-rt's script, and
//! puts the package's `memory.x`, if it has one, where the linker looks first.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if std::fs::exists("memory.x")? {
        let folder = std::env::var("OUT_DIR")?;
        std::fs::copy("memory.x", format!("{folder}/memory.x"))?;
        println!("cargo::rustc-link-search={folder}");
        println!("cargo::rerun-if-changed=memory.x");
    }
    println!("cargo::rustc-link-arg-bins=--nmagic");
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    Ok(())
}
