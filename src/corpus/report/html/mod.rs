//! The same as web pages. `task_picture` illustrates `tasks`.

mod certificate;
mod run;
mod task_picture;
mod tasks;

pub use certificate::certificate;
pub use run::run;
pub use tasks::tasks;
