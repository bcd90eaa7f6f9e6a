//! The `mumhors` command.

fn main() -> std::process::ExitCode {
    mumhors::cli::run(std::env::args_os()).into()
}
