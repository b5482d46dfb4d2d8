//! Writes a [`Run`](super::Run), a [`Certificate`](super::Certificate) or the tasks of a suite.
//!
//! Their text may come from a model, so each writer escapes it for its own format.

pub mod certificate;
pub mod ci;
pub mod html;
pub mod run;
pub mod tasks;
