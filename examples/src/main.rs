//! What `cargo run` starts in a checkout: the same command as an installed `dotglass-sim`.

fn main() -> std::process::ExitCode {
    dotglass_sim::command::main()
}
