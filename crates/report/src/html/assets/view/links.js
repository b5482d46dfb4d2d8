// The buttons in a card that lead into the view, and the keyboard's way there and back.

/** Where Escape leads from the view. @type {HTMLElement | undefined} */
let wayBack;

/**
 * Makes a button of each element's name and gives one to each pair, also to those that the card
 * lists later.
 * @param {HTMLElement} card
 */
function linkNames(card) {
  const linkWithin = (/** @type {Element} */ holder) => {
    for (const name of holder.querySelectorAll("[data-element]:not(:has(.goto))")) {
      const button = node("button.goto", ...name.childNodes);
      button.title = "Show in 3D";
      name.append(button);
    }
    for (const pair of holder.querySelectorAll("p[data-pair]:not(:has(.goto))")) {
      pair.append(node("button.goto", node("bdi", "Show")));
    }
  };
  linkWithin(card);
  new MutationObserver((changes) => {
    for (const added of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (added instanceof Element) linkWithin(added);
    }
  }).observe(card, { childList: true, subtree: true });
}

/**
 * @param {HTMLElement} card
 * @param {(element?: DOMStringMap) => void} show Gets the `element`, `file` and `pair` of what was pressed.
 */
function linkCard(card, show) {
  const locate = node("button.more.locate", "Show in 3D");
  const holder = card.querySelector(":scope > .body");
  if (holder) holder.prepend(locate);
  else card.querySelector("h3")?.after(locate);
  linkNames(card);
  card.addEventListener("click", ({ target, detail: clicks }) => {
    if (!(target instanceof Element)) return;
    const button = target.closest(".locate, .goto");
    if (button instanceof HTMLElement) {
      show(button === locate ? undefined : button.parentElement?.dataset);
      controls.section.scrollIntoView({ block: "nearest" });
      // A key gives a click of count zero. The view may be hundreds of tab stops away.
      if (clicks === 0) {
        wayBack = button;
        controls.canvas.focus({ preventScroll: true });
      }
    } else if (target.closest("summary")?.parentElement === card && !card.hasAttribute("open")) {
      show();
    }
  });
}

function leaveView() {
  if (controls.section.contains(document.activeElement)) wayBack?.focus();
  wayBack = undefined;
}
