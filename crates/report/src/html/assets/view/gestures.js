// Turns what a mouse, fingers or keys do into moves of the camera.

/**
 * @typedef {object} Moves All in pixels.
 * @property {(across: number, down: number) => void} turn
 * @property {(across: number, down: number) => void} move
 * @property {(factor: number, x: number, y: number) => void} zoom
 * @property {(x: number, y: number) => void} pick
 */

/** A pointer that travels no more pixels than these has clicked. */
const CLICK_SLACK = 4;
/** How far an arrow key drags. */
const KEY_STEP = 24;

/**
 * @param {HTMLElement} screen
 * @param {Moves} moves
 */
function followPointers(screen, moves) {
  /** @type {Map<number, {x: number, y: number}>} */
  const pressed = new Map();
  let travelled = 0;
  screen.addEventListener("pointerdown", ({ pointerId, offsetX, offsetY }) => {
    screen.setPointerCapture(pointerId);
    travelled = pressed.size === 0 ? 0 : Infinity;
    pressed.set(pointerId, { x: offsetX, y: offsetY });
  });
  screen.addEventListener("pointermove", ({ pointerId, offsetX: x, offsetY: y, buttons, shiftKey }) => {
    const last = pressed.get(pointerId);
    if (!last) return;
    const [across, down] = [x - last.x, y - last.y];
    const other = [...pressed.values()].find((finger) => finger !== last);
    travelled += Math.hypot(across, down);
    pressed.set(pointerId, { x, y });
    if (other) {
      const [before, after] = [last, { x, y }].map((finger) => 1 + Math.hypot(finger.x - other.x, finger.y - other.y));
      moves.move(across / 2, down / 2);
      moves.zoom(before / after, (x + other.x) / 2, (y + other.y) / 2);
    } else if (buttons === 1 && !shiftKey) {
      moves.turn(across, down);
    } else {
      moves.move(across, down);
    }
  });
  screen.addEventListener("pointerup", ({ pointerId, offsetX, offsetY, button }) => {
    if (pressed.delete(pointerId) && button === 0 && travelled <= CLICK_SLACK) moves.pick(offsetX, offsetY);
  });
  screen.addEventListener("pointercancel", ({ pointerId }) => pressed.delete(pointerId));
  screen.addEventListener("contextmenu", (event) => event.preventDefault());
  screen.addEventListener("wheel", (event) => {
    event.preventDefault();
    moves.zoom(Math.exp(clamp(event.deltaY, -150, 150) / 500), event.offsetX, event.offsetY);
  }, { passive: false });
}

/**
 * @param {HTMLElement} screen
 * @param {Moves} moves
 */
function followKeys(screen, moves) {
  /** @type {Record<string, number[] | undefined>} */
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  /** @type {Record<string, number | undefined>} */
  const factors = { "+": 0.8, "=": 0.8, "-": 1.25 };
  screen.addEventListener("keydown", (event) => {
    const [arrow, factor] = [arrows[event.key], factors[event.key]];
    const picks = event.key === "Enter";
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || factor || picks)) return;
    event.preventDefault();
    if (arrow) moves[event.shiftKey ? "move" : "turn"](arrow[0] * KEY_STEP, arrow[1] * KEY_STEP);
    if (factor) moves.zoom(factor, screen.clientWidth / 2, screen.clientHeight / 2);
    if (picks) moves.pick(screen.clientWidth / 2, screen.clientHeight / 2);
  });
}
