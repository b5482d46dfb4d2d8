//! Reads the text of a golden, line by line. Indentation is only for the eye.
//!
//! The [`GoldenParser`] picks each line by its first word, and hands the rest of it to a reader as
//! [`Tokens`]. A method that returns `Ok(None)` has found another keyword and taken nothing.
//! `data::text` adds the methods for objects.

use std::f64::consts::TAU;
use std::iter::Peekable;
use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};
use ifclint_geometry::solid::{Box3, Form, Measures, Net, Part, Placed, Profile, Role};
use ifclint_geometry::{Contour, ContourKind, Dimension, Fingerprint, Segment};
use ifclint_model::{document, words};
use rustc_hash::FxHashMap;

use super::data::Inventory;
use super::tokens::{Parsed, Tokens, quoted};
use super::{Aspects, Golden, GoldenElement, HEADING, VERSION, Version};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
pub struct ParseError {
    pub line: usize,
    pub message: String,
}

impl Golden {
    /// Whether a file is a golden, of whatever version, rather than a model.
    pub fn recognises(bytes: &[u8]) -> bool {
        const OPENING_BYTES: usize = 1024;
        let (opening, _) = document::decode(&bytes[..bytes.len().min(OPENING_BYTES)]);
        opening.trim_start().starts_with(HEADING)
    }

    /// Whether it is a golden of a version that this release cannot read.
    pub fn is_from_later_release(bytes: &[u8]) -> bool {
        let (text, _) = document::decode(bytes);
        text.trim_start().lines().next().and_then(version_in).is_some_and(|it| it > VERSION)
    }

    pub fn parse(bytes: &[u8]) -> Result<Self, ParseError> {
        let (text, flaw) = document::decode(bytes);
        if let Some(at) = flaw {
            let line = 1 + text[..at].matches('\n').count();
            return Err(ParseError { line, message: "the text is not UTF-8".into() });
        }
        let mut parser = GoldenParser::new(&text);
        parser.golden().map_err(|message| ParseError { line: parser.line, message })
    }
}

fn version_in(heading: &str) -> Option<u64> {
    heading.strip_prefix(HEADING)?.trim().parse().ok()
}

pub(super) struct GoldenParser<'t> {
    lines: Peekable<Box<dyn Iterator<Item = (&'t str, usize)> + 't>>,
    /// The number of the line that an error would be about.
    line: usize,
    profiles: FxHashMap<ProfileLabel<'t>, Arc<Profile>>,
}

/// What a section calls its profile by.
#[derive(PartialEq, Eq, Hash)]
struct ProfileLabel<'t> {
    name: String,
    /// Such as `~1a2b3c`. Empty unless several profiles share the name.
    tag: &'t str,
}

