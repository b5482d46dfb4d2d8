// Builds the nodes that show a finding. Text from a model only ever enters as text nodes.
"use strict";

/** `node("p.faint", "some text", otherNode)`; children that are empty or false are left out. */
function node(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.filter(Boolean));
  return made;
}

/** A list of the first items, with a button that shows ever more of them. */
function paged(list, items, first, noun, build) {
  const more = node("button.more");
  const extend = (count) => {
    const shown = list.childElementCount;
    for (const item of items.slice(shown, shown + count)) list.append(build(item));
    const left = items.length - list.childElementCount;
    more.textContent = `and ${counted(left, `more ${noun}`)}…`;
    more.hidden = left === 0;
    return list.children[shown];
  };
  more.addEventListener("click", () => {
    const next = extend(Math.max(50, list.childElementCount));
    next.tabIndex = -1;
    next.focus({ preventScroll: true });
  });
  more.lengthen = (most) => {
    const shown = list.childElementCount;
    extend(most);
    const added = [...list.children].slice(shown);
    const undo = () => {
      added.forEach((item) => item.remove());
      extend(0);
    };
    return { count: added.length, undo };
  };
  extend(items.length <= first + 2 ? items.length : first);
  return [list, more];
}

function copyButton(globalId) {
  const button = node("button.copy", globalId);
  button.title = "Copy the GlobalId";
  return globalId && button;
}

function elementName({ kind, name }) {
  return [node("span.faint", kind), " ", node("bdi", name || "(no name)")];
}

function elementLine(element) {
  const storey = element.storey.name !== element.name && node("bdi.faint", element.storey.name);
  const name = node("span", ...elementName(element));
  Object.assign(name.dataset, { element: element.globalId, file: element.storey.file });
  return node("li", name, storey, copyButton(element.globalId));
}

function elementList({ finding, elements }) {
  const limit = thousands(finding.group.members.length);
  const rest = !finding.group.isComplete && node("p.faint", `It affects more than the ${limit} elements listed.`);
  return elements.length > 0 ? [...paged(node("ul.elements"), elements, 4, "element", elementLine), rest] : [];
}

function source({ excerpts, file }) {
  if (excerpts.length === 0) return null;
  const place = report.files.length > 1 ? report.files[file] : "Source";
  const lines = excerpts.map(([line, before, marked, after, label]) =>
    node("pre", before, node("mark", marked), after, node("samp", [line !== excerpts[0][0] && `line ${line}`, label].filter(Boolean).join(": "))));
  return node("details.source", node("summary", `${place}, line ${excerpts[0][0]}`), ...lines);
}

function figure({ drawing }) {
  if (!drawing) return null;
  const made = node("figure");
  // ifclint wrote this markup, and escaped the text in it.
  made.innerHTML = drawing;
  return made;
}

function labelled(label, text) {
  return text && node("p", node("span.faint", `${label} `), text);
}

function entry(finding, ...words) {
  const file = report.files.length > 1 && finding.excerpts.length === 0 && report.files[finding.file];
  const place = source(finding) ?? (file && node("p.faint", file));
  return node("li.entry", node("div.words", ...words, place), figure(finding));
}
