// What the toolbar leaves of each cause: the counts on its card, and its elements in the view.
// `isWhole` is what `keepsCausesWhole` says, and an empty `file` stands for all.
"use strict";

/**
 * What a cause amounts to, whether its findings are listed or not.
 * @param {ListedCause} cause
 * @param {string} file
 */
function tallyOf(cause, file) {
  const own = cause.tallies.filter((tally) => !file || filesOf(tally).includes(file));
  const sum = (/** @type {"findings" | "listed" | "elements"} */ field) => own.reduce((total, it) => total + it[field], 0);
  const isComplete = own.every((tally) => tally.isComplete);
  return { findings: sum("findings"), listed: sum("listed"), elements: sum("elements"), isComplete };
}

/**
 * @param {number} count
 * @param {{noun?: string}} cause
 */
function countedFindings(count, { noun }) {
  return noun === "clash" && count !== 1 ? `${thousands(count)} clashes` : counted(count, noun ?? "finding");
}

/** @param {Match[]} matches */
function elementsOf(matches) {
  return new Set([...new Set(matches.map(({ elements }) => elements))].flat());
}

/**
 * A cause that is left whole keeps its card even if none of its findings found room on the page.
 * @param {Match[]} matches
 * @param {Choices} choices
 * @param {boolean} isWhole
 * @returns {Map<ListedCause, Match[]>}
 */
function causesLeft(matches, choices, isWhole) {
  const byCause = groupBy(matches, ({ finding }) => finding.cause);
  if (!isWhole) return byCause;
  const causes = [...chosenCauses(choices)].filter((cause) => tallyOf(cause, choices.file ?? "").findings > 0);
  return new Map(causes.map((cause) => [cause, byCause.get(cause) ?? []]));
}

/**
 * @param {ListedCause} cause
 * @param {Match[]} matches
 * @param {string} file
 * @param {boolean} isWhole
 */
function showCounts(cause, matches, file, isWhole) {
  const { findings, listed, elements, isComplete } = tallyOf(cause, file);
  /** @type {(some: number, all: number) => string} */
  const share = (some, all) => (!isWhole && some < all ? `${thousands(some)} of ` : "");
  const reach = `${share(elementsOf(matches).size, elements)}${isComplete ? "" : "at least "}${counted(elements, "element")}`;
  const [count, affected, notice] = [".count", ".reach", ".unlisted"].map((part) => cause.node.querySelector(part));
  count?.replaceChildren(share(matches.length, findings) + countedFindings(findings, cause));
  affected?.replaceChildren(elements > 0 ? ` · ${reach}` : "");
  notice?.replaceChildren(`Not listed: ${counted(findings - listed, "more finding")} of this ${cause.models ? "problem" : "cause"}.`);
  notice?.toggleAttribute("hidden", findings === listed);
}

/**
 * @param {Map<ListedCause, Match[]>} causes Those that are left.
 * @param {string} file
 * @param {boolean} isWhole
 * @returns {typeof narrowing.topics}
 */
function topicsLeft(causes, file, isWhole) {
  /** @type {(cause: ListedCause) => Map<string, null>} */
  const whole = ({ tallies }) => new Map((file ? [file] : tallies.map((it) => String(it.file))).map((own) => [own, null]));
  /** @type {(matches: Match[]) => string[]} */
  const parts = (matches) => (matches[0].finding.meeting
    ? matches.map(({ finding }) => finding.meeting?.pair ?? "")
    : [...elementsOf(matches)].map(({ globalId }) => globalId));
  /** @type {(matches: Match[]) => Map<string, Set<string> | null>} */
  const narrowed = (matches) => new Map([...groupBy(matches, ({ finding }) => String(finding.file))]
    .map(([own, ofFile]) => [own, new Set(parts(ofFile))]));
  return new Map([...causes].map(([cause, matches]) => [cause.key, isWhole ? whole(cause) : narrowed(matches)]));
}
