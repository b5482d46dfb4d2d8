// The parts of view.html, and the controls of the cut.

/** In metres above a storey, as a plan is cut. */
const PLAN_HEIGHT = 1.2;

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function part(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page lacks #${id}`);
}

const controls = {
  section: part("viewer", HTMLElement),
  canvas: part("view-canvas", HTMLCanvasElement),
  topic: part("view-topic", HTMLSelectElement),
  file: part("view-file", HTMLSelectElement),
  count: part("view-count", HTMLOutputElement),
  isolate: part("view-isolate", HTMLInputElement),
  side: part("view-side", HTMLSelectElement),
  panel: part("view-panel", HTMLElement),
  note: part("view-note", HTMLElement),
  markerKey: /** @type {HTMLElement} */ (document.querySelector("#view-legend .marker")),
};

/** The legend's entries, which also hold the colour of each tint. */
const legend = new Map([...part("view-legend", HTMLElement).querySelectorAll("li")]
  .flatMap((entry) => (entry.dataset.tint ? [[entry.dataset.tint, entry]] : [])));

// The end of a path tells files apart, and the list is too narrow for all of it.
for (const file of controls.file.options) {
  file.title = file.text;
  file.text = file.text.split(/[\\/]/).slice(-2).join("/");
}

/** A choice of storeys and a slider, which follow each other. */
class CutControls {
  storey = part("view-storey", HTMLSelectElement);
  slider = part("view-height", HTMLInputElement);
  level = part("view-level", HTMLOutputElement);
  base = 0;

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    this.storey.addEventListener("change", () => this.set(Number(this.storey.value)));
    this.slider.addEventListener("input", () => {
      const height = this.slider.valueAsNumber;
      this.set(height < Number(this.slider.max) - 1e-6 ? height : Infinity);
    });
  }

  /** @param {Scene} scene */
  load({ storeys, core, base }) {
    const options = storeys.map(({ name, height }) => new Option(name, String(height + PLAN_HEIGHT)));
    this.storey.replaceChildren(new Option("All storeys", "Infinity"), ...options.reverse());
    this.storey.hidden = storeys.length === 0;
    Object.assign(this.slider, { min: core.min[2], max: core.max[2] });
    this.base = base;
    this.set(Infinity);
  }

  /** @param {number} height */
  set(height) {
    const isCut = height < Infinity;
    const below = [...this.storey.options].find(({ value }) => Number(value) - PLAN_HEIGHT <= height);
    if (Number(this.storey.value) !== height) this.storey.selectedIndex = below?.index ?? 0;
    this.slider.value = isCut ? String(height) : this.slider.max;
    this.level.value = isCut ? `at ${(height + this.base).toFixed(2)} m` : "";
    this.stage.cutAt(height);
  }
}

/**
 * Shows the entries of the tints that are in use. The sides of a problem are named by their models.
 * @param {Map<Actor, string>} tints
 * @param {ModelSwitches} models
 */
function showLegend(tints, models) {
  const used = new Set(tints.values());
  const [one, other] = ["one", "other"].map((side) => models.nameOf([...tints.keys()].filter((it) => tints.get(it) === side)));
  /** @type {Record<string, string | undefined>} */
  const names = one === other ? {} : { one, other };
  for (const [tint, entry] of legend) {
    entry.hidden = !used.has(tint);
    entry.dataset.label ??= entry.textContent ?? "";
    entry.textContent = names[tint] ?? entry.dataset.label;
  }
}

/**
 * What the view has had to leave out or to simplify.
 * @param {Scene} scene
 * @param {Actor[]} focus
 * @param {boolean} isCutAway
 */
function caveats({ boxed, leftOut }, focus, isCutAway) {
  const standIns = focus.filter((actor) => actor.isStandIn).length;
  return [
    isCutAway && "What is in the way or far off is left out. The house button brings it back.",
    boxed > 0 && `To keep the page small, boxes stand for ${counted(boxed, "element")}.`,
    leftOut > 0 && `The page has no room for ${counted(leftOut, "further element")}.`,
    standIns > 0 && `${counted(standIns, "element")} cannot be drawn in full, so a box stands in.`,
  ].filter(Boolean).join(" ");
}
