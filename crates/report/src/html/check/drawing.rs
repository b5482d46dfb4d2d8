//! Which profile a finding is about, and its drawing.

use ifclint_check::rules::Layer;
use ifclint_check::{Finding, Label};
use ifclint_geometry::Sketch;
use ifclint_model::words::{self, printable};
use ifclint_model::{Instance, Model, Source};
use quick_xml::escape::escape;

use crate::drawing::Figure;
use crate::html::page;
use crate::say;

/// The owner of a shared part is sought among this many of its users.
const MAX_USERS: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct ProfileAtFault<'m> {
    profile: Instance<'m>,
    /// The attribute that a label points at.
    offending: Option<&'static str>,
}

impl<'m> ProfileAtFault<'m> {
    /// The profile at fault, one that a label points into, or the one that owns what is at fault.
    pub fn of(model: &'m Model, finding: &Finding) -> Option<Self> {
        let at_fault = finding.instance.and_then(|id| model.instance(id));
        let labelled = finding.labels().filter_map(|label| pointed_at(model, label));
        let labelled: Vec<_> = labelled.collect();
        let is_profile = |instance: &Instance| instance.is("IfcProfileDef");
        let in_labels = labelled.iter().flat_map(|&(instance, attribute)| {
            [Some(instance), attribute.and_then(|attribute| instance.instance(attribute))]
        });
        let named = [at_fault].into_iter().chain(in_labels).flatten().find(is_profile);
        let profile = named.or_else(|| owner(at_fault?, finding.layer))?;
        let offending = labelled.iter().find(|(instance, _)| *instance == profile);
        Some(Self { profile, offending: offending.and_then(|&(_, attribute)| attribute) })
    }

    /// What goes inside a `<figure>`.
    pub fn markup(self) -> String {
        let name = crate::mention(self.profile);
        let figure = Figure::of_profile(self.profile, self.offending);
        let svg = figure.and_then(|figure| page::affordable(figure.svg(&name)));
        let caption = match (&svg, Sketch::of(self.profile)) {
            (Some(_), _) => {
                let name = self.profile.name().map(|name| format!("\"{}\" ", words::clip(&name)));
                format!("Profile {}{}", name.unwrap_or_default(), say(&self.profile.label().into()))
            }
            (None, Ok(_)) => format!("No drawing: {name} has too many corners."),
            (None, Err(error)) => format!("No drawing: {}.", say(error.message())),
        };
        let (svg, caption) = (svg.unwrap_or_default(), escape(printable(&caption)));
        format!(r#"{svg}<figcaption class="faint">{caption}</figcaption>"#)
    }
}

/// The instance that a label points into, and the attribute if the label starts within its value.
fn pointed_at<'m>(model: &'m Model, label: Label) -> Option<(Instance<'m>, Option<&'static str>)> {
    let span = Some(label.location).filter(|it| it.source == Source::Subject)?.span;
    let instance = model.instance(model.file().record_at(span.start)?)?;
    let mut values = instance.entity().attributes.iter().zip(instance.values().iter());
    let next = values.find(|(_, value)| span.start < value.span().end);
    let hit = next.filter(|(_, value)| value.span().start <= span.start);
    Some((instance, hit.map(|(attribute, _)| attribute.name)))
}

/// The profile that a curve bounds or, in the profile layer, that a property describes.
fn owner(part: Instance<'_>, layer: Layer) -> Option<Instance<'_>> {
    let is_of_profile = layer == Layer::Profile;
    let users = part.users().take(MAX_USERS).map(|(user, _)| user);
    [part].into_iter().chain(users).find_map(|candidate| {
        let is_owner = candidate.is("IfcProfileDef") && (is_of_profile || part.is("IfcCurve"));
        is_owner
            .then_some(candidate)
            .or_else(|| candidate.instance("ProfileDefinition").filter(|_| is_of_profile))
    })
}
