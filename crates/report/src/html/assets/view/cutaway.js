// What of the models stays around a clash, which mostly lies deep within a building.

/** In metres. So far around the elements, the context stays. */
const REACH = 3;
/** Of further overlaps, nobody makes out whether something stands in front. */
const MAX_SIGHT_LINES = 50;

/**
 * The neighbours of some overlaps, without what lies above them or between them and the eye.
 * @param {Actor[]} actors
 * @param {Box[]} overlaps At least one.
 * @param {Vector} eye
 * @returns {Set<Actor>}
 */
function surroundings(actors, overlaps, eye) {
  const frame = boxAround(overlaps);
  const centre = centreOf(frame);
  const towardsEye = minus(eye, [centre[0], centre[1], eye[2]]);
  const reach = grown(frame, Math.max(REACH, extentOf(frame)));
  const sightLines = overlaps.slice(0, MAX_SIGHT_LINES).map(centreOf).map((from) => ({ from, direction: minus(eye, from) }));
  const isAbove = (/** @type {Box} */ box) => box.min[2] > centre[2] && centreOf(box)[2] > frame.max[2];
  const isInFront = (/** @type {Box} */ box) => sightLines.some((ray) => distanceToBox(ray, box) <= 1);
  const isBefore = (/** @type {Box} */ box) => box.max[2] > centre[2] && cornersOf(box).every((corner) => dot(minus(corner, centre), towardsEye) > 0);
  return new Set(actors.filter(({ box }) => meets(reach, box) && !isAbove(box) && !isBefore(box) && !isInFront(box)));
}
