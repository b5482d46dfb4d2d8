//! Where the project and its sites lie on the earth.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::DVec3;
use ifclint_model::Instance;
use ifclint_model::data::{Data, MAP_SETS, MapPosition};

use super::draft::TopicDraft;
use super::{ObjectReader, details};
use crate::Aspect;
use crate::data::value::{DEGREES, DEGREES_EAST, DEGREES_NORTH, METRES, MILLIMETRES};
use crate::data::{DataTopic, FactValue};

pub(super) fn is_map_set(name: &str) -> bool {
    MAP_SETS.iter().any(|set| set.eq_ignore_ascii_case(name))
}

impl ObjectReader<'_> {
    /// The unnamed topic is about the model's own context, and each other kind of context has its own.
    pub(super) fn georeferencing(&self, data: &Data) -> Vec<Arc<DataTopic>> {
        let instance = data.instance;
        let mut drafts = BTreeMap::from([(String::new(), TopicDraft::new(self, data))]);
        let model = instance.model();
        if details::holds_resources(instance) {
            let contexts = model.instances_of("IfcGeometricRepresentationContext").into_iter();
            for context in
                contexts.filter(|context| !context.is("IfcGeometricRepresentationSubContext"))
            {
                drafts
                    .entry(topic_name(context))
                    .or_insert_with(|| TopicDraft::new(self, data))
                    .context(context);
            }
            for system in model.instances_of("IfcCoordinateReferenceSystem") {
                let main =
                    drafts.entry(String::new()).or_insert_with(|| TopicDraft::new(self, data));
                main.attributes("CRS ", system, &[]);
                for text in system.inverse("WellKnownText") {
                    main.attributes("CRS ", text, &[]);
                }
            }
            for operation in model.instances_of("IfcCoordinateOperation") {
                let name = operation.instance("SourceCRS").map(topic_name).unwrap_or_default();
                drafts
                    .entry(name)
                    .or_insert_with(|| TopicDraft::new(self, data))
                    .operation(operation);
            }
        }
        if let Some(main) = drafts.get_mut("") {
            main.map_sets();
            main.site();
        }
        let stated = drafts.into_iter().filter(|(_, draft)| !draft.facts.is_empty());
        stated.map(|(name, draft)| draft.finish_sorted(Aspect::Georeferencing, &name)).collect()
    }
}

fn topic_name(context: Instance) -> String {
    let kind = context.text("ContextType").filter(|kind| !kind.eq_ignore_ascii_case("Model"));
    kind.map(|kind| format!("{kind} context")).unwrap_or_default()
}

/// In degrees. What is nearly -180° is written as 180°, so that noise does not decide its sign.
fn angle(radians: f64) -> FactValue {
    let degrees = radians.to_degrees();
    FactValue::number(if degrees < -179.999 { degrees + 360.0 } else { degrees }, DEGREES)
}

impl<'m> TopicDraft<'_, 'm> {
    /// Defaults are written for the model's context alone, so that adding a plan is no change.
    fn context(&mut self, context: Instance<'m>) {
        const NOISE: f64 = 1e-9;
        let Ok((world, north)) = ifclint_geometry::bearings(context) else {
            return self.data.note_gap();
        };
        let is_main = topic_name(context).is_empty();
        if is_main || !world.translation.abs_diff_eq(DVec3::ZERO, NOISE) {
            let origin = world.translation.to_array();
            self.values(
                "world origin",
                origin.map(|metres| FactValue::number(metres * 1e3, MILLIMETRES)),
            );
        }
        let angles = [
            ("world rotation", world.x_axis.y.atan2(world.x_axis.x), is_main),
            ("world x axis slope", world.x_axis.z.clamp(-1.0, 1.0).asin(), false),
            ("world y axis slope", world.y_axis.z.atan2(world.z_axis.z), false),
            ("true north", (-north.x).atan2(north.y), is_main),
        ];
        for (name, radians, is_always_written) in angles {
            if is_always_written || radians.abs() > NOISE {
                self.values(name, [angle(radians)]);
            }
        }
    }

    fn operation(&mut self, operation: Instance<'m>) {
        // Among several systems, it matters which one is the target.
        let has_rivals = operation.model().instances_of("IfcCoordinateReferenceSystem").len() > 1;
        let target = operation.instance("TargetCRS").filter(|_| has_rivals);
        self.values("TargetCRS", target.and_then(Instance::name).map(FactValue::text));
        if operation.is("IfcMapConversion") {
            self.position(self.data.map_position(operation));
            self.map_axis(operation);
            return self.attributes("", operation, &MapPosition::ATTRIBUTES);
        }
        // A hundredth of a millimetre on the map is a far smaller angle than it is in a model.
        for (name, unit) in [("FirstCoordinate", DEGREES_EAST), ("SecondCoordinate", DEGREES_NORTH)]
        {
            let coordinate = self.data.attribute_of(operation, name).and_then(|datum| {
                let number = datum.content.number()?;
                Some(match datum.si_symbol() {
                    Some("rad") => FactValue::number(number.to_degrees(), unit),
                    _ => FactValue::number(number, METRES),
                })
            });
            self.values(name, coordinate);
        }
        self.attributes("", operation, &["FirstCoordinate", "SecondCoordinate"]);
    }

    /// The rotation does not show how long the axis is, which a program may rely on.
    fn map_axis(&mut self, conversion: Instance<'m>) {
        /// Programs write a unit vector to few digits.
        const ROUNDING: f64 = 1.37e-4;
        let parts = ["XAxisAbscissa", "XAxisOrdinate"].map(|name| conversion.number(name));
        let length = parts.into_iter().flatten().reduce(f64::hypot).map_or(1.0, f64::abs);
        if self.has_details() && (length - 1.0).abs() > ROUNDING {
            self.echo(
                "length of the map's x axis",
                vec![FactValue::number(length, "").of_type("IfcRatioMeasure")],
            );
        }
    }

    fn position(&mut self, position: MapPosition) {
        for (name, metres) in MapPosition::ATTRIBUTES.into_iter().zip(position.origin) {
            self.values(name, metres.map(|metres| FactValue::number(metres, METRES)));
        }
        self.values("map rotation", [angle(position.rotation)]);
        self.values("map scale", [FactValue::number(position.scale, "")]);
    }

    /// IFC2X3's property sets give the same facts as the entities of later schemas.
    fn map_sets(&mut self) {
        let data = self.data;
        if let Some(position) = data.map_position_in_sets() {
            self.position(position);
        }
        let is_other = |name: &str| name != "MapUnit" && !MapPosition::ATTRIBUTES.contains(&name);
        let [_, crs_set] = MAP_SETS;
        for property in data.properties(is_map_set, is_other) {
            let lead = if property.set.eq_ignore_ascii_case(crs_set) { "CRS " } else { "" };
            let stated = data.values(&property).into_iter().filter(|it| !it.content.is_empty());
            let values = stated.flat_map(|datum| self.converted(&datum));
            let untyped = Vec::from_iter(values.map(|value| value.content.into()));
            self.values(&format!("{lead}{}", property.name), untyped);
        }
    }

    fn site(&mut self) {
        let data = self.data;
        for (name, attribute, unit) in [
            ("latitude", "RefLatitude", DEGREES_NORTH),
            ("longitude", "RefLongitude", DEGREES_EAST),
        ] {
            self.values(name, data.degrees(attribute).map(|angle| FactValue::number(angle, unit)));
        }
        let elevation = data.attribute("RefElevation").and_then(|datum| datum.content.number());
        self.values("elevation", elevation.map(|metres| FactValue::number(metres, METRES)));
    }
}
