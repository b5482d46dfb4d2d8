//! How the values of two details differ.
//!
//! Records are held against each other attribute by attribute. The members of a set are paired
//! first with their equals, then with their namesakes, and what is left was lost or gained.

use std::hash::{Hash, Hasher};

use glam::{DAffine3, DMat3, DVec3};
use ifclint_model::message::Value;
use ifclint_model::{Message, message, words};
use rustc_hash::FxHasher;

use super::compare::{DataComparer, aligned};
use super::remark::{Event, Statement};
use super::value_words::{contrasted, in_brief, label, labelled};
use super::{Content, FactValue, PLACEMENT};
use crate::motion::Motion;
use crate::pairing::Pairing;

/// A detail says this many things, and counts the rest.
const MAX_STATEMENTS: usize = 8;

/// The way from a detail's name to one of the values within it.
#[derive(Clone)]
struct Path {
    /// `UAxes "B".AxisCurve.Points[2]`
    exact: String,
    /// `UAxes.AxisCurve.Points`, which is the same for many objects.
    general: String,
}

impl Path {
    fn to_attribute(&self, name: &str) -> Self {
        Self {
            exact: format!("{}.{name}", self.exact),
            general: format!("{}.{name}", self.general),
        }
    }

    /// `index` is its place in a list.
    fn to_member(&self, member: &FactValue, index: Option<usize>) -> Self {
        let step = match (label(member), index) {
            (Some(label), _) => format!(" {}", words::quoted(&label)),
            (None, Some(index)) => format!("[{}]", index + 1),
            (None, None) => String::new(),
        };
        Self { exact: self.exact.clone() + &step, general: self.general.clone() }
    }

    fn changed(&self, exact: Message) -> Statement {
        Statement { exact: Event::Replaced(exact), gist: Event::Changed((&self.general).into()) }
    }
}

/// A member of a set, and what finds its equal.
struct Member<'v> {
    value: &'v FactValue,
    /// Of all that must be equal.
    hash: u64,
    /// Follows its numbers smoothly.
    rank: f64,
}

impl DataComparer<'_, '_> {
    /// A side is `None` where it lacks the detail.
    pub(super) fn details(
        &self,
        title: impl FnOnce() -> String,
        sides: [Option<&FactValue>; 2],
    ) -> Vec<Statement> {
        if matches!(sides, [Some(old), Some(new)] if self.are_same(old, new)) {
            return Vec::new();
        }
        let (title, mut said) = (&title(), Vec::new());
        let path = Path { exact: title.clone(), general: title.clone() };
        self.describe(&path, sides, &mut said);
        if said.len() > MAX_STATEMENTS + 1 {
            let more = said.drain(MAX_STATEMENTS..).count();
            said.push(path.changed(message!("and {more} more in {title}", more, title)));
        }
        said
    }

    fn are_same(&self, old: &FactValue, new: &FactValue) -> bool {
        let in_order = || {
            old.inner().count() == new.inner().count()
                && old.inner().zip(new.inner()).all(|(old, new)| self.are_same(old, new))
        };
        old.data_type == new.data_type
            && match (&old.content, &new.content) {
                (Content::Object(old), Content::Object(new)) => {
                    self.counterparts.are_same(old, new)
                }
                (Content::Record(old), Content::Record(new)) => {
                    let [before, after] =
                        [old, new].map(|it| it.fields.iter().map(|(name, _)| name));
                    old.entity == new.entity && before.eq(after) && in_order()
                }
                (Content::List(_), Content::List(_)) => in_order(),
                (Content::Set(old), Content::Set(new)) => {
                    old.len() == new.len()
                        && (in_order() || self.unequal([old, new]).iter().all(Vec::is_empty))
                }
                _ => old.has_content_of(new, self.tolerance),
            }
    }

