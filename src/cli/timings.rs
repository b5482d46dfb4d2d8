//! `--timings`

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::{Duration, Instant};

use ifclint_check::rules::Layer;
use ifclint_model::words;

use crate::Report;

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

impl Timings {
    pub fn start() -> Self {
        let (parsing, binding, checking, layers, rules) = Default::default();
        Self { started: Instant::now(), parsing, binding, checking, layers, rules }
    }

    pub fn add(&mut self, report: &Report) {
        let [parsing, binding, checking] = report.steps;
        self.parsing += parsing;
        self.binding += binding;
        self.checking += checking;
        for cost in &report.checked.costs {
            *self.layers.entry(cost.layer).or_default() += cost.time;
            *self.rules.entry(cost.work.clone()).or_default() += cost.time;
        }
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
