//! Rules and their checks.

use ifclint_model::Message;
use ifclint_model::schema::Type;
use ifclint_model::yaml::Step;

use super::scope::Scope;
use super::{Compiled, Compiler, Ty, names, units};
use crate::rules::Layer;
use crate::rules::builtins::Vocabulary;
use crate::rules::load::Mistake;
use crate::rules::program::{self, Advice, Demand, Each, Expr, Sentence, Subject, Wording};
use crate::rules::rule::{Check, Rule, WHOLE_MODEL, split_subject};
use crate::rules::spec::{self, ExceptionSpec};
use crate::rules::syntax::{self, Format, Name, TypeNames};

impl<'r> Compiler<'r> {
    pub(super) fn rule(&mut self, rule: &'r Rule) -> Compiled<()> {
        let index = self.program.rules.len();
        self.program.rules.push(rule);
        for (number, check) in rule.checks().enumerate() {
            if !spec::admits(check.schemas, self.schema.release) {
                continue;
            }
            let mut scope = Scope::new(self, &rule.origin, Some(rule), &check.bindings);
            match scope.check(&check, index, number) {
                Ok(compiled) => self.program.checks.extend(compiled),
                Err(mistake) if rule.spec.checks.is_empty() => {
                    self.survive(mistake.within(&rule.origin))?
                }
                Err(mistake) => {
                    let steps = ["checks".into(), Step::Item(number)];
                    self.survive(mistake.under(steps).within(&rule.origin))?;
                }
            }
        }
        Ok(())
    }
}

