//! The numbers that define a shape, named as a modeller would.

use ifclint_model::schema::Type;
use ifclint_model::{Instance, Quantity};

#[derive(Clone, Debug, PartialEq)]
pub struct Dimension {
    pub name: String,
    /// In metres or radians.
    pub value: f64,
    /// `None` for a ratio.
    pub quantity: Option<Quantity>,
}

impl Dimension {
    pub fn length(name: &str, value: f64) -> Self {
        Self { name: name.into(), value, quantity: Some(Quantity::Length) }
    }

    pub fn angle(name: &str, value: f64) -> Self {
        Self { name: name.into(), value, quantity: Some(Quantity::Angle) }
    }

    /// The lengths and angles of a profile, or of the one that it is derived from.
    pub fn of_profile(profile: Instance) -> Vec<Self> {
        /// Only ends a cycle.
        const MAX_PARENTS: usize = 64;
        let parents = std::iter::successors(Some(profile), |it| it.instance("ParentProfile"));
        let profile = parents.take(MAX_PARENTS).last().unwrap_or(profile);
        let (schema, units) = (profile.model().schema(), profile.model().units());
        // IFC2X3 lets a profile state its centre of gravity, which shapes nothing.
        let attributes = profile.entity().attributes.iter();
        let defining =
            attributes.filter(|attribute| !attribute.name.starts_with("CentreOfGravity"));
        let dimensions = defining.filter_map(|attribute| {
            let Type::Named(ty) = attribute.ty else { return None };
            let quantity = match schema.named_type(schema.alias_chain(ty).last()?).name {
                "IfcLengthMeasure" => Quantity::Length,
                "IfcPlaneAngleMeasure" => Quantity::Angle,
                _ => return None,
            };
            let value = profile.number(attribute.name)? * units.get(quantity).scale;
            Some(Self { name: Self::name_of(attribute.name), value, quantity: Some(quantity) })
        });
        dimensions.collect()
    }

    /// What a modeller calls a profile's attribute.
    pub fn name_of(attribute: &str) -> String {
        match attribute {
            "XDim" => "width".into(),
            "YDim" => "height".into(),
            "RoundingRadius" => "corner radius".into(),
            "BottomXDim" => "bottom width".into(),
            "TopXDim" => "top width".into(),
            "TopXOffset" => "top offset".into(),
            "SemiAxis1" => "half width".into(),
            "SemiAxis2" => "half height".into(),
            other => ifclint_model::words::spaced(other),
        }
    }
}
