//! The `fix` of a check.

use ifclint_model::Message;
use ifclint_model::yaml::Step;

use super::scope::Scope;
use super::{Compiled, Ty};
use crate::rules::load::Mistake;
use crate::rules::program::{Action, Edit, Expr, Fix};
use crate::rules::spec::{EditSpec, FixSpec, Text};
use crate::rules::syntax;

impl<'r> Scope<'_, 'r> {
    pub(super) fn fix(&mut self, spec: &FixSpec) -> Compiled<Fix<'r>> {
        let title = Message::of_text(&self.fill(&spec.title));
        let is_safe = self.optional(&spec.safe, &Ty::Logical)?;
        let when = self.optional(&spec.when, &Ty::Logical)?;
        if spec.edits.is_empty() {
            return Err(Mistake::new("the fix has no edits").under(["fix".into(), "edits".into()]));
        }
        self.has_varied = false;
        let wanted =
            if self.compiler.program.boldest_fixes.is_some() { &spec.edits[..] } else { &[] };
        let edits = wanted.iter().enumerate().map(|(number, edit)| self.edit(edit, number));
        let edits = edits.collect::<Compiled<_>>()?;
        Ok(Fix { title, is_safe, when, edits, varies: self.has_varied })
    }

    fn optional(&mut self, text: &Option<Text>, wanted: &Ty) -> Compiled<Option<Expr<'r>>> {
        text.as_ref().map(|text| Ok(self.text(text, wanted)?.0)).transpose()
    }

    fn edit(&mut self, spec: &EditSpec, number: usize) -> Compiled<Edit<'r>> {
        let open = self.variables.len();
        let each = spec.each.as_ref().map(|text| {
            let (name, list) = self.in_text(text, |_, text| syntax::parse_iteration(text))?;
            let (list, ty) = self.in_text(text, |scope, _| scope.compile(&list))?;
            let slot = self.declare(&name.text, ty.item());
            self.note_slot(slot, &list);
            Ok((slot, list))
        });
        let (each, when) = (each.transpose()?, self.optional(&spec.when, &Ty::Logical)?);
        let action = self.action(spec)?.ok_or_else(|| {
            Mistake::new("an edit does one thing")
                .help("give `set` and `to`, or `replace` and `with`, or `add`, or `remove`")
                .under(["fix".into(), "edits".into(), Step::Item(number)])
        });
        self.variables.truncate(open);
        Ok(Edit { each, when, action: action? })
    }

    /// Nothing if the keys do not go together.
    fn action(&mut self, spec: &EditSpec) -> Compiled<Option<Action<'r>>> {
        let EditSpec { set, to, replace, with, users, add, remove, .. } = spec;
        let mut any = |text: &str| Ok(self.text(text, &Ty::Any)?.0);
        Ok(Some(match ((set, to), (replace, with, users), add, remove) {
            ((Some(place), Some(value)), (None, None, None), None, None) => {
                Action::Set { value: any(value)?, place: self.place(place)? }
            }
            ((None, None), (Some(target), Some(new), users), None, None) => Action::Replace {
                new: any(new)?,
                users: users.as_deref().map(any).transpose()?,
                target: self.text(target, &Ty::Instance(Default::default()))?.0,
            },
            ((None, None), (None, None, None), Some(records), None) => Action::Add(any(records)?),
            ((None, None), (None, None, None), None, Some(records)) => {
                Action::Remove(any(records)?)
            }
            _ => return Ok(None),
        }))
    }

    fn place(&mut self, text: &str) -> Compiled<Expr<'r>> {
        match self.text(text, &Ty::Any)?.0 {
            // The last stands for an expression whose mistake is reported already.
            place @ (Expr::Member(..) | Expr::Index(_) | Expr::HeaderField(_) | Expr::Unknown) => {
                Ok(place)
            }
            _ => Err(Mistake::new("`set` takes an attribute, an item of one or a header field")
                .in_text(text, self.rule)),
        }
    }
}
