// Which element lies under the pointer.

/** @typedef {{from: Vector, direction: Vector}} Ray */

/**
 * The first of some elements that a ray meets below the cut.
 * @param {Ray} ray
 * @param {Actor[]} actors
 * @param {Float32Array} positions
 * @param {number} cut
 * @returns {{actor: Actor, point: Vector} | undefined}
 */
function firstHit(ray, actors, positions, cut) {
  let [hit, nearest] = [/** @type {ReturnType<typeof firstHit>} */ (undefined), Infinity];
  for (const actor of actors) {
    if (distanceToBox(ray, actor.box) >= nearest) continue;
    const { triangles } = actor.shape;
    for (let first = 0; first < triangles.length; first += 3) {
      const corners = [0, 1, 2].map((corner) => vectorAt(positions, actor.firstVertex + triangles[first + corner]));
      const distance = distanceToTriangle(ray, corners);
      if (distance >= nearest) continue;
      const point = along(ray.from, ray.direction, distance);
      if (point[2] <= cut) [hit, nearest] = [{ actor, point }, distance];
    }
  }
  return hit;
}

/**
 * Infinite if the ray misses.
 * @param {Ray} ray
 * @param {Box} box
 */
function distanceToBox({ from, direction }, { min, max }) {
  let [entry, exit] = [0, Infinity];
  for (let axis = 0; axis < 3; axis++) {
    const [a, b] = [(min[axis] - from[axis]) / direction[axis], (max[axis] - from[axis]) / direction[axis]];
    entry = Math.max(entry, Math.min(a, b));
    exit = Math.min(exit, Math.max(a, b));
  }
  return entry <= exit ? entry : Infinity;
}

/**
 * By the method of Möller and Trumbore. Infinite if the ray misses.
 * @param {Ray} ray
 * @param {Vector[]} corners
 */
function distanceToTriangle({ from, direction }, [a, b, c]) {
  const [ab, ac, offset] = [minus(b, a), minus(c, a), minus(from, a)];
  const [p, q] = [cross(direction, ac), cross(offset, ab)];
  const [u, v, distance] = [dot(offset, p), dot(direction, q), dot(ac, q)].map((value) => value / dot(ab, p));
  return u >= 0 && v >= 0 && u + v <= 1 && distance > 0 ? distance : Infinity;
}
