//! The YAML file beside a model, which states what is expected of it.
//!
//! Version 1 gives each finding by the number of its instance. Version 2 adds entries that know it
//! by its signature, version 3 their `fault` and version 4 their `values`. Version 5
//! states the findings of the layer `view`. One reader serves all.

use std::collections::BTreeMap;
use std::path::PathBuf;

use ifclint_golden::{Aspects, Change};
use serde::{Deserialize, Deserializer, de};

use super::claim::{Claim, ClaimedPlace, Weight};
use crate::api::AskedAspects;

/// A case file is named like its model, with this in place of the model's extension.
pub(super) const EXTENSION: &str = "case.yaml";
/// What `--bless` writes.
pub(super) const FORMAT_VERSION: u32 = 5;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct CaseFile {
    format_version: u32,
    pub about: Option<String>,
    pub select: Vec<String>,
    #[serde(alias = "extend-select")]
    pub extend_select: Vec<String>,
    pub ignore: Vec<String>,
    /// Relative to the case file.
    pub ids: Vec<PathBuf>,
    golden: Option<bool>,
    with: Option<Aspects>,
    #[serde(alias = "stable-ids")]
    stable_ids: bool,
    #[serde(deserialize_with = "acceptable_changes")]
    accept: Vec<Change>,
    /// Rules that must apply and pass.
    pub passes: Vec<String>,
    errors: BTreeMap<String, Vec<ClaimedPlace>>,
    warnings: BTreeMap<String, Vec<ClaimedPlace>>,
    undecided: BTreeMap<String, Vec<ClaimedPlace>>,
}

/// All that a case, or the run, says on how its golden is made and compared.
#[derive(Clone, Copy, Default)]
pub(super) struct GoldenTerms<'f> {
    /// Without a word on it, `--bless` writes a golden and a run can do without.
    pub is_wanted: Option<bool>,
    pub aspects: AskedAspects,
    /// The `aspects` are those of the run, and not those of the case.
    pub is_narrowed_by_run: bool,
    pub accepted: &'f [Change],
    pub demands_stable_ids: bool,
}

impl CaseFile {
    /// What the `run` asks for comes first.
    pub fn golden_terms(&self, run: GoldenTerms) -> GoldenTerms<'_> {
        let names_data = self.with.is_some_and(|aspects| !aspects.is_empty());
        GoldenTerms {
            is_wanted: if names_data { Some(true) } else { self.golden },
            aspects: AskedAspects(run.aspects.0.or(self.with)),
            is_narrowed_by_run: run.is_narrowed_by_run,
            accepted: &self.accept,
            demands_stable_ids: run.demands_stable_ids || self.stable_ids,
        }
    }

    pub fn claims(&self) -> Vec<Claim> {
        let claim = |(weight, rule, place): (_, &String, &ClaimedPlace)| Claim {
            weight,
            rule: rule.clone(),
            place: place.clone(),
        };
        self.entries().map(claim).collect()
    }

    pub fn is_first_version(&self) -> bool {
        self.format_version == 1
    }

    pub fn is_newest_version(&self) -> bool {
        self.format_version == FORMAT_VERSION
    }

    /// Before version 3, a rule that also has a finding is not listed as undecided.
    pub fn lists_every_doubt(&self) -> bool {
        self.format_version >= 3
    }

    pub fn states_views(&self) -> bool {
        self.format_version >= 5
    }

    fn entries(&self) -> impl Iterator<Item = (Weight, &String, &ClaimedPlace)> {
        let tables = Weight::ALL.into_iter().zip([&self.errors, &self.warnings, &self.undecided]);
        tables.flat_map(|(weight, table)| {
            table.iter().flat_map(move |(rule, places)| {
                places.iter().map(move |place| (weight, rule, place))
            })
        })
    }
}

fn acceptable_changes<'de, D: Deserializer<'de>>(source: D) -> Result<Vec<Change>, D::Error> {
    let change = |name: String| {
        Change::all_acceptable().find(|change| change.name() == name).ok_or_else(|| {
            let names =
                Vec::from_iter(Change::all_acceptable().map(|it| format!("`{}`", it.name())))
                    .join(", ");
            de::Error::custom(format!("unknown variant `{name}`, expected one of {names}"))
        })
    };
    Vec::deserialize(source)?.into_iter().map(change).collect()
}
