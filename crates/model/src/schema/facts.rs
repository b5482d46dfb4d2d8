//! Reads a table of facts. `tools/import_schema.py` writes them and describes the format.

use std::iter::Peekable;
use std::str::SplitAsciiWhitespace;

use super::{
    Aggregate, Attribute, Bounds, Declaration, Definition, Entity, EntityId, Inverse, NamedType,
    Release, Schema, Select, Type, TypeId, UniqueRule,
};

type Words = Peekable<SplitAsciiWhitespace<'static>>;

pub(super) fn read(release: Release, facts: &'static str) -> Option<Schema> {
    let lines = || facts.lines().map(|line| line.split_ascii_whitespace().peekable());
    let mut schema = Schema { release, ..Schema::default() };
    declare_names(&mut schema, lines())?;
    // An inverse names an attribute of an entity that may stand further down.
    let mut inverses = Vec::new();
    for mut words in lines() {
        match (words.next()?, words.next()?) {
            (kind @ ("type" | "enum" | "select"), name) => {
                add_type(&mut schema, kind, name, words)?
            }
            ("entity", name) => add_entity(&mut schema, name, words)?,
            ("inverse", name) => inverses.push((schema.entities.last()?.id, name, words)),
            (kind, name) => add_member(&mut schema, kind, name, words)?,
        }
    }
    for (owner, name, words) in inverses {
        add_inverse(&mut schema, owner, name, words)?;
    }
    flatten_selects(&mut schema);
    for index in 0..schema.entities.len() {
        let mut attributes = schema.entities[index].attributes.iter();
        schema.entities[index].has_list_of_reals =
            attributes.any(|it| is_list_of_reals(&schema, it.ty));
    }
    Some(schema)
}

fn is_list_of_reals(schema: &Schema, ty: Type) -> bool {
    let Type::Aggregate(list) = schema.underlying(ty) else { return false };
    matches!(schema.underlying(list.item), Type::Real | Type::Number)
        || is_list_of_reals(schema, list.item)
}

fn declare_names(schema: &mut Schema, lines: impl Iterator<Item = Words>) -> Option<()> {
    let (mut entities, mut types) = (0.., 0..);
    for mut words in lines {
        let declaration = match words.next()? {
            "entity" => Declaration::Entity(EntityId(entities.next()?)),
            "type" | "enum" | "select" => Declaration::Type(TypeId(types.next()?)),
            _ => continue,
        };
        let name = words.next()?;
        schema.names.insert(name.into(), declaration);
        schema.names.insert(name.to_ascii_uppercase().into(), declaration);
    }
    Some(())
}

fn add_type(schema: &mut Schema, kind: &str, name: &'static str, mut words: Words) -> Option<()> {
    let definition = match kind {
        "enum" => Definition::Enumeration(words.collect()),
        "select" => {
            let members = words.map(|member| schema.find(member)).collect::<Option<_>>()?;
            Definition::Select(Select { members, ..Select::default() })
        }
        _ => Definition::Alias(read_type(schema, &mut words)?),
    };
    schema.types.push(NamedType { id: schema.find_type(name)?, name, definition });
    Some(())
}

fn add_entity(schema: &mut Schema, name: &'static str, mut words: Words) -> Option<()> {
    let id = EntityId(schema.entities.len().try_into().ok()?);
    let supertype = match words.next()? {
        "-" => None,
        supertype => Some(schema.find_entity(supertype)?),
    };
    let entity = Entity {
        id,
        name,
        supertype: supertype.map(|supertype| supertype.id),
        is_abstract: words.next().is_some(),
        attributes: supertype.map(|supertype| supertype.attributes.clone()).unwrap_or_default(),
        inverses: Vec::new(),
        unique_rules: Vec::new(),
        has_list_of_reals: false,
        last_subtype: id,
    };
    let mut above = entity.supertype;
    while let Some(ancestor) = above.map(|ancestor| &mut schema.entities[ancestor.index()]) {
        ancestor.last_subtype = id;
        above = ancestor.supertype;
    }
    schema.entities.push(entity);
    Some(())
}

fn add_member(schema: &mut Schema, kind: &str, name: &'static str, mut words: Words) -> Option<()> {
    if kind == "attribute" {
        let optional = words.next_if_eq(&"optional").is_some();
        let ty = read_type(schema, &mut words)?;
        let attribute = Attribute { name, ty, optional, derived: false };
        schema.entities.last_mut()?.attributes.push(attribute);
        return Some(());
    }
    let entity = schema.entities.last_mut()?;
    if kind == "derived" {
        let index = entity.attribute_index(name)?;
        entity.attributes[index].derived = true;
    } else {
        let attributes = words.map(|word| entity.attribute_index(word)).collect::<Option<_>>()?;
        entity.unique_rules.push(UniqueRule { label: name, attributes });
    }
    Some(())
}

