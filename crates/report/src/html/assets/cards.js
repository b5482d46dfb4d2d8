// Searches and filters cards that are all in the page already.
"use strict";

const cards = [...document.querySelectorAll("[data-kind]")].map((node) => ({
  node,
  text: plain(node.textContent),
}));

followToolbar(({ kind }, words) => {
  for (const { node, text } of cards) {
    const isOfKind = !kind || node.dataset.kind === kind;
    node.hidden = !(isOfKind && words.every((word) => text.includes(word)));
  }
  const shown = cards.filter(({ node }) => !node.hidden).length;
  const all = counted(cards.length, toolbar.dataset.noun);
  setStatus(shown === cards.length ? all : `${thousands(shown)} of ${all} match`);
});