impl<'t> GoldenParser<'t> {
    fn new(text: &'t str) -> Self {
        let lines = text.lines().map(str::trim).zip(1..);
        let lines = lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));
        let lines: Box<dyn Iterator<Item = _>> = Box::new(lines);
        Self { lines: lines.peekable(), line: 1, profiles: FxHashMap::default() }
    }

    /// Reads the next line if it starts with one of the keywords, and gives `read` its meaning.
    pub fn any<K: Copy, T>(
        &mut self,
        keywords: &[(&str, K)],
        read: impl FnOnce(K, &mut Tokens<'t>) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        let meaning =
            |word: &str| keywords.iter().find(|(keyword, _)| *keyword == word).map(|it| it.1);
        let Some((meaning, mut tokens)) = self.line_starting(meaning) else { return Ok(None) };
        let value = read(meaning, &mut tokens)?;
        tokens.end().map(|()| Some(value))
    }

    pub fn optional<T>(
        &mut self,
        keyword: &str,
        read: impl FnOnce(&mut Tokens<'t>) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        self.any(&[(keyword, ())], |(), tokens| read(tokens))
    }

    pub fn required<T>(
        &mut self,
        keyword: &str,
        read: impl FnOnce(&mut Tokens<'t>) -> Parsed<T>,
    ) -> Parsed<T> {
        self.optional(keyword, read)?.ok_or_else(|| self.unexpected(&quoted(keyword)))
    }

    /// Takes the next line if its first word has a meaning, and gives that and the rest of it.
    pub fn line_starting<K>(
        &mut self,
        meaning: impl FnOnce(&str) -> Option<K>,
    ) -> Option<(K, Tokens<'t>)> {
        let meaning = meaning(Tokens(self.lines.peek()?.0).peek())?;
        let mut tokens = self.line_if(|_| true)?;
        tokens.take("a keyword", Some).ok().map(|_| (meaning, tokens))
    }

    pub fn line_if(&mut self, is_wanted: impl FnOnce(&str) -> bool) -> Option<Tokens<'t>> {
        let (line, number) = self.lines.next_if(|(line, _)| is_wanted(line))?;
        self.line = number;
        Some(Tokens(line))
    }

    pub fn unexpected(&mut self, expected: &str) -> String {
        let Some(&(line, number)) = self.lines.peek() else {
            return format!("the golden is cut off: expected {expected} after this line");
        };
        self.line = number;
        Tokens(line).unexpected(expected)
    }

    pub fn repeated<T>(&mut self, read: impl Fn(&mut Self) -> Parsed<Option<T>>) -> Parsed<Vec<T>> {
        std::iter::from_fn(|| read(self).transpose()).collect()
    }

    fn golden(&mut self) -> Parsed<Golden> {
        let version = self.heading()?;
        // Version 2 is version 3 without data.
        let aspects = if version > 2 { self.aspects()? } else { Aspects::default() };
        let damage = self.repeated(|parser| parser.optional("damaged", Tokens::text))?;
        let profiles = self.repeated(Self::profile)?;
        let elements = self.repeated(Self::element)?;
        let data = if aspects.is_empty() { Inventory::default() } else { self.inventory(aspects)? };
        if self.optional("end", |_| Ok(()))?.is_none() {
            let next = if data.objects.is_empty() { "element" } else { "object" };
            return Err(self.unexpected(&format!("more of this entry, an \"{next}\" or \"end\"")));
        }
        if self.lines.peek().is_some() {
            return Err(self.unexpected("nothing after \"end\""));
        }
        Ok(Golden {
            version: match version {
                1 => Version::First,
                2 | 3 => Version::Third,
                _ => Version::Fourth,
            },
            damage,
            profiles,
            elements,
            data,
            project: None,
        })
    }

    /// Gives the version.
    fn heading(&mut self) -> Parsed<u64> {
        let (line, number) = self.lines.next().unwrap_or(("", 1));
        self.line = number;
        match version_in(line) {
            Some(version @ 1..=VERSION) => Ok(version),
            Some(version) if version > VERSION => Err(format!(
                "the golden is in format {version}, but this ifclint reads only up to {VERSION}; upgrade ifclint"
            )),
            _ => Err(format!("not a golden: expected \"{HEADING} {VERSION}\"")),
        }
    }

    fn profile(&mut self) -> Parsed<Option<Arc<Profile>>> {
        let heading = self.optional("profile", |tokens| {
            Ok((label(tokens)?, tokens.entity()?, tokens.accept("not-evaluated")))
        })?;
        let Some((label, entity, is_unbuilt)) = heading else { return Ok(None) };
        if self.profiles.contains_key(&label) {
            return Err(format!("profile {} is defined twice", describe(&label)));
        }
        let mut profile = Profile { entity, name: label.name.clone(), ..Profile::default() };
        profile.dimensions = self.repeated(Self::dimension)?;
        if is_unbuilt {
            profile.definition = Some(self.required("fingerprint", fingerprint)?);
        } else {
            profile.outline.contours = self.repeated(Self::contour)?;
        }
        Ok(Some(self.profiles.entry(label).or_insert(Arc::new(profile)).clone()))
    }

    fn dimension(&mut self) -> Parsed<Option<Dimension>> {
        type Make = fn(&str, f64) -> Dimension;
        let kinds: [(_, Make); 3] = [
            ("length", |name, millimetres| Dimension::length(name, millimetres / 1e3)),
            ("angle", |name, degrees| Dimension::angle(name, degrees.to_radians())),
            ("ratio", |name, value| Dimension { name: name.into(), value, quantity: None }),
        ];
        self.any(&kinds, |make, tokens| Ok(make(&tokens.text()?, tokens.number()?)))
    }

    fn contour(&mut self) -> Parsed<Option<Contour>> {
        let kinds = [
            ("outer", ContourKind::Outer),
            ("hole", ContourKind::Hole),
            ("open", ContourKind::Open),
        ];
        let Some((kind, mut from)) =
            self.any(&kinds, |kind, tokens| Ok((kind, flat_point(tokens)?)))?
        else {
            return Ok(None);
        };
        let mut segments = Vec::new();
        while let Some((next, to)) =
            self.any(&[("line", false), ("arc", true)], |is_arc, tokens| {
                let to = flat_point(tokens)?;
                Ok((if is_arc { arc(from, to, tokens)? } else { Segment::Line { from, to } }, to))
            })?
        {
            segments.push(next);
            from = to;
        }
        if segments.is_empty() {
            return Err(self.unexpected("\"line\" or \"arc\""));
        }
        Ok(Some(Contour { kind, segments }))
    }

    fn element(&mut self) -> Parsed<Option<GoldenElement>> {
        let Some(mut element) = self.optional("element", bare_element)? else { return Ok(None) };
        let unsubtracted = self.optional("openings", |tokens| {
            let count = tokens.take("a count", |word| word.parse().ok())?;
            tokens.expect("not-subtracted").map(|_| count)
        })?;
        element.unsubtracted = unsubtracted.unwrap_or(0);
        self.optional("net", |tokens| {
            if tokens.accept("not-evaluated") {
                element.definition = Some(fingerprint(tokens)?.into());
            } else {
                element.net = Some(net(tokens)?.into());
            }
            Ok(())
        })?;
        if let Some(net) = element.net.as_mut().filter(|net| net.bounds.is_some()) {
            net.corners = self.required("corners", fingerprint)?;
        }
        let mut element = self.with_parts(element)?;
        element.openings = self.repeated(|parser| {
            parser.optional("opening", bare_element)?.map(|it| parser.with_parts(it)).transpose()
        })?;
        Ok(Some(element))
    }

    fn with_parts(&mut self, element: GoldenElement) -> Parsed<GoldenElement> {
        let recipe = self.optional("recipe", short_fingerprint)?.map(Box::new);
        Ok(GoldenElement { recipe, parts: self.repeated(Self::part)?, ..element })
    }

    fn part(&mut self) -> Parsed<Option<Part>> {
        let roles = Role::ALL.map(|role| (role.name(), role));
        let heading = self.any(&roles, |role, tokens| {
            let entity = tokens.entity()?;
            let forms = [("not-evaluated", Form::NotEvaluated), ("by-definition", Form::Defined)];
            let form =
                forms.into_iter().find(|(word, _)| tokens.accept(word)).map(|(_, form)| form);
            Ok((role, entity, form.unwrap_or(Form::Measured), tokens.accept("inside-out")))
        })?;
        let Some((role, entity, form, is_inside_out)) = heading else { return Ok(None) };
        let half_space = self.optional("plane", |tokens| {
            let origin = point(tokens.expect("at")?)?;
            let normal = DVec3::from(tokens.expect("towards")?.numbers()?).try_normalize();
            Ok(Part::half_space(&entity, role, origin, normal.ok_or("the plane faces no way")?))
        })?;
        if let Some(half_space) = half_space {
            return Ok(Some(Part { sections: Vec::from_iter(self.section()?), ..half_space }));
        }
        let is_evaluated = form == Form::Measured;
        let frame = self.optional("frame", frame)?;
        let sections = self.repeated(Self::section)?;
        // A prism is written as one section and a vector, and its measures are worked out from those.
        if is_evaluated
            && frame.is_none()
            && let [start] = &sections[..]
        {
            let prism = Part::prism(&entity, role, start.clone(), self.required("by", point)?);
            return prism
                .measures
                .map(|_| Some(prism))
                .ok_or_else(|| "this extrusion cannot be measured".into());
        }
        let dimensions = self.repeated(Self::dimension)?;
        let measures = is_evaluated.then(|| self.measures()).transpose()?;
        let fingerprint = Some(self.required("fingerprint", fingerprint)?);
        Ok(Some(Part {
            entity,
            item: None,
            role,
            form,
            frame,
            sections,
            dimensions,
            measures,
            fingerprint,
            is_inside_out,
            is_side_in_doubt: false,
        }))
    }

    fn section(&mut self) -> Parsed<Option<Placed>> {
        let Some((label, frame)) =
            self.optional("section", |tokens| Ok((label(tokens)?, plane(tokens)?)))?
        else {
            return Ok(None);
        };
        let profile = self
            .profiles
            .get(&label)
            .ok_or_else(|| format!("no profile {} is defined", describe(&label)))?;
        Ok(Some(Placed::new(profile.clone(), frame)))
    }

    fn measures(&mut self) -> Parsed<Measures> {
        let bounds = self.required("box", bounds)?;
        let (area, volume) = self.required("area", amounts)?;
        let (centroid, spread) = self.required("centroid", |tokens| {
            Ok((point(tokens)?, tokens.expect("spread")?.metres()?))
        })?;
        Ok(Measures { bounds, area, volume, centroid, spread })
    }
}

fn bare_element(tokens: &mut Tokens) -> Parsed<GoldenElement> {
    let (name, entity, global_id) = (tokens.text()?, tokens.entity()?, tokens.text()?);
    Ok(GoldenElement { entity, name, global_id, ..GoldenElement::default() })
}

/// Still without its corners.
fn net(tokens: &mut Tokens) -> Parsed<Net> {
    if tokens.accept("empty") {
        return Ok(Net { volume: Some(0.0), ..Net::default() });
    }
    let (area, volume) = amounts(tokens.expect("area")?)?;
    let bounds = Some(bounds(tokens.expect("box")?)?);
    let mut length = |keyword| if tokens.accept(keyword) { tokens.metres() } else { Ok([0.0]) };
    let ([sag], [apparent_sag]) = (length("sag")?, length("facets")?);
    Ok(Net { bounds, area, volume, sag, apparent_sag, ..Net::default() })
}

fn bounds(tokens: &mut Tokens) -> Parsed<Box3> {
    Ok(Box3 { min: point(tokens)?, max: point(tokens.expect("to")?)? })
}

/// The area and the volume.
fn amounts(tokens: &mut Tokens) -> Parsed<(f64, Option<f64>)> {
    // A stored golden may have a negative area, where holes are larger than their outline.
    let area = tokens.number()?.abs() / 1e6;
    Ok((area, if tokens.accept("volume") { Some(tokens.number()? / 1e9) } else { None }))
}

fn label<'t>(tokens: &mut Tokens<'t>) -> Parsed<ProfileLabel<'t>> {
    let name = tokens.text()?;
    let tag = if tokens.peek().starts_with('~') { tokens.take("a tag", Some)? } else { "" };
    Ok(ProfileLabel { name, tag })
}

