// A camera that circles a target and stays upright. It starts as that of the still pictures does.

/** The tangent of half the field of view, from top to bottom. */
const SPREAD = Math.SQRT2 - 1;
/** In radians: clockwise from north, and down from level. */
const FIRST_HEADING = 0.54;
const FIRST_PITCH = 0.56;
/** The share of the view that a fitted box fills. */
const FILL = 0.85;
/** In metres. */
const MIN_DISTANCE = 0.02;

class Orbit {
  /** @type {Vector} */
  target = [0, 0, 0];
  distance = 1;
  heading = FIRST_HEADING;
  pitch = FIRST_PITCH;

  /** @param {HTMLElement} screen Pixels are counted from its top left corner. */
  constructor(screen) {
    this.screen = screen;
  }

  /** Right, up and ahead. @returns {Vector[]} */
  get axes() {
    const [sin, cos, level] = [Math.sin(this.heading), Math.cos(this.heading), Math.cos(this.pitch)];
    /** @type {Vector[]} */
    const [right, ahead] = [[cos, -sin, 0], [sin * level, cos * level, -Math.sin(this.pitch)]];
    return [right, cross(right, ahead), ahead];
  }

  get eye() {
    return along(this.target, this.axes[2], -this.distance);
  }

  /** In pixels. */
  get focalLength() {
    return this.screen.clientHeight / 2 / SPREAD;
  }

  get aspect() {
    return this.screen.clientWidth / this.screen.clientHeight || 1;
  }

  /**
   * Each side of the field of view is a plane, which is pushed in until it touches a corner.
   * @param {Box[]} boxes
   * @param {number} covered The share of the screen's height, at the bottom, that is to stay free.
   */
  fit(boxes, covered) {
    const { axes } = this;
    const lowSlope = [this.aspect * FILL, FILL - 2 * covered, 0].map((share) => share * SPREAD);
    const highSlope = [this.aspect * FILL, FILL, 0].map((share) => share * SPREAD);
    const [low, high] = [vector(() => Infinity), vector(() => -Infinity)];
    for (const corner of boxes.flatMap(cornersOf)) {
      const seen = axes.map((axis) => dot(corner, axis));
      for (let axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], seen[axis] + lowSlope[axis] * seen[2]);
        high[axis] = Math.max(high[axis], seen[axis] - highSlope[axis] * seen[2]);
      }
    }
    const depths = [0, 1].map((axis) => (low[axis] - high[axis]) / (lowSlope[axis] + highSlope[axis]));
    const eyeDepth = Math.min(...depths, low[2] - MIN_DISTANCE);
    const middle = vector((axis) => (low[axis] + high[axis] + (highSlope[axis] - lowSlope[axis]) * eyeDepth) / 2);
    this.target = axes.reduce((point, direction, axis) => along(point, direction, middle[axis]), vector(() => 0));
    this.distance = middle[2] - eyeDepth;
  }

  /**
   * @param {number} heading
   * @param {number} pitch
   */
  face(heading, pitch) {
    this.heading = heading;
    this.pitch = clamp(pitch, -Math.PI / 2, Math.PI / 2);
  }

  /**
   * Drags the model by some pixels.
   * @param {number} across
   * @param {number} down
   */
  move(across, down) {
    const [[right, up], scale] = [this.axes, this.distance / this.focalLength];
    this.target = along(along(this.target, right, -across * scale), up, down * scale);
  }

  /**
   * @param {number} factor Below one comes nearer.
   * @param {Vector} point It stays where it is on the screen, and its depth becomes the target's.
   */
  zoom(factor, point) {
    const [eye, ahead] = [along(point, minus(this.eye, point), factor), this.axes[2]];
    this.distance = Math.max(MIN_DISTANCE, dot(minus(point, eye), ahead));
    this.target = along(eye, ahead, this.distance);
  }

  /**
   * One step along it goes one metre ahead.
   * @param {number} x
   * @param {number} y
   * @returns {Ray}
   */
  rayThrough(x, y) {
    const [right, up, ahead] = this.axes;
    const [across, down] = [x - this.screen.clientWidth / 2, y - this.screen.clientHeight / 2];
    const direction = along(along(ahead, right, across / this.focalLength), up, -down / this.focalLength);
    return { from: this.eye, direction };
  }

  /**
   * Gives a point's pixel, and how many pixels a metre is there. That is negative behind the camera.
   * @returns {(point: Vector) => {x: number, y: number, scale: number}}
   */
  projection() {
    const { eye, focalLength, axes: [right, up, ahead], screen: { clientWidth, clientHeight } } = this;
    return (point) => {
      const offset = minus(point, eye);
      const scale = focalLength / dot(offset, ahead);
      return { x: clientWidth / 2 + dot(offset, right) * scale, y: clientHeight / 2 - dot(offset, up) * scale, scale };
    };
  }
}
