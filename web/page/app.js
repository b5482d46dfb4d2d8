// Turns what the user does into jobs. Each change of the files starts a new run.

/** @type {Run | undefined} */
let current;
/** The report that is shown. @type {Blob | undefined} */
let shownReport;
/** The two sides of a comparison, until both are there. @type {Record<string, File | undefined>} */
let slots = {};
/** They make way for the user's own, which the demo's IDS is not about. @type {WeakSet<File>} */
const demoFiles = new WeakSet();

/** @param {Job} [job] Without one, the page is as new. */
async function begin(job) {
  current?.cancel();
  const run = (current = job && new Run(job));
  REPAIR.dialog.close();
  fillSlots({});
  showFiles(job, removeFile);
  showScreen(run ? "working" : "start");
  if (!run) return;
  showStep({ stage: "starting" });
  const outcome = await run.report("html", showStep);
  const html = "report" in outcome ? await outcome.report.text() : "";
  if (run !== current) return;
  if ("trouble" in outcome) return showTrouble(outcome.trouble);
  shownReport = outcome.report;
  showReport(html, run.job.kind);
}

/** @param {File[]} files */
function check(files) {
  const isIds = (/** @type {File} */ file) => /\.ids$/i.test(file.name);
  const models = files.filter((file) => !isIds(file));
  begin(files.length > 0 ? { kind: "check", models, ids: files.filter(isIds) } : undefined);
}

function checkedFiles() {
  return current?.job.kind === "check" ? [...current.job.models, ...current.job.ids] : [];
}

/**
 * A file takes the place of an earlier one of its name, as a new export would.
 * @param {File[]} files
 */
function addFiles(files) {
  const stays = (/** @type {File} */ old) => !demoFiles.has(old) && files.every(({ name }) => name !== old.name);
  check([...checkedFiles().filter(stays), ...files]);
}

/** @param {File} file */
function removeFile(file) {
  check(checkedFiles().filter((other) => other !== file));
}

/** @param {typeof slots} sides */
function fillSlots(sides) {
  const { older, newer } = (slots = sides);
  part("#older span").textContent = older?.name ?? "";
  part("#newer span").textContent = newer?.name ?? "";
  if (older && newer) begin({ kind: "compare", older, newer });
}

/**
 * Two that come together are ordered by the time at which they were saved.
 * @param {File[]} files
 */
function compareByAge(files) {
  const [older, newer] = [...files].sort((one, other) => one.lastModified - other.lastModified);
  fillSlots({ older, newer });
}

/**
 * @param {File[]} files
 * @param {string} zone
 */
function receive(files, zone) {
  const job = current?.job;
  const isForComparison = job ? job.kind === "compare" && !demoFiles.has(job.older) : zone !== "check-zone";
  // More than two cannot be compared, and none is dropped silently.
  if (!isForComparison || files.length > 2) return addFiles(files);
  if (files.length === 2) return compareByAge(files);
  if (job?.kind === "compare") return fillSlots({ older: job.older, newer: files[0] });
  const emptySlot = slots.older ? "newer" : "older";
  fillSlots({ ...slots, [zone === "compare-zone" ? emptySlot : zone]: files[0] });
}

/** @param {string} format */
async function save(format) {
  const run = current;
  if (!run || !shownReport) return;
  showSaving(format);
  const outcome = format === "html" ? { report: shownReport } : await run.report(format, () => {});
  if (run !== current) return;
  if ("trouble" in outcome) return showSaving(format, outcome.trouble);
  showSaving();
  download(outcome.report, `${reportName(run.job)}.${format}`);
}

/** @param {Job} job */
function reportName(job) {
  const stem = (/** @type {File} */ file) => file.name.replace(/\.\w+$/, "");
  if (job.kind === "compare") return `${stem(job.newer)}-changes`;
  const subjects = job.models.length > 0 ? job.models : job.ids;
  return subjects.length === 1 ? `${stem(subjects[0])}-report` : "ifclint-report";
}

/**
 * @param {string[]} names
 * @param {(files: File[]) => void} use
 */
function withDemo(names, use) {
  const open = async (/** @type {string} */ name) => {
    const file = new File([await unpack(name)], name);
    demoFiles.add(file);
    return file;
  };
  Promise.all(names.map(open)).then(use, (error) => showTrouble({ kind: "browser", detail: String(error) }));
}

/** @type {Record<string, () => void>} */
const CLICKS = {
  "#choose": () => chooseFiles(true, addFiles),
  "#add": () => chooseFiles(true, addFiles),
  "#older": () => chooseFiles(false, (files) => receive(files, "older")),
  "#newer": () => chooseFiles(false, (files) => receive(files, "newer")),
  "#demo": () => withDemo(["frame-faulty.ifc", "frame.ids"], check),
  "#demo-compare": () => withDemo(["frame.ifc", "frame-faulty.ifc"], ([older, newer]) => fillSlots({ older, newer })),
  "#compare-these": () => current?.job.kind === "check" && compareByAge(current.job.models),
  "#swap": () => current?.job.kind === "compare" && fillSlots({ older: current.job.newer, newer: current.job.older }),
  "#offer-repair": () => current && offerRepair(current),
  "#restart": () => begin(),
  "#retry": () => begin(current?.job),
  "#cancel": () => current?.cancel(),
  "#saving button": () => current?.cancel(),
};

for (const [selector, action] of Object.entries(CLICKS)) part(selector).addEventListener("click", action);
for (const button of FORMAT_BUTTONS) button.addEventListener("click", () => save(button.value));
watchDrops(receive);
