// Ties the stage to the page. A card with a `data-key` is a topic, which has a highlight in the
// scenes of some files. One topic, or all, is in colour, and one element may be picked.

/** For a picked element that has no tint. */
const PICKED_COLOUR = "#18b5b0";
/** So many in colour never crowd the view. */
const FEW_ELEMENTS = 30;

class Viewer {
  /** @type {Map<string, HTMLElement>} */
  cards = new Map();
  /** @type {Emphasis} */
  highlight = { tints: new Map(), markers: [] };
  /** Those of the scene that the page's toolbar leaves. @type {Map<string, Emphasis>} */
  highlights = new Map();
  /** @type {Picked | undefined} */
  picked;
  /** The file whose scene is on the stage. @type {HTMLOptionElement | undefined} */
  file;
  /** Choices wait for each other, since a scene takes a while to unpack. */
  queue = Promise.resolve();

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {CanvasRenderingContext2D} pen
   * @param {Subject} subject
   */
  constructor(gl, pen, subject) {
    this.subject = subject;
    this.stage = new Stage(gl, pen, (actor) => this.pick(actor));
    this.cut = new CutControls(this.stage);
    for (const card of document.querySelectorAll(".view-cards [data-key]")) {
      if (card instanceof HTMLElement) this.addCard(card);
    }
    const onClick = (/** @type {string} */ id, /** @type {() => void} */ act) =>
      part(id, HTMLButtonElement).addEventListener("click", act);
    onClick("view-previous", () => this.step(-1));
    onClick("view-next", () => this.step(1));
    onClick("view-home", () => this.stage.showAll(FIRST_HEADING, FIRST_PITCH));
    onClick("view-plan", () => this.stage.showAll(0, Math.PI / 2));
    onClick("view-fit", () => this.frame(this.picked?.actors ?? this.focus()));
    controls.topic.addEventListener("change", () => this.choose(controls.topic.value));
    controls.file.addEventListener("change", () => {
      const [file, key] = [controls.file.selectedOptions[0], controls.topic.value];
      this.choose(hasTopic(file, key) ? key : "", { file: file.dataset.file });
    });
    controls.isolate.addEventListener("change", () => this.update());
    controls.side.addEventListener("change", () => this.pick(undefined));
    document.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape") return;
      leaveView();
      this.pick(undefined);
    });
    document.addEventListener("narrowed", () => this.followNarrowing());
  }

  /** @param {HTMLElement} card */
  addCard(card) {
    const key = card.dataset.key ?? "";
    if (![...topicsOf.values()].some((keys) => keys.has(key))) return;
    this.cards.set(key, card);
    const label = card.querySelector(".pill")?.textContent;
    controls.topic.add(new Option(`${label ? `${label}: ` : ""}${titleOf(card)}`.slice(0, 140), key));
    linkCard(card, (place) => this.choose(key, place));
  }

  followNarrowing() {
    const [key, file] = [controls.topic.value, narrowControls()];
    if (!file) return this.queue;
    return key && fileWith(key) ? this.choose(key) : this.choose("", { file: file.dataset.file });
  }

  /**
   * @param {string} key Empty for all topics.
   * @param {{element?: string, file?: string}} [place] A GlobalId to go to, and the file to show.
   */
  choose(key, { element, file } = {}) {
    return (this.queue = this.queue.then(async () => {
      const asked = [...controls.file.options].find(({ dataset }) => dataset.file === file);
      const shown = asked ?? (key ? fileWith(key) : controls.file.selectedOptions[0]);
      if (!shown) return toast("The view has nothing of that.");
      this.highlights = highlightsLeft(await this.open(shown), shown);
      controls.topic.value = key;
      for (const [own, card] of this.cards) card.classList.toggle("in-view", own === key);
      const highlights = [...this.highlights].filter(([own]) => !key || own === key);
      this.highlight = allHighlights(highlights.map(([, highlight]) => highlight), [...legend.keys()]);
      const sought = element && (asked || !file) ? this.find(element) : undefined;
      if (element && !sought) toast("That element is not in this view.");
      this.showPicked(sought);
      if (key) this.frame(sought?.actors ?? this.focus());
      else this.stage.showAll(this.stage.orbit.heading, this.stage.orbit.pitch);
    }));
  }

  /**
   * A stair or a curtain wall has no body but its parts.
   * @param {string} globalId
   * @returns {Picked | undefined}
   */
  find(globalId) {
    const actors = this.focus().filter((actor) => standsFor(actor, (own) => own === globalId));
    const itself = actors.findLast((actor) => actor.globalId === globalId);
    const whole = actors[0]?.wholes.find((it) => it.globalId === globalId);
    return itself ? { element: itself, actors: [itself] } : whole && { element: whole, actors };
  }

  /** @param {HTMLOptionElement} file */
  async open(file) {
    if (file === this.file && this.stage.scene) return this.stage.scene;
    const scene = unpackScene(await inflate(file.dataset.scene ?? ""));
    [this.file, file.selected] = [file, true];
    this.stage.load(scene);
    this.cut.load(scene);
    return scene;
  }

  /** The elements of the topic, without the side of a comparison that is switched off. */
  focus() {
    const hidden = { old: ["new", "added"], new: ["old", "removed"] }[controls.side.value] ?? [];
    return [...this.highlight.tints].filter(([, tint]) => !hidden.includes(tint)).map(([actor]) => actor);
  }

  /** What the arrows step through. An old shape comes with its new one. */
  stops() {
    return this.focus().filter((actor) => controls.side.value || this.highlight.tints.get(actor) !== "old");
  }

  /** @param {number} by */
  step(by) {
    const stops = this.stops();
    const here = stops.findIndex((actor) => actor === this.picked?.element);
    const next = stops.at(((here < 0 && by < 0 ? 0 : here) + by) % stops.length);
    this.pick(next);
    if (next) this.frame([next]);
  }

  /** @param {Actor | undefined} actor */
  pick(actor) {
    this.showPicked(actor && { element: actor, actors: [actor] });
  }

  /** @param {Picked | undefined} picked */
  showPicked(picked) {
    this.picked = picked;
    if (controls.panel.contains(document.activeElement)) controls.canvas.focus();
    controls.panel.hidden = !picked;
    if (picked) {
      const content = panelContent(picked, this.notes(picked), this.subject.nothing, () => this.pick(undefined));
      controls.panel.replaceChildren(content);
    }
    this.update();
  }

  /**
   * That of the chosen topic comes first.
   * @param {Picked} picked
   * @returns {Note[]}
   */
  notes({ element, actors }) {
    const own = [...this.cards].filter(([key]) => actors.some((actor) => this.highlights.get(key)?.tints.has(actor)));
    const elements = [element, ...actors[0].wholes];
    const isChosen = (/** @type {string} */ key) => Number(key === controls.topic.value);
    return own.sort(([a], [b]) => isChosen(b) - isChosen(a)).map(([key, card]) => ({
      card,
      messages: this.subject.messages(card, elements, Number(this.file?.dataset.file)),
      choose: () => {
        this.choose(key);
        card.setAttribute("open", "");
        card.scrollIntoView({ block: "nearest" });
        card.querySelector("summary")?.focus({ preventScroll: true });
      },
    }));
  }

  update() {
    const { stage: { scene }, highlight: { tints, markers } } = this;
    const picked = new Set(this.picked?.actors);
    if (!scene) return;
    const [focus, stops] = [this.focus(), this.stops()];
    const colours = new Map(focus.map((actor) => [actor, legend.get(tints.get(actor) ?? "")?.dataset.colour ?? PALE]));
    for (const actor of picked) if (!colours.has(actor)) colours.set(actor, PICKED_COLOUR);
    const isGrey = (/** @type {Actor} */ actor) => actor.isContext && !tints.has(actor) && !picked.has(actor);
    this.stage.show({
      context: controls.isolate.checked ? [] : scene.actors.filter(isGrey),
      colours,
      ghosts: new Set(focus.filter((actor) => !controls.side.value && tints.get(actor) === "old")),
      picked,
      markers,
    });
    const used = new Set(focus.map((actor) => tints.get(actor)));
    for (const [tint, entry] of legend) entry.hidden = !used.has(tint);
    controls.markerKey.hidden = markers.length === 0;
    const place = stops.findIndex((actor) => actor === this.picked?.element) + 1;
    controls.count.value = place > 0 ? `${thousands(place)} of ${thousands(stops.length)}` : `${thousands(stops.length)} in colour`;
    controls.note.textContent = caveats(scene, focus);
  }

  /**
   * Zooms to some elements, and lifts a cut that would hide them all.
   * @param {Actor[]} actors
   */
  frame(actors) {
    const boxes = actors.map((actor) => actor.box);
    if (boxes.length === 0) return;
    if (boxes.every(({ min }) => min[2] >= this.stage.cut)) this.cut.set(Infinity);
    this.stage.frame(boxes, controls.panel.offsetHeight);
  }
}

/**
 * Starts with all topics. If those would colour most of a building, it is the first that does not.
 * @param {Subject} subject
 */
async function startView(subject) {
  const gl = controls.canvas.getContext("webgl2");
  const pen = part("view-marks", HTMLCanvasElement).getContext("2d");
  if (!gl || !pen || !window.DecompressionStream) {
    part("view-lacking", HTMLElement).hidden = false;
    return;
  }
  controls.section.hidden = false;
  const viewer = new Viewer(gl, pen, subject);
  await viewer.followNarrowing();
  const { highlights, stage: { scene } } = viewer;
  const isClear = (/** @type {Emphasis | undefined} */ highlight) =>
    highlight && highlight.tints.size <= Math.max(FEW_ELEMENTS, (scene?.actors.length ?? 0) / 4);
  const first = [...viewer.cards.keys()].find((key) => isClear(highlights.get(key)));
  if (first && !isClear(viewer.highlight)) await viewer.choose(first);
}
