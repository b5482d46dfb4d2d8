// What every report does: copying a GlobalId, and the toolbar.
"use strict";

const toolbar = document.querySelector(".toolbar");
const thousands = new Intl.NumberFormat("en").format;
const counted = (count, noun) => `${thousands(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Calls `show` now, and whenever the toolbar changes, with its choices and the terms sought. */
function followToolbar(show, names = new Set()) {
  if (!toolbar) return;
  const update = () => {
    const { search, ...choices } = Object.fromEntries(new FormData(toolbar));
    show(choices, termsOf(search, names));
  };
  toolbar.hidden = false;
  toolbar.addEventListener("input", update);
  toolbar.addEventListener("submit", (event) => event.preventDefault());
  // The toolbar stays on top, and must not cover what the keyboard has reached.
  const keepClear = () => document.documentElement.style.setProperty("--toolbar-height", `${toolbar.offsetHeight}px`);
  new ResizeObserver(keepClear).observe(toolbar);
  update();
}

/** What the toolbar leaves of the 3D view, which starts later. Its type is in untyped.d.ts. */
let narrowing = { file: "", topics: null };

function narrowView(next) {
  narrowing = next;
  document.dispatchEvent(new Event("narrowed"));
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
