//! The kinds of data that a user has asked for.

use ifclint_golden::Aspects;

use super::Error;

/// `None` until one is named, which stands for all that there is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct AskedAspects(pub Option<Aspects>);

impl AskedAspects {
    pub fn add(&mut self, name: &str) -> Result<(), Error> {
        self.0 = Some(self.0.unwrap_or_default() | name.parse().map_err(Error::Argument)?);
        Ok(())
    }

    pub fn or_all(self) -> Aspects {
        self.0.unwrap_or(Aspects::ALL)
    }
}
