//! The one model in an .ifczip.

use std::io::{self, Cursor, Write};

use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::read_limited;
use crate::step::MAX_SOURCE_BYTES;
use crate::words;

/// Guards against zip bombs: an archive may unpack to this many times its size, or to
/// `ALWAYS_ALLOWED_BYTES` if that is more. Real models grow about tenfold.
const MAX_EXPANSION: u64 = 500;
const ALWAYS_ALLOWED_BYTES: u64 = 100_000_000;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE)
}

/// macOS packs a file's attributes under the same name, with `._` before it.
fn is_model_entry(name: &str) -> bool {
    let is_metadata = |part: &str| part == "__MACOSX" || part.starts_with("._");
    [".ifc", ".ifcxml"].iter().any(|end| name.to_ascii_lowercase().ends_with(end))
        && !name.split(['/', '\\']).any(is_metadata)
}

fn damaged(error: ZipError) -> io::Error {
    io::Error::other(format!("the zip archive is damaged or of an unsupported kind ({error})"))
}

/// An archive without a model is returned as it is, and is then reported as an archive.
pub fn unpack(bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    if !is_archive(&bytes) {
        return Ok(bytes);
    }
    let mut archive = ZipArchive::new(Cursor::new(&bytes)).map_err(damaged)?;
    let names = archive.file_names().flatten().filter(|name| is_model_entry(name));
    let models = Vec::from_iter(names.map(|name| name.to_string()));
    match &models[..] {
        [] => {}
        [only] => {
            let entry = archive.by_name(only).map_err(damaged)?;
            let limit = (bytes.len() as u64 * MAX_EXPANSION)
                .clamp(ALWAYS_ALLOWED_BYTES, MAX_SOURCE_BYTES as u64);
            let size = entry.size();
            return read_limited(entry, size, limit)
                .map_err(|error| io::Error::other(format!("unzipping {only}: {error}")));
        }
        _ => {
            let names = words::listed(models.iter(), "and");
            return Err(io::Error::other(format!(
                "an .ifczip holds one model, but this has {names}; unpack it"
            )));
        }
    }
    Ok(bytes)
}

/// An archive of the model. It takes the place of the one in `former`, whose other files, such as
/// textures, are kept. Without that it is called `name`. The same input gives the same bytes.
pub fn pack(model: &[u8], name: &str, former: Option<&[u8]>) -> io::Result<Vec<u8>> {
    let mut out = ZipWriter::new(Cursor::new(Vec::new()));
    let mut name = name.to_owned();
    let mut options = SimpleFileOptions::default().large_file(u32::try_from(model.len()).is_err());
    if let Some(former) = former {
        let mut archive = ZipArchive::new(Cursor::new(former)).map_err(damaged)?;
        for index in 0..archive.len() {
            let entry = archive.by_index_raw(index).map_err(damaged)?;
            match entry.name().map_err(damaged)?.to_string() {
                own if is_model_entry(&own) => {
                    options = options.last_modified_time(entry.last_modified().unwrap_or_default());
                    name = own;
                }
                _ => out.raw_copy_file(entry)?,
            }
        }
    }
    out.start_file(name, options)?;
    out.write_all(model)?;
    Ok(out.finish()?.into_inner())
}
