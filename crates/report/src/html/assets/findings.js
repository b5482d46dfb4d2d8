// Unpacks the listed findings, whose layout is in listing.rs.
"use strict";

/** Those of a finding or a tally, as the toolbar names them. Only a problem has two. */
function filesOf({ file, otherFile }) {
  return [file, otherFile ?? file].map(String);
}

function unpack(data) {
  const text = (index) => data.texts[index] ?? "";
  const causes = [...document.querySelectorAll(".cause")].map((node, rank) => ({
    node,
    rank,
    ...node.dataset,
    tallies: [],
    headline: node.querySelector("h3").textContent,
    why: node.querySelector(".why")?.textContent,
  }));
  const causeByKey = new Map(causes.map((cause) => [Number(cause.key), cause]));
  for (const [cause, file, findings, elements, isComplete, otherFile] of data.tallies) {
    causeByKey.get(cause).tallies.push({ file, otherFile, findings, listed: 0, elements, isComplete });
  }
  const storeys = data.storeys.map(([file, name, elevation]) => ({ file, name: text(name), elevation }));
  const elements = data.elements.map(([kind, name, globalId, tag, storey]) => ({
    kind: text(kind), name: text(name), globalId: text(globalId), tag: text(tag), storey: storeys[storey],
  }));
  const groups = data.groups.map(([members, isComplete]) => ({
    members: members.map((index) => elements[index]), isComplete,
  }));
  const findings = data.findings.map(([cause, file, message, help, group, drawing, excerpts]) => ({
    cause: causeByKey.get(cause),
    file,
    message: text(message),
    help: text(help),
    group: groups[group],
    drawing: text(drawing),
    excerpts: excerpts.map(([line, ...parts]) => [line, ...parts.map(text)]),
  }));
  for (const [finding, pair, otherFile, facts, sides] of data.meetings) {
    Object.assign(findings[finding], { otherFile, meeting: { pair: String(pair), facts: text(facts), sides } });
  }
  for (const [cause, own] of groupBy(findings, (finding) => finding.cause)) {
    const tallies = new Map(cause.tallies.map((tally) => [filesOf(tally).join(), tally]));
    for (const finding of own) tallies.get(filesOf(finding).join()).listed += 1;
  }
  return { files: data.files, causes, storeys, elements, findings };
}

const report = unpack(JSON.parse(document.getElementById("data").textContent));

function findingText(finding) {
  const { message, cause, excerpts } = finding;
  const record = excerpts[0]?.slice(1, 4).join("").match(/^#\d+\s*=\s*\w*/) ?? "";
  return (finding.text ??= searchable(`${cause.headline} | ${message} | ${cause.rule} | ${record}`));
}

function elementText(element) {
  const { kind, name, globalId, tag, storey } = element;
  return (element.text ??= searchable(`${kind} ${name} | ${tag} | ${storey.name}`, globalId));
}

/** For sorting: storeys without an elevation come after the others, and no storey at all last. */
function storeyHeight({ name, elevation }) {
  return name ? elevation ?? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
}

function valueOf(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) valueOf(groups, keyOf(item), () => []).push(item);
  return groups;
}
