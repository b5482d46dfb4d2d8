//! Finds each record that describes a shape by pointing at it, and reads it once.

use std::hash::Hasher;

use ifclint_model::data::Data;
use ifclint_model::{Instance, Model};
use rustc_hash::{FxHashMap, FxHasher};
use smol_str::SmolStr;

use super::{CONTAINERS, Mark, MarkKind, Marks};
use crate::data::read::ObjectReader;
use crate::data::read::records::{Records, Taken};
use crate::data::{Content, FactValue};

/// `colours` compares these, to the digits that programs keep.
const COLOUR_ATTRIBUTES: [&str; 3] = ["SurfaceColour", "DiffuseColour", "Transparency"];

struct Indexer<'a> {
    reader: &'a ObjectReader<'a>,
    marks: Marks,
    /// The marks whose values have each hash.
    by_hash: FxHashMap<u64, Vec<usize>>,
}

impl Marks {
    pub fn of(model: &Model, reader: &ObjectReader) -> Self {
        let mut index = Indexer { reader, marks: Self::default(), by_hash: FxHashMap::default() };
        for styled in model.instances_of("IfcStyledItem") {
            index.styled_item(styled, &styled.data().follow(styled, "Item"));
        }
        for link in model.instances_of("IfcMaterialDefinitionRepresentation") {
            index.material_representation(link);
        }
        for (kind, entity, attribute) in [
            (MarkKind::Layer, "IfcPresentationLayerAssignment", "AssignedItems"),
            (MarkKind::TextureMap, "IfcTextureCoordinate", "MappedTo"),
            (MarkKind::Colour, "IfcIndexedColourMap", "MappedTo"),
        ] {
            for describer in model.instances_of(entity) {
                let targets = describer.data().follow(describer, attribute);
                index.add(kind, describer, &targets, |records, data| {
                    vec![records.record(data, describer, Taken::Named(&[attribute]))]
                });
            }
        }
        model.instances_of("IfcShapeAspect").into_iter().for_each(|it| index.shape_aspect(it));

        let mut marked = index.marks.by_target.keys().filter_map(|&id| model.instance(id));
        Self { reaches_into_items: marked.any(is_within_an_item), ..index.marks }
    }
}

