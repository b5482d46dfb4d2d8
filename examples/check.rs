//! `cargo run --example check -- model.ifc`

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: check MODEL.ifc")?;
    let report = ifclint::Validator::new()?.check_path(path)?;
    for finding in report.findings() {
        println!("{} {}: {}", finding.severity(), finding.rule(), finding.message().escape_debug());
    }
    println!("conforms: {}", report.conforms());
    Ok(())
}