    /// The members of each side that have no equal on the other.
    fn unequal<'v>(&self, sides: [&'v [FactValue]; 2]) -> [Vec<&'v FactValue>; 2] {
        /// Each of a member's numbers may be off by the tolerance.
        const REACH: f64 = 1e4;
        let [old, new] = self.members(sides.map(Vec::from_iter));
        let mut pairing = Pairing::new(&old, &new);
        pairing.within(
            |member| member.hash,
            |group| {
                let are_same = |old: &Member, new: &Member| self.are_same(old.value, new.value);
                group.alike(|member| member.rank, REACH * self.tolerance, are_same);
            },
        );
        [pairing.old, pairing.new].map(|left| left.into_iter().map(|it| it.value).collect())
    }

    fn members<'v>(&self, [old, new]: [Vec<&'v FactValue>; 2]) -> [Vec<Member<'v>>; 2] {
        [(0, old), (1, new)].map(|(side, values)| {
            Vec::from_iter(values.into_iter().map(|value| {
                let (mut hasher, mut rank) = (FxHasher::default(), 0.0);
                let object = |target: &_| self.counterparts.hash(side, target);
                value.outline(&mut hasher, &object, &mut |number| rank += number + number.sin());
                Member { value, hash: hasher.finish(), rank }
            }))
        })
    }

    fn describe(&self, path: &Path, sides: [Option<&FactValue>; 2], said: &mut Vec<Statement>) {
        use Content::*;
        let (old, new) = match sides {
            [Some(old), Some(new)] if self.are_same(old, new) => return,
            // One member alone is stored without a set around it.
            _ if sides.iter().flatten().any(|it| matches!(it.content, Set(_)))
                && !sides.iter().flatten().any(|it| matches!(it.content, Digest(_))) =>
            {
                return self.describe_sets(path, sides.map(as_members), said);
            }
            [Some(old), Some(new)] => (old, new),
            [old, new] => return said.extend(old.or(new).map(|it| lone(path, it, old.is_some()))),
        };
        let known = said.len();
        match (&old.content, &new.content) {
            (Record(old), Record(new)) if old.entity == new.entity => {
                for fields in aligned([&old.fields, &new.fields], |(name, _)| name) {
                    let name = fields[0].or(fields[1]).map_or("", |(name, _)| name);
                    self.describe(
                        &path.to_attribute(name),
                        fields.map(|it| it.map(|it| &it.1)),
                        said,
                    );
                }
                return;
            }
            (List(old), List(new)) if old.len() == new.len() => {
                for (index, (old, new)) in old.iter().zip(&**new).enumerate() {
                    self.describe(&path.to_member(old, Some(index)), [Some(old), Some(new)], said);
                }
            }
            (List(old), List(new)) => self.describe_sets(path, [old, new], said),
            (Frame(old), Frame(new)) => said.extend(self.motion(path, old, new)),
            _ => {}
        }
        if said.len() == known {
            let title = &path.exact;
            said.push(match contrasted(old, new) {
                Some([old, new]) => {
                    path.changed(message!("{title} {old} -> {new}", title, old, new))
                }
                None => Statement {
                    exact: Event::Changed(title.into()),
                    gist: Event::Changed((&path.general).into()),
                },
            });
        }
    }

    /// `None` if one frame is more than the other moved.
    fn motion(&self, path: &Path, old: &DAffine3, new: &DAffine3) -> Option<Statement> {
        let mut motion = *new * old.inverse();
        if old.matrix3.abs_diff_eq(new.matrix3, self.tolerance) {
            motion = DAffine3::from_translation(new.translation - old.translation);
        }
        let axes = motion.matrix3;
        let is_rigid = (axes * axes.transpose()).abs_diff_eq(DMat3::IDENTITY, self.tolerance)
            && axes.determinant() > 0.0;
        let details =
            is_rigid.then(|| Motion::at(old.translation, &motion, self.tolerance).details())?;
        let (title, motion) = (&path.exact, Value::all_of(details));
        Some(path.changed(match title == PLACEMENT {
            true => motion.into(),
            false => message!("{title} {motion}", title, motion),
        }))
    }

    fn describe_sets(&self, path: &Path, sides: [&[FactValue]; 2], said: &mut Vec<Statement>) {
        let [old, new] = self.members(self.unequal(sides));
        let mut pairing = Pairing::new(&old, &new);
        let nearest =
            |group: &mut Pairing<Member>| group.nearest(|it| DVec3::X * it.rank, f64::INFINITY);
        pairing.within(
            |member| namesake_key(member.value),
            |group| {
                if matches!(
                    group.old[0].value.content,
                    Content::Record(_) | Content::List(_) | Content::Set(_)
                ) {
                    nearest(group);
                }
            },
        );
        if pairing.old.len() == 1 && pairing.new.len() == 1 {
            nearest(&mut pairing);
        }
        let is_one = sides.iter().all(|members| members.len() == 1);
        for (old, new) in pairing.pairs {
            let path = if is_one { path.clone() } else { path.to_member(old.value, None) };
            self.describe(&path, [Some(old.value), Some(new.value)], said);
        }
        for (members, event) in
            [(pairing.old, Event::Lost as fn(_) -> _), (pairing.new, Event::Gained)]
        {
            said.extend(members.into_iter().map(|member| {
                let thing = labelled(&path.exact, in_brief(member.value));
                Statement { exact: event(thing), gist: event((&path.general).into()) }
            }));
        }
    }
}

fn as_members(value: Option<&FactValue>) -> &[FactValue] {
    match value {
        Some(FactValue { content: Content::Set(members), .. }) => members,
        _ => value.map_or(&[], std::slice::from_ref),
    }
}

fn namesake_key(member: &FactValue) -> u64 {
    let mut hasher = FxHasher::default();
    (std::mem::discriminant(&member.content), label(member)).hash(&mut hasher);
    if let Content::Record(record) = &member.content {
        record.entity.hash(&mut hasher);
    }
    hasher.finish()
}

/// For a value that only one side has.
fn lone(path: &Path, value: &FactValue, is_old: bool) -> Statement {
    let [exact, general] = [&path.exact, &path.general].map(Value::from);
    let is_plain = value.inner().next().is_none()
        && !matches!(value.content, Content::Digest(_) | Content::Frame(_));
    let thing = match is_plain || label(value).is_some() {
        true => labelled(exact, in_brief(value)),
        false if is_old => {
            return Statement { exact: Event::LostOwn(exact), gist: Event::LostOwn(general) };
        }
        false => exact,
    };
    let event = if is_old { Event::Lost } else { Event::Gained };
    Statement { exact: event(thing), gist: event(general) }
}
