// What is drawn flat over the model: markers on faults, and dots for elements too small to see.

const MARKER_COLOUR = "#145adc";
/** In pixels. What is smaller gets a dot or a ring. */
const SPECK = 7;
/** More of either would hide the model. */
const MAX_MARKS = 400;
/** With more markers than these, a point is only a dot. */
const MAX_RINGS = 20;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Orbit} orbit
 * @param {Actor[]} actors
 * @param {(actor: Actor) => string} colourOf
 */
function drawSpecks(pen, orbit, actors, colourOf) {
  const project = orbit.projection();
  let left = MAX_MARKS;
  for (const actor of actors) {
    const { x, y, scale } = project(centreOf(actor.box));
    if (scale < 0 || scale * extentOf(actor.box) > SPECK) continue;
    pen.beginPath();
    pen.arc(x, y, SPECK / 2, 0, 2 * Math.PI);
    Object.assign(pen, { fillStyle: colourOf(actor), strokeStyle: "#fff", lineWidth: 1 });
    pen.fill();
    pen.stroke();
    if (--left === 0) break;
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Orbit} orbit
 * @param {Marker[]} markers
 */
function drawMarkers(pen, orbit, markers) {
  const project = orbit.projection();
  const seen = markers.map(({ points }) => points.map(project)).filter((pixels) => pixels.every(({ scale }) => scale > 0));
  const ring = seen.length > MAX_RINGS ? 1.5 : 10;
  pen.beginPath();
  for (const pixels of seen.slice(0, MAX_MARKS)) {
    const [{ x, y }] = pixels;
    pen.moveTo(x, y);
    for (const pixel of pixels) pen.lineTo(pixel.x + 0.01, pixel.y);
    if (pixels.every((pixel) => Math.hypot(pixel.x - x, pixel.y - y) < SPECK)) {
      pen.moveTo(x + ring, y);
      pen.arc(x, y, ring, 0, 2 * Math.PI);
    }
  }
  Object.assign(pen, { lineCap: "round", lineJoin: "round", strokeStyle: "#fff", lineWidth: 5.5 });
  pen.stroke();
  Object.assign(pen, { strokeStyle: MARKER_COLOUR, lineWidth: 3 });
  pen.stroke();
}
