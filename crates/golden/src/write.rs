//! Writes a golden as text. `parse` reads what this writes.

use std::fmt::{self, Write};

use glam::DVec3;
use ifclint_geometry::solid::{Box3, Form, Measures, Net, Part, Placed, Profile};
use ifclint_geometry::{Contour, ContourKind, Dimension, Fingerprint, Segment};
use ifclint_model::Quantity;
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::tokens::{decimal, decimals, grid_step, millimetres, quoted};
use super::{Golden, GoldenElement, GoldenEntry, HEADING, data};

/// A tag is six hexadecimal digits.
const TAG_BITS: u32 = 24;
/// About how many digits axes, areas and volumes keep. The fraction puts the step from one number
/// of decimals to the next off the powers of ten, where noise would decide it.
const SIGNIFICANT_DIGITS: f64 = 7.7;

impl fmt::Display for Golden {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let version = self.version as u64;
        writeln!(
            out,
            "{HEADING} {version}\n# Lengths in millimetres, elements in project coordinates."
        )?;
        if !self.aspects().is_empty() {
            writeln!(out, "with {}", self.aspects().to_names().join(" "))?;
        }
        for cause in &self.damage {
            writeln!(out, "damaged {}", quoted(cause))?;
        }
        let labels = ProfileLabels::of(self.profiles.iter().map(|it| &**it));
        for profile in &self.profiles {
            write!(out, "\nprofile {} {}", labels.get(profile), profile_body(profile))?;
        }
        for element in &self.elements {
            writeln!(out)?;
            write_element(out, element, &labels)?;
        }
        data::write_objects(out, &self.data.objects)?;
        writeln!(out, "\nend")
    }
}

/// One element with its profiles, one profile, or one object.
pub(super) fn entry(entry: GoldenEntry) -> String {
    let profiles: Vec<&Profile> = match entry {
        GoldenEntry::Object(object) => return object.to_string(),
        GoldenEntry::Profile(profile) => vec![profile],
        GoldenEntry::Element(element) => {
            let mut seen = FxHashSet::default();
            element.all_profiles().filter(|&it| seen.insert(std::ptr::from_ref(it))).collect()
        }
    };
    let labels = ProfileLabels::of(profiles.iter().copied());
    text(|out| {
        entry.element().map_or(Ok(()), |element| write_element(out, element, &labels))?;
        profiles.iter().try_for_each(|profile| {
            write!(out, "profile {} {}", labels.get(profile), profile_body(profile))
        })
    })
}

/// What parts are sorted by: their text, with each profile spelt out.
pub(super) fn part_key(part: &Part) -> (String, Vec<String>) {
    let profiles = part.sections.iter().take(if part.is_prism() { 1 } else { usize::MAX });
    (
        text(|out| write_part(out, part, &ProfileLabels::default())),
        profiles.map(|it| profile_body(&it.profile)).collect(),
    )
}

fn text(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::new();
    // Writing to a string cannot fail.
    _ = write(&mut text);
    text
}

/// `~1a2b3c`, from some content. `claim` says whether a number is still free.
pub(super) fn tag(content: &str, mut claim: impl FnMut(u64) -> bool) -> String {
    let mut tag = Fingerprint::of_word(content).structure >> (u64::BITS - TAG_BITS);
    while !claim(tag) {
        tag += 1;
    }
    format!("~{tag:06x}")
}

/// Sections name their profile. Profiles that share a name are told apart by a tag that comes
/// from their content, so that adding one does not relabel the others.
#[derive(Default)]
struct ProfileLabels(FxHashMap<*const Profile, String>);

impl ProfileLabels {
    fn of<'a>(profiles: impl Iterator<Item = &'a Profile> + Clone) -> Self {
        let mut namesakes = FxHashMap::<&str, usize>::default();
        profiles.clone().for_each(|profile| *namesakes.entry(&profile.name).or_default() += 1);
        let mut taken = IndexSet::new();
        let shared = profiles.filter(|it| namesakes.get(&*it.name) > Some(&1));
        let tagged = shared.map(|profile| {
            let tag = tag(&profile_body(profile), |tag| taken.insert((&profile.name, tag)));
            (std::ptr::from_ref(profile), format!("{} {tag}", quoted(&profile.name)))
        });
        Self(tagged.collect())
    }

    fn get(&self, profile: &Profile) -> String {
        self.0.get(&std::ptr::from_ref(profile)).cloned().unwrap_or_else(|| quoted(&profile.name))
    }
}

