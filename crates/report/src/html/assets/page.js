// What every report does: copying a GlobalId, the toolbar, and unfolding for print.
"use strict";

const toolbar = document.querySelector(".toolbar");
const thousands = new Intl.NumberFormat("en").format;
const counted = (count, noun) => `${thousands(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Text as it is searched: without case or accents. */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Calls `show` now, and whenever the toolbar changes, with its choices and the words sought. */
function followToolbar(show) {
  if (!toolbar) return;
  const update = () => {
    const { search, ...choices } = Object.fromEntries(new FormData(toolbar));
    show(choices, plain(search).split(/\s+/).filter(Boolean));
  };
  toolbar.hidden = false;
  toolbar.addEventListener("input", update);
  toolbar.addEventListener("submit", (event) => event.preventDefault());
  update();
}

function setStatus(text) {
  document.getElementById("status").textContent = text;
}

let toastTimer;
function toast(text) {
  const box = document.getElementById("toast");
  box.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => box.replaceChildren(), 2500);
}

async function copy(button) {
  try {
    await navigator.clipboard.writeText(button.textContent);
  } catch {
    // A page that is served over plain HTTP has no clipboard object.
    getSelection().selectAllChildren(button);
    if (!document.execCommand("copy")) return toast("Selected. Copy it with the keyboard.");
  }
  toast(`Copied ${button.textContent}`);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest(".copy");
  if (button) copy(button);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && toolbar && !event.target.matches("[type=search]")) {
    event.preventDefault();
    toolbar.elements.search.focus();
  }
});

/** Opens a card, and has it filled at once: the browser's own event would come too late to print. */
function unfold(card) {
  card.open = true;
  card.dispatchEvent(new Event("toggle"));
}

addEventListener("beforeprint", () => {
  const opened = [];
  const folded = () => document.querySelectorAll(".card:not([open], [hidden], [hidden] *)");
  for (let cards = folded(); cards.length > 0; cards = folded()) {
    cards.forEach(unfold);
    opened.push(...cards);
  }
  const refold = () => opened.forEach((card) => (card.open = false));
  addEventListener("afterprint", refold, { once: true });
});
