//! What an object is made of, and how its layers or profiles lie in it.

use std::sync::Arc;

use ifclint_model::Instance;
use ifclint_model::data::{Assembly, Data, Ingredient};
use ifclint_model::step::Value;

use super::draft::TopicDraft;
use super::records::Taken;
use super::{ObjectReader, details};
use crate::Aspect;
use crate::data::{DataTopic, FactKind, FactValue};

impl ObjectReader<'_> {
    pub(super) fn materials(&self, data: &Data) -> Vec<Arc<DataTopic>> {
        let assemblies = data.materials();
        let made_of = match &assemblies[..] {
            [only] => self.sets.with(
                data,
                only.definition,
                |it| ingredients(self, it, &assemblies),
                Arc::clone,
            ),
            _ => ingredients(self, data, &assemblies),
        };
        let mut usage = TopicDraft::new(self, data);
        assemblies.iter().filter_map(|it| it.usage).for_each(|it| usage.attributes("", it, &[]));
        let usage = (!usage.facts.is_empty())
            .then(|| usage.finish_sorted(Aspect::Materials, "material usage"));
        std::iter::once(made_of).chain(usage).collect()
    }
}

fn ingredients<'m>(
    reader: &ObjectReader,
    data: &Data<'m>,
    assemblies: &[Assembly<'m>],
) -> Arc<DataTopic> {
    let mut draft = TopicDraft::new(reader, data);
    for assembly in assemblies {
        let name = assembly.name().filter(|name| !name.is_empty());
        let lead = if assembly.is_end { "end " } else { "" };
        draft.values(&format!("{lead}material set"), name.map(FactValue::text));
        if !assembly.definition.is("IfcMaterial") {
            let is_taken =
                |name: &str, _: Value| name.ends_with("Name") || name.starts_with("Material");
            draft.rest(
                &format!("{lead}material set "),
                assembly.definition,
                Taken::Where(&is_taken),
            );
        }
        for (ingredient, number) in assembly.ingredients.iter().zip(1..) {
            draft.ingredient(lead, ingredient, number);
        }
    }
    // Only the order of layers has a meaning.
    match assemblies {
        [only] if only.definition.is("IfcMaterialLayerSet") => draft.finish(Aspect::Materials, ""),
        _ => draft.finish_sorted(Aspect::Materials, ""),
    }
}

impl<'m> TopicDraft<'_, 'm> {
    fn ingredient(
        &mut self,
        lead: &str,
        &Ingredient { role, material }: &Ingredient<'m>,
        number: usize,
    ) {
        let title = match role {
            Some(layer) if layer.is("IfcMaterialLayer") => format!("layer {number}"),
            Some(profile) if profile.is("IfcMaterialProfile") => format!("{lead}profile {number}"),
            // Constituents have names instead of an order.
            Some(constituent) => {
                format!("constituent {}", constituent.name().unwrap_or_default()).trim_end().into()
            }
            None => "material".into(),
        };
        let name = material.and_then(|material| material.text("Name")).unwrap_or_default();
        let thickness = role.and_then(|role| self.data.attribute_of(role, "LayerThickness"));
        let thickness = thickness.iter().flat_map(|datum| self.converted(datum));
        let profile = role.and_then(|role| role.instance("Profile")?.name());
        let texts = std::iter::once(name).chain(profile).map(FactValue::text);
        let values = Vec::from_iter(texts.chain(thickness.map(|value| value.content.into())));
        self.push(FactKind::Material, &title, values);
        if let Some(role) = role {
            let is_in_title = role.is("IfcMaterialConstituent");
            let left_out = ["LayerThickness", if is_in_title { "Name" } else { "" }];
            self.attributes(&format!("{title} "), role, &left_out);
            // The golden has each profile among its shapes, so a name is enough if no other has it.
            let is_named =
                role.instance("Profile").is_some_and(|it| self.reader.records.has_unique_name(it));
            let taken = ["Material", if is_named { "Profile" } else { "" }];
            self.rest(&format!("{title} "), role, Taken::PlainAnd(&taken));
            if is_named && self.has_details() {
                let words = details::notation_of(role.instance("Profile").as_slice());
                self.echo(&format!("{title} notation"), words);
            }
        }
        if let Some(material) = material {
            let lead = if role.is_some() { title + " material " } else { title + " " };
            self.material(&lead, material);
        }
    }

    /// What is said of the material itself.
    fn material(&mut self, lead: &str, material: Instance<'m>) {
        let mut facts = self.data.about(material, |data| {
            let mut draft = TopicDraft::new(self.reader, data);
            draft.attributes(lead, material, &["Name"]);
            draft.classifications(lead);
            // IFC2X3's sets have the material among their attributes.
            for property in data.properties(|_| true, |name| name != "Material") {
                draft.property(&format!("{lead}{}.", property.set), &property);
            }
            for (name, sets) in data.set_sources() {
                sets.into_iter().for_each(|set| draft.rest_of_set(&format!("{lead}{name}."), set));
            }
            draft.facts
        });
        facts.sort_by(|a, b| a.name.cmp(&b.name));
        self.facts.append(&mut facts);
    }
}
