// What the view says of the element that was clicked.

/**
 * @typedef {object} Subject What a page tells the view.
 * @property {(card: HTMLElement, elements: Identity[], file: number) => string[]} messages What a card says of some elements.
 * @property {(card: HTMLElement, pair: string) => Child[]} [meeting] What a problem's card says of one of its pairs.
 * @property {string} nothing What to say of an element that is on no card.
 */
/** @typedef {{element: Identity, actors: Actor[]}} Picked An actor, or a whole with its parts. */
/** @typedef {{card: HTMLElement, messages: string[], choose: () => void}} Note */

/** For each card. The rest are counted. */
const MAX_MESSAGES = 3;

/** @param {HTMLElement} card */
function titleOf(card) {
  return card.querySelector("h3")?.textContent ?? "";
}

/** @param {Note} note */
function noteItem({ card, messages, choose }) {
  const button = node("button.link", titleOf(card));
  button.addEventListener("click", choose);
  const distinct = [...new Set(messages)].filter((message) => message !== titleOf(card));
  const rest = distinct.length - MAX_MESSAGES;
  return node(
    "li",
    node("p", card.querySelector(".pill")?.cloneNode(true), " ", button),
    ...distinct.slice(0, MAX_MESSAGES).map((message) => node("p.faint", message)),
    rest > 0 && node("p.faint", `and ${thousands(rest)} more`),
  );
}

/** @param {() => void} close */
function closeButton(close) {
  const button = node("button.close", "×");
  button.setAttribute("aria-label", "Close");
  button.addEventListener("click", close);
  return button;
}

/**
 * @param {Picked} picked
 * @param {string | undefined} model Its name, if the scene has several.
 * @param {Note[]} notes
 * @param {string} nothing
 * @param {() => void} close
 */
function panelContent({ element, actors }, model, notes, nothing, close) {
  const own = actors.find((actor) => actor === element);
  return node(
    "div",
    closeButton(close),
    node("h3", ...elementName(element)),
    node("p", element.storey && node("bdi.faint", `${element.storey} `), copyButton(element.globalId)),
    model && node("p.faint", "In ", node("bdi", model)),
    own?.wholes[0] && node("p.faint", "Part of ", ...elementName(own.wholes[0])),
    !own && node("p.faint", `Shown by its ${counted(actors.length, "part")}.`),
    own?.isStandIn && node("p.faint", "Its shape cannot be drawn, so a box stands in its place."),
    notes.length > 0 ? node("ul", ...notes.map(noteItem)) : node("p.faint", nothing),
  );
}
