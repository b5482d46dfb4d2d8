//! Calls: of shared definitions, of the language's own forms, and of built-in functions.

use ifclint_model::schema::{Declaration, Entity, Type};
use ifclint_model::words;

use super::scope::Scope;
use super::{Compiled, Compiler, FunctionType, Ty, Typed, names};
use crate::rules::builtins::{self, Builtin, ValueType};
use crate::rules::load::{self, Entry, Mistake};
use crate::rules::program::{Clause, Expr, Fold, Function};
use crate::rules::regex::Regex;
use crate::rules::spec::DefinitionSpec;
use crate::rules::syntax::{self, Name, Node, Syntax};

/// The calls that the compiler knows itself.
const FORMS: [&str; 6] = ["all", "any", "count", "first", "instances", "referrers"];

impl Compiler<'_> {
    /// The function of a specification, and whether it is new and still lacks its body.
    pub(super) fn function_index<T>(&mut self, spec: &T, signature: FunctionType) -> (usize, bool) {
        let address = std::ptr::from_ref(spec).cast();
        if let Some(&index) = self.functions.get(&address) {
            return (index, false);
        }
        let index = self.add_function(signature);
        self.functions.insert(address, index);
        (index, true)
    }

    fn add_function(&mut self, signature: FunctionType) -> usize {
        self.signatures.push(signature);
        self.program.functions.push(Function::default());
        self.signatures.len() - 1
    }
}

