// The two views of a check's findings. A card is filled only when it is opened.
"use strict";

/** With no more cards than these, they start open. */
const FEW = 6;
const FIRST_FINDINGS = 10;
const FIRST_ELEMENTS = 50;

const byRank = (a, b) => a.cause.rank - b.cause.rank;

/** Has `fill` supply the children of `holder` once the card is open. */
function fillWhenOpen(card, holder, fill) {
  holder.replaceChildren();
  card.ontoggle = () => {
    if (card.open && !holder.hasChildNodes()) holder.append(...fill());
  };
  card.ontoggle();
}

function showCause(cause, matches) {
  const part = (selector) => cause.node.querySelector(selector);
  const first = matches[0]?.finding;
  const share = (field) => matches.every(({ finding }) => finding[field] === first[field]);
  const [sameMessage, sameHelp] = [share("message"), share("help")];
  // What the card says without a listed finding may be of another file.
  part(".gist").hidden = part(".example").hidden = !first && cause.tallies.length > 1;
  if (first) {
    part(".gist").textContent = first.meeting?.facts || first.message;
    part(".example").textContent = first.message;
    part(".example").hidden = !sameMessage || Boolean(first.meeting);
    part(".help").textContent = first.help;
    part(".help").hidden = part(".help").previousElementSibling.hidden = !sameHelp || !first.help;
  }
  const build = (match) => {
    const { finding } = match;
    const help = !sameHelp && labelled("To fix", finding.help);
    if (finding.meeting) return node("li.entry", node("div.words", ...meetingWords(finding, finding.meeting), help));
    return entry(finding, !sameMessage && node("p.message", finding.message), help, ...elementList(match));
  };
  fillWhenOpen(cause.node, part(".findings"), () => paged(node("ul"), matches, FIRST_FINDINGS, "finding", build));
}

/** `shown` has the matches of each cause that is left. */
function showByCause(shown, file, isWhole) {
  for (const cause of report.causes) {
    cause.node.hidden = !shown.has(cause);
    if (cause.node.hidden) continue;
    cause.node.open = shown.size <= FEW;
    showCounts(cause, shown.get(cause), file, isWhole);
    showCause(cause, shown.get(cause));
  }
}

/** Each storey with its elements, and each element with the lists of its findings. */
function byStorey(matches) {
  const storeys = new Map();
  for (const [elements, sharing] of groupBy(matches, (match) => match.elements)) {
    const findings = sharing.map((match) => match.finding).sort(byRank);
    const errors = findings.filter(({ cause }) => cause.severity === "error").length;
    for (const element of elements) {
      const onStorey = valueOf(storeys, element.storey, () => new Map());
      const tally = valueOf(onStorey, element, () => ({ element, lists: [], errors: 0, all: 0 }));
      tally.lists.push(findings);
      tally.errors += errors;
      tally.all += findings.length;
    }
  }
  return [...storeys].sort(([a], [b]) => a.file - b.file || storeyHeight(a) - storeyHeight(b));
}

function card(hasErrors, heading, count, isOpen, fill) {
  const pill = hasErrors ? node("span.pill.error", "error") : node("span.pill.warning", "warning");
  const summary = node("summary", pill, node("div.heading", ...heading), node("span.count", count));
  const body = node("div.body");
  const made = node("details.card", summary, body);
  made.open = isOpen;
  fillWhenOpen(made, body, fill);
  return made;
}

/** In the order of their causes. Findings that say the same are shown once, with a count. */
function findingList(findings) {
  const sorted = findings.toSorted(byRank);
  const repeats = [...groupBy(sorted, ({ cause, file, message, meeting }) => `${cause.key} ${file} ${meeting?.pair} ${message}`).values()];
  return paged(node("ul"), repeats, FIRST_FINDINGS, "message", ([finding, ...others]) => {
    const times = others.length > 0 && node("span.faint", ` (${counted(others.length + 1, "time")})`);
    const { severity, headline, why, node: cause } = finding.cause;
    return entry(
      finding,
      node("p.message", node(`span.pill.${severity}`, severity), " ", headline, times),
      node("p", finding.message),
      finding.meeting?.facts && node("p", finding.meeting.facts),
      labelled("To fix", finding.help),
      labelled("Why", why),
      node("p.faint", cause.querySelector(".origin").textContent),
    );
  });
}

function storeyCard([storey, elements], isOpen) {
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  const tallies = [...elements.values()];
  const elementCard = ({ element, lists, errors, all }) => {
    const identity = element.globalId && [labelled("GlobalId", copyButton(element.globalId))];
    const fill = () => [...identity, ...findingList(lists.flat())];
    const first = lists.map((list) => list[0]).sort(byRank)[0];
    const heading = [node("h3", ...elementName(element)), node("p.faint.gist", first.cause.headline)];
    return node("li", card(errors > 0, heading, counted(all, "finding"), tallies.length === 1, fill));
  };
  const fill = () => {
    tallies.sort((a, b) => (b.errors > 0) - (a.errors > 0) || byName(a.element.name, b.element.name));
    return paged(node("ul"), tallies, FIRST_ELEMENTS, "element", elementCard);
  };
  const file = report.files.length > 1 && node("span.faint", ` ${report.files[storey.file]}`);
  const heading = [node("h3", node("bdi", storey.name || "On no storey"), file)];
  return card(tallies.some(({ errors }) => errors > 0), heading, counted(tallies.length, "element"), isOpen, fill);
}

function showByStorey(matches) {
  const storeys = byStorey(matches);
  const holder = document.getElementById("by-storey");
  holder.replaceChildren(...paged(node("div"), storeys, 200, "storey", (it) => storeyCard(it, storeys.length <= FEW)));
  const loose = matches.filter(({ elements }) => elements.length === 0).map(({ finding }) => finding);
  if (loose.length > 0) {
    const hasErrors = loose.some(({ cause }) => cause.severity === "error");
    const count = counted(loose.length, "finding");
    const heading = [node("h3", "Tied to no element")];
    holder.append(card(hasErrors, heading, count, storeys.length === 0, () => findingList(loose)));
  }
}

let shownFile;
followToolbar(({ view, ...choices }, terms) => {
  const file = choices.file ?? "";
  if (file !== shownFile) {
    shownFile = file;
    showFile(file);
    offerFiltersOf(file);
  }
  const [matches, isWhole] = [matchesOf(choices, terms), keepsCausesWhole(choices, terms)];
  const shown = causesLeft(matches, choices, isWhole);
  document.getElementById("by-cause").hidden = view !== "cause";
  document.getElementById("by-storey").hidden = view !== "storey";
  if (view === "cause") showByCause(shown, file, isWhole);
  else showByStorey(matches);
  narrowView({ file, topics: topicsLeft(shown, file, isWhole) });
  const isFiltered = terms.length > 0 || Object.values({ ...choices, file: "" }).some(Boolean);
  // The models' own verdicts stand between the problems and the causes, and would part what matches.
  document.getElementById("own-verdicts")?.toggleAttribute("hidden", isFiltered);
  const listed = counted(matchesOf({ file }, []).length, "finding");
  setStatus(isFiltered ? `${thousands(matches.length)} of ${listed} match` : `${listed} listed`);
}, new Set(report.storeys.map(({ name }) => plain(name))));
