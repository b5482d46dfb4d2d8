// The filters of a check's findings. Each has a select of its name in check-findings.html.
"use strict";

/** @typedef {Record<string, string | undefined>} Choices By a filter's name. Empty for any. */
/** @typedef {{finding: ListedFinding, elements: ListedElement[]}} Match */

/**
 * A cause passes if it has the chosen value among its own.
 * @type {Record<string, (cause: ListedCause) => string[]>}
 */
const CAUSE_FILTERS = {
  status: (cause) => [cause.status],
  severity: (cause) => [cause.severity],
  layer: (cause) => cause.layer.split(" "),
  mender: (cause) => [cause.mender],
  rule: (cause) => cause.rule.split(", "),
  models: (cause) => cause.models?.split(" ") ?? [],
};

/** @type {Record<string, (finding: ListedFinding) => string[]>} */
const FINDING_FILTERS = {
  file: filesOf,
};

/**
 * Storeys of one name are one choice. Never empty, since that stands for any.
 * @param {ListedStorey} storey
 */
const storeyValue = (storey) => `storey ${storey.name}`;

/**
 * A finding passes with those of its elements that do.
 * @type {Record<string, (element: ListedElement) => string[]>}
 */
const ELEMENT_FILTERS = {
  storey: ({ storey }) => [storeyValue(storey)],
  class: (element) => [element.kind],
};

/**
 * One test for each of the filters in which something is chosen.
 * @template T
 * @param {Record<string, (subject: T) => string[]>} filters
 * @param {Choices} choices
 * @returns {((subject: T) => boolean)[]}
 */
function testsOf(filters, choices) {
  return Object.entries(filters).flatMap(([name, valuesOf]) => {
    const chosen = choices[name];
    return chosen ? [(/** @type {T} */ subject) => valuesOf(subject).includes(chosen)] : [];
  });
}

/** @param {Choices} choices */
function chosenCauses(choices) {
  const tests = testsOf(CAUSE_FILTERS, choices);
  return new Set(report.causes.filter((cause) => tests.every((passes) => passes(cause))));
}

/**
 * Whether a cause is shown whole or not at all, within the chosen file. Then the page knows its
 * counts even if it does not list every finding.
 * @param {Choices} choices
 * @param {Term[]} terms
 */
function keepsCausesWhole(choices, terms) {
  const chosen = Object.keys(choices).filter((name) => choices[name]);
  return terms.length === 0 && chosen.every((name) => name === "file" || name in CAUSE_FILTERS);
}

/**
 * The findings that the toolbar admits, each with those of its elements that pass and that supply
 * the terms which the finding itself lacks. Findings with the same elements share one list of them.
 * @param {Choices} choices
 * @param {Term[]} terms
 * @returns {Match[]}
 */
function matchesOf(choices, terms) {
  const causes = chosenCauses(choices);
  const [findingTests, elementTests] = [testsOf(FINDING_FILTERS, choices), testsOf(ELEMENT_FILTERS, choices)];
  /** @type {Map<ListedGroup, Map<string, ListedElement[]>>} */
  const known = new Map();
  return report.findings.flatMap((finding) => {
    const { cause, group } = finding;
    if (!causes.has(cause) || !findingTests.every((passes) => passes(finding))) return [];
    const sought = terms.filter((term) => !term.isIn(findingText(finding)));
    if (sought.length === 0 && elementTests.length === 0) return [{ finding, elements: group.members }];
    const admits = (/** @type {ListedElement} */ element) =>
      elementTests.every((passes) => passes(element)) && sought.every((term) => term.isIn(elementText(element)));
    const lists = valueOf(known, group, () => new Map());
    const elements = valueOf(lists, sought.map(({ typed }) => typed).join("\n"), () => group.members.filter(admits));
    return elements.length > 0 ? [{ finding, elements }] : [];
  });
}

/**
 * @param {string} name
 * @returns {HTMLSelectElement | null}
 */
function filterSelect(name) {
  return document.querySelector(`.toolbar select[name=${name}]`);
}

/**
 * Replaces all but the first option. What is chosen stays, even if it is no longer on offer.
 * @param {string} name
 * @param {[string, string][]} offers The value and label of each.
 */
function offer(name, offers) {
  const select = filterSelect(name);
  if (!select) return;
  const [labels, chosen] = [new Map(offers), select.selectedOptions[0]];
  if (chosen.value) labels.set(chosen.value, chosen.text);
  select.length = 1;
  for (const [value, label] of labels) select.add(new Option(label, value, false, value === chosen.value));
}

/**
 * Offers the storeys, classes and rules that a file has.
 * @param {string} file Empty for all.
 */
function offerFiltersOf(file) {
  const isOwn = (/** @type {OfFiles} */ it) => !file || filesOf(it).includes(file);
  /** @type {(values: string[]) => [string, string][]} */
  const byName = (values) => [...new Set(values)].sort().map((value) => [value, value]);
  const storeys = report.storeys.filter(isOwn).sort((a, b) => storeyHeight(a) - storeyHeight(b));
  offer("storey", storeys.map((storey) => [storeyValue(storey), storey.name || "On no storey"]));
  offer("class", byName(report.elements.filter(({ storey }) => isOwn(storey)).map(({ kind }) => kind)));
  offer("rule", byName(report.causes.filter(({ tallies }) => tallies.some(isOwn)).flatMap(CAUSE_FILTERS.rule)));
}

/**
 * Narrows the list of findings to these choices alone, and goes there.
 * @param {Record<string, string>} choices
 */
function seek(choices) {
  const form = document.querySelector("form.toolbar");
  if (!(form instanceof HTMLFormElement)) return;
  form.reset();
  // A cause that found no room on the page has no option yet.
  if (choices.rule) offer("rule", [[choices.rule, choices.rule]]);
  for (const [name, value] of Object.entries(choices)) {
    const select = filterSelect(name);
    if (select) select.value = value;
  }
  offerFiltersOf(filterSelect("file")?.value ?? "");
  form.dispatchEvent(new Event("input"));
  const heading = document.getElementById("findings");
  heading?.scrollIntoView();
  heading?.focus();
}
