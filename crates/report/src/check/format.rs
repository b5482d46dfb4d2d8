//! The formats of `check`, and the writer of each.

use std::collections::BTreeSet;
use std::str::FromStr;
use std::sync::Arc;

use ifclint_check::Waiver;
use ifclint_check::rules::Layer;
use ifclint_model::input::SharedNames;

use super::unused_waivers::WaiverTally;
use super::{Concise, Json, ReportWriter, TextWriter, Xlsx};
use crate::ci::{CiFormat, CiWriter};
use crate::format::{OutputFormat, UnknownFormat};
use crate::{bcf, html};

/// What the results of a check can be written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReportFormat {
    /// Each cause with an excerpt of the file, for a person.
    #[default]
    Text,
    /// One line for each finding.
    Concise,
    /// Every finding, for a program.
    Json,
    /// JUnit XML.
    Junit,
    /// SARIF 2.1.0.
    Sarif,
    /// GitHub's workflow commands.
    Github,
    /// One page with a 3D view.
    Html,
    /// Topics for a modelling program.
    Bcf,
    /// A workbook.
    Xlsx,
}

/// By the name that `--format` takes, such as `html`.
impl FromStr for ReportFormat {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        Self::named(name).map_err(UnknownFormat)
    }
}

impl OutputFormat for ReportFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt", "log"]),
        (Self::Concise, "concise", &[]),
        (Self::Json, "json", &["json"]),
        (Self::Junit, "junit", &["xml"]),
        (Self::Sarif, "sarif", &["sarif"]),
        (Self::Github, "github", &[]),
        (Self::Html, "html", &["html", "htm"]),
        (Self::Bcf, "bcf", &["bcf", "bcfzip"]),
        (Self::Xlsx, "xlsx", &["xlsx"]),
    ];

    fn is_for_log(self) -> bool {
        matches!(self, Self::Github)
    }
}

/// What a writer is told before the first file. Each format heeds its own part.
#[derive(Default)]
pub struct Briefing {
    /// How many files will come.
    pub files: usize,
    pub names: SharedNames,
    /// The layers of which some rule is selected.
    pub layers: BTreeSet<Layer>,
    pub denies_warnings: bool,
    /// Those of these that no file uses are reported.
    pub waivers: Vec<Arc<Waiver>>,
    pub is_coloured: bool,
    pub is_verbose: bool,
    pub mentions_quality: bool,
    /// Its reader also sees standard error.
    pub is_standard_output: bool,
}

impl Briefing {
    /// Makes a writer, and sees to it that it is told of unused waivers.
    pub(crate) fn tallying_waivers(
        mut self,
        make: impl FnOnce(Self) -> Box<dyn ReportWriter>,
    ) -> Box<dyn ReportWriter> {
        let (unused, files_to_come) = (std::mem::take(&mut self.waivers), self.files);
        Box::new(WaiverTally { writer: make(self), unused, files_to_come })
    }
}

impl ReportFormat {
    pub fn writer(self, briefing: Briefing) -> Box<dyn ReportWriter> {
        briefing.tallying_waivers(|briefing| self.bare_writer(briefing))
    }

    fn bare_writer(self, briefing: Briefing) -> Box<dyn ReportWriter> {
        let for_ci = |format| Box::new(CiWriter::new(format, briefing.denies_warnings));
        match self {
            Self::Text => {
                let text = TextWriter::new(briefing.is_coloured, briefing.is_verbose);
                let text = text.mentioning_quality(briefing.mentions_quality);
                Box::new(text.listing_unreadable(!briefing.is_standard_output))
            }
            Self::Concise => Box::new(Concise::listing_unreadable(!briefing.is_standard_output)),
            Self::Json => Box::<Json>::default(),
            Self::Junit => for_ci(CiFormat::Junit),
            Self::Sarif => for_ci(CiFormat::Sarif),
            Self::Github => for_ci(CiFormat::Github),
            Self::Html => {
                Box::new(html::Html::new(briefing.layers, briefing.files, briefing.names))
            }
            Self::Bcf => Box::<bcf::Bcf>::default(),
            Self::Xlsx => Box::new(Xlsx::new(briefing.names)),
        }
    }
}
