// The meshes that elements share, and the edges that are drawn on them.

/** @typedef {{cellsPerMetre: number, vertices: number[], corners: number[]}} PackedShape */
/**
 * @typedef {object} Shape
 * @property {Float32Array} vertices
 * @property {Uint32Array} triangles Three vertices for each.
 * @property {Uint32Array} edges Two vertices for each.
 */

/** The cosine of the angle from which two faces have an edge between them. */
const SMOOTH = 0.87;

/**
 * @param {PackedShape} packed Each number is the step from the one before.
 * @returns {Shape}
 */
function unpackShape({ cellsPerMetre, vertices, corners }) {
  const cell = [0, 0, 0];
  let corner = 0;
  return shapeOf(
    Float32Array.from(vertices, (step, index) => (cell[index % 3] += step) / cellsPerMetre),
    Uint32Array.from(corners, (step) => (corner += step)),
  );
}

function unitCube() {
  const sides = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
  return shapeOf(
    new Float32Array(cornersOf({ min: [0, 0, 0], max: [1, 1, 1] }).flat()),
    new Uint32Array(sides.flatMap(([a, b, c, d]) => [a, b, c, a, c, d])),
  );
}

/**
 * An edge is drawn where two faces meet at an angle, and where a face has no neighbour.
 * @param {Float32Array} vertices
 * @param {Uint32Array} triangles
 * @returns {Shape}
 */
function shapeOf(vertices, triangles) {
  const count = vertices.length / 3;
  /** The normal of the one face so far. @type {Map<number, Vector>} */
  const unpaired = new Map();
  const edges = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => vectorAt(vertices, triangles[first + corner]));
    const normal = cross(minus(b, a), minus(c, a));
    for (let side = 0; side < 3; side++) {
      const [from, to] = [triangles[first + side], triangles[first + ((side + 1) % 3)]];
      const key = Math.min(from, to) * count + Math.max(from, to);
      const other = unpaired.get(key);
      if (!other) {
        unpaired.set(key, normal);
        continue;
      }
      unpaired.delete(key);
      if (Math.abs(dot(normal, other)) < SMOOTH * norm(normal) * norm(other)) edges.push(from, to);
    }
  }
  for (const key of unpaired.keys()) edges.push(Math.floor(key / count), key % count);
  return { vertices, triangles, edges: new Uint32Array(edges) };
}
