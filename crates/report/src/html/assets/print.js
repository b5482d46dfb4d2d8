// Lays the page out for paper, and puts it back afterwards. A page that offers the choice prints a
// summary unless everything is asked for. Any other is a document, and prints whole.
"use strict";

/** In a summary, how many of each list are unfolded, and how many have a line at all. */
const SUMMARY_LISTS = [
  { selector: ".problem", unfolded: 20, listed: 100 },
  { selector: ".cause:not(.problem), .card[data-kind]", unfolded: 20, listed: 100 },
  { selector: ".specification:not([data-status=pass], [data-status=idle])", unfolded: 0, listed: 100 },
  { selector: ".common", unfolded: 0, listed: 100 },
  { selector: ".effects, #by-storey .card", unfolded: 0, listed: Infinity },
];
/** Lists grow by this many lines in all. More would stall the browser, so the rest stay counted. */
const MAX_ADDED_LINES = 50_000;

const printsEverything = document.querySelector("#print-everything");
/** @type {(() => void)[]} */
const undoAfterPrint = [];

/** @param {string} selector */
function unfiltered(selector) {
  return [...document.querySelectorAll(`:is(${selector}):not([hidden], [hidden] *)`)];
}

/**
 * Has a card filled at once: the browser's own event would come too late to print.
 * @param {Element} card
 * @param {boolean} isOpen
 */
function setOpenForPrint(card, isOpen) {
  if (!(card instanceof HTMLDetailsElement) || card.open === isOpen) return;
  card.open = isOpen;
  card.dispatchEvent(new Event("toggle"));
  undoAfterPrint.push(() => (card.open = !isOpen));
}

/**
 * @param {Element} part
 * @param {string} name Of a class in print.css.
 */
function markForPrint(part, name) {
  part.classList.add(name);
  undoAfterPrint.push(() => part.classList.remove(name));
}

/** @returns {string} What a reader must know of it. */
function layOutSummary() {
  markForPrint(document.body, "printing-summary");
  unfiltered(".files, .more-pairs").forEach((card) => setOpenForPrint(card, true));
  let leftOut = 0;
  for (const { selector, unfolded, listed } of SUMMARY_LISTS) {
    const cards = unfiltered(selector);
    cards.forEach((card, index) => setOpenForPrint(card, index < unfolded));
    cards.slice(listed).forEach((card) => markForPrint(card, "unprinted"));
    leftOut += Math.max(0, cards.length - listed);
  }
  const lines = leftOut > 0 ? `, and without its last ${counted(leftOut, "item")}` : "";
  return `This is a summary, without the report's details${lines}. For those, tick “Print everything” on the page.`;
}

/** Each round brings out cards and lists that lie within those of the round before. */
function layOutEverything() {
  const done = new Set();
  let room = MAX_ADDED_LINES;
  for (;;) {
    const parts = unfiltered(".card:not([open]), .more-pairs, .more").filter((part) => !done.has(part));
    if (parts.length === 0) return "";
    for (const part of parts) {
      done.add(part);
      setOpenForPrint(part, true);
      const added = /** @type {MoreButton} */ (part).lengthen?.(room);
      if (!added) continue;
      room -= added.count;
      undoAfterPrint.push(added.undo);
    }
  }
}

/** Paper has no toolbar to show it. */
function filtersInWords() {
  const chosen = [...document.querySelectorAll(".toolbar select, .toolbar [type=search]")].flatMap((control) => {
    if (control instanceof HTMLSelectElement && control.value) return [control.selectedOptions[0].text];
    return control instanceof HTMLInputElement && control.value.trim() ? [`“${control.value.trim()}”`] : [];
  });
  return chosen.length > 0 ? `Filtered by ${chosen.join(", ")}.` : "";
}

printsEverything?.parentElement?.removeAttribute("hidden");

addEventListener("beforeprint", () => {
  const isSummary = printsEverything instanceof HTMLInputElement && !printsEverything.checked;
  const extent = isSummary ? layOutSummary() : layOutEverything();
  document.getElementById("print-note")?.replaceChildren(`${filtersInWords()} ${extent}`.trim());
});

addEventListener("afterprint", () => {
  for (const undo of undoAfterPrint.splice(0).reverse()) undo();
});
