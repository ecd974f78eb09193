//! The command `replay`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use dotglass::Supply;

use crate::{
    Rule,
    chips::{
        hd44780::{self, Backpack},
        sed1520, st7032i, st7920,
    },
    command::{
        Result,
        output::{self, Outputs},
        target::{self, RomName, Target},
    },
    replay::{Replay, ReplayError, Report, Start},
    save_png,
};

#[derive(Args)]
#[group(id = "replay")]
pub struct Options {
    /// st7920, sed1520, st7032i or hd44780, with any size: st7920-128x64, hd44780-20x4
    #[arg(long, value_parser = target::parse)]
    panel: Target,
    /// Channels that lack their usual names, as in RS=D0,E=D1
    #[arg(long = "channel", visible_alias = "map", value_name = "SIGNAL=CHANNEL", value_delimiter = ',', value_parser = channel)]
    channels: Vec<(String, String)>,
    /// The display's I2C address, in hex [default: the one whose traffic is a display's]
    #[arg(long, value_parser = address)]
    address: Option<u8>,
    /// The PCF8574's pins for RS,RW,E,D4,D5,D6,D7 [default: those of the usual boards]
    #[arg(long, value_name = "PINS", value_parser = backpack)]
    backpack: Option<Backpack>,
    /// The HD44780's character ROM
    #[arg(long, default_value = "a00", ignore_case = true)]
    rom: RomName,
    /// The supply in volts [default: 3 for the ST7032i, and else 5]
    #[arg(long)]
    supply: Option<Volts>,
    /// The chip's state at the start [default: power-on, if the capture opens with an init]
    #[arg(long)]
    start: Option<StartName>,
    /// Drop the writes that come too early, as the slowest chip would
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    outputs: Outputs,
    /// A sigrok .sr file or a .vcd file
    capture: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Volts {
    #[value(name = "3", alias = "3.3")]
    Three,
    #[value(name = "5")]
    Five,
}

#[derive(Clone, Copy, ValueEnum)]
enum StartName {
    PowerOn,
    Running,
}

fn channel(text: &str) -> Result<(String, String), &'static str> {
    let (signal, channel) = text.split_once('=').ok_or("write it as in RS=D0")?;
    Ok((signal.trim().to_owned(), channel.trim().to_owned()))
}

fn address(text: &str) -> Result<u8, &'static str> {
    match u8::from_str_radix(text.to_lowercase().trim_start_matches("0x"), 16) {
        Ok(address @ ..0x80) => Ok(address),
        _ => Err("it has 7 bits and is in hex, as in 0x27"),
    }
}

fn backpack(text: &str) -> Result<Backpack, &'static str> {
    let pin = |text: &str| text.trim().parse().ok().filter(|&pin: &u8| pin < 8);
    match Vec::from_iter(text.split(',').map(pin))[..] {
        [
            Some(rs),
            rw,
            Some(e),
            Some(d4),
            Some(d5),
            Some(d6),
            Some(d7),
        ] => Ok(Backpack::new(rs, rw, e, [d4, d5, d6, d7])),
        _ => Err("give seven pins from 0 to 7, as in 0,1,2,4,5,6,7, with - for no RW"),
    }
}

pub fn run(options: &Options) -> Result {
    let Options {
        capture, outputs, ..
    } = options;
    output::check_targets(outputs, std::slice::from_ref(capture))?;
    let explain = |cause| {
        let hint = match cause {
            ReplayError::MissingChannels { .. } => "; name them with --channel SIGNAL=CHANNEL",
            _ => "",
        };
        format!("{}: {cause}{hint}", capture.display())
    };
    let replay = open(options).map_err(explain)?;
    let report = play(&replay, options).map_err(explain)?;
    if !outputs.prints_trace() {
        output::print(&describe(&report, options.strict))?;
    }
    if let Some(path) = &outputs.png {
        save_png(&report.look.paint(&report.glass), path)?;
    }
    Ok(())
}

fn open(options: &Options) -> Result<Replay, ReplayError> {
    let mut replay = Replay::open(&options.capture)?;
    for (signal, channel) in &options.channels {
        replay = replay.with_channel(signal, channel);
    }
    if let Some(address) = options.address {
        replay = replay.with_address(address);
    }
    Ok(match options.start {
        Some(StartName::PowerOn) => replay.with_start(Start::PowerOn),
        Some(StartName::Running) => replay.with_start(Start::Running),
        None => replay,
    })
}

fn play(replay: &Replay, options: &Options) -> Result<Report, ReplayError> {
    let trace = output::TraceWriter::new(&options.outputs);
    // Each chip's `Setup` has these methods, but no trait names them.
    macro_rules! run {
        ($setup:expr) => {{
            let setup = if options.strict {
                $setup
            } else {
                $setup.lenient()
            };
            let setup = match options.supply {
                Some(Volts::Three) => setup.with_supply(Supply::ThreeVolts),
                Some(Volts::Five) => setup.with_supply(Supply::FiveVolts),
                None => setup,
            };
            replay.run(setup, trace)
        }};
    }
    match options.panel {
        Target::St7920 { width, height } => {
            run!(st7920::Setup::default().with_size(width.into(), height.into()))
        }
        Target::Sed1520 { width } => {
            run!(sed1520::Setup::default().with_widths(width.div_ceil(2), width / 2))
        }
        Target::St7032i { columns } => {
            run!(st7032i::Setup::default().with_columns(columns))
        }
        Target::Hd44780 { columns, rows } => run!(hd44780(columns, rows, options)),
    }
}

fn hd44780(columns: u8, rows: u8, options: &Options) -> hd44780::Setup {
    let mut setup = hd44780::Setup::default().with_size(columns, rows);
    if (columns, rows) == (16, 1) {
        setup = setup.with_split_row();
    }
    if let Some(backpack) = options.backpack {
        setup = setup.with_backpack(backpack);
    }
    setup.with_rom(options.rom.into())
}

fn describe(report: &Report, strict: bool) -> String {
    let Report {
        bus,
        writes,
        glass,
        summary,
        ..
    } = report;
    let mut lines = vec![
        format!("verdict: {}", report.verdict),
        format!("bus: {bus}; {writes} writes"),
    ];
    let mut add = |text: String| lines.push(text.trim_end().to_owned());
    if *writes > 0 {
        add(format!(
            "{}{}",
            report.look.terminal(glass),
            report.text.as_deref().unwrap_or("")
        ));
    }
    match summary.rules() {
        [] if *writes == 0 => {}
        [] => add("\nno rule was broken".to_owned()),
        _ => add(format!("\nbroken rules:\n{summary:#}")),
    }
    if !report.boot_noise.rules().is_empty() {
        add(format!(
            "\nboot noise, from before the initialisation:\n{:#}",
            report.boot_noise
        ));
    }
    lines.extend(report.notes.iter().map(|note| format!("note: {note}")));
    if !strict
        && summary
            .rules()
            .iter()
            .any(|broken| broken.first.rule == Rule::Busy)
    {
        lines.push(
            "note: the glass shows the early writes taken, as by a fast chip; --strict drops them"
                .to_owned(),
        );
    }
    lines.join("\n") + "\n"
}