fn add_inverse(
    schema: &mut Schema,
    owner: EntityId,
    name: &'static str,
    mut words: Words,
) -> Option<()> {
    let bounds = read_bounds(&mut words)?;
    let is_set = words.next()? == "set";
    let source = schema.find_entity(words.next()?)?;
    let attribute = source.attribute_index(words.next()?)?;
    let inverse = Inverse { name, source: source.id, attribute, bounds, is_set };
    let family = schema.entity(owner).family();
    schema.entities[family].iter_mut().for_each(|entity| entity.inverses.push(inverse));
    Some(())
}

fn read_bounds(words: &mut Words) -> Option<Bounds> {
    Some(Bounds { min: words.next()?.parse().ok()?, max: words.next()?.parse().ok() })
}

fn read_type(schema: &Schema, words: &mut Words) -> Option<Type> {
    let width = |words: &mut Words| {
        let max = words.next().and_then(|width| width.parse().ok());
        Bounds { min: words.next().and(max).unwrap_or(0), max }
    };
    Some(match words.next()? {
        "integer" => Type::Integer,
        "real" => Type::Real,
        "number" => Type::Number,
        "boolean" => Type::Boolean,
        "logical" => Type::Logical,
        "string" => Type::Text { width: width(words) },
        "binary" => Type::Binary { width: width(words) },
        kind @ ("list" | "set" | "array") => {
            let bounds = read_bounds(words)?;
            let unique = words.next_if_eq(&"unique").is_some() || kind == "set";
            let item = read_type(schema, words)?;
            let ordered = kind != "set";
            // Each schema is read once and lives as long as the process.
            Type::Aggregate(Box::leak(Box::new(Aggregate { bounds, unique, ordered, item })))
        }
        name => match schema.find(name)? {
            Declaration::Entity(id) => Type::Entity(id),
            Declaration::Type(id) => Type::Named(id),
        },
    })
}

fn flatten_selects(schema: &mut Schema) {
    for index in 0..schema.types.len() {
        let Definition::Select(select) = &schema.types[index].definition else { continue };
        let mut flat = Select { members: select.members.clone(), ..Select::default() };
        flat.entities.grow(schema.entities.len());
        let mut open = select.members.clone();
        while let Some(member) = open.pop() {
            match member {
                Declaration::Entity(id) => flat.entities.insert_range(schema.entity(id).family()),
                Declaration::Type(id) => match &schema.named_type(id).definition {
                    Definition::Select(nested) => open.extend(&nested.members),
                    _ => flat.types.push(id),
                },
            }
        }
        flat.types.sort_unstable();
        schema.types[index].definition = Definition::Select(flat);
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(Release::Ifc2x3, 653, 327)]
    #[case(Release::Ifc4, 776, 397)]
    #[case(Release::Ifc4x3, 876, 436)]
    fn each_table_is_read_whole(
        #[case] release: Release,
        #[case] entities: usize,
        #[case] types: usize,
    ) {
        let schema = release.schema();
        assert_eq!((schema.entities().len(), schema.types().len()), (entities, types));
    }

    #[rstest]
    #[case(Release::Ifc2x3, false)]
    #[case(Release::Ifc4, true)]
    #[case(Release::Ifc4x3, true)]
    fn a_profiles_position_is_optional_from_ifc4(#[case] release: Release, #[case] optional: bool) {
        let profile = release.schema().find_entity("IFCTRAPEZIUMPROFILEDEF").unwrap();
        let position = profile.attributes[2];
        assert_eq!((position.name, position.optional), ("Position", optional));
    }

    #[test]
    fn subtypes_inherit_and_may_derive() {
        let schema = Release::Ifc4.schema();
        let entity = |name| schema.find_entity(name).unwrap();
        assert!(entity("IfcProfileDef").includes(entity("IfcMirroredProfileDef").id));
        assert!(!entity("IfcProfileDef").includes(entity("IfcWall").id));
        assert!(entity("IfcMirroredProfileDef").attributes[3].derived);
        assert!(!entity("IfcDerivedProfileDef").attributes[3].derived);
        assert_eq!(entity("IfcWall").inverse("Decomposes").unwrap().bounds.max, Some(1));
    }
}
