// Highlights that are made of others: all of them together, or a part of one.

/** The tint of what two elements share. Such an actor is no element, and cannot be picked. */
const OVERLAP = "overlap";

/**
 * All highlights as one. An element that has several tints keeps the first in `order`.
 * @param {Emphasis[]} highlights
 * @param {string[]} order
 * @returns {Emphasis}
 */
function allHighlights(highlights, order) {
  const tints = new Map();
  for (const highlight of highlights) {
    for (const [actor, tint] of highlight.tints) {
      if (!tints.has(actor) || order.indexOf(tint) < order.indexOf(tints.get(actor))) tints.set(actor, tint);
    }
  }
  return { tints, markers: highlights.flatMap(({ markers }) => markers), pairs: new Map() };
}

/**
 * @param {Emphasis} highlight
 * @param {(actor: Actor) => boolean} isKept
 * @returns {Emphasis}
 */
function withActors({ tints, markers, pairs }, isKept) {
  return {
    tints: new Map([...tints].filter(([actor]) => isKept(actor))),
    markers: markers.filter(({ actor }) => isKept(actor)),
    pairs,
  };
}

/**
 * @param {Emphasis} highlight
 * @param {(pair: string) => boolean} isKept
 * @returns {Emphasis}
 */
function withPairs(highlight, isKept) {
  const pairs = new Map([...highlight.pairs].filter(([pair]) => isKept(pair)));
  const actors = new Set([...pairs.values()].flat());
  return { ...withActors(highlight, (actor) => actors.has(actor)), pairs };
}

/**
 * An overlap goes with either of its elements.
 * @param {Emphasis} highlight
 * @param {Set<string>} files
 * @returns {Emphasis}
 */
function withoutFiles(highlight, files) {
  if (files.size === 0) return highlight;
  const broken = [...highlight.pairs.values()].filter((actors) => actors.some(({ file }) => files.has(file)));
  const overlaps = new Set(broken.flat().filter((actor) => highlight.tints.get(actor) === OVERLAP));
  return withActors(highlight, (actor) => !files.has(actor.file) && !overlaps.has(actor));
}
