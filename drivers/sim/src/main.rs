//! The command `dotglass-sim`.

fn main() -> std::process::ExitCode {
    dotglass_sim::command::main()
}
