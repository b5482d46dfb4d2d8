// Shows the findings of a delivery's problems, each of which is between two elements or two models.
"use strict";

/**
 * @param {ListedElement} element
 * @param {string} side Its tint in the view.
 * @param {string} pair
 */
function partyLine(element, side, pair) {
  const name = node("span", ...elementName(element));
  Object.assign(name.dataset, { element: element.globalId, file: element.storey.file, pair });
  return node(`li.party.${side}`, name, node("bdi.faint", report.files[element.storey.file]), copyButton(element.globalId));
}

/**
 * Both elements are named, whichever of them the toolbar has asked for.
 * @param {ListedFinding} finding
 * @param {Meeting} meeting
 */
function meetingWords({ message, group }, { facts, pair, sides }) {
  const lead = node("p.lead-in", facts ? node("span.message", facts) : node("span", message));
  lead.dataset.pair = pair;
  return [lead, node("ul.elements", ...group.members.map((element, index) => partyLine(element, sides[index], pair)))];
}

// The table of pairs of models leads to their problems.
for (const button of document.querySelectorAll("button[data-models]")) {
  if (!(button instanceof HTMLButtonElement)) continue;
  button.disabled = false;
  button.addEventListener("click", () => seek({ models: button.dataset.models ?? "" }));
}
