//! Measures the surface that a moving outline traces.
//!
//! A [`Sweep`] is a profile, or two if it tapers, and a row of [`Motion`]s. The sides and the end
//! faces of each motion are added to one [`Integral`]. Its mesh is made in `stations`.
//!
//! The quadrature is exact for straight edges on straight paths, and good to about twelve digits
//! for circular ones. It is one method for every sweep, under any mapping.

use std::f64::consts::PI;
use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};

use super::section::{Placed, outline_bounds};
use super::turn::Turn;
use crate::mesh::{Box3, Integral, Measures};
use crate::profile::Profile;
use crate::quadrature::{GAUSS_3, quadrature};
use crate::{Contour, Fingerprint, Outline};

#[derive(Clone, Copy)]
pub(super) enum Motion {
    /// Each point goes straight from its place in one frame to that in the other.
    Straight([DAffine3; 2]),
    /// The frame turns about an axis that lies in its xy plane.
    Turn(DAffine3, Turn),
}

impl Motion {
    pub fn frame(&self, share: f64) -> DAffine3 {
        match self {
            Self::Straight([start, end]) => {
                let column = |of: fn(&DAffine3) -> DVec3| of(start).lerp(of(end), share);
                let (x, y) = (column(|it| it.x_axis), column(|it| it.y_axis));
                DAffine3::from_cols(x, y, start.z_axis, column(|it| it.translation))
            }
            Self::Turn(start, turn) => turn.motion(share) * *start,
        }
    }

    pub fn angle(&self) -> f64 {
        if let Self::Turn(_, turn) = self { turn.angle } else { 0.0 }
    }

    /// How fast a point of the outline travels; `moved` is where it has got to.
    fn velocity(&self, point: DVec3, moved: DVec3) -> DVec3 {
        match self {
            Self::Straight([start, end]) => {
                end.transform_point3(point) - start.transform_point3(point)
            }
            Self::Turn(_, turn) => turn.axis.cross(moved - turn.pivot) * turn.angle,
        }
    }

    /// The shares at which the outline may reach furthest along an axis of the project.
    fn extreme_shares(&self, place: &DAffine3) -> Vec<f64> {
        let mut shares = vec![0.0, 1.0];
        if let Self::Turn(start, turn) = self {
            // Every point lies in one plane with the axis, so all of them peak together.
            let [outward, onward] = [start.z_axis.cross(turn.axis), start.z_axis];
            let onward = onward * turn.axis.cross(outward).dot(onward).signum();
            let [outward, onward] = [outward, onward].map(|vector| place.transform_vector3(vector));
            let peaks = (0..3).map(|axis| onward[axis].atan2(outward[axis]).rem_euclid(PI));
            shares.extend(
                peaks
                    .flat_map(|peak| [peak, peak + PI])
                    .map(|angle| angle / turn.angle)
                    .filter(|&share| share < 1.0),
            );
        }
        shares
    }
}

pub(super) struct Sweep {
    /// If they differ, there is one motion, and their contours pair up segment by segment.
    pub ends: [Arc<Profile>; 2],
    pub motions: Vec<Motion>,
    pub is_solid: bool,
    /// It ends where it began, so that its end faces lie inside it.
    pub is_ring: bool,
    /// Its outline is a disk, so that the frames of its motions need not agree on which way is up.
    pub is_round: bool,
}

impl Sweep {
    /// A solid that is neither a ring nor round.
    pub fn new(ends: [Arc<Profile>; 2], motions: Vec<Motion>) -> Self {
        Self { ends, motions, is_solid: true, is_ring: false, is_round: false }
    }

    pub fn prism(start: &Placed, by: DVec3) -> Self {
        let motion = Motion::Straight([start.frame, DAffine3::from_translation(by) * start.frame]);
        Self::new([start.profile.clone(), start.profile.clone()], vec![motion])
    }

    pub fn end_sections(&self, place: &DAffine3) -> Vec<Placed> {
        let frames = [
            self.motions.first().map(|it| it.frame(0.0)),
            self.motions.last().map(|it| it.frame(1.0)),
        ];
        let sections = self.ends.iter().zip(frames);
        sections
            .filter_map(|(profile, frame)| Some(Placed::new(profile.clone(), *place * frame?)))
            .collect()
    }

    /// Of the way that the middle of the outline takes, which is the same however it is placed.
    pub fn path_fingerprint(&self, place: &DAffine3) -> Fingerprint {
        let steps = || self.ends[0].outline.contours.iter().flat_map(Contour::steps);
        let perimeter: f64 = steps().map(|(_, step)| step.length()).sum();
        let middle: DVec2 = steps().map(|(point, step)| point * step.length() / perimeter).sum();
        let stations =
            self.motions.iter().flat_map(|motion| [0.0, 0.5, 1.0].map(|share| motion.frame(share)));
        let points = stations.map(|frame| (*place * frame).transform_point3(middle.extend(0.0)));
        Fingerprint::of_points(&points.collect::<Vec<_>>()).finite()
    }

