//! Writes one value: on one line, or where that would be long, with a line for each member.

use std::fmt::{self, Display, Formatter};

use glam::{DAffine3, DVec3};

use crate::data::value::digits;
use crate::data::{Content, FactValue, Nameplate};
use crate::tokens::{decimals, millimetres, quoted};
use crate::write;

/// In bytes. A record, a list or a set that is longer gets several lines.
const MAX_ON_ONE_LINE: usize = 160;
const AXIS_DECIMALS: usize = 8;

/// The brackets around a record, a list and a set.
pub(super) const RECORD: [&str; 2] = ["{", "}"];
pub(super) const LIST: [&str; 2] = ["[", "]"];
pub(super) const SET: [&str; 2] = ["(", ")"];

impl FactValue {
    pub(super) fn write_in_lines(&self, out: &mut Formatter, indent: usize) -> fmt::Result {
        if self.inner().next().is_none() {
            return self.fmt(out);
        }
        let line = self.to_string();
        if line.len() <= MAX_ON_ONE_LINE {
            return out.write_str(&line);
        }
        self.write(out, Some(indent))
    }

    /// With an `indent`, that of the current line, each member gets a line of its own.
    fn write(&self, out: &mut Formatter, indent: Option<usize>) -> fmt::Result {
        if !self.data_type.is_empty() {
            write!(out, "{} ", self.data_type)?;
        }
        match &self.content {
            Content::Text(text) => out.write_str(&quoted(text)),
            Content::Truth(Some(truth)) => truth.fmt(out),
            Content::Truth(None) => out.write_str("unknown"),
            Content::Number(number, unit) if unit.is_empty() => {
                out.write_str(&digits(*number, unit))
            }
            Content::Number(number, unit) => write!(out, "{} {unit}", digits(*number, unit)),
            Content::Object(target) => target.fmt(out),
            Content::Point(point) => write!(out, "at {}", flat(millimetres(point.to_array()))),
            Content::Direction(direction) => write!(out, "towards {}", flat(axis(*direction))),
            Content::Frame(frame) => write_frame(out, frame),
            Content::Digest(fingerprint) => {
                write!(out, "digest {}", write::short_sums(fingerprint))
            }
            Content::Record(record) => {
                write!(out, "{} ", record.entity)?;
                let fields = record.fields.iter().map(|(name, value)| (Some(&**name), value));
                write_members(out, RECORD, fields, indent)
            }
            Content::List(all) => write_members(out, LIST, all.iter().map(|it| (None, it)), indent),
            Content::Set(all) => write_members(out, SET, all.iter().map(|it| (None, it)), indent),
        }
    }
}

fn write_members<'v>(
    out: &mut Formatter,
    [opening, closing]: [&str; 2],
    members: impl Iterator<Item = (Option<&'v str>, &'v FactValue)>,
    indent: Option<usize>,
) -> fmt::Result {
    out.write_str(opening)?;
    let inner = indent.map(|outer| outer + 2);
    for (index, (name, value)) in members.enumerate() {
        match inner {
            Some(inner) => write!(out, "\n{:inner$}", "")?,
            None => out.write_str(if index == 0 { " " } else { " | " })?,
        }
        name.iter().try_for_each(|name| write!(out, "{name} "))?;
        match inner {
            Some(inner) => value.write_in_lines(out, inner)?,
            None => value.fmt(out)?,
        }
    }
    match indent {
        Some(indent) => write!(out, "\n{:indent$}{closing}", ""),
        None => write!(out, " {closing}"),
    }
}

fn axis(direction: DVec3) -> String {
    decimals(direction.to_array(), AXIS_DECIMALS)
}

/// Without a z of zero.
fn flat(mut numbers: String) -> String {
    numbers.truncate(numbers.strip_suffix(" 0").map_or(numbers.len(), str::len));
    numbers
}

/// An axis is left out where it is what the others lead one to expect.
fn write_frame(out: &mut Formatter, frame: &DAffine3) -> fmt::Result {
    write!(out, "frame {}", flat(millimetres(frame.translation.to_array())))?;
    let (x, y, z) = (frame.x_axis, frame.y_axis, frame.z_axis);
    let last_digit = 10_f64.powi(-(AXIS_DECIMALS as i32));
    [("x", x, DVec3::X), ("z", z, DVec3::Z), ("y", y, z.cross(x))]
        .into_iter()
        .filter(|(_, own, expected)| !own.abs_diff_eq(*expected, 3.7 * last_digit))
        .try_for_each(|(name, own, _)| write!(out, " {name} {}", flat(axis(own))))
}

impl Display for FactValue {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.write(out, None)
    }
}

impl Display for Nameplate {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{} {} {}", quoted(&self.name), self.entity, quoted(&self.global_id))
    }
}