impl Indexer<'_> {
    fn add<'m>(
        &mut self,
        kind: MarkKind,
        describer: Instance<'m>,
        targets: &[Instance],
        read: impl FnOnce(&Records, &Data<'m>) -> Vec<FactValue>,
    ) {
        if targets.is_empty() || !self.reader.scope.aspects.contains(kind.aspect()) {
            return;
        }
        let data = describer.data();
        let values = read(&self.reader.records, &data);
        if data.is_incomplete() {
            self.marks.in_doubt.extend(targets.iter().map(|target| target.id()));
        }
        for value in values {
            let mark = self.number_of(Mark { kind, value });
            for target in targets {
                self.marks.by_target.entry(target.id()).or_default().push(mark);
            }
        }
    }

    /// Equal marks have the same, however many records they were read from.
    fn number_of(&mut self, mark: Mark) -> usize {
        let (mut hasher, mut sum) = (FxHasher::default(), 0.0);
        mark.value.outline(&mut hasher, &|_| 0, &mut |number| sum = 1.37 * sum + number);
        hasher.write(&f64::to_be_bytes(sum));
        let (rivals, all) = (self.by_hash.entry(hasher.finish()).or_default(), &mut self.marks.all);
        rivals.iter().copied().find(|&rival| all[rival].0 == mark).unwrap_or_else(|| {
            rivals.push(all.len());
            let fingerprint = mark.value.fingerprint();
            all.push((mark, fingerprint));
            all.len() - 1
        })
    }

    fn styled_item(&mut self, styled: Instance, targets: &[Instance]) {
        self.add(MarkKind::Colour, styled, targets, |_, data| {
            data.colours_of(styled)
                .iter()
                .map(|colour| FactValue::text(colour.to_string()))
                .collect()
        });
        self.add(MarkKind::Style, styled, targets, |records, data| {
            // IFC2X3 wraps its styles in an assignment, which says nothing.
            let styles = data.follow(styled, "Styles").into_iter().flat_map(|style| {
                if style.is("IfcPresentationStyleAssignment") {
                    data.follow(style, "Styles")
                } else {
                    vec![style]
                }
            });
            let name = styled.name().map(|name| {
                FactValue::record("IfcStyledItem", [("Name".into(), FactValue::text(name))])
            });
            styles.map(|style| without_colour(&records.value(data, style))).chain(name).collect()
        });
    }

    /// Its styles mark the material, and so do its labels.
    fn material_representation(&mut self, link: Instance) {
        let data = link.data();
        let material = data.follow(link, "RepresentedMaterial");
        for representation in data.follow(link, "Representations") {
            data.follow(representation, "Items")
                .into_iter()
                .for_each(|it| self.styled_item(it, &material));
            self.add(MarkKind::Declaration, link, &material, |records, data| {
                let own = records.fields(
                    data,
                    link,
                    Taken::Named(&["Representations", "RepresentedMaterial"]),
                );
                let rest = records.fields(data, representation, Taken::Named(&["Items"]));
                vec![FactValue::record(representation.entity().name, own.into_iter().chain(rest))]
            });
        }
    }

    /// It marks its whole and the items that it shares with that, and holds any others itself.
    fn shape_aspect(&mut self, aspect: Instance) {
        const ENDS: [&str; 2] = ["ShapeRepresentations", "PartOfProductDefinitionShape"];
        let data = aspect.data();
        let items =
            data.follow(aspect, ENDS[0]).into_iter().flat_map(|it| data.follow(it, "Items"));
        let is_shared = |item: &Instance| {
            item.users().filter(|(user, _)| user.is("IfcRepresentation")).nth(1).is_some()
        };
        let (mut targets, own): (Vec<_>, Vec<_>) = items.partition(is_shared);
        targets.extend(data.follow(aspect, ENDS[1]));
        self.add(MarkKind::ShapeAspect, aspect, &targets, |records, data| {
            let own = Vec::from_iter(own.into_iter().map(|item| records.value(data, item)));
            let own = (!own.is_empty()).then(|| ("Items".into(), FactValue::set(own)));
            let fields = records.fields(data, aspect, Taken::Named(&ENDS));
            vec![FactValue::record(aspect.entity().name, fields.into_iter().chain(own))]
        });
    }
}

fn without_colour(value: &FactValue) -> FactValue {
    match &value.content {
        Content::Set(members) => FactValue::set(members.iter().map(without_colour).collect()),
        Content::Record(record) if record.entity == "IfcSurfaceStyle" => FactValue::record(
            &record.entity,
            record.fields.iter().map(|(name, it)| (name.clone(), without_colour(it))),
        ),
        Content::Record(record) if record.get("SurfaceColour").is_some() => {
            let kept = record.fields.iter().filter_map(|(name, it)| match &it.content {
                _ if !COLOUR_ATTRIBUTES.contains(&&**name) => Some((name.clone(), it.clone())),
                Content::Record(colour) => {
                    Some((SmolStr::new(format!("{name}Name")), colour.get("Name")?.clone()))
                }
                _ => None,
            });
            FactValue::record(&record.entity, kept)
        }
        _ => value.clone(),
    }
}

/// Such as a face of a shell, to which no container leads.
fn is_within_an_item(target: Instance) -> bool {
    let attributes = || {
        target.users().map(|(user, index)| {
            (user, user.entity().attributes.get(index).map_or("", |it| it.name))
        })
    };
    target.is("IfcRepresentationItem")
        && attributes().all(|(_, name)| !CONTAINERS.contains(&name))
        && attributes()
            .any(|(user, _)| user.is("IfcRepresentationItem") && !user.is("IfcStyledItem"))
}
