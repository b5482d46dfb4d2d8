// Leads from a specification to its findings.
"use strict";

/**
 * Narrows the list of findings to one rule in one file, and goes there.
 * @param {HTMLFormElement} form The toolbar of the findings.
 * @param {string} rule
 * @param {string} file
 */
function seekRule(form, rule, file) {
  form.reset();
  // A cause that found no room on the page has no option yet.
  offer("rule", [[rule, rule]]);
  for (const [name, value] of Object.entries({ rule, file })) {
    const select = filterSelect(name);
    if (select) select.value = value;
  }
  offerFiltersOf(filterSelect("file")?.value ?? "");
  form.dispatchEvent(new Event("input"));
  const heading = document.getElementById("findings");
  heading?.scrollIntoView();
  heading?.focus();
}

for (const button of document.querySelectorAll("button[data-seek]")) {
  const [form, group] = [document.querySelector("form.toolbar"), button.closest(".ids-file")];
  if (button instanceof HTMLElement && form instanceof HTMLFormElement && group instanceof HTMLElement) {
    button.hidden = false;
    button.addEventListener("click", () => seekRule(form, button.dataset.seek ?? "", group.dataset.file ?? ""));
  }
}
