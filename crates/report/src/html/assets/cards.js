// Searches and filters cards that are all in the page already.
"use strict";

function searchableCard(card) {
  const [words, globalIds] = [[], []];
  const texts = document.createTreeWalker(card, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    (parentElement.matches(".copy") ? globalIds : words).push(data);
  }
  return searchable(words.join(" "), globalIds.join(" "));
}

const cards = [...document.querySelectorAll("[data-kind]")].map((node) => ({
  node,
  text: searchableCard(node),
}));

/** A common change stays while any difference that it explains does. Gives the GlobalIds of those. */
function showCommonChange(change, isFiltered) {
  const shown = [...change.querySelectorAll("[data-kind]:not([hidden]) [data-element]")];
  const [effects, count] = [change.querySelector(".effects"), change.querySelector(".count")];
  change.hidden = isFiltered && shown.length === 0;
  if (effects) {
    const all = (count.dataset.all ??= count.textContent);
    count.textContent = isFiltered ? `${thousands(shown.length)} of ${all}` : all;
    effects.open = isFiltered;
  }
  return new Set(shown.flatMap((name) => [...name.parentElement.querySelectorAll(".copy")].map((id) => id.textContent)));
}

followToolbar(({ kind }, terms) => {
  for (const { node, text } of cards) {
    const isOfKind = !kind || node.dataset.kind === kind;
    node.hidden = !(isOfKind && terms.every((term) => term.isIn(text)));
  }
  const isFiltered = Boolean(kind) || terms.length > 0;
  const topics = new Map();
  for (const topic of document.querySelectorAll("[data-key]")) {
    const elements = topic.matches(".common") ? showCommonChange(topic, isFiltered) : null;
    if (!topic.hidden) topics.set(topic.dataset.key, new Map([["0", elements]]));
  }
  narrowView({ file: "", topics: isFiltered ? topics : null });
  const shown = cards.filter(({ node }) => !node.hidden).length;
  const all = counted(cards.length, toolbar.dataset.noun);
  setStatus(shown === cards.length ? all : `${thousands(shown)} of ${all} match`);
});
