//! Reports as web pages: each one file, which makes no request.

mod certificate;
mod check;
mod diff;
mod page;
mod run;
mod scorecard;
mod shape;
mod task_picture;
mod tasks;
mod view;

pub use certificate::certificate;
pub use check::Html;
pub use diff::diff;
pub use run::run;
pub use scorecard::scorecard;
pub use tasks::tasks;
