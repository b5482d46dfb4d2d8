fn main() -> std::process::ExitCode {
    ifclint::main()
}
