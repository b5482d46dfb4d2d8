// Ties the stage to the page. A card with a `data-key` is a topic, which has a highlight in the
// scenes of some files. One topic, or all, is in colour, and one element may be picked. A problem
// of a delivery is a topic made of pairs, and one of those may be shown alone.

/** For a picked element that has no tint. */
const PICKED_COLOUR = "#18b5b0";
/** So many in colour never crowd the view. */
const FEW_ELEMENTS = 30;
/** In metres. So much of two elements is shown around their overlap. */
const AROUND_OVERLAP = 0.8;

class Viewer {
  /** @type {Map<string, HTMLElement>} */
  cards = new Map();
  /** What is in colour. @type {Emphasis} */
  highlight = allHighlights([], []);
  /** The pair of the topic that is shown alone. @type {string | undefined} */
  pair;
  /** Those of the scene that the page's toolbar leaves. @type {Map<string, Emphasis>} */
  highlights = new Map();
  /** All of the context that is shown, while the view is on some overlaps. @type {Set<Actor> | undefined} */
  cutaway;
  /** Whether the view has turned to a plan by itself. */
  isOnPlan = false;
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
    this.models = new ModelSwitches(() => this.showPair(this.pair));
    for (const card of document.querySelectorAll(".view-cards [data-key]")) {
      if (card instanceof HTMLElement) this.addCard(card);
    }
    const onClick = (/** @type {string} */ id, /** @type {() => void} */ act) =>
      part(id, HTMLButtonElement).addEventListener("click", act);
    onClick("view-previous", () => this.step(-1));
    onClick("view-next", () => this.step(1));
    onClick("view-home", () => this.showAll(FIRST_HEADING, FIRST_PITCH));
    onClick("view-plan", () => this.showAll(0, Math.PI / 2));
    onClick("view-fit", () => this.frameFocus());
    controls.topic.addEventListener("change", () => this.choose(controls.topic.value));
    controls.file.addEventListener("change", () => {
      const [file, key] = [controls.file.selectedOptions[0], controls.topic.value];
      this.choose(hasTopic(file, key) ? key : "", { file: filesIn(file)[0] });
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
    return key && fileWith(key) ? this.choose(key) : this.choose("", { file: filesIn(file)[0] });
  }

  /**
   * @param {string} key Empty for all topics.
   * @param {{element?: string, file?: string, pair?: string}} [place] A GlobalId to go to, its file, and the pair to show alone.
   */
  choose(key, { element, file, pair } = {}) {
    return (this.queue = this.queue.then(async () => {
      const asked = [...controls.file.options].find((scene) => filesIn(scene).some((own) => own === file));
      const shown = asked ?? (key ? fileWith(key) : controls.file.selectedOptions[0]);
      if (!shown) return toast("The view has nothing of that.");
      this.highlights = highlightsLeft(await this.open(shown), shown);
      controls.topic.value = key;
      for (const [own, card] of this.cards) card.classList.toggle("in-view", own === key);
      this.showPair(pair);
      const sought = element && (asked || !file) ? this.find(element, file) : undefined;
      if (element && !sought) toast("That element is not in this view.");
      else if (pair !== this.pair) toast("That finding is not in this view.");
      if (sought) this.showPicked(sought);
      this.turnToPlan(this.cards.get(key)?.classList.contains("of-whole-model") ?? false);
      if (key) this.frameFocus();
      else this.showAll(this.stage.orbit.heading, this.stage.orbit.pitch);
    }));
  }

  /**
   * A misplaced model is best seen from above. The next topic turns the view back.
   * @param {boolean} isWanted
   */
  turnToPlan(isWanted) {
    if (isWanted) this.stage.orbit.face(0, Math.PI / 2);
    else if (this.isOnPlan) this.stage.orbit.face(FIRST_HEADING, FIRST_PITCH);
    this.isOnPlan = isWanted;
  }

  /**
   * @param {number} heading
   * @param {number} pitch
   */
  showAll(heading, pitch) {
    this.stage.showAll(heading, pitch);
    this.cutAwayAround([]);
  }

  /** @param {Box[]} overlaps Without any, all of the context comes back. */
  cutAwayAround(overlaps) {
    const { scene, orbit } = this.stage;
    if (!scene || (overlaps.length === 0 && !this.cutaway)) return;
    this.cutaway = overlaps.length > 0 ? surroundings(scene.actors, overlaps, orbit.eye) : undefined;
    this.update();
  }

  /** Those of the chosen topic, if that is a problem. */
  pairs() {
    return [...(this.highlights.get(controls.topic.value)?.pairs.keys() ?? [])];
  }

  /** @param {string | undefined} pair Without one, all of the topic is in colour. */
  showPair(pair) {
    this.pair = this.pairs().find((own) => own === pair);
    const chosen = [...this.highlights].filter(([key]) => [key, ""].includes(controls.topic.value));
    const shown = chosen.map(([, all]) => (this.pair ? withPairs(all, (own) => own === pair) : all));
    this.highlight = allHighlights(shown.map((it) => withoutFiles(it, this.models.hidden())), [...legend.keys()]);
    const { tints, markers } = this.highlight;
    // A ring on each of many overlaps would hide them.
    if (!this.pair) this.highlight.markers = markers.filter(({ actor }) => tints.get(actor) !== OVERLAP);
    this.pick(undefined);
  }

  /**
   * A stair or a curtain wall has no body but its parts.
   * @param {string} globalId
   * @param {string} [file] Two models of a delivery may have one GlobalId.
   * @returns {Picked | undefined}
   */
  find(globalId, file) {
    const ofFile = this.focus().filter((actor) => !file || actor.file === file);
    const actors = ofFile.filter((actor) => standsFor(actor, (own) => own === globalId));
    const itself = actors.findLast((actor) => actor.globalId === globalId);
    const whole = actors[0]?.wholes.find((it) => it.globalId === globalId);
    return itself ? { element: itself, actors: [itself] } : whole && { element: whole, actors };
  }

  /** @param {HTMLOptionElement} file */
  async open(file) {
    if (file === this.file && this.stage.scene) return this.stage.scene;
    const scene = unpackScene(await inflate(file.dataset.scene ?? ""), filesIn(file)[0]);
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
    const skipped = controls.side.value ? [OVERLAP] : [OVERLAP, "old"];
    return this.focus().filter((actor) => !skipped.includes(this.highlight.tints.get(actor) ?? ""));
  }

  /**
   * To the next pair of a problem, and otherwise to the next element.
   * @param {number} by
   */
  step(by) {
    /** @type {<T>(all: T[], isHere: (it: T) => boolean) => T | undefined} */
    const next = (all, isHere) => all.at((Math.max(all.findIndex(isHere), by < 0 ? 0 : -1) + by) % all.length);
    const pairs = this.pairs();
    if (pairs.length > 0) this.showPair(next(pairs, (pair) => pair === this.pair));
    else this.pick(next(this.stops(), (actor) => actor === this.picked?.element));
    this.frameFocus();
  }

  /** @param {Actor | undefined} actor */
  pick(actor) {
    this.showPicked(actor && { element: actor, actors: [actor] });
  }

  /** @param {Picked | undefined} picked */
  showPicked(picked) {
    this.picked = picked;
    if (controls.panel.contains(document.activeElement)) controls.canvas.focus();
    const content = picked
      ? panelContent(picked, this.models.nameOf(picked.actors), this.notes(picked), this.subject.nothing, () => this.pick(undefined))
      : this.pairContent();
    controls.panel.hidden = !content;
    if (content) controls.panel.replaceChildren(content);
    this.update();
  }

  pairContent() {
    const card = this.cards.get(controls.topic.value);
    const words = card && this.pair ? this.subject.meeting?.(card, this.pair) : undefined;
    return words?.length ? node("div.meeting", closeButton(() => this.showPair(undefined)), ...words) : undefined;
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
      messages: this.subject.messages(card, elements, Number(actors[0].file)),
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
    const focus = this.focus();
    const colours = new Map(focus.map((actor) => [actor, legend.get(tints.get(actor) ?? "")?.dataset.colour ?? PALE]));
    for (const actor of picked) if (!colours.has(actor)) colours.set(actor, PICKED_COLOUR);
    const hidden = this.models.hidden();
    const isGrey = (/** @type {Actor} */ actor) =>
      actor.isContext && !hidden.has(actor.file) && this.cutaway?.has(actor) !== false && !tints.has(actor) && !picked.has(actor);
    const bySize = (/** @type {Actor} */ a, /** @type {Actor} */ b) => extentOf(a.box) - extentOf(b.box);
    this.stage.show({
      context: controls.isolate.checked ? [] : scene.actors.filter(isGrey),
      colours,
      ghosts: new Set(focus.filter((actor) => !controls.side.value && tints.get(actor) === "old")),
      embedded: this.pair && this.overlaps().length > 0 ? this.stops().sort(bySize).slice(0, 1) : [],
      overlaps: new Set(this.overlaps()),
      picked,
      markers,
    });
    showLegend(new Map(focus.map((actor) => [actor, tints.get(actor) ?? ""])), this.models);
    controls.markerKey.hidden = markers.length === 0;
    controls.count.value = this.progress();
    controls.note.textContent = caveats(scene, focus, Boolean(this.cutaway));
  }

  /** How far the arrows have come. */
  progress() {
    const [pairs, stops] = [this.pairs(), this.stops()];
    const [place, all] = pairs.length > 0
      ? [pairs.indexOf(this.pair ?? ""), pairs.length]
      : [stops.findIndex((actor) => actor === this.picked?.element), stops.length];
    if (place >= 0) return `${thousands(place + 1)} of ${thousands(all)}`;
    return pairs.length > 0 ? countedFindings(all, this.cards.get(controls.topic.value)?.dataset ?? {}) : `${thousands(all)} in colour`;
  }

  overlaps() {
    return this.focus().filter((actor) => this.highlight.tints.get(actor) === OVERLAP);
  }

  /** Zooms to what is picked, to where a pair meets, or to all in colour. Lifts a cut that would hide it. */
  frameFocus() {
    const overlaps = controls.topic.value ? this.overlaps().map(({ box }) => box) : [];
    const meetings = this.pair && !this.picked ? overlaps.map((box) => grown(box, AROUND_OVERLAP)) : [];
    const boxes = meetings.length > 0 ? meetings : (this.picked?.actors ?? this.focus()).map((actor) => actor.box);
    if (boxes.length === 0) return;
    if (boxes.every(({ min }) => min[2] >= this.stage.cut)) this.cut.set(Infinity);
    this.stage.frame(boxes, controls.panel.offsetHeight);
    this.cutAwayAround(overlaps);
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
