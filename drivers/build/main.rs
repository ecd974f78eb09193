//! Writes what the features `gb2312` and `manual` include.

#[cfg(feature = "gb2312")]
mod gb2312;
#[cfg(feature = "manual")]
mod manual;

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    #[cfg(feature = "gb2312")]
    write("gb2312.rs", gb2312::table())?;
    #[cfg(feature = "manual")]
    write("manual.rs", manual::modules()?)?;
    Ok(())
}

#[cfg(any(feature = "gb2312", feature = "manual"))]
fn write(name: &str, text: String) -> std::io::Result<()> {
    let folder = std::env::var_os("OUT_DIR").unwrap_or_default();
    std::fs::write(std::path::Path::new(&folder).join(name), text)
}
