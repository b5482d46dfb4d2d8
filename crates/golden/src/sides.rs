//! Makes two goldens that can be compared, whether each side is a model or a stored golden.

use ifclint_model::Model;

use super::data::{Pool, Scope};
use super::{Aspect, Aspects, Golden, ParseError, Version};

#[derive(Debug, thiserror::Error)]
pub enum SideError {
    #[error("cannot read the golden {0}: {1}")]
    Unreadable(String, ParseError),
    #[error(
        "the golden {name} was written without {lacking}; write it anew with `ifclint geometry MODEL`"
    )]
    Lacking { name: String, lacking: Aspects },
}

enum SideInput {
    Golden(Golden),
    Model(Vec<u8>),
}

impl SideInput {
    fn read(name: &str, bytes: Vec<u8>, asked: Option<Aspects>) -> Result<Self, SideError> {
        if !Golden::recognises(&bytes) {
            return Ok(Self::Model(bytes));
        }
        let golden =
            Golden::parse(&bytes).map_err(|error| SideError::Unreadable(name.into(), error))?;
        match golden.lacking(asked) {
            Aspects::NONE => Ok(Self::Golden(golden)),
            lacking => Err(SideError::Lacking { name: name.into(), lacking }),
        }
    }
}

impl Golden {
    /// What is asked for by name, and it does not hold. To an older golden, `all` is what it could.
    pub fn lacking(&self, asked: Option<Aspects>) -> Aspects {
        let asked = match asked.unwrap_or_default() {
            Aspects::ALL if self.version < Version::Fourth => Aspects::up_to(Aspect::Colours),
            named => named,
        };
        asked - self.aspects()
    }

    /// A model in the version of this stored golden, with the `wanted` aspects that it holds.
    pub fn like(&self, model: &Model, wanted: Aspects) -> Self {
        // Beside `georeferencing`, the map's property sets are not among the `properties`.
        let bears_on_properties = if wanted.contains(Aspect::Properties) {
            Aspect::Georeferencing.into()
        } else {
            Aspects::NONE
        };
        let aspects = self.aspects() & (wanted | bears_on_properties);
        let mut actual = match self.version {
            Version::First => Self::in_first_version(model, self),
            Version::Third => Self::in_third_version(model, aspects),
            Version::Fourth => Self::with_meshes(model).with_data_in(
                model,
                Scope { aspects, has_details: true },
                &self.data.pool,
            ),
        };
        actual.data.narrow(wanted);
        actual
    }

    /// The shapes of a model, with their net solids even if this stored golden has none.
    pub fn solids_like(&self, model: &Model) -> Self {
        match self.version {
            Version::Fourth => Self::with_meshes(model),
            _ => Self::in_third_version(model, Aspects::NONE),
        }
    }

    /// As [`Self::like`], and this one is narrowed to match.
    pub fn counterpart(&mut self, model: &Model, wanted: Aspects) -> Self {
        let actual = self.like(model, wanted);
        self.data.narrow(wanted);
        actual
    }

    /// Drops what another stored golden does not know, or is not wanted.
    fn reduced(mut self, version: Version, aspects: Aspects) -> Self {
        self.data.narrow(aspects);
        match version {
            _ if version == self.version => self,
            Version::First => self.into_first_version(),
            _ => self.into_third_version(),
        }
    }
}

/// The old and the new side, with the aspects that are `asked` for, or else all that both can give.
/// Before a model is evaluated, `on_model` is told which of the two it is: 0 for the old, 1 for the new.
pub fn sides(
    names: &[String; 2],
    [old, new]: [Vec<u8>; 2],
    asked: Option<Aspects>,
    on_model: &dyn Fn(usize),
) -> Result<[Golden; 2], SideError> {
    let sides = [SideInput::read(&names[0], old, asked)?, SideInput::read(&names[1], new, asked)?];
    let wanted = asked.unwrap_or(Aspects::ALL);
    let parse = |side, bytes| {
        on_model(side);
        Model::parse(bytes)
    };
    Ok(match sides {
        [SideInput::Model(old), SideInput::Model(new)] => {
            let (scope, pool) = (Scope { aspects: wanted, has_details: true }, Pool::default());
            [(0, old), (1, new)].map(|(side, bytes)| {
                let model = parse(side, bytes);
                Golden::with_meshes(&model).with_data_in(&model, scope, &pool)
            })
        }
        [SideInput::Model(old), SideInput::Golden(mut new)] => {
            [new.counterpart(&parse(0, old), wanted), new]
        }
        [SideInput::Golden(mut old), SideInput::Model(new)] => {
            let new = old.counterpart(&parse(1, new), wanted);
            [old, new]
        }
        [SideInput::Golden(old), SideInput::Golden(new)] => {
            let (version, aspects) = (old.version.min(new.version), old.aspects() & new.aspects());
            [old, new].map(|golden| golden.reduced(version, aspects & wanted))
        }
    })
}
