//! Data that a report holds as text: deflated, in Base64.

use std::io::{self, BufWriter, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::ZlibEncoder;

pub(crate) fn deflated(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<String> {
    let mut buffer = BufWriter::new(ZlibEncoder::new(Vec::new(), Compression::new(3)));
    write(&mut buffer)?;
    Ok(BASE64_STANDARD.encode(buffer.into_inner()?.finish()?))
}
