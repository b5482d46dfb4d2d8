//! `ifclint-bundle ENGINE.wasm PAGE.html` packs the page, its engine and the demo into one file.
//!
//! It binds the engine itself, so that `Cargo.lock` keeps both halves of wasm-bindgen at one version.

use std::error::Error;
use std::io::Write;
use std::path::Path;
use std::{env, fs};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use wasm_bindgen_cli_support::Bindgen;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// So that it can be sent by mail.
const MAX_BYTES: usize = 10_000_000;
/// The report's own colours and type come first, so that the page and the report are one design.
const STYLES: &[&str] = &["crates/report/src/html/assets/page.css", "web/page/app.css"];
const SCRIPTS: &[&str] = &[
    "web/page/engine.js",
    "web/page/folders.js",
    "web/page/drops.js",
    "web/page/intake.js",
    "web/page/versions.js",
    "web/page/screens.js",
    "web/page/listing.js",
    "web/page/progress.js",
    "web/page/repair.js",
    "web/page/selection.js",
    "web/page/app.js",
];
const WORKER_SCRIPTS: &[&str] = &["web/page/worker-check.js", "web/page/worker.js"];
const DEMO: &[(&str, &str)] = &[
    ("corpus/frame", "frame.ifc"),
    ("corpus/frame", "frame-faulty.ifc"),
    ("corpus/frame", "frame.ids"),
    ("web/demo", "frame-revised.ifc"),
];

fn main() -> Fallible<()> {
    let [_, engine, output] = &Vec::from_iter(env::args_os())[..] else {
        return Err("usage: ifclint-bundle ENGINE.wasm PAGE.html".into());
    };
    let page = page(Path::new(engine))?;
    if page.len() > MAX_BYTES {
        return Err(format!("the page has {} bytes, of at most {MAX_BYTES}", page.len()).into());
    }
    Ok(fs::write(output, page)?)
}

fn page(engine: &Path) -> Fallible<String> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(engine).no_modules(true)?.remove_name_section(true);
    let mut bound = bindgen.generate_output()?;
    let worker = format!("{}\n{}", bound.js(), joined(WORKER_SCRIPTS)?);
    let mut parcels = parcel("engine.wasm", &bound.wasm_mut().emit_wasm())?;
    parcels += &parcel("worker.js", worker.as_bytes())?;
    for (folder, name) in DEMO {
        parcels += &parcel(name, joined(&[&format!("{folder}/{name}")])?.as_bytes())?;
    }
    let parts = [
        ("version", env!("CARGO_PKG_VERSION").into()),
        ("style", joined(STYLES)?),
        ("script", joined(SCRIPTS)?),
        ("parcels", parcels),
    ];
    let fill = |page: String, (name, part): (&str, String)| {
        page.replace(&format!("{{{{ {name} }}}}"), &part)
    };
    Ok(parts.into_iter().fold(joined(&["web/page/index.html"])?, fill))
}

/// The text of some files of the project.
fn joined(paths: &[&str]) -> Fallible<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let read =
        |path| fs::read_to_string(root.join(path)).map_err(|error| format!("{path}: {error}"));
    Ok(paths.iter().map(read).collect::<Result<_, _>>()?)
}

/// A file as `unpack` in `engine.js` reads it.
fn parcel(name: &str, content: &[u8]) -> Fallible<String> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::default());
    packer.write_all(content)?;
    let text = BASE64_STANDARD.encode(packer.finish()?);
    Ok(format!("<script type=\"text/plain\" id=\"{name}\">{text}</script>\n"))
}
