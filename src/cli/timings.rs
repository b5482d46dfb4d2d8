//! `--timings`

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::{Duration, Instant};

use ifclint_check::rules::Layer;
use ifclint_check::{Checked, Checker};
use ifclint_model::document::DocumentError;
use ifclint_model::{Model, Records, words};

const SLOWEST_RULES: usize = 20;

/// The time spent on all files so far.
pub(super) struct Timings {
    started: Instant,
    parsing: Duration,
    binding: Duration,
    checking: Duration,
    layers: BTreeMap<Layer, Duration>,
    rules: BTreeMap<String, Duration>,
}

fn timed<T>(total: &mut Duration, work: impl FnOnce() -> T) -> T {
    let started = Instant::now();
    let result = work();
    *total += started.elapsed();
    result
}

impl Timings {
    pub fn start() -> Self {
        let (parsing, binding, checking, layers, rules) = Default::default();
        Self { started: Instant::now(), parsing, binding, checking, layers, rules }
    }

    pub fn check(
        &mut self,
        checker: &Checker,
        name: String,
        bytes: Vec<u8>,
    ) -> Result<Checked, Box<DocumentError>> {
        let records = timed(&mut self.parsing, || Records::read(bytes));
        let model = timed(&mut self.binding, || Model::bind(records));
        let mut checked = timed(&mut self.checking, || checker.check(name, model))?;
        for cost in checked.costs.drain(..) {
            *self.layers.entry(cost.layer).or_default() += cost.time;
            *self.rules.entry(cost.work).or_default() += cost.time;
        }
        Ok(checked)
    }

    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let other =
            self.started.elapsed().saturating_sub(self.parsing + self.binding + self.checking);
        let steps = [
            ("parsing (syntax)", self.parsing),
            ("finding entities", self.binding),
            ("checking", self.checking),
            ("reading and reporting", other),
        ];
        let layers: Vec<_> =
            self.layers.iter().map(|(layer, time)| (layer.name(), *time)).collect();
        let mut rules: Vec<_> =
            self.rules.iter().map(|(rule, time)| (rule.as_str(), *time)).collect();
        rules.sort_by_key(|&(_, time)| std::cmp::Reverse(time));
        rules.truncate(SLOWEST_RULES);
        let tables = [
            ("Steps", &steps[..]),
            ("Layers (YAML rules are summed over threads)", &layers),
            ("Slowest rules", &rules),
        ];
        for (heading, rows) in tables {
            writeln!(out, "{heading}:")?;
            for (name, time) in rows {
                writeln!(out, "{:10.1} ms  {}", time.as_secs_f64() * 1e3, words::printable(name))?;
            }
        }
        Ok(())
    }
}
