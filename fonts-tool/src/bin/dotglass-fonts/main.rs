//! The `dotglass-fonts` command.

mod args;
mod progress;
mod values;

use std::{
    error::Error,
    io::{self, IsTerminal, Write},
    panic,
    process::ExitCode,
};

use clap::Parser;
use dotglass_fonts::{Builder, Glyphs};

use args::{Build, Check, Command};
use progress::Progress;

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> ExitCode {
    let command = Command::parse();
    // The library turns a decoder's panic into an error, but cannot keep it from being printed.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        panic::set_hook(Box::new(|_| ()));
    }
    let outcome = panic::catch_unwind(|| match command {
        Command::Build(args) => build(&args),
        Command::Check(args) => check(&args),
    });
    let message = match outcome {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) => error.to_string(),
        Err(_) => {
            "a bug in dotglass-fonts; run it with RUST_BACKTRACE=1 and report the output".into()
        }
    };
    message.lines().for_each(|line| report("error", line));
    ExitCode::FAILURE
}

fn build(args: &Build) -> Outcome {
    let format = args.format()?;
    let glyphs = run(&args.builder()?, args.shared.quiet)?;
    match args.output.as_deref() {
        // Saving to /dev/stdout would replace a file that the shell is appending to.
        Some(path) if matches!(path.to_str(), Some("-" | "/dev/stdout")) => {
            print(&glyphs.render(format))?
        }
        Some(path) => glyphs.save(path, format)?,
        None => {}
    }
    if args.preview {
        print(glyphs.preview().as_bytes())?;
    }
    Ok(())
}

fn check(args: &Check) -> Outcome {
    let glyphs = run(&args.builder()?, args.shared.quiet)?;
    if args.shared.quiet {
        return Ok(());
    }
    let lines: String = glyphs
        .screens()
        .iter()
        .map(|screen| format!("{screen}\n"))
        .collect();
    print(format!("{lines}every screen fits\n").as_bytes())
}

fn run(builder: &Builder, quiet: bool) -> Result<Glyphs, dotglass_fonts::Error> {
    let glyphs = if quiet || !io::stderr().is_terminal() {
        builder.build()?
    } else {
        let mut progress = Progress::new(io::stderr());
        builder.build_with_progress(move |done, total| progress.update(done, total))?
    };
    for warning in glyphs.warnings().iter().filter(|_| !quiet) {
        report("warning", &warning.to_string());
    }
    Ok(glyphs)
}

/// A reader that has seen enough, as `head` does, is no error.
fn print(bytes: &[u8]) -> Outcome {
    let mut out = io::stdout();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!(
            "standard output cannot be written: {}; check where it leads",
            error.kind()
        )
        .into()),
        _ => Ok(()),
    }
}

/// Unlike `eprintln!`, this does not panic when nobody is listening.
fn report(level: &str, message: &str) {
    writeln!(io::stderr(), "{level}: {message}").ok();
}
