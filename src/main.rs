fn main() -> std::process::ExitCode {
    ifclint::cli::main()
}