/// All that follows a profile's label.
pub(super) fn profile_body(profile: &Profile) -> String {
    text(|out| {
        writeln!(
            out,
            "{}{}",
            profile.entity,
            if profile.definition.is_some() { " not-evaluated" } else { "" }
        )?;
        profile.dimensions.iter().try_for_each(|it| writeln!(out, "  {}", dimension(it)))?;
        profile.outline.contours.iter().try_for_each(|contour| write_contour(out, contour))?;
        profile.definition.iter().try_for_each(|print| writeln!(out, "  {}", fingerprint(print)))
    })
}

fn write_contour(out: &mut impl Write, contour: &Contour) -> fmt::Result {
    let kind = match contour.kind {
        ContourKind::Outer => "outer",
        ContourKind::Hole => "hole",
        ContourKind::Open => "open",
    };
    let point = |segment: &Segment, share| millimetres(segment.point(share).to_array());
    if let Some(first) = contour.segments.first() {
        writeln!(out, "  {kind} {}", point(first, 0.0))?;
    }
    for segment in &contour.segments {
        let end = point(segment, 1.0);
        match segment {
            Segment::Line { .. } => writeln!(out, "    line {end}")?,
            Segment::Arc { sweep, .. } => {
                let degrees = decimal(sweep.to_degrees(), 7);
                writeln!(out, "    arc {end} via {} turning {degrees}", point(segment, 0.5))?;
            }
        }
    }
    Ok(())
}

fn dimension(dimension: &Dimension) -> String {
    let (name, value) = (quoted(&dimension.name), dimension.value);
    match dimension.quantity {
        Some(Quantity::Length) => format!("length {name} {}", millimetres([value])),
        Some(Quantity::Angle) => format!("angle {name} {}", decimal(value.to_degrees(), 6)),
        _ => format!("ratio {name} {}", decimal(value, 8)),
    }
}

fn fingerprint(print: &Fingerprint) -> String {
    format!("fingerprint {}", sums(print))
}

fn sums(print: &Fingerprint) -> String {
    let sums = print.sums.iter().flat_map(|sum| [sum.x * 1e3, sum.y * 1e3]);
    format!("{} {}", print.structure, decimals(sums, 3))
}

/// Without sums that are all zero.
pub(super) fn short_sums(print: &Fingerprint) -> String {
    let sums = sums(print);
    sums.strip_suffix(&" 0".repeat(2 * print.sums.len())).unwrap_or(&sums).into()
}

fn write_parts(
    out: &mut impl Write,
    element: &GoldenElement,
    labels: &ProfileLabels,
) -> fmt::Result {
    element.recipe.iter().try_for_each(|it| writeln!(out, "  recipe {}", short_sums(it)))?;
    element.parts.iter().try_for_each(|part| write_part(out, part, labels))
}

fn write_element(
    out: &mut impl Write,
    element: &GoldenElement,
    labels: &ProfileLabels,
) -> fmt::Result {
    let heading = |element: &GoldenElement| {
        format!("{} {} {}", quoted(&element.name), element.entity, quoted(&element.global_id))
    };
    writeln!(out, "element {}", heading(element))?;
    if element.unsubtracted > 0 {
        writeln!(out, "  openings {} not-subtracted", element.unsubtracted)?;
    }
    element.net.iter().try_for_each(|net| write_net(out, net))?;
    element
        .definition
        .iter()
        .try_for_each(|print| writeln!(out, "  net not-evaluated {}", sums(print)))?;
    write_parts(out, element, labels)?;
    for opening in &element.openings {
        writeln!(out, "  opening {}", heading(opening))?;
        let parts = text(|out| write_parts(out, opening, labels));
        parts.lines().try_for_each(|line| writeln!(out, "  {line}"))?;
    }
    Ok(())
}

