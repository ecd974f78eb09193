//! Standard output, and guarding files against the outputs.

use std::{
    fs::File,
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use clap::Args;

use crate::{Counts, Trace, command::Result};

#[derive(Args)]
pub struct Outputs {
    /// Save what the chip decoded from its pins; `-` prints it in place of the pictures
    #[arg(long, value_name = "OUT")]
    pub trace: Option<PathBuf>,
    /// Save the last frame as a picture
    #[arg(long, value_name = "OUT")]
    pub png: Option<PathBuf>,
}

impl Outputs {
    pub fn prints_trace(&self) -> bool {
        self.trace
            .as_ref()
            .is_some_and(|path| path.as_os_str() == "-")
    }
}

/// Prints, and takes a closed pipe for a reader who has seen enough.
pub fn print(text: &str) -> Result {
    Ok(print_bytes(text.as_bytes())?)
}

fn print_bytes(bytes: &[u8]) -> io::Result<()> {
    match io::stdout().write_all(bytes) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error),
        _ => Ok(()),
    }
}

/// Goes where `--trace` says. A file is not replaced until there is something to write.
pub struct TraceWriter<'a> {
    outputs: &'a Outputs,
    file: Option<File>,
}

impl<'a> TraceWriter<'a> {
    pub fn new(outputs: &'a Outputs) -> Self {
        Self {
            outputs,
            file: None,
        }
    }

    pub fn save(mut self, trace: &Trace) -> Result {
        let written = self.write_all(trace.to_string().as_bytes());
        Ok(written.map_err(|cause| format!("cannot write {cause}"))?)
    }

    fn write_to(&mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let file = self.file.take().map_or_else(|| File::create(path), Ok)?;
        self.file.insert(file).write_all(bytes)
    }
}

impl Write for TraceWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &self.outputs.trace {
            None => {}
            Some(_) if self.outputs.prints_trace() => print_bytes(bytes)?,
            Some(path) => self
                .write_to(path, bytes)
                .map_err(|cause| io::Error::other(format!("{}: {cause}", path.display())))?,
        }
        Ok(bytes.len())
    }

    /// Makes the file, even for an empty trace.
    fn flush(&mut self) -> io::Result<()> {
        self.write(&[]).map(drop)
    }
}

pub fn describe(cost: Counts) -> String {
    format!("{} writes, {:.2} ms", cost.writes, cost.ns as f64 / 1e6)
}

/// Refuses an output that would replace a BMP or a capture, as in `--png *.bmp`, or the other output.
pub fn check_targets(outputs: &Outputs, inputs: &[PathBuf]) -> Result {
    let resolved = |path: &Path| {
        path.canonicalize()
            .or_else(|_| std::path::absolute(path))
            .ok()
    };
    let mut taken: Vec<_> = inputs.iter().map(|input| resolved(input)).collect();
    for output in [&outputs.trace, &outputs.png].into_iter().flatten() {
        let extension = output.extension().unwrap_or_default().to_ascii_lowercase();
        if matches!(extension.to_str(), Some("bmp" | "sr" | "vcd"))
            || taken.contains(&resolved(output))
        {
            let name = output.display();
            return Err(format!(
                "{name} is a BMP, a capture, an input or the other output; give this output a name of its own"
            )
            .into());
        }
        taken.push(resolved(output));
    }
    Ok(())
}
