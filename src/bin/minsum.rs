//! The command line.

fn main() -> std::process::ExitCode {
    minsum::cli::main()
}
