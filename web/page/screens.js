// What the page shows. It decides nothing: `app.js` does.

/** @param {string} selector */
const part = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/**
 * @param {string} tag
 * @param {Partial<HTMLElement>} [properties]
 */
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

const SCREENS = /** @type {const} */ (["start", "working", "trouble", "result"]);
const FORMAT_BUTTONS = [.../** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("#formats button[value]"))];

/** @type {Record<Stage, string>} */
const STAGES = {
  sorting: "Looking at your files",
  starting: "Starting",
  reading: "Reading",
  checking: "Checking",
  coordinating: "Checking the models against each other",
  measuring: "Measuring the elements of",
  writing: "Drawing the report",
};

/** @type {Record<TroubleKind, [heading: string, advice: string]>} */
const TROUBLES = {
  cancelled: ["Cancelled", "Nothing runs until you try again, so you can change the files first."],
  nothing: ["Nothing could be checked", "Drop a model to go on."],
  refused: ["A file cannot be used", "Drop a fixed one, or start again."],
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

/**
 * @param {Step} step
 * @param {string} [place] Such as "3 of 10".
 */
function showStep({ stage, file, share }, place) {
  const heading = part("#working h1");
  const words = `${[STAGES[stage], file, file && place && `(${place})`].filter(Boolean).join(" ")}…`;
  // A screen reader would repeat each change.
  if (heading.textContent !== words) heading.textContent = words;
  showShare(part("#working > progress"), share);
}

/**
 * @param {Element} bar
 * @param {number} [share]
 */
function showShare(bar, share) {
  if (share === undefined) bar.removeAttribute("value");
  else bar.setAttribute("value", String(share));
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
 * @param {Blob} content
 * @param {string} name
 */
function download(content, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  // The browser may first ask where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
