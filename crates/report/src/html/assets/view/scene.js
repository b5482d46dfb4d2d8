// Unpacks a scene, whose layout is in pack.rs, and puts each element's vertices where it stands.

/**
 * @typedef {object} PackedScene
 * @property {string[]} texts
 * @property {PackedShape[]} shapes
 * @property {[number[], boolean, boolean, number | null, number[], number[][]][]} actors
 * @property {number[]} [files] That of each actor, in the scene of a delivery.
 * @property {[number, [number, string][], [number, Vector[]][], number[][]][]} highlights
 * @property {[number, number][]} storeys
 * @property {[Vector, Vector]} core
 * @property {number} base
 * @property {number} boxed
 * @property {number} leftOut
 */
/** @typedef {{kind: string, name: string, globalId: string, storey: string}} Identity */
/**
 * @typedef {object} Actor An element.
 * @property {string} kind
 * @property {string} name
 * @property {string} globalId
 * @property {string} storey
 * @property {string} file Its place among the files that the page lists.
 * @property {Identity[]} wholes The elements that it is a part of, the nearest first.
 * @property {boolean} isContext Whether it is also shown when it is not in colour.
 * @property {boolean} isStandIn Its shape cannot be drawn.
 * @property {boolean} isMirrored
 * @property {Shape} shape
 * @property {number} firstVertex Among the scene's positions.
 * @property {Box} box
 */
/** @typedef {{actor: Actor, points: Vector[]}} Marker A faulty point or edge. */
/**
 * @typedef {object} Emphasis A highlight. The browser has a type of that name.
 * @property {Map<Actor, string>} tints
 * @property {Marker[]} markers
 * @property {Map<string, Actor[]>} pairs The actors of each finding of a problem, by its place among them.
 */
/**
 * @typedef {object} Scene
 * @property {Actor[]} actors
 * @property {Float32Array} positions
 * @property {Map<string, Emphasis>} highlights By the key of their card.
 * @property {{name: string, height: number}[]} storeys
 * @property {Box} core The model without its terrain and its strays.
 * @property {Box} box
 * @property {number} base The project's height of the origin.
 * @property {number} boxed
 * @property {number} leftOut
 */

/**
 * @param {string} base64
 * @returns {Promise<PackedScene>}
 */
function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/**
 * @param {PackedScene} packed
 * @param {string} file That of all actors, unless the scene says otherwise.
 * @returns {Scene}
 */
function unpackScene(packed, file) {
  const [shapes, cube] = [packed.shapes.map(unpackShape), unitCube()];
  const shapeAt = (/** @type {number | null} */ index) => (index === null ? cube : shapes[index]);
  const positions = new Float32Array(packed.actors.reduce((sum, row) => sum + shapeAt(row[3]).vertices.length, 0));
  let used = 0;
  const identity = (/** @type {number[]} */ texts) => {
    const [kind, name, globalId, storey] = texts.map((index) => packed.texts[index]);
    return { kind, name, globalId, storey };
  };
  const actors = packed.actors.map(([texts, isContext, isStandIn, shapeIndex, place, wholes], row) => {
    const [shape, firstVertex] = [shapeAt(shapeIndex), used / 3];
    const box = putInPlace(shape.vertices, place, positions.subarray(used));
    used += shape.vertices.length;
    const isMirrored = dot(cross(vectorAt(place, 0), vectorAt(place, 1)), vectorAt(place, 2)) < 0;
    const names = { ...identity(texts), file: String(packed.files?.[row] ?? file), wholes: wholes.map(identity) };
    return { ...names, isContext, isStandIn, isMirrored, shape, firstVertex, box };
  });
  const highlights = new Map(packed.highlights.map(([key, tints, markers, pairs]) => [String(key), {
    tints: new Map(tints.map(([actor, tint]) => [actors[actor], tint])),
    markers: markers.map(([actor, points]) => ({ actor: actors[actor], points })),
    pairs: new Map(pairs.flatMap((rows, pair) => (rows.length > 0 ? [[String(pair), rows.map((row) => actors[row])]] : []))),
  }]));
  return {
    actors,
    positions,
    highlights,
    storeys: packed.storeys.map(([name, height]) => ({ name: packed.texts[name], height })),
    core: { min: packed.core[0], max: packed.core[1] },
    box: boxAround(actors.map((actor) => actor.box)),
    base: packed.base,
    boxed: packed.boxed,
    leftOut: packed.leftOut,
  };
}

/**
 * @param {Float32Array} vertices
 * @param {number[]} place Three axes and an origin.
 * @param {Float32Array} placed Is filled from its start.
 * @returns {Box}
 */
function putInPlace(vertices, place, placed) {
  const [min, max] = [vector(() => Infinity), vector(() => -Infinity)];
  for (let x = 0; x < vertices.length; x += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = place[axis] * vertices[x] + place[3 + axis] * vertices[x + 1]
        + place[6 + axis] * vertices[x + 2] + place[9 + axis];
      placed[x + axis] = value;
      min[axis] = Math.min(min[axis], value);
      max[axis] = Math.max(max[axis], value);
    }
  }
  return { min, max };
}
