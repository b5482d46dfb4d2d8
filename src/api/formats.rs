//! The formats of goldens, corpus runs and certificates, with their names and extensions.

use std::str::FromStr;

use ifclint_report::Markup;
use ifclint_report::format::OutputFormat;

use super::Error;

/// What the shapes of a model can be written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum GeometryFormat {
    /// The golden.
    #[default]
    Text,
    /// Every measure, for a program.
    Json,
    /// A drawing of the profiles.
    Svg,
    /// The solids as binary glTF.
    Glb,
}

impl OutputFormat for GeometryFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["golden", "txt"]),
        (Self::Json, "json", &["json"]),
        (Self::Svg, "svg", &["svg"]),
        (Self::Glb, "glb", &["glb"]),
    ];
}

/// What a corpus run can be written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TestFormat {
    /// What failed, for a person.
    #[default]
    Text,
    /// Every test, for a program.
    Json,
    /// One page.
    Html,
    /// JUnit XML.
    Junit,
    /// SARIF 2.1.0.
    Sarif,
    /// GitHub's workflow commands.
    Github,
}

impl OutputFormat for TestFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt", "log"]),
        (Self::Json, "json", &["json"]),
        (Self::Html, "html", &["html", "htm"]),
        (Self::Junit, "junit", &["xml"]),
        (Self::Sarif, "sarif", &["sarif"]),
        (Self::Github, "github", &[]),
    ];

    fn is_for_log(self) -> bool {
        matches!(self, Self::Github)
    }
}

/// What a certificate or a task sheet, which are made to be sent on, can be written as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DocumentFormat {
    /// Plain prose.
    #[default]
    Text,
    /// The same in Markdown.
    Markdown,
    /// For a program. A task sheet has no such form.
    Json,
    /// One page.
    Html,
}

impl DocumentFormat {
    /// For the formats that are prose.
    pub(crate) fn markup(self) -> Markup {
        if self == Self::Markdown { Markup::Markdown } else { Markup::Plain }
    }
}

impl OutputFormat for DocumentFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt", "log"]),
        (Self::Markdown, "markdown", &["md"]),
        (Self::Json, "json", &["json"]),
        (Self::Html, "html", &["html", "htm"]),
    ];
}

macro_rules! parsed_by_name {
    ($($format:ty),*) => {$(
        /// By the name that `--format` takes, such as `json`.
        impl FromStr for $format {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self, Error> {
                Self::named(name).map_err(Error::UnknownFormat)
            }
        }
    )*};
}

parsed_by_name!(GeometryFormat, TestFormat, DocumentFormat);
