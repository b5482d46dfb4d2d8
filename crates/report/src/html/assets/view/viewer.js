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
  /** @type {Actor | undefined} */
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
    onClick("view-fit", () => this.frame(this.picked ? [this.picked] : this.focus()));
    controls.topic.addEventListener("change", () => this.choose(controls.topic.value));
    controls.file.addEventListener("change", () => {
      this.choose(fileWith(controls.topic.value)?.selected ? controls.topic.value : "");
    });
    controls.isolate.addEventListener("change", () => this.update());
    controls.side.addEventListener("change", () => this.pick(undefined));
    document.addEventListener("keydown", ({ key }) => key === "Escape" && this.pick(undefined));
  }

  /** @param {HTMLElement} card */
  addCard(card) {
    const key = card.dataset.key ?? "";
    if (!fileWith(key)) return;
    this.cards.set(key, card);
    const label = card.querySelector(".pill")?.textContent;
    controls.topic.add(new Option(`${label ? `${label}: ` : ""}${titleOf(card)}`.slice(0, 140), key));
    const button = node("button.more.locate", "Show in 3D");
    (card.querySelector(".body") ?? card).prepend(button);
    card.addEventListener("click", ({ target }) => {
      if (!(target instanceof Element)) return;
      const globalId = target.closest(".elements span")?.closest("li")?.querySelector(".copy")?.textContent;
      if (target.closest(".locate") || globalId) {
        this.choose(key, globalId ?? undefined);
        controls.section.scrollIntoView({ block: "nearest" });
      } else if (target.closest("summary")?.parentElement === card && !card.hasAttribute("open")) {
        this.choose(key);
      }
    });
  }

  /**
   * @param {string} key Empty for all topics.
   * @param {string} [globalId] Of an element to go to.
   */
  choose(key, globalId) {
    return (this.queue = this.queue.then(async () => {
      const scene = await this.open(fileWith(key) ?? controls.file.selectedOptions[0]);
      controls.topic.value = key;
      for (const [own, card] of this.cards) card.classList.toggle("in-view", own === key);
      this.highlight = scene.highlights.get(key) ?? allHighlights(scene, [...legend.keys()]);
      const sought = this.focus().findLast((actor) => actor.globalId === globalId);
      if (globalId && !sought) toast("That element is not in this view.");
      this.pick(sought);
      if (key) this.frame(sought ? [sought] : this.focus());
      else this.stage.showAll(this.stage.orbit.heading, this.stage.orbit.pitch);
    }));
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
    const here = stops.findIndex((actor) => actor === this.picked);
    const next = stops.at(((here < 0 && by < 0 ? 0 : here) + by) % stops.length);
    this.pick(next);
    if (next) this.frame([next]);
  }

  /** @param {Actor | undefined} actor */
  pick(actor) {
    this.picked = actor;
    controls.panel.hidden = !actor;
    if (actor) {
      const content = panelContent(actor, this.notes(actor), this.subject.nothing, () => this.pick(undefined));
      controls.panel.replaceChildren(content);
    }
    this.update();
  }

  /**
   * That of the chosen topic comes first.
   * @param {Actor} actor
   * @returns {Note[]}
   */
  notes(actor) {
    const own = [...this.cards].filter(([key]) => this.stage.scene?.highlights.get(key)?.tints.has(actor));
    const isChosen = (/** @type {string} */ key) => Number(key === controls.topic.value);
    return own.sort(([a], [b]) => isChosen(b) - isChosen(a)).map(([key, card]) => ({
      card,
      messages: this.subject.messages(card, actor, Number(this.file?.dataset.file)),
      choose: () => {
        this.choose(key);
        card.setAttribute("open", "");
        card.scrollIntoView({ block: "nearest" });
      },
    }));
  }

  update() {
    const { stage: { scene }, highlight: { tints, markers }, picked } = this;
    if (!scene) return;
    const [focus, stops] = [this.focus(), this.stops()];
    const colours = new Map(focus.map((actor) => [actor, legend.get(tints.get(actor) ?? "")?.dataset.colour ?? PALE]));
    if (picked && !colours.has(picked)) colours.set(picked, PICKED_COLOUR);
    const isGrey = (/** @type {Actor} */ actor) => actor.isContext && !tints.has(actor) && actor !== picked;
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
    const place = stops.findIndex((actor) => actor === picked) + 1;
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
  const gl = part("view-canvas", HTMLCanvasElement).getContext("webgl2");
  const pen = part("view-marks", HTMLCanvasElement).getContext("2d");
  if (!gl || !pen || !window.DecompressionStream) {
    part("view-lacking", HTMLElement).hidden = false;
    return;
  }
  controls.section.hidden = false;
  const viewer = new Viewer(gl, pen, subject);
  const { actors, highlights } = await viewer.open(controls.file.options[0]);
  const isClear = (/** @type {Emphasis | undefined} */ highlight) =>
    highlight && highlight.tints.size <= Math.max(FEW_ELEMENTS, actors.length / 4);
  await viewer.choose("");
  const first = [...viewer.cards.keys()].find((key) => isClear(highlights.get(key)));
  if (first && !isClear(viewer.highlight)) await viewer.choose(first);
}
