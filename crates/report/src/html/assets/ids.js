// Leads from a specification to its findings.
"use strict";

for (const button of document.querySelectorAll("button[data-seek]")) {
  const [form, group] = [document.querySelector("form.toolbar"), button.closest(".ids-file")];
  if (button instanceof HTMLElement && form instanceof HTMLFormElement && group instanceof HTMLElement) {
    button.hidden = false;
    button.addEventListener("click", () => seek({ rule: button.dataset.seek ?? "", file: group.dataset.file ?? "" }));
  }
}
