//! Makes two goldens that can be compared, whether each side is a model or a stored golden.

use ifclint_model::Model;

use super::{Aspects, Golden, ParseError};

#[derive(Debug, thiserror::Error)]
pub enum SideError {
    #[error("cannot read the golden {0}: {1}")]
    Unreadable(String, ParseError),
    #[error(
        "the golden {name} was written without {lacking}; write it anew with `ifclint geometry MODEL --with {}`",
        wanted.to_names().join(",")
    )]
    Lacking { name: String, lacking: Aspects, wanted: Aspects },
}

enum SideInput {
    Golden(Golden),
    Model(Vec<u8>),
}

impl SideInput {
    fn read(name: &str, bytes: Vec<u8>) -> Result<Self, SideError> {
        if !Golden::recognises(&bytes) {
            return Ok(Self::Model(bytes));
        }
        let golden = Golden::parse(&bytes);
        golden.map(Self::Golden).map_err(|error| SideError::Unreadable(name.into(), error))
    }

    /// Those of a golden. A model can give any.
    fn aspects(&self) -> Option<Aspects> {
        match self {
            Self::Golden(golden) => Some(golden.aspects()),
            Self::Model(_) => None,
        }
    }
}

/// The old and the new side. A model is evaluated as far as the other side can be compared with,
/// and `on_model` is first told which of the two it is: 0 for the old, 1 for the new.
pub fn sides(
    names: &[String; 2],
    [old, new]: [Vec<u8>; 2],
    asked: Aspects,
    on_model: &dyn Fn(usize),
) -> Result<[Golden; 2], SideError> {
    let sides = [SideInput::read(&names[0], old)?, SideInput::read(&names[1], new)?];
    let wanted: Aspects = sides.iter().filter_map(SideInput::aspects).chain([asked]).collect();
    for (side, name) in sides.iter().zip(names) {
        let lacking = wanted - side.aspects().unwrap_or(wanted);
        if !lacking.is_empty() {
            return Err(SideError::Lacking { name: name.clone(), lacking, wanted });
        }
    }
    let parse = |side, bytes| {
        on_model(side);
        Model::parse(bytes)
    };
    Ok(match sides {
        [SideInput::Model(old), SideInput::Model(new)] => {
            [(0, old), (1, new)].map(|(side, bytes)| {
                let model = parse(side, bytes);
                Golden::with_meshes(&model).with_data(&model, wanted)
            })
        }
        [SideInput::Model(old), SideInput::Golden(new)] => {
            [Golden::to_compare(&parse(0, old), &new), new]
        }
        [SideInput::Golden(old), SideInput::Model(new)] => {
            let new = Golden::to_compare(&parse(1, new), &old);
            [old, new]
        }
        [SideInput::Golden(old), SideInput::Golden(new)]
            if old.is_first_version == new.is_first_version =>
        {
            [old, new]
        }
        [SideInput::Golden(old), SideInput::Golden(new)] => {
            [old, new].map(Golden::into_first_version)
        }
    })
}
