//! The page of a run that has no result.

use std::io::{self, Write};

use minijinja::context;

use super::page;

pub fn failure(out: &mut dyn Write, reason: &str) -> io::Result<()> {
    page::write(out, "failure.html", "", context! { title => "No result", reason })
}