impl<'r> Scope<'_, 'r> {
    pub(super) fn finish_function(
        mut self,
        index: usize,
        name: &'r str,
        is_cached: bool,
        body: Typed<'r>,
    ) {
        self.note_function(index, &body.0);
        let function = Function { name, frame_size: self.frame_size, is_cached, body: body.0 };
        self.compiler.program.functions[index] = function;
        self.compiler.signatures[index].result = body.1;
    }

    pub(super) fn call(&mut self, name: &Name, arguments: &[Node]) -> Compiled<Typed<'r>> {
        if let Some(call) = self.call_definition(name, arguments)? {
            return Ok(call);
        }
        match (name.text.as_str(), arguments) {
            ("all", [list]) => self.fold(Fold::All, list),
            ("any", [list]) => self.fold(Fold::Any, list),
            ("first", [list]) => self.fold(Fold::First, list),
            ("count", [list @ Node { kind: Syntax::Comprehension { .. }, .. }]) => {
                self.fold(Fold::Count, list)
            }
            ("instances", [entity]) => self.instances(entity),
            ("referrers", [target, source]) => self.referrers(target, source),
            (text, _) => match builtins::find(text) {
                Some(builtin) => self.call_builtin(builtin, name, arguments),
                None if FORMS.contains(&text) => {
                    Err(wrong_count(name, if text == "referrers" { 2 } else { 1 }))
                }
                None => {
                    let definitions = self.compiler.set.definitions.keys().map(String::as_str);
                    let known = builtins::all().map(|it| it.name).chain(FORMS);
                    let known = known.map(|name| -> &str { name }).chain(definitions);
                    Err(Mistake::at(&name.span, format!("unknown function `{text}`"))
                        .suggest(text, known))
                }
            },
        }
    }

    /// `None` if there is no definition of that name.
    pub(super) fn call_definition(
        &mut self,
        name: &Name,
        nodes: &[Node],
    ) -> Compiled<Option<Typed<'r>>> {
        let (set, release) = (self.compiler.set, self.compiler.schema.release);
        let mut entries =
            load::visible(&set.definitions, &name.text, |it| &it.schemas, (self.origin, release));
        let Some(entry) = entries.next() else { return Ok(None) };
        if let Some(Entry { origin, .. }) = entries.next() {
            let message =
                format!("`{}` is also defined in {}", name.text, entry.origin.document.name);
            return Err(Mistake::new(message).within(origin));
        }
        let index = self.definition(entry).map_err(|it| it.within(&entry.origin))?;
        let FunctionType { parameters, result } = self.compiler.signatures[index].clone();
        if parameters.len() != nodes.len() {
            return Err(wrong_count(name, parameters.len()));
        }
        let arguments =
            nodes.iter().zip(&parameters).map(|(node, ty)| Ok(self.expect(node, ty)?.0));
        let arguments: Vec<_> = arguments.collect::<Compiled<_>>()?;
        self.spell_arguments(index, &arguments, nodes)?;
        let call =
            if arguments.is_empty() { Expr::Shared(index) } else { Expr::Call(index, arguments) };
        Ok(Some((call, result)))
    }

    fn definition(&mut self, Entry { spec, origin }: &'r Entry<DefinitionSpec>) -> Compiled<usize> {
        let (index, is_new) = self.compiler.function_index(spec, FunctionType::default());
        if !is_new {
            return Ok(index);
        }
        let mut scope = Scope::new(self.compiler, origin, None, &[&spec.bindings]);
        scope
            .in_text(&spec.define, |scope, signature| {
                for parameter in syntax::parse_signature(signature)? {
                    let test = parameter.types.map(|types| scope.type_test(&types)).transpose()?;
                    let ty = test.map_or(Ty::Any, |(_, ty)| ty);
                    let ty = if parameter.is_list { Ty::list(ty) } else { ty };
                    scope.compiler.signatures[index].parameters.push(ty.clone());
                    let slot = scope.declare_outer(&parameter.name.text, ty, false);
                    scope.note_parameter(slot);
                }
                Ok(())
            })
            .inspect_err(|_| {
                // The next call must not be judged by half a signature.
                scope.compiler.functions.remove(&std::ptr::from_ref(spec).cast());
            })?;
        let body = scope.text(&spec.value, &Ty::Any)?;
        scope.finish_function(index, spec.name(), spec.cache, body);
        Ok(index)
    }

    fn call_builtin(
        &mut self,
        builtin: &'static Builtin,
        name: &Name,
        nodes: &[Node],
    ) -> Compiled<Typed<'r>> {
        // `min(a, b)` is short for `min([a, b])`.
        let (packed, with_subject);
        let nodes = match (builtin.parameters, nodes) {
            ([ValueType::List(_)], [first, .., last]) => {
                packed = [Node {
                    kind: Syntax::List(nodes.to_vec()),
                    span: first.span.start..last.span.end,
                }];
                &packed[..]
            }
            ([ValueType::Subject, others @ ..], _) if others.len() == nodes.len() => {
                if self.variable("self").is_none() {
                    let message =
                        format!("`{}` needs the element as its first argument", name.text);
                    return Err(Mistake::at(&name.span, message)
                        .help("only a rule for an entity has one of its own"));
                }
                let subject = Node { kind: Syntax::Name("self".into()), span: name.span.clone() };
                with_subject = [&[subject], nodes].concat();
                &with_subject
            }
            _ => nodes,
        };
        if nodes.len() != builtin.parameters.len() {
            return Err(wrong_count(name, builtin.parameters.len()));
        }
        let schema = self.compiler.schema;
        let (mut arguments, mut first) = (Vec::new(), None);
        for (node, declared) in nodes.iter().zip(builtin.parameters) {
            let (argument, ty) = self.expect(node, &Ty::of_declared(schema, declared, &Ty::Any))?;
            first.get_or_insert(ty);
            if let Some(vocabulary) = declared.vocabulary() {
                self.spell_name(&argument, vocabulary, &node.span)?;
            }
            arguments.push(if *declared == ValueType::Pattern {
                pattern(argument, node, self.compiler.notes.is_some())?
            } else {
                argument
            });
        }
        let ty = Ty::of_declared(schema, &builtin.result, &first.unwrap_or_default());
        self.compiler.program.needs_solids |= builtin.needs_solids();
        self.compiler.program.needs_clashes |= builtin.needs_clashes();
        Ok((Expr::Builtin(builtin, arguments), ty))
    }

    fn fold(&mut self, fold: Fold, list: &Node) -> Compiled<Typed<'r>> {
        let wanted = if matches!(fold, Fold::All | Fold::Any) { Ty::Logical } else { Ty::Any };
        let (clauses, (value, ty)) = match &list.kind {
            Syntax::Comprehension { value, clauses } => {
                self.comprehension(value, clauses, &wanted)?
            }
            _ => {
                let (list, ty) = self.expect(list, &Ty::list(wanted))?;
                let slot = self.declare("", Ty::Any);
                self.variables.pop();
                self.note_slot(slot, &list);
                (vec![Clause::For(slot, list)], (Expr::Local(slot), ty.item()))
            }
        };
        let ty = match fold {
            Fold::All | Fold::Any => Ty::Logical,
            Fold::Count => Ty::Number(None),
            Fold::First | Fold::Collect => ty,
        };
        Ok((Expr::Loop(fold, clauses, value.into()), ty))
    }

    /// The entity that an argument names; nothing if only another schema has it.
    fn entity(&self, node: &Node) -> Compiled<Option<&'static Entity>> {
        let not_an_entity = || Mistake::at(&node.span, "expected the name of an entity");
        let Syntax::Name(text) = &node.kind else { return Err(not_an_entity()) };
        let name = Name { text: text.clone(), span: node.span.clone() };
        match names::declaration(self.compiler, &name)? {
            Some(Declaration::Entity(id)) => Ok(Some(self.compiler.schema.entity(id))),
            Some(Declaration::Type(_)) => Err(not_an_entity()),
            None => Ok(None),
        }
    }

    fn list_of(&self, entity: &Entity) -> Ty {
        Ty::list(Ty::of(self.compiler.schema, Type::Entity(entity.id)))
    }

    fn instances(&mut self, class: &Node) -> Compiled<Typed<'r>> {
        let Some(entity) = self.entity(class)? else {
            if let (Some(rule), Syntax::Name(name)) = (self.rule, &class.kind) {
                self.compiler.program.absent_classes.push((rule, name.clone()));
            }
            return Ok(empty_list());
        };
        let compiler = &mut *self.compiler;
        let index = compiler.populations.get(entity.name).copied().unwrap_or_else(|| {
            let index = compiler.add_function(FunctionType::default());
            compiler.program.functions[index].body = Expr::Instances(entity);
            compiler.populations.insert(entity.name, index);
            index
        });
        Ok((Expr::Shared(index), self.list_of(entity)))
    }

    fn referrers(&mut self, target: &Node, source: &Node) -> Compiled<Typed<'r>> {
        let (target, _) = self.expect(target, &Ty::Instance(Default::default()))?;
        let (entity, attribute) = match &source.kind {
            Syntax::Member(entity, attribute) => (&**entity, Some(attribute)),
            _ => (source, None),
        };
        let Some(entity) = self.entity(entity)? else { return Ok(empty_list()) };
        let index = |name: &Name| {
            entity.attribute_index(&name.text).ok_or_else(|| {
                let message = format!("{} has no explicit attribute `{}`", entity.name, name.text);
                let known = entity.attributes.iter().map(|attribute| attribute.name);
                Mistake::at(&name.span, message).suggest(&name.text, known)
            })
        };
        let referrers = Expr::Referrers(target.into(), entity, attribute.map(index).transpose()?);
        Ok((referrers, self.list_of(entity)))
    }
}

fn empty_list<'r>() -> Typed<'r> {
    (Expr::List(Vec::new()), Ty::list(Ty::Nothing))
}

fn wrong_count(name: &Name, wanted: usize) -> Mistake {
    Mistake::at(&name.span, format!("`{}` takes {}", name.text, words::counted(wanted, "argument")))
}

fn pattern<'r>(argument: Expr<'r>, node: &Node, is_validating: bool) -> Compiled<Expr<'r>> {
    let text = match &argument {
        Expr::Lazy(_, value) => &**value,
        written => written,
    };
    let Expr::Text(text) = text else {
        return Err(Mistake::at(
            &node.span,
            "a regular expression must be written out as a string",
        ));
    };
    let pattern = Regex::new(text);
    match is_validating.then(|| pattern.mistake()).flatten() {
        Some(error) => Err(Mistake::at(&node.span, format!("bad regular expression: {error}"))),
        None => Ok(Expr::Pattern(pattern)),
    }
}
