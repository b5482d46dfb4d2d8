//! Reports as web pages: each one file, which makes no request.
//!
//! Each page has a module that turns results into values for its template in `templates/`. `page`
//! fills the template and puts in the styles and scripts from `assets/`. It also sets how many
//! bytes a page may list; what does not fit is only counted.
//!
//! `view` is the 3D view of `check` and `diff`, and `shape` shows a changed outline.

mod acceptance;
mod check;
mod diff;
mod failure;
pub mod page;
mod scorecard;
pub mod shape;
mod view;

pub use acceptance::{Term, Terms, acceptance};
pub use check::Html;
pub use diff::diff;
pub use failure::failure;
pub use scorecard::scorecard;
