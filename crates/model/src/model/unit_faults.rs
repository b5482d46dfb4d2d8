//! Units that are declared and cannot be trusted, so that metres must not be assumed for them.

use super::{Instance, Model};
use crate::schema::{Definition, Type};

impl Model {
    /// Each instance that leaves the size of a length or an angle in doubt, with the reason.
    pub fn doubtful_units(&self) -> Vec<(Instance<'_>, &'static str)> {
        let (mut doubts, mut units) = (Vec::new(), Vec::new());
        for project in self.instances_of("IfcProject") {
            let Some(value) = project.get("UnitsInContext") else { continue };
            match self.resolve(value).and_then(|assignment| assignment.list("Units")) {
                Some(list) => units.extend(list.iter().filter_map(|unit| self.resolve(unit))),
                None => doubts.push((project, "has units that cannot be read")),
            }
        }
        units.retain(|unit| unit.is("IfcNamedUnit"));
        for unit_type in ["LENGTHUNIT", "PLANEANGLEUNIT"] {
            let is_wanted =
                |unit: &Instance| unit.enumeration("UnitType").as_deref() == Some(unit_type);
            let declared: Vec<_> = units.iter().copied().filter(is_wanted).collect();
            if declared.is_empty() {
                let untyped = units.iter().filter(|unit| !is_listed(**unit, "UnitType"));
                doubts.extend(untyped.map(|&unit| (unit, "is a unit of no known type")));
            }
            doubts
                .extend(declared.iter().filter_map(|&unit| Some((unit, doubt(unit, &declared)?))));
        }
        doubts.sort_by_key(|(instance, _)| instance.id());
        doubts.dedup();
        doubts
    }
}

/// `rivals` are all units of the same type.
fn doubt(unit: Instance, rivals: &[Instance]) -> Option<&'static str> {
    /// A degree is written to few digits in one place and to many in another.
    const ROUNDING: f64 = 1e-6;
    let is_misnamed = unit.is("IfcSIUnit")
        && !matches!(
            (unit.enumeration("UnitType").as_deref(), unit.enumeration("Name").as_deref()),
            (Some("LENGTHUNIT"), Some("METRE")) | (Some("PLANEANGLEUNIT"), Some("RADIAN"))
        );
    let Some(scale) = unit.unit_scale().filter(|_| !is_misnamed) else {
        return Some("is a unit whose size cannot be read");
    };
    let first = rivals.first()?.unit_scale()?;
    ((scale - first).abs() > ROUNDING * first).then_some("is a second unit, of another size")
}

/// Whether an attribute holds one of the values that its enumeration has.
pub(super) fn is_listed(unit: Instance, attribute: &str) -> bool {
    let declared = unit.entity().attributes.iter().find(|it| it.name == attribute);
    let (Some(Type::Named(id)), Some(value)) =
        (declared.map(|it| it.ty), unit.enumeration(attribute))
    else {
        return false;
    };
    let definition = &unit.model().schema().named_type(id).definition;
    matches!(definition, Definition::Enumeration(values) if values.contains(&&*value))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use crate::model::Model;
    use crate::model::testing::model;
    use crate::schema::Release;

    const FOOT: &str = "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'foot',#4);";
    const METRE: &str = "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);";

    fn project(units: &str, records: &str) -> Model {
        let project =
            format!("#1=IFCPROJECT('0',$,$,$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT(({units}));");
        model(Release::Ifc4, &format!("{project}#3={records}"))
    }

    fn doubts(units: &str, records: &str) -> Vec<&'static str> {
        project(units, records).doubtful_units().into_iter().map(|(_, reason)| reason).collect()
    }

    #[rstest]
    #[case::prefix("IFCSIUNIT(*,.LENGTHUNIT.,.MILI.,.METRE.);")]
    #[case::prefix_as_text("IFCSIUNIT(*,.LENGTHUNIT.,'MILLI',.METRE.);")]
    #[case::name("IFCSIUNIT(*,.LENGTHUNIT.,$,.FOOT.);")]
    #[case::name_of_another_kind("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.SECOND.);")]
    #[case::no_size("IFCCONTEXTDEPENDENTUNIT($,.LENGTHUNIT.,'brick');")]
    #[case::zero(&format!("{FOOT}#4=IFCMEASUREWITHUNIT(IFCREAL(0.),#5);#5={METRE}"))]
    #[case::cycle(&format!("{FOOT}#4=IFCMEASUREWITHUNIT(IFCREAL(1.),#3);"))]
    fn a_unit_without_a_size_is_not_taken_for_metres(#[case] records: &str) {
        assert_eq!(doubts("#3", records), ["is a unit whose size cannot be read"]);
    }

    #[test]
    fn a_misspelt_type_may_hide_the_unit_of_length() {
        let misspelt = "IFCSIUNIT(*,.LENGHTUNIT.,.MILLI.,.METRE.);";
        assert_eq!(doubts("#3", misspelt), ["is a unit of no known type"]);
    }

    #[test]
    fn two_units_of_length_must_agree() {
        let millimetre = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);";
        assert_eq!(doubts("#3,#4", &format!("{METRE}#4={millimetre}")).len(), 1);
        assert_eq!(doubts("#3,#4", &format!("{METRE}#4={METRE}")).len(), 0);
    }

    #[rstest]
    #[case("#3,#4")]
    #[case("#4,#3")]
    fn the_order_of_two_units_decides_nothing(#[case] units: &str) {
        let records = format!("{METRE}#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);");
        assert_eq!(project(units, &records).units().length.symbol, "mm");
    }

    #[test]
    fn a_broken_unit_of_mass_shapes_nothing() {
        let mass = "IFCSIUNIT(*,.MASSUNIT.,.KILLO.,.GRAM.);";
        assert_eq!(doubts("#3,#4", &format!("{METRE}#4={mass}")).len(), 0);
    }
}
