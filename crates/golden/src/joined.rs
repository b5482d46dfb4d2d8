//! Elements as bare solids, for comparing models that are split up in different ways.

use std::borrow::Cow;

use ifclint_geometry::solid::Net;

use super::{GoldenElement, Options};

impl GoldenElement {
    /// Its net solid, with a mesh if it has one or its parts give one.
    pub fn best_solid(&self) -> Option<Net> {
        self.meshed_solid(Options::DEFAULT_TOLERANCE).or_else(|| self.solid()).map(Cow::into_owned)
    }

    /// One element, without class or name, that fills the space of all these. `None` if that space
    /// is not known.
    pub fn joined(pieces: &[&Self]) -> Option<Self> {
        let nets = pieces.iter().map(|piece| piece.best_solid()).collect::<Option<Vec<_>>>()?;
        let net = match (pieces, &nets[..]) {
            ([piece], _) if piece.is_lone_prism() => None,
            (_, [net]) => Some(net.clone()),
            _ => Some(Net::joined(&nets)?),
        };
        Some(Self {
            parts: pieces.iter().flat_map(|piece| piece.parts.clone()).collect(),
            openings: pieces.iter().flat_map(|piece| piece.openings.clone()).collect(),
            net: net.map(Box::new),
            ..Self::default()
        })
    }
}
