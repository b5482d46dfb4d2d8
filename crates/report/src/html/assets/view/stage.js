// The two canvases: what is on them, and how they answer the pointer. It knows nothing of the page.

/**
 * @typedef {object} Cast What is shown.
 * @property {Actor[]} context In pale grey.
 * @property {Map<Actor, string>} colours The focus, each with a colour such as `#e2383e`.
 * @property {Set<Actor>} ghosts Those of the focus that hide nothing.
 * @property {Actor[]} embedded Those of the focus that may lie within another, and are drawn once more as ghosts.
 * @property {Set<Actor>} overlaps Those of the focus that nothing hides.
 * @property {Set<Actor>} picked Some of the focus, or none. The others fade, so that these show through them too.
 * @property {Marker[]} markers
 */

const PALE = "#e9ecf0";
/** How much of its colour the focus keeps beside a picked element. */
const FADED = 0.3;
const CUT_FACE = "#6b7480";
/** In metres. An element is shown with at least this much room. */
const MIN_FRAME = 1;
const RADIANS_PER_PIXEL = 0.007;

/** @type {(colour: string) => Vector} */
const channels = (colour) => vector((channel) => parseInt(colour.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255);

/** @type {() => Layers} */
const noLayers = () => ({ context: [], focus: [], ghosts: [], overlaps: [], insides: [] });

class Stage {
  /** @type {Cast} */
  cast = { context: [], colours: new Map(), ghosts: new Set(), embedded: [], overlaps: new Set(), picked: new Set(), markers: [] };
  layers = noLayers();
  /** @type {Scene | undefined} */
  scene;
  cut = Infinity;
  isDue = false;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {CanvasRenderingContext2D} pen Its canvas lies over that of `gl`.
   * @param {(actor: Actor | undefined) => void} onPick
   */
  constructor(gl, pen, onPick) {
    this.canvas = /** @type {HTMLCanvasElement} */ (gl.canvas);
    this.pen = pen;
    this.painter = new Painter(gl);
    this.orbit = new Orbit(this.canvas);
    /** @type {Moves} */
    const moves = {
      turn: (across, down) => this.look((orbit) =>
        orbit.face(orbit.heading + across * RADIANS_PER_PIXEL, orbit.pitch + down * RADIANS_PER_PIXEL)),
      move: (across, down) => this.look((orbit) => orbit.move(across, down)),
      zoom: (factor, x, y) => this.look((orbit) => {
        const { from, direction } = orbit.rayThrough(x, y);
        orbit.zoom(factor, this.hit(x, y)?.point ?? along(from, direction, orbit.distance));
      }),
      pick: (x, y) => onPick(this.hit(x, y)?.actor),
    };
    followPointers(this.canvas, moves);
    followKeys(this.canvas, moves);
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
    // A browser takes the context away when the machine sleeps, and gives it back only if asked.
    this.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    this.canvas.addEventListener("webglcontextrestored", () => {
      this.painter = new Painter(gl);
      this.layers = noLayers();
      if (this.scene) this.load(this.scene);
      this.show(this.cast);
    });
  }

  /** @param {Scene} scene */
  load(scene) {
    this.scene = scene;
    this.painter.load(scene.positions);
  }

  /** @param {Cast} cast */
  show(cast) {
    const { context, colours, ghosts, embedded, overlaps, picked } = cast;
    const pale = channels(PALE);
    /** @type {(actors: Actor[], strength: number) => Batch[]} */
    const batches = (actors, strength) => [...new Set(actors.map((actor) => colours.get(actor) ?? PALE))].map((colour) => {
      const own = actors.filter((actor) => colours.get(actor) === colour);
      return this.painter.batch(own, along(pale, minus(channels(colour), pale), strength));
    });
    const solid = [...colours.keys()].filter((actor) => !ghosts.has(actor) && !overlaps.has(actor));
    const faded = picked.size > 0 ? solid.filter((actor) => !picked.has(actor)) : [];
    this.painter.release(Object.values(this.layers).flat());
    this.layers = {
      context: [this.painter.batch(context, pale), ...batches(faded, FADED)],
      focus: batches(picked.size > 0 ? solid.filter((actor) => picked.has(actor)) : solid, 1),
      ghosts: batches([...ghosts, ...embedded], 1),
      overlaps: batches([...overlaps], 1),
      insides: [],
    };
    this.cast = cast;
    this.cutAt(this.cut);
  }

  /** @param {number} height */
  cutAt(height) {
    const { context, colours, ghosts } = this.cast;
    const solid = [...context, ...colours.keys()].filter((actor) => !ghosts.has(actor));
    const opened = solid.filter(({ box }) => box.min[2] < height && height < box.max[2]);
    this.painter.release(this.layers.insides);
    this.layers.insides = [this.painter.batch(opened, channels(CUT_FACE))];
    this.cut = height;
    this.redraw();
  }

  /** @param {(orbit: Orbit) => void} move */
  look(move) {
    move(this.orbit);
    this.redraw();
  }

  /**
   * Zooms to some boxes, with more room around them the smaller they are.
   * @param {Box[]} boxes At least one.
   * @param {number} covered How many pixels at the bottom are hidden.
   */
  frame(boxes, covered) {
    const [extent, whole] = [extentOf(boxAround(boxes)), this.scene ? extentOf(this.scene.core) : 0];
    const margin = 0.15 * clamp(whole - extent, 0, extent) + Math.max(0, MIN_FRAME - extent) / 2;
    this.look((orbit) => orbit.fit(boxes.map((box) => grown(box, margin)), covered / this.canvas.clientHeight));
  }

  /**
   * @param {number} heading
   * @param {number} pitch
   */
  showAll(heading, pitch) {
    if (!this.scene) return;
    const core = grown(this.scene.core, 0.01);
    const boxes = this.scene.actors.map((actor) => actor.box).filter((box) => holds(core, box));
    this.orbit.face(heading, pitch);
    this.look((orbit) => orbit.fit(boxes.length > 0 ? boxes : [core], 0));
  }

  /**
   * The focus comes first, since it is seen through the context.
   * @param {number} x
   * @param {number} y
   */
  hit(x, y) {
    const { scene, cut, cast } = this;
    const among = (/** @type {Actor[]} */ actors) => scene && firstHit(this.orbit.rayThrough(x, y), actors, scene.positions, cut);
    const elements = [...cast.colours.keys()].filter((actor) => !cast.overlaps.has(actor));
    return among([...cast.picked]) ?? among(elements) ?? this.speckAt(x, y) ?? among(cast.context);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  speckAt(x, y) {
    const project = this.orbit.projection();
    const actor = this.focusBelowCut().filter((it) => !this.cast.overlaps.has(it)).find(({ box }) => {
      const pixel = project(centreOf(box));
      return pixel.scale > 0 && Math.hypot(pixel.x - x, pixel.y - y) < SPECK;
    });
    return actor && { actor, point: centreOf(actor.box) };
  }

  focusBelowCut() {
    return [...this.cast.colours.keys()].filter(({ box }) => box.min[2] < this.cut);
  }

  redraw() {
    if (!this.isDue) requestAnimationFrame(() => this.draw());
    this.isDue = true;
  }

  draw() {
    const { canvas, pen, orbit, cast, cut } = this;
    this.isDue = false;
    if (!this.scene || canvas.clientWidth === 0) return;
    const ratio = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((pixels) => Math.round(pixels * ratio));
    for (const surface of [canvas, pen.canvas]) {
      if (surface.width !== width || surface.height !== height) Object.assign(surface, { width, height });
    }
    this.painter.paint(this.layers, orbit, this.scene.box, cut);
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
    // Chromium may go on showing an earlier frame if nothing is drawn.
    pen.fillStyle = "#00000001";
    pen.fillRect(0, 0, 1, 1);
    drawSpecks(pen, orbit, this.focusBelowCut(), (actor) => cast.colours.get(actor) ?? PALE);
    drawMarkers(pen, orbit, cast.markers.filter(({ points }) => points.some((point) => point[2] <= cut)));
  }
}
