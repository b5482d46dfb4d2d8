//! The only place where a finding or a difference becomes words or pictures.
//!
//! Nothing here judges a model. [`say`] puts a message into words. Each command's results have a
//! module of the same name (`check`, `diff`, `geometry`, `scorecard`, `rules`, `explain`, `show`,
//! `extract`, `repair`), or of the thing written (`torsion`, `glb`). Formats that serve several
//! commands have a folder: `ci`, `bcf`, `html`. The writers of corpus runs and certificates are
//! built on these, beside their data.
//!
//! `format` names formats, and asks `stored` whether a file may be replaced; `output` then writes
//! it whole or not at all. `failure` stands in for a report that a run could not make, and `log`
//! keeps text harmless in a CI log. `carried` puts a baseline into a report, and reads it back.
//! `prose` writes text or Markdown, `xml` XML, `workbook` XLSX,
//! and `drawing` outlines as SVG. `scene` chooses what a 3D picture shows, and `picture` draws it.
//!
//! Text from a model is untrusted: each writer escapes it for its own format.

#![forbid(unsafe_code)]

pub mod bcf;
pub mod carried;
pub mod check;
pub mod ci;
mod deflated;
pub mod diff;
pub mod drawing;
pub mod explain;
pub mod extract;
pub mod failure;
pub mod format;
pub mod geometry;
pub mod glb;
pub mod html;
mod language;
pub mod log;
pub mod output;
pub mod picture;
mod prose;
pub mod repair;
pub mod rules;
mod scene;
pub mod scorecard;
pub mod show;
pub mod stored;
mod streamed;
pub mod torsion;
mod workbook;
mod xml;

pub use language::{mention, say, say_printably};
pub use prose::{Markup, Prose};
