//! Hands each checked file to the writer of every report that is about it.

use std::io::{self, Write};

use ifclint_check::{Checked, Delivery};
use ifclint_model::input::Unreadable;
use ifclint_report::check::{ReportFormat, ReportWriter};

use super::destinations::Destination;

pub(super) struct Output<'d> {
    pub writer: Box<dyn ReportWriter>,
    pub destination: &'d mut Destination<ReportFormat>,
    /// The names of the files that it is confined to, if it is.
    pub only: Option<Vec<String>>,
}

pub(super) struct Outputs<'d>(pub Vec<Output<'d>>);

impl<'d> Outputs<'d> {
    fn about(&mut self, name: &String) -> impl Iterator<Item = &mut Output<'d>> {
        self.0.iter_mut().filter(|it| it.only.as_ref().is_none_or(|files| files.contains(name)))
    }

    pub fn file(&mut self, out: &mut impl Write, checked: &Checked) -> io::Result<()> {
        for Output { writer, destination, .. } in self.about(&checked.name) {
            destination.write(out, |out| writer.file(out, checked))?;
        }
        out.flush()
    }

    pub fn delivery(&mut self, out: &mut impl Write, delivery: &Delivery) -> io::Result<()> {
        for Output { writer, destination, only } in &mut self.0 {
            let own = only.as_ref().map(|files| delivery.confined_to(files));
            destination.write(out, |out| writer.delivery(out, own.as_ref().unwrap_or(delivery)))?;
        }
        Ok(())
    }

    pub fn unreadable(&mut self, out: &mut impl Write, file: &Unreadable) -> io::Result<()> {
        for Output { writer, destination, .. } in self.about(&file.name) {
            destination.write(out, |out| writer.unreadable(out, file))?;
        }
        Ok(())
    }

    pub fn finish(self, out: &mut impl Write) -> io::Result<()> {
        self.0.into_iter().try_for_each(|Output { mut writer, destination, .. }| {
            destination.finish(out, |out| writer.finish(out))
        })
    }
}
