// Points, directions and boxes, in metres, with z up.

/** @typedef {[number, number, number]} Vector */
/** @typedef {{min: Vector, max: Vector}} Box */

/** @type {(make: (axis: number) => number) => Vector} */
const vector = (make) => [make(0), make(1), make(2)];
/** @type {(numbers: ArrayLike<number>, index: number) => Vector} */
const vectorAt = (numbers, index) => [numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]];
/** @type {(from: Vector, direction: Vector, times: number) => Vector} */
const along = (from, direction, times) => vector((axis) => from[axis] + direction[axis] * times);
/** @type {(a: Vector, b: Vector) => Vector} */
const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
/** @type {(a: Vector, b: Vector) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vector, b: Vector) => Vector} */
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: Vector) => number} */
const norm = (a) => Math.sqrt(dot(a, a));
/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @type {(box: Box) => Vector} */
const centreOf = ({ min, max }) => vector((axis) => (min[axis] + max[axis]) / 2);
/** From corner to corner. @type {(box: Box) => number} */
const extentOf = ({ min, max }) => norm(minus(max, min));
/** @type {(box: Box) => Vector[]} */
const cornersOf = ({ min, max }) =>
  Array.from({ length: 8 }, (_, bits) => vector((axis) => ((bits >> axis) & 1 ? max : min)[axis]));
/** @type {(box: Box, margin: number) => Box} */
const grown = ({ min, max }, margin) => ({ min: along(min, [1, 1, 1], -margin), max: along(max, [1, 1, 1], margin) });
/** @type {(outer: Box, inner: Box) => boolean} */
const holds = (outer, inner) => [0, 1, 2].every((axis) => outer.min[axis] <= inner.min[axis] && inner.max[axis] <= outer.max[axis]);
/** @type {(one: Box, other: Box) => boolean} */
const meets = (one, other) => [0, 1, 2].every((axis) => one.min[axis] <= other.max[axis] && other.min[axis] <= one.max[axis]);

/**
 * @param {Box[]} boxes At least one.
 * @returns {Box}
 */
function boxAround(boxes) {
  return boxes.reduce((a, b) => ({
    min: vector((axis) => Math.min(a.min[axis], b.min[axis])),
    max: vector((axis) => Math.max(a.max[axis], b.max[axis])),
  }));
}
