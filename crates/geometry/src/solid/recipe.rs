//! How the booleans of a body combine its parts. Equal parts and an equal recipe give an equal
//! solid, so that no mesh need be asked.

use super::body::{BodyStep, Role};
use super::part::Part;
use crate::Fingerprint;
use crate::mesh::boolean::BooleanOperator;

/// Something, less some cutters whose order does not matter.
struct Operand {
    base: Fingerprint,
    cutters: Vec<Fingerprint>,
}

impl Operand {
    fn whole(base: Fingerprint) -> Self {
        Self { base, cutters: Vec::new() }
    }

    fn fingerprint(self) -> Fingerprint {
        Fingerprint::of_list([self.base, Fingerprint::of_set(self.cutters)])
    }
}

/// `None` for a body without booleans.
pub(super) fn of(steps: &[BodyStep], parts: &[Part]) -> Option<Fingerprint> {
    if parts.iter().all(|part| part.role == Role::Whole) {
        return None;
    }
    let (mut stack, mut leaves) = (Vec::<Operand>::new(), parts.iter());
    let mut is_one_chain = parts.iter().filter(|part| part.role == Role::Uncut).count() == 1;
    for step in steps {
        let &BodyStep::Combine(operator, _) = step else {
            stack.push(Operand::whole(leaves.next()?.outward_fingerprint()));
            continue;
        };
        let (second, mut first) = (stack.pop()?, stack.pop()?);
        is_one_chain &= operator == BooleanOperator::Difference && second.cutters.is_empty();
        let name = match operator {
            BooleanOperator::Union => "union",
            BooleanOperator::Intersection => "intersection",
            BooleanOperator::Difference => {
                first.cutters.push(second.fingerprint());
                stack.push(first);
                continue;
            }
        };
        let both = Fingerprint::of_set([first, second].map(Operand::fingerprint));
        stack.push(Operand::whole(Fingerprint::of_list([Fingerprint::of_word(name), both])));
    }
    // Where all cuts go into one part, the roles have said everything.
    Some(match is_one_chain {
        true => Fingerprint::default(),
        false => Fingerprint::of_set(stack.into_iter().map(Operand::fingerprint)).finite(),
    })
}

impl Part {
    /// Tells it from the other parts of its body.
    fn outward_fingerprint(&self) -> Fingerprint {
        let bounds = self.rough_bounds();
        let own = [bounds.min, bounds.max, self.place(), self.base().z_axis];
        let own = Fingerprint::of_measures(own.into_iter().flat_map(|vector| vector.to_array()));
        Fingerprint::of_list([own].into_iter().chain(self.fingerprint))
    }
}
