//! Solves the equations of a mesh by nested dissection.
//!
//! The triangles are halved again and again. Two halves are joined into one small dense matrix, a
//! [`Front`], from which the nodes that no other triangle has are eliminated. That is all a section
//! needs, and spares the build a library of linear algebra.

use glam::DVec2;

use super::Unsolved;
use super::triangle::{CubicTriangle, NODES};

/// The work on a front grows with the cube of this.
const MAX_FRONT: usize = 3_000;

/// The lower half of a symmetric matrix, row by row.
#[derive(Default)]
struct Front {
    nodes: Vec<usize>,
    entries: Vec<f64>,
}

fn row_start(row: usize) -> usize {
    row * (row + 1) / 2
}

/// The rows of a front's last nodes, as they were when they were eliminated.
struct EliminatedRows {
    nodes: Vec<usize>,
    /// How many of the first nodes stayed in the front.
    kept: usize,
    entries: Vec<f64>,
}

impl EliminatedRows {
    /// Each row's node, the nodes before it with their entries, and its diagonal.
    fn rows(
        &self,
    ) -> impl DoubleEndedIterator<Item = (usize, impl Iterator<Item = (usize, f64)>, f64)> {
        (self.kept..self.nodes.len()).map(|row| {
            let entries = &self.entries[row_start(row) - row_start(self.kept)..][..=row];
            let left = self.nodes[..row].iter().copied().zip(entries.iter().copied());
            (self.nodes[row], left, entries[row])
        })
    }
}

/// Laplace's operator on a mesh, ready to be solved for any load.
pub(super) struct Factors {
    steps: Vec<EliminatedRows>,
    /// For each node, how many triangles and fronts that are not yet joined have it.
    holders: Vec<usize>,
    /// For each node, its row in the front that is being made.
    rows: Vec<usize>,
}

impl Factors {
    pub fn of(triangles: &[CubicTriangle], node_count: usize) -> Result<Self, Unsolved> {
        let mut factors =
            Self { steps: Vec::new(), holders: vec![0; node_count], rows: vec![0; node_count] };
        triangles
            .iter()
            .flat_map(|triangle| triangle.nodes)
            .for_each(|node| factors.holders[node] += 1);
        // The operator leaves a constant open, so a spring holds the first node.
        let spring = Front { nodes: vec![0], entries: vec![1.0] };
        *factors.holders.first_mut().ok_or(Unsolved::NoArea)? += 1;
        let whole = factors.condense(&mut Vec::from_iter(triangles))?;
        factors.join([whole, spring])?;
        Ok(factors)
    }

    /// Takes and gives a value for each node.
    pub fn solve(&self, mut values: Vec<f64>) -> Vec<f64> {
        for (node, left, diagonal) in self.steps.iter().flat_map(|step| step.rows().rev()) {
            let share = values[node] / diagonal;
            left.for_each(|(other, entry)| values[other] -= entry * share);
        }
        for (node, left, diagonal) in self.steps.iter().rev().flat_map(EliminatedRows::rows) {
            let known: f64 = left.map(|(other, entry)| entry * values[other]).sum();
            values[node] = (values[node] - known) / diagonal;
        }
        values
    }

    fn condense(&mut self, triangles: &mut [&CubicTriangle]) -> Result<Front, Unsolved> {
        match triangles {
            [] => return Ok(Front::default()),
            [only] => return Ok(stiffness(only)),
            _ => {}
        }
        let corners = || triangles.iter().map(|triangle| triangle.corners[0]);
        let size = corners().fold(DVec2::MIN, DVec2::max) - corners().fold(DVec2::MAX, DVec2::min);
        let (axis, middle) = (size.max_position(), triangles.len() / 2);
        let place = |triangle: &CubicTriangle| {
            triangle.corners.iter().map(|corner| corner[axis]).sum::<f64>()
        };
        triangles.select_nth_unstable_by(middle, |a, b| place(a).total_cmp(&place(b)));
        let (lower, upper) = triangles.split_at_mut(middle);
        let halves = [self.condense(lower)?, self.condense(upper)?];
        self.join(halves)
    }

    fn join(&mut self, halves: [Front; 2]) -> Result<Front, Unsolved> {
        let mut nodes = [&halves[0].nodes[..], &halves[1].nodes].concat();
        nodes.sort_unstable();
        // A node that both halves have loses one holder.
        for &[node, next] in nodes.array_windows() {
            self.holders[node] -= usize::from(node == next);
        }
        nodes.dedup();
        if nodes.len() > MAX_FRONT {
            return Err(Unsolved::TooFine);
        }
        // The nodes that nothing else has go last, to be eliminated.
        nodes.sort_by_key(|&node| self.holders[node] == 1);
        nodes.iter().enumerate().for_each(|(row, &node)| self.rows[node] = row);
        let mut entries = vec![0.0; row_start(nodes.len())];
        for half in &halves {
            for (index, row) in half.nodes.iter().map(|&node| self.rows[node]).enumerate() {
                for (&other, entry) in
                    half.nodes[..=index].iter().zip(&half.entries[row_start(index)..])
                {
                    let column = self.rows[other];
                    entries[row_start(row.max(column)) + row.min(column)] += entry;
                }
            }
        }
        let kept = nodes.partition_point(|&node| self.holders[node] > 1);
        (kept..nodes.len()).rev().try_for_each(|row| eliminate(&mut entries, row))?;
        let front_nodes = nodes[..kept].to_vec();
        self.steps.push(EliminatedRows {
            nodes,
            kept,
            entries: entries.split_off(row_start(kept)),
        });
        Ok(Front { nodes: front_nodes, entries })
    }
}

/// Takes a row out of those before it.
fn eliminate(entries: &mut [f64], row: usize) -> Result<(), Unsolved> {
    let (earlier, own) = entries.split_at_mut(row_start(row));
    let diagonal = Some(own[row]).filter(|&diagonal| diagonal > 0.0).ok_or(Unsolved::TooFine)?;
    for other in (0..row).filter(|&other| own[other] != 0.0) {
        let share = own[other] / diagonal;
        let targets = earlier[row_start(other)..][..=other].iter_mut();
        targets.zip(&*own).for_each(|(target, entry)| *target -= share * entry);
    }
    Ok(())
}

fn stiffness(triangle: &CubicTriangle) -> Front {
    let mut entries = vec![0.0; row_start(NODES)];
    for at in triangle.samples() {
        let gradients = at.gradients();
        for (row, gradient) in gradients.iter().enumerate() {
            let targets = entries[row_start(row)..][..=row].iter_mut();
            targets
                .zip(gradients)
                .for_each(|(entry, other)| *entry += at.weight * gradient.dot(other));
        }
    }
    Front { nodes: triangle.nodes.into(), entries }
}