    pub fn measures(&self, place: &DAffine3) -> Option<Measures> {
        let mut integral = Integral::within(self.bounds(place)?);
        for (index, motion) in self.motions.iter().enumerate() {
            self.add_sides(motion, place, &mut integral);
            if !self.is_solid {
                continue;
            }
            // Each stretch is closed by faces of its own, which do not show where two meet.
            let (is_first, is_last) = (index == 0, index + 1 == self.motions.len());
            let caps = [
                Cap { share: 0.0, side: -1.0, shows: is_first && !self.is_ring },
                Cap { share: 1.0, side: 1.0, shows: is_last && !self.is_ring },
            ];
            for (cap, profile) in caps.into_iter().zip(&self.ends) {
                let frame = *place * motion.frame(cap.share);
                add_cap(&profile.outline, &frame, cap, &mut integral);
            }
        }
        Some(integral.measures(self.is_solid)).filter(Measures::is_finite)
    }

    pub fn is_tapered(&self) -> bool {
        !Arc::ptr_eq(&self.ends[0], &self.ends[1])
    }

    fn bounds(&self, place: &DAffine3) -> Option<Box3> {
        let boxes = self.motions.iter().flat_map(|motion| {
            let at = |share| {
                let outline = &self.ends[usize::from(share == 1.0)].outline;
                outline_bounds(outline, &(*place * motion.frame(share)))
            };
            if self.is_tapered() && motion.angle() > 0.0 {
                vec![at(0.0), at(1.0), self.sampled_bounds(motion, place)]
            } else {
                motion.extreme_shares(place).into_iter().map(at).collect()
            }
        });
        boxes.flatten().reduce(Box3::union)
    }

    /// A tapered turn has no closed form.
    fn sampled_bounds(&self, motion: &Motion, place: &DAffine3) -> Option<Box3> {
        const STEPS_PER_RADIAN: f64 = 121.0;
        let shares = |angle: f64| {
            let steps = (angle * STEPS_PER_RADIAN).ceil().max(1.0);
            (0..=steps as u32).map(move |step| f64::from(step) / steps)
        };
        let pairs = self.ends[0].outline.segments().zip(self.ends[1].outline.segments());
        let rails = pairs.flat_map(|(a, b)| {
            shares(a.sweep().max(b.sweep())).map(|at| (a.point(at), b.point(at)))
        });
        let rails: Vec<_> = rails.collect();
        Box3::around(shares(motion.angle()).flat_map(|share| {
            let frame = *place * motion.frame(share);
            rails
                .iter()
                .map(move |(from, to)| frame.transform_point3(from.lerp(*to, share).extend(0.0)))
        }))
    }

    fn add_sides(&self, motion: &Motion, place: &DAffine3, integral: &mut Integral) {
        let stations = quadrature(motion.angle()).into_iter();
        let stations: Vec<_> =
            stations.map(|(share, weight)| (share, weight, motion.frame(share))).collect();
        for (first, last) in self.ends[0].outline.segments().zip(self.ends[1].outline.segments()) {
            for (at, width) in quadrature(first.sweep().max(last.sweep())) {
                let [from, to] = [first, last].map(|segment| segment.point(at).extend(0.0));
                let [from_edge, to_edge] =
                    [first, last].map(|segment| segment.velocity(at).extend(0.0));
                for &(share, weight, ref frame) in &stations {
                    let point = from.lerp(to, share);
                    let moved = frame.transform_point3(point);
                    let across = frame.transform_vector3(from_edge.lerp(to_edge, share));
                    let along = motion.velocity(point, moved) + frame.transform_vector3(to - from);
                    let normal =
                        place.transform_vector3(across).cross(place.transform_vector3(along))
                            * (width * weight);
                    integral.add(place.transform_point3(moved), normal, normal.length());
                }
            }
        }
    }
}

/// The face that closes one end of a motion.
#[derive(Clone, Copy)]
struct Cap {
    share: f64,
    /// 1 if it faces the way of the motion, and -1 if it faces back.
    side: f64,
    /// Whether it counts towards the area.
    shows: bool,
}

/// Adds the face inside an outline, as a fan from a point of each contour.
fn add_cap(outline: &Outline, frame: &DAffine3, cap: Cap, integral: &mut Integral) {
    let unit = frame.x_axis.cross(frame.y_axis) * cap.side;
    let shown = if cap.shows { unit.length() } else { 0.0 };
    for contour in &outline.contours {
        let hub = contour.segments.first().map(|it| it.point(0.0)).unwrap_or_default();
        for (rim, step) in contour.steps() {
            for (share, weight) in GAUSS_3 {
                let area = (rim - hub).perp_dot(step) * share * weight;
                integral.add(
                    frame.transform_point3(hub.lerp(rim, share).extend(0.0)),
                    unit * area,
                    shown * area,
                );
            }
        }
    }
}
