// Turns what the user does into jobs. Each change of the files starts a new run, except after Cancel.

/** @type {Choice} */
let choice = {};
/** The run of the present job, and its report once there is one. @type {{ job: Job, run: Run, report?: Blob } | undefined} */
let current;
let isCancelled = false;
/** The drops that are still being looked at. They take effect in the order in which they came. */
let intake = { pending: 0, last: Promise.resolve() };

/**
 * Brings the page and the run in line with the files.
 * @param {Choice} [next]
 */
function refresh(next = choice) {
  const { job } = (choice = next);
  const isWaiting = intake.pending > 0;
  REPAIR.dialog.close();
  showChoice(choice, removeFile);
  showUnused([], new Map());
  // A comparison that has turned a file away need not be made again.
  if (current?.job !== job || job?.kind !== "compare" || !current?.report || current.run.isBusy) {
    current?.run.cancel();
    current = undefined;
  }
  isCancelled &&= Boolean(job) || isWaiting;
  if (isCancelled) return showTrouble({ kind: "cancelled" });
  showScreen(job || isWaiting ? "working" : "start");
  part("#queue").replaceChildren();
  if (isWaiting) showStep({ stage: "sorting" });
  else if (job) carryOut(job);
}

/** @param {Job} job */
async function carryOut(job) {
  const { run, report } = (current ??= { job, run: new Run(job) });
  const outcome = report ? { report } : await run.report("html", followRun(job));
  const html = "report" in outcome ? await outcome.report.text() : "";
  if (run !== current?.run || intake.pending > 0) return;
  if ("trouble" in outcome) return showTrouble(outcome.trouble);
  current.report = outcome.report;
  showReport(html, job.kind);
}

/**
 * @param {Haul | Promise<Haul>} haul
 * @param {string} zone
 * @param {boolean} [isDemo]
 */
function receive(haul, zone, isDemo) {
  const mine = intake;
  mine.pending++;
  // The start screen stays, for the other version may be on its way.
  if (!choice.job && zone !== "check-zone") part("#compare-zone").ariaBusy = "true";
  else refresh();
  mine.last = mine.last.then(async () => {
    const taken = await Promise.resolve(haul)
      .then(takeIn)
      .catch((error) => ({ trouble: { kind: /** @type {const} */ ("browser"), detail: String(error) } }));
    if (mine !== intake) return;
    const isLast = --mine.pending === 0;
    if (isLast) part("#compare-zone").ariaBusy = null;
    if ("trouble" in taken) return showTrouble(taken.trouble);
    const next = withFiles(choice, taken.entries.map((entry) => ({ ...entry, isDemo })), zone);
    refresh({ ...next, remarks: [...(next.remarks ?? []), ...taken.remarks] });
  });
}

/** @param {Entry} entry */
function removeFile(entry) {
  const at = entriesOf(choice.job).indexOf(entry);
  refresh({ job: checkOf(entriesOf(choice.job).toSpliced(at, 1), isCheckedTogether(choice.job)) });
  const buttons = part("#files").querySelectorAll("button");
  buttons[Math.min(at, buttons.length - 1)]?.focus();
}

/** @param {string} format */
async function save(format) {
  if (!current?.report) return;
  const { job, run, report } = current;
  showSaving(format);
  const outcome = format === "html" ? { report } : await run.report(format);
  if (run !== current?.run) return;
  if ("trouble" in outcome) return showSaving(format, outcome.trouble);
  showSaving();
  download(outcome.report, `${reportName(job)}.${format}`);
}

/** @param {Job} job */
function reportName(job) {
  const stem = (/** @type {Entry} */ { file }) => file.name.replace(/\.\w+$/, "");
  if (job.kind === "compare") return `${stem(job.newer)}-changes`;
  if (job.isTogether) return "delivery-report";
  const subjects = modelsOf(job).length > 0 ? modelsOf(job) : job.entries;
  return subjects.length === 1 ? `${stem(subjects[0])}-report` : "ifclint-report";
}

/**
 * @param {string[]} names
 * @param {string} zone
 */
function showDemo(names, zone) {
  const open = async (/** @type {string} */ name) => new File([await unpack(name)], name);
  receive(Promise.all(names.map(open)).then(haulOfFiles), zone, true);
}

function cancel() {
  isCancelled = true;
  refresh();
  part("#trouble h1").focus();
}

/** @param {MouseEvent} click */
function retry({ detail }) {
  // This button appears where Cancel was, so the rest of a double click would land on it.
  if (detail > 1) return;
  isCancelled = false;
  refresh();
}

function restart() {
  intake = { pending: 0, last: Promise.resolve() };
  part("#compare-zone").ariaBusy = null;
  refresh({});
}

function swap() {
  const { job } = choice;
  if (job?.kind === "compare") refresh({ job: { ...job, older: job.newer, newer: job.older, isChosen: true } });
}

function confirmOrder() {
  if (choice.job?.kind === "compare") choice.job.isChosen = true;
  showOrder(choice.job);
}

/**
 * @param {Parameters<typeof choose>[0]} what
 * @param {string} zone
 */
const chooser = (what, zone) => () => choose(what, (haul) => receive(haul, zone));

/** @type {Record<string, (click: MouseEvent) => void>} */
const CLICKS = {
  "#choose": chooser("files", "check-zone"),
  "#add": chooser("files", "check-zone"),
  "#choose-folder": chooser("folder", "check-zone"),
  "#add-folder": chooser("folder", "check-zone"),
  "#older": chooser("file", "older"),
  "#newer": chooser("file", "newer"),
  "#demo": () => showDemo(["frame-faulty.ifc", "frame.ids"], "check-zone"),
  "#demo-compare": () => showDemo(["frame.ifc", "frame-revised.ifc"], "compare-zone"),
  "#compare-these": () => refresh({ job: comparisonOf(entriesOf(choice.job).filter(isVersion)) }),
  "#together input": () => refresh({ job: checkOf(entriesOf(choice.job), !isCheckedTogether(choice.job)) }),
  "#swap": swap,
  "#order button": confirmOrder,
  "#offer-repair": () => current && offerRepair(current.run, modelsOf(current.job)),
  "#restart": restart,
  "#retry": retry,
  "#cancel": cancel,
  "#saving button": () => current?.run.cancel(),
};

for (const [selector, action] of Object.entries(CLICKS)) part(selector).addEventListener("click", action);
for (const button of FORMAT_BUTTONS) button.addEventListener("click", () => save(button.value));
watchDrops(receive);
