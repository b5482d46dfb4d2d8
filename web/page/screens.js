// What the page shows. It decides nothing: `app.js` does.

/** @param {string} selector */
const part = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const SCREENS = /** @type {const} */ (["start", "working", "trouble", "result"]);
const FORMAT_BUTTONS = [.../** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("#formats button[value]"))];

/** @type {Record<Stage, string>} */
const STAGES = {
  starting: "Starting",
  reading: "Reading",
  checking: "Checking",
  measuring: "Measuring the elements of",
  writing: "Drawing the report",
};

/** @type {Record<TroubleKind, [heading: string, advice: string]>} */
const TROUBLES = {
  cancelled: ["Cancelled", "Try again, or change the files above."],
  refused: ["A file cannot be used", "Remove it above, or drop a fixed one."],
  unreadable: ["A file cannot be read", "It is a folder, or has been changed or moved since you chose it. Drop the file again."],
  memory: ["The browser ran out of memory", "Try fewer files at once, or use the ifclint program, which can take larger models."],
  depth: [
    "The model is nested too deeply for a browser",
    "It has a very long chain, such as curves that are each made of the one before. The ifclint program can follow it.",
  ],
  browser: ["This browser cannot run ifclint", "Open the page in a current version of Chrome, Edge, Firefox or Safari."],
  fault: ["ifclint has failed", "The fault is ifclint's. The ifclint program may still get through; please report the words below."],
};

/** @param {(typeof SCREENS)[number]} shown */
function showScreen(shown) {
  for (const screen of SCREENS) part(`#${screen}`).hidden = screen !== shown;
  part("#tools").hidden = shown === "start";
  part("#formats").hidden = shown !== "result";
  // An old report must never be taken for that of the present files.
  part("#result").replaceChildren();
  showSaving();
}

/** @param {Step} step */
function showStep({ stage, file, share }) {
  const [heading, words] = [part("#working h1"), `${[STAGES[stage], file].filter(Boolean).join(" ")}…`];
  // A screen reader would repeat each change.
  if (heading.textContent !== words) heading.textContent = words;
  if (share === undefined) part("#working progress").removeAttribute("value");
  else part("#working progress").setAttribute("value", String(share));
}

/** @param {Trouble} trouble */
function showTrouble({ kind, detail }) {
  const [heading, advice] = TROUBLES[kind];
  showScreen("trouble");
  part("#trouble").className = `panel ${kind === "cancelled" ? "idle" : "bad"}`;
  part("#trouble h1").textContent = heading;
  part("#trouble .advice").textContent = `There is no result. ${advice}`;
  part("#trouble pre").textContent = detail ?? "";
  part("#retry").hidden = kind !== "cancelled" && kind !== "memory";
}

/**
 * The report runs in a sandbox, where it cannot reach the page.
 * @param {string} html
 * @param {Job["kind"]} kind
 */
function showReport(html, kind) {
  const frame = Object.assign(document.createElement("iframe"), { title: "Report", allow: "clipboard-write *" });
  frame.sandbox.add("allow-scripts");
  frame.srcdoc = html + DRAG_RELAY;
  showScreen("result");
  part("#result").append(frame);
  for (const button of FORMAT_BUTTONS) button.hidden = kind === "compare" && button.value === "xlsx";
}

/**
 * The line above the report while a file is made. Without a format it goes.
 * @param {string} [format]
 * @param {Trouble} [trouble]
 */
function showSaving(format, trouble) {
  const name = format?.toUpperCase();
  part("#saving").hidden = !format || trouble?.kind === "cancelled";
  part("#saving").className = trouble ? "bad" : "idle";
  part("#saving span").textContent = trouble
    ? `The ${name} file was not saved. ${TROUBLES[trouble.kind][0]}. ${trouble.detail ?? ""}`
    : `Making the ${name} file…`;
  part("#saving button").hidden = Boolean(trouble);
  for (const button of part("#formats").querySelectorAll("button")) button.disabled = Boolean(format) && !trouble;
}

/**
 * @param {Job | undefined} job
 * @param {(file: File) => void} remove
 */
function showFiles(job, remove) {
  const chips =
    job?.kind === "compare"
      ? [chip("Older", job.older), chip("Newer", job.newer)]
      : [...(job?.models ?? []).map((file) => chip("Model", file, remove)), ...(job?.ids ?? []).map((file) => chip("IDS", file, remove))];
  part("#files").replaceChildren(...chips);
  part("#add").hidden = job?.kind !== "check";
  part("#compare-these").hidden = job?.kind !== "check" || job.models.length !== 2;
  part("#offer-repair").hidden = job?.kind !== "check" || job.models.length === 0;
  part("#swap").hidden = job?.kind !== "compare";
  part("#veil p").textContent = job?.kind === "compare" ? "Drop a newer version, or both" : "Drop models or IDS files to add them";
}

/**
 * @param {string} role
 * @param {File} file
 * @param {(file: File) => void} [remove]
 */
function chip(role, file, remove) {
  const make = (/** @type {string} */ tag, /** @type {Partial<HTMLElement>} */ properties) =>
    Object.assign(document.createElement(tag), properties);
  const item = make("li", { title: file.name });
  item.append(make("small", { textContent: role }), make("span", { textContent: file.name }));
  if (remove) item.append(make("button", { textContent: "×", ariaLabel: `Remove ${file.name}`, onclick: () => remove(file) }));
  return item;
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function download(content, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  // The browser may first ask where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