fn write_net(out: &mut impl Write, net: &Net) -> fmt::Result {
    let Some(bounds) = net.bounds else { return writeln!(out, "  net empty") };
    write!(out, "  net {} {}", amounts(net.area, net.volume), box_text(bounds))?;
    for (keyword, sag) in [("sag", net.sag), ("facets", net.apparent_sag)] {
        if grid_step(sag) > 0 {
            write!(out, " {keyword} {}", millimetres([sag]))?;
        }
    }
    writeln!(out, "\n    corners {}", sums(&net.corners))
}

fn write_part(out: &mut impl Write, part: &Part, labels: &ProfileLabels) -> fmt::Result {
    let form = match part.form {
        Form::Prism | Form::Measured | Form::HalfSpace => "",
        Form::Defined => " by-definition",
        Form::NotEvaluated => " not-evaluated",
    };
    let side = if part.is_inside_out { " inside-out" } else { "" };
    writeln!(out, "  {} {}{form}{side}", part.role.name(), part.entity)?;
    if part.form == Form::HalfSpace {
        let (origin, normal) = (part.base().translation, part.base().z_axis.to_array());
        writeln!(out, "    plane at {} towards {}", point(origin), decimals(normal, 8))?;
        return part.sections.iter().try_for_each(|it| write_section(out, it, labels));
    }
    if let Some(frame) = part.frame {
        let [x, y, z] =
            [frame.x_axis, frame.y_axis, frame.z_axis].map(|it| decimals(it.to_array(), 8));
        writeln!(out, "    frame at {} x {x} y {y} z {z}", point(frame.translation))?;
    }
    if let (true, [start, end]) = (part.is_prism(), &part.sections[..]) {
        write_section(out, start, labels)?;
        return writeln!(out, "    by {}", point(end.frame.translation - start.frame.translation));
    }
    part.sections.iter().try_for_each(|it| write_section(out, it, labels))?;
    part.dimensions.iter().try_for_each(|it| writeln!(out, "    {}", dimension(it)))?;
    part.measures.iter().try_for_each(|it| write_measures(out, it))?;
    part.fingerprint.iter().try_for_each(|print| writeln!(out, "    {}", fingerprint(print)))
}

fn point(point: DVec3) -> String {
    millimetres(point.to_array())
}

fn write_section(out: &mut impl Write, section: &Placed, labels: &ProfileLabels) -> fmt::Result {
    // The further the outline lies from its origin, the more digits its axes need.
    let [low, high] = section.profile.outline.bounds().unwrap_or_default();
    let reach = low.abs().max(high.abs()).max_element();
    let digits = (SIGNIFICANT_DIGITS + reach.log10()).ceil().clamp(8.0, 16.0) as usize;
    let [x, y] =
        [section.frame.x_axis, section.frame.y_axis].map(|it| decimals(it.to_array(), digits));
    writeln!(
        out,
        "    section {} at {} x {x} y {y}",
        labels.get(&section.profile),
        point(section.frame.translation)
    )
}

fn box_text(bounds: Box3) -> String {
    format!("box {} to {}", point(bounds.min), point(bounds.max))
}

fn amounts(area: f64, volume: Option<f64>) -> String {
    // Whole square and cubic millimetres would be too coarse for a screw.
    let digits = |value: f64| (SIGNIFICANT_DIGITS - value.log10()).clamp(0.0, 8.0) as usize;
    let amount = |value| decimal(value, digits(value));
    let volume =
        volume.map(|volume| format!(" volume {}", amount(volume * 1e9))).unwrap_or_default();
    format!("area {}{volume}", amount(area * 1e6))
}

fn write_measures(out: &mut impl Write, measures: &Measures) -> fmt::Result {
    writeln!(
        out,
        "    {}\n    {}",
        box_text(measures.bounds),
        amounts(measures.area, measures.volume)
    )?;
    writeln!(
        out,
        "    centroid {} spread {}",
        point(measures.centroid),
        millimetres(measures.spread)
    )
}