fn describe(ProfileLabel { name, tag }: &ProfileLabel) -> String {
    format!("{} {}", quoted(&words::clip(name)), words::printable(&words::clip(tag)))
        .trim_end()
        .into()
}

fn flat_point(tokens: &mut Tokens) -> Parsed<DVec2> {
    tokens.metres().map(DVec2::from_array)
}

fn point(tokens: &mut Tokens) -> Parsed<DVec3> {
    tokens.metres().map(DVec3::from_array)
}

fn plane(tokens: &mut Tokens) -> Parsed<DAffine3> {
    let origin = point(tokens.expect("at")?)?;
    let (x, y) = (tokens.expect("x")?.numbers()?, tokens.expect("y")?.numbers()?);
    Ok(DAffine3::from_cols(x.into(), y.into(), DVec3::Z, origin))
}

fn frame(tokens: &mut Tokens) -> Parsed<DAffine3> {
    let plane = plane(tokens)?;
    let z = tokens.expect("z")?.numbers()?;
    Ok(DAffine3::from_cols(plane.x_axis, plane.y_axis, z.into(), plane.translation))
}

/// Its ends, its middle and its angle fix an arc of a circle or an ellipse alike.
fn arc(from: DVec2, to: DVec2, tokens: &mut Tokens) -> Parsed<Segment> {
    const MIN_SWEEP: f64 = 1e-6;
    let via = flat_point(tokens.expect("via")?)?;
    let angle = |word: &str| {
        word.parse()
            .ok()
            .map(f64::to_radians)
            .filter(|sweep| (0.0..TAU - MIN_SWEEP).contains(sweep))
    };
    let sweep = tokens.expect("turning")?.take("an angle below 360", angle)?;
    if sweep < MIN_SWEEP {
        return Ok(Segment::Line { from, to });
    }
    let u = (via - from.midpoint(to)) / (2.0 * (sweep / 4.0).sin().powi(2));
    let v = (to - from) / (2.0 * (sweep / 2.0).sin());
    Ok(Segment::Arc { centre: via - u, u, v, sweep }.between(-0.5, 0.5))
}

fn fingerprint(tokens: &mut Tokens) -> Parsed<Fingerprint> {
    let structure = tokens.take("a whole number", |word| word.parse().ok())?;
    let mut print = Fingerprint { structure, ..Fingerprint::default() };
    for sum in &mut print.sums {
        *sum = flat_point(tokens)?;
    }
    Ok(print)
}

/// Its sums may be left out.
pub(super) fn short_fingerprint(tokens: &mut Tokens) -> Parsed<Fingerprint> {
    let mut ahead = *tokens;
    let structure = ahead.take("a whole number", |word| word.parse().ok())?;
    if { ahead }.number().is_ok() {
        return fingerprint(tokens);
    }
    *tokens = ahead;
    Ok(Fingerprint { structure, ..Fingerprint::default() })
}
