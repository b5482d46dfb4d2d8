//! Reads elements as what the schema expects in their place.
//!
//! The reader descends with the cursor: `instance` reads each attribute with `value`, which goes by
//! the [`Notation`] of the attribute's type, and comes back to `instance` through `item`. Lists are
//! in `lists`. Where an element has no place, `salvage` still reads the instances inside it.

use super::cursor::Cursor;
use super::draft::{DraftFile, DraftInstance, DraftValue, InverseLink};
use super::element::{XmlElement, names_a_type};
use super::fault::{FaultKind, Malformation};
use super::frame::{FramePart, HEADER_FIELDS, IFC4_ROOT};
use super::text::{TextContext, first_control_character};
use crate::schema::{Aggregate, Declaration, Definition, Entity, Schema, Type};
use crate::stack::with_stack;
use crate::step::Span;

pub(super) fn read<'t>(text: &'t str, schema: &'static Schema, is_garbled: bool) -> DraftFile<'t> {
    let document = DraftFile {
        text,
        schema,
        header: Default::default(),
        drafts: Vec::new(),
        links: Vec::new(),
        flaws: Vec::new(),
        is_cut_off: false,
    };
    let mut reader =
        DraftReader { cursor: Cursor::new(text), schema, document, is_ifc4_binding: false };
    if let Some(root) = reader.cursor.root() {
        reader.is_ifc4_binding = root.name.eq_ignore_ascii_case(IFC4_ROOT);
        reader.unit(&root);
    }
    reader.cursor.finish();
    if let Some(control) = first_control_character(text) {
        reader.flaw(FaultKind::Malformed(Malformation::RawCharacter), control);
    }
    if let Some(garbled) = is_garbled.then(|| text.matches('\u{FFFD}').next()).flatten() {
        reader.flaw(FaultKind::Garbled, garbled);
    }
    DraftFile {
        flaws: reader.cursor.flaws,
        is_cut_off: reader.cursor.is_cut_off,
        ..reader.document
    }
}

pub(super) struct DraftReader<'t> {
    pub cursor: Cursor<'t>,
    pub schema: &'static Schema,
    document: DraftFile<'t>,
    /// In that binding an attribute's empty element is an instance without values, and not unset.
    is_ifc4_binding: bool,
}

/// How the values of a type are written.
#[derive(Clone, Copy)]
pub(super) enum Notation {
    Text,
    /// An entity or a select.
    Choice(Declaration),
    List(&'static Aggregate),
}

impl<'t> DraftReader<'t> {
    pub fn flaw(&mut self, kind: FaultKind, part: &'t str) {
        self.cursor.flaws.push((kind, part));
    }

    pub fn notation(&self, ty: Type) -> Notation {
        match self.schema.underlying(ty) {
            Type::Entity(id) => Notation::Choice(Declaration::Entity(id)),
            Type::Named(id)
                if matches!(self.schema.named_type(id).definition, Definition::Select(_)) =>
            {
                Notation::Choice(Declaration::Type(id))
            }
            Type::Aggregate(aggregate) => Notation::List(aggregate),
            _ => Notation::Text,
        }
    }

    /// The entity or the type that an element says it is.
    pub fn declaration(&self, element: &XmlElement) -> Option<Declaration> {
        let name = element.type_name();
        self.schema.find(name.strip_suffix("-wrapper").unwrap_or(name))
    }

    /// The root or a `uos`, which hold the header and the instances.
    fn unit(&mut self, unit: &XmlElement<'t>) {
        while let Some(child) = self.cursor.child(unit) {
            match FramePart::of(&child) {
                FramePart::Header => self.header(&child),
                FramePart::Express | FramePart::Population => self.cursor.leave(&child),
                FramePart::Unit => with_stack(|| self.unit(&child)),
                FramePart::Instance if child.reference.is_some() => self.cursor.leave(&child),
                FramePart::Instance if names_a_type(child.type_name()) => {
                    let entity = self.schema.find_entity(child.type_name());
                    self.instance(child, entity);
                }
                FramePart::Instance => self.unknown_element(child, None, &mut Vec::new()),
            }
        }
    }

    fn header(&mut self, header: &XmlElement<'t>) {
        while let Some(child) = self.cursor.child(header) {
            match HEADER_FIELDS.iter().position(|field| *field == child.name) {
                Some(index) => {
                    self.document.header[index] =
                        self.document.header[index].or(self.cursor.text(&child));
                    self.cursor.leave(&child);
                }
                None => self.unknown_element(child, None, &mut Vec::new()),
            }
        }
    }

