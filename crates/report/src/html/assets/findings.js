// Unpacks the listed findings, whose layout is in listing.rs, and searches them.
"use strict";

function unpack(data) {
  const text = (index) => data.texts[index] ?? "";
  const causes = [...document.querySelectorAll(".cause")].map((node, rank) => ({
    node,
    rank,
    ...node.dataset,
    total: Number(node.dataset.total),
    headline: node.querySelector("h3").textContent,
    why: node.querySelector(".why")?.textContent,
  }));
  const causeByKey = new Map(causes.map((cause) => [Number(cause.key), cause]));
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
  return { files: data.files, causes, findings };
}

const report = unpack(JSON.parse(document.getElementById("data").textContent));

function findingText(finding) {
  const { message, cause, excerpts } = finding;
  const record = excerpts[0]?.slice(1, 4).join("").match(/^#\d+\s*=\s*\w*/) ?? "";
  return (finding.text ??= plain(`${cause.headline} ${message} ${cause.rule} ${record}`));
}

function elementText(element) {
  const { kind, name, globalId, tag, storey } = element;
  return (element.text ??= plain(`${kind} ${name} ${globalId} ${tag} ${storey.name}`));
}

/**
 * The findings that the toolbar admits, each with those of its elements that supply the words which
 * the finding itself lacks. Findings with the same elements share one list of them.
 */
function search({ severity, layer, mender, file }, words) {
  const known = new Map();
  const having = (group, sought) => {
    if (sought.length === 0) return group.members;
    const lists = valueOf(known, group, () => new Map());
    const hasAll = (element) => sought.every((word) => elementText(element).includes(word));
    return valueOf(lists, sought.join(" "), () => group.members.filter(hasAll));
  };
  const admits = (choice, value) => !choice || choice === String(value);
  return report.findings.flatMap((finding) => {
    const { cause, group } = finding;
    const isChosen = admits(severity, cause.severity) && admits(layer, cause.layer)
      && admits(mender, cause.mender) && admits(file, finding.file);
    if (!isChosen) return [];
    const sought = words.filter((word) => !findingText(finding).includes(word));
    const elements = having(group, sought);
    return sought.length === 0 || elements.length > 0 ? [{ finding, elements }] : [];
  });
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
