// Leads from a specification to its findings.
"use strict";

/**
 * Narrows the list of findings to one rule, and scrolls to it.
 * @param {HTMLFormElement} form The toolbar of the findings.
 * @param {string} rule
 */
function seekRule(form, rule) {
  const search = /** @type {HTMLInputElement} */ (form.elements.namedItem("search"));
  form.reset();
  search.value = rule;
  form.dispatchEvent(new Event("input"));
  document.getElementById("findings")?.scrollIntoView();
}

for (const button of document.querySelectorAll("button[data-seek]")) {
  const form = document.querySelector("form.toolbar");
  if (button instanceof HTMLElement && form instanceof HTMLFormElement) {
    button.hidden = false;
    button.addEventListener("click", () => seekRule(form, button.dataset.seek ?? ""));
  }
}