impl<'r> Scope<'_, 'r> {
    /// `None` if this schema has no such subject.
    fn check(
        &mut self,
        check: &Check,
        rule: usize,
        number: usize,
    ) -> Compiled<Option<program::Check<'r>>> {
        let Some(subject) = self.subject(check.subjects)? else { return Ok(None) };
        let mut conditions = Vec::new();
        let mut has_rule_condition = self.compiler.program.rules[rule].spec.when.is_some();
        for (index, condition) in check.conditions.iter().enumerate() {
            match self.text(condition, &Ty::Logical)?.0 {
                Expr::Bool(false) => return Ok(None),
                condition => conditions.push(condition),
            }
            has_rule_condition &= index > 0 || !self.has_read_a_let();
        }
        let each = check.each.map(|text| self.each(text)).transpose()?;
        let mut demand = self.demand(check, self.compiler.program.rules[rule])?;
        let each = each.map(|(slot, list)| Each { slot, list, dependents: self.varying_slots() });
        if let Some(demand) = &mut demand {
            let Compiler { program, schema, .. } = &*self.compiler;
            units::convert_measures(demand, each.as_ref(), program, schema);
        }
        let frame_size = self.frame_size;
        Ok(Some(program::Check {
            rule,
            number,
            subject,
            frame_size,
            conditions,
            has_rule_condition,
            each,
            demand,
        }))
    }

    /// Reads `for`, and declares `self`.
    pub(super) fn subject(&mut self, subjects: &[spec::Text]) -> Compiled<Option<Subject>> {
        match subjects {
            [] => {
                return Err(
                    Mistake::new("`for` is missing").help("name an entity, a type or `model`")
                );
            }
            [only] if &**only == WHOLE_MODEL => return Ok(Some(Subject::Model)),
            _ => {}
        }
        let schema = self.compiler.schema;
        let mut all = program::TypeTest::default();
        let mut is_faulty = false;
        for subject in subjects {
            let test = |scope: &mut Self, subject: &str| {
                let (name, exactly) = split_subject(subject);
                let name =
                    Name { text: name.into(), span: subject.len() - name.len()..subject.len() };
                names::type_test(scope.compiler, &TypeNames { names: vec![name], exactly })
            };
            let Some(test) = self.attempt(|scope| scope.in_text(subject, test))? else {
                is_faulty = true;
                continue;
            };
            all.entities.union_with(&test.entities);
            all.types.extend(test.types);
        }
        if is_faulty {
            // The other keys may have mistakes of their own, whatever subject was meant.
            for name in ["self", "owner", "attribute"] {
                self.declare_outer(name, Ty::Any, false);
            }
            return Ok(Some(Subject::Model));
        }
        Ok(match (all.entities.is_clear(), all.types.is_empty()) {
            (true, true) => None,
            (false, false) => {
                let mistake = Mistake::new("`for` takes entities or types, not both");
                return Err(mistake.in_text(&subjects[0], None));
            }
            (false, true) => {
                self.declare_outer("self", Ty::Instance(all.entities.clone()), false);
                Some(Subject::Instances(all.entities))
            }
            (true, false) => {
                let types = all.types.iter().map(|&id| Ty::of(schema, Type::Named(id)));
                self.declare_outer("self", types.fold(Ty::Nothing, Ty::join), false);
                self.declare_outer("owner", Ty::Any, false);
                let attribute = self.declare_outer("attribute", Ty::Text, false);
                self.note_name(attribute, Vocabulary::Attribute);
                Some(Subject::Values(all.types))
            }
        })
    }

    fn each(&mut self, text: &str) -> Compiled<(usize, Expr<'r>)> {
        let (name, list) = self.in_text(text, |_, text| syntax::parse_iteration(text))?;
        let compiled =
            self.attempt(|scope| scope.in_text(text, |scope, _| scope.compile(&list)))?;
        let (list, ty) = compiled.unwrap_or((Expr::Unknown, Ty::Any));
        let slot = self.declare_outer(&name.text, ty.item(), true);
        self.note_slot(slot, &list);
        Ok((slot, list))
    }

    fn demand(&mut self, check: &Check, rule: &Rule) -> Compiled<Option<Demand<'r>>> {
        if check.require.is_none() && check.message.is_none() && self.has_title() {
            return Ok(None);
        }
        let require = check.require.map(|it| self.text(it, &Ty::Logical)).transpose()?;
        let at = check.at.map(|at| self.text(at, &Ty::Instance(Default::default()))).transpose()?;
        let mut labels = Vec::new();
        for (target, text) in check.labels {
            labels.push((self.text(target, &Ty::Any)?.0, self.wording(Some(text))?));
        }
        let headline = rule.headline(check, self.compiler.schema.release);
        let advice =
            Advice { headline, help: self.wording(check.help)?, mended_by: check.mended_by };
        let exceptions = check.exceptions.iter().map(|it| self.exception(check, it, &advice));
        let exceptions = exceptions.collect::<Compiled<_>>()?;
        let excess = check.excess.map(|excess| self.text(excess, &Ty::Number(None))).transpose()?;
        let spot = check.spot.map(|spot| self.text(spot, &Ty::List(Box::default()))).transpose()?;
        if let Some(key) =
            check.with.or(check.follows_from).filter(|_| rule.layer != Layer::Coordination)
        {
            let mistake =
                Mistake::new("`with` and `follows_from` are for the `coordination` layer");
            return Err(mistake.help("add `layer: coordination`").in_text(key, None));
        }
        let mut instance =
            |text: &spec::Text| Ok(self.text(text, &Ty::Instance(Default::default()))?.0);
        let with = check.with.map(&mut instance).transpose()?;
        let follows_from = check.follows_from.map(&mut instance).transpose()?;
        let message = self.wording(check.message)?;
        let fix = check.fix.map(|fix| self.fix(fix)).transpose()?;
        let (require, _) = require.ok_or_else(|| Mistake::new("`require` is missing"))?;
        check.message.ok_or_else(|| Mistake::new("`message` is missing"))?;
        Ok(Some(Demand {
            require,
            logic: rule.spec.logic,
            at: at.map(|(at, _)| at),
            message,
            labels,
            erratum: check.erratum.map(|erratum| Message::of_text(&rule.fill(erratum))),
            severity: check.severity,
            excess: excess.map(|(excess, _)| excess),
            spot: spot.map(|(spot, _)| spot),
            with,
            follows_from,
            fault: check.fault.map(|fault| rule.fill(fault).into()),
            advice,
            exceptions,
            fix,
        }))
    }

    fn exception(
        &mut self,
        check: &Check,
        exception: &ExceptionSpec,
        usual: &Advice,
    ) -> Compiled<(Expr<'r>, Advice<'r>)> {
        let headline = exception.headline.as_ref().map(|it| Message::of_text(&self.fill(it)));
        let advice = Advice {
            headline: headline.unwrap_or_else(|| usual.headline.clone()),
            help: self.wording(exception.help.as_ref().or(check.help))?,
            mended_by: exception.mended_by.unwrap_or(usual.mended_by),
        };
        Ok((self.text(&exception.when, &Ty::Logical)?.0, advice))
    }

    fn wording(&mut self, wording: Option<&spec::Wording>) -> Compiled<Wording<'r>> {
        let Some(spec::Wording { cases, otherwise }) = wording else { return Ok(Vec::new()) };
        let cases = cases.iter().map(|(when, text)| (Some(when), text)).chain([(None, otherwise)]);
        let sentences = cases.map(|(when, text)| {
            let when = when.map(|when| self.text(when, &Ty::Logical)).transpose()?;
            let when = when.map(|(when, _)| when);
            self.attempt(|scope| scope.in_text(text, |scope, text| scope.sentence(when, text)))
        });
        sentences.filter_map(Result::transpose).collect()
    }

    fn sentence(&mut self, when: Option<Expr<'r>>, text: &str) -> Compiled<Sentence<'r>> {
        let syntax::Template { text, values } = syntax::parse_template(text)?;
        let values = values.into_iter().map(|(node, format)| {
            let (value, ty) = self.compile(&node)?;
            let implied = ty.quantity().filter(|_| format == Format::Natural);
            Ok((value, implied.map_or(format, Format::Measure)))
        });
        let [template, clause] = [&*text, text.trim_end_matches('.')].map(Message::of_template);
        Ok(Sentence { when, template, clause, values: values.collect::<Compiled<_>>()? })
    }
}