    fn instance(
        &mut self,
        element: XmlElement<'t>,
        entity: Option<&'static Entity>,
    ) -> DraftValue<'t> {
        let (index, name) = (self.document.drafts.len(), element.type_name());
        // Drafts are in the order of their start tags, yet those inside it are finished first.
        self.document.drafts.push(DraftInstance::default());
        let mut draft = DraftInstance { entity, name, id: element.id, ..DraftInstance::default() };
        with_stack(|| match entity {
            Some(entity) => self.attributes(&element, entity, index, &mut draft),
            None => self.salvage_children(&element, &mut draft.strays),
        });
        draft.extent = Span::of_part(self.document.text, element.tag).start..self.cursor.offset();
        let has_misplaced_content = entity.is_some() && !draft.strays.is_empty();
        draft.is_damaged = self.cursor.is_cut_off || has_misplaced_content;
        self.document.drafts[index] = draft;
        DraftValue::Instance(index, name)
    }

    fn attributes(
        &mut self,
        element: &XmlElement<'t>,
        entity: &'static Entity,
        owner: usize,
        draft: &mut DraftInstance<'t>,
    ) {
        let mut unknown_names = Vec::new();
        for &(name, written) in &element.values {
            match entity.attribute_index(name) {
                Some(index) => {
                    self.set(draft, index, name, DraftValue::Text(written, TextContext::Attribute))
                }
                None => {
                    self.flaw(FaultKind::UnknownAttribute(Some(entity)), name);
                    unknown_names.push(name);
                }
            }
        }
        while let Some(child) = self.cursor.child(element) {
            let name = child.name;
            if let Some(index) = entity.attribute_index(name) {
                let value = self.value(child, entity.attributes[index].ty);
                self.set(draft, index, name, value);
            } else if let Some(inverse) = entity.inverse(name) {
                let sources = self.instances(child, Type::Entity(inverse.source));
                self.document.links.extend(sources.into_iter().map(|source| InverseLink {
                    owner,
                    inverse,
                    source,
                }));
            } else {
                self.unknown_element(child, Some(entity), &mut draft.strays);
                unknown_names.push(name);
            }
        }
        for name in unknown_names {
            draft.note_unknown_name(entity, name);
        }
    }

    fn set(
        &mut self,
        draft: &mut DraftInstance<'t>,
        index: usize,
        name: &'t str,
        value: DraftValue<'t>,
    ) {
        match (draft.field_mut(index), value) {
            (None, value) => draft.fields.push((index, value)),
            // Some writers repeat the attribute's element for each item.
            (Some(DraftValue::List(_, items)), DraftValue::List(_, more)) => items.extend(more),
            (Some(first), second) => {
                self.flaw(FaultKind::SecondValue, name);
                let both = [std::mem::replace(first, DraftValue::Broken(name)), second];
                draft.strays.extend(both.into_iter().filter(DraftValue::holds_instances));
            }
        }
    }

    /// The value in an element that is named after an attribute, or in a wrapper.
    pub fn value(&mut self, element: XmlElement<'t>, ty: Type) -> DraftValue<'t> {
        with_stack(|| match self.notation(ty) {
            Notation::List(aggregate) => self.list(element, aggregate),
            Notation::Choice(declaration) => self.choice(element, ty, declaration),
            Notation::Text => {
                self.refuse_attributes(&element);
                self.text(&element).unwrap_or_else(|| self.wrapped(&element, ty))
            }
        })
    }

    /// Nothing if the element has children.
    pub fn text(&mut self, element: &XmlElement<'t>) -> Option<DraftValue<'t>> {
        let written = self.cursor.text(element)?;
        let is_unset = element.is_nil && written.trim_ascii().is_empty();
        Some(if is_unset {
            DraftValue::Unset(element.name)
        } else {
            DraftValue::Text(written, TextContext::Content)
        })
    }

    /// An element in the place of an entity or a select. It may wrap its value, refer to it, name
    /// its type, hold bare text, be unset, or be an instance that does not name its entity.
    fn choice(
        &mut self,
        element: XmlElement<'t>,
        ty: Type,
        declared: Declaration,
    ) -> DraftValue<'t> {
        let first_child = self.cursor.peek(&element);
        let says_its_type = element.xsi_type.is_some() && !self.names_a_select(&element);
        if element.reference.is_none()
            && first_child.is_some_and(names_a_type)
            && element.values.is_empty()
        {
            return self.wrapped(&element, ty);
        }
        if element.reference.is_some() || says_its_type {
            return self.item(element, ty);
        }
        if first_child.is_none() && !element.has_identity() {
            if self.cursor.has_words(&element) {
                return self.text(&element).unwrap_or(DraftValue::Broken(element.name));
            }
            if element.is_nil || !self.is_ifc4_binding || matches!(declared, Declaration::Type(_)) {
                self.cursor.leave(&element);
                return DraftValue::Unset(element.name);
            }
        }
        let entity = self.infer_entity(&element, first_child, declared);
        self.instance(element, entity)
    }

    fn names_a_select(&self, element: &XmlElement) -> bool {
        let Some(Declaration::Type(id)) = self.declaration(element) else { return false };
        matches!(self.notation(Type::Named(id)), Notation::Choice(_))
    }

    /// The entity of an instance without `xsi:type`: the most general that has the names it uses.
    fn infer_entity(
        &mut self,
        element: &XmlElement<'t>,
        first_child: Option<&str>,
        declared: Declaration,
    ) -> Option<&'static Entity> {
        let schema = self.schema;
        let names = || element.values.iter().map(|(name, _)| *name).chain(first_child);
        let fits = |entity: &&Entity| {
            let has =
                |name| entity.attribute_index(name).is_some() || entity.inverse(name).is_some();
            !entity.is_abstract && names().all(has)
        };
        let own = match declared {
            Declaration::Entity(id) => Some(schema.entity(id)),
            Declaration::Type(_) => None,
        };
        if own.as_ref().is_some_and(fits) {
            return own;
        }
        let admitted = schema.entities_in(declared);
        let mut candidates = admitted.ones().map(|index| &schema.entities()[index]).filter(fits);
        let Some(first) = candidates.next() else { return own };
        if candidates.any(|other| !first.includes(other.id)) {
            self.flaw(FaultKind::AmbiguousType, element.name);
        }
        Some(first)
    }

    /// The one child of an element.
    fn wrapped(&mut self, element: &XmlElement<'t>, ty: Type) -> DraftValue<'t> {
        let Some(child) = self.cursor.child(element) else {
            return DraftValue::Broken(element.name);
        };
        let value = self.item(child, ty);
        let Some(second) = self.cursor.child(element) else { return value };
        self.flaw(FaultKind::SecondValue, second.name);
        let mut all = vec![value];
        self.salvage(second, &mut all);
        self.salvage_children(element, &mut all);
        DraftValue::List(element.name, all)
    }

    /// The value of an element that is named after its own entity or type.
    pub fn item(&mut self, element: XmlElement<'t>, ty: Type) -> DraftValue<'t> {
        if let Some(id) = element.reference {
            self.cursor.leave(&element);
            return DraftValue::Reference(id);
        }
        let name = element.type_name();
        match (self.declaration(&element), self.notation(ty)) {
            (Some(Declaration::Entity(_)), _) if element.is_nil && !element.has_identity() => {
                self.cursor.leave(&element);
                DraftValue::Unset(name)
            }
            (Some(Declaration::Entity(id)), _) => {
                self.instance(element, Some(self.schema.entity(id)))
            }
            (Some(Declaration::Type(id)), Notation::Choice(_)) => {
                let content = self.value(element, Type::Named(id));
                match self.notation(Type::Named(id)) {
                    Notation::Choice(_) => content,
                    _ => DraftValue::Typed(name, Some(id), content.into()),
                }
            }
            (None, Notation::Choice(_)) if self.cursor.has_words(&element) => {
                let content = self.value(element, Type::Text { width: Default::default() });
                DraftValue::Typed(name, None, content.into())
            }
            (None, Notation::Choice(_)) => self.instance(element, None),
            _ if names_a_type(name) => self.value(element, ty),
            _ => {
                self.unknown_element(element, None, &mut Vec::new());
                DraftValue::Broken(name)
            }
        }
    }

    pub fn refuse_attributes(&mut self, element: &XmlElement<'t>) {
        for (name, _) in &element.values {
            self.flaw(FaultKind::UnknownAttribute(None), name);
        }
    }

    fn unknown_element(
        &mut self,
        element: XmlElement<'t>,
        parent: Option<&'static Entity>,
        strays: &mut Vec<DraftValue<'t>>,
    ) {
        self.flaw(FaultKind::UnknownElement(parent), element.qualified_name);
        self.salvage(element, strays);
    }

    /// Reads the instances in an element that has no place, since others may refer to them.
    fn salvage(&mut self, element: XmlElement<'t>, strays: &mut Vec<DraftValue<'t>>) {
        match (element.reference, self.declaration(&element)) {
            (Some(id), _) => {
                self.cursor.leave(&element);
                strays.push(DraftValue::Reference(id));
            }
            (_, Some(Declaration::Entity(id))) => {
                strays.push(self.instance(element, Some(self.schema.entity(id))))
            }
            _ => with_stack(|| self.salvage_children(&element, strays)),
        }
    }

    fn salvage_children(&mut self, element: &XmlElement<'t>, strays: &mut Vec<DraftValue<'t>>) {
        if self.cursor.text(element).is_none() {
            while let Some(child) = self.cursor.child(element) {
                self.salvage(child, strays);
            }
        }
    }
}
