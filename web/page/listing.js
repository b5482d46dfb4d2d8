// Shows the files of a job above the result: their roles and dates, and which could not be used.

/** @type {Record<Role, string>} */
const ROLE_NAMES = { model: "Model", ids: "IDS", golden: "Golden", baseline: "Baseline", waivers: "Waivers", settings: "Settings", other: "Other" };
/** A longer list has a heading that counts it and folds it away. */
const SHORT_LIST = 4;

/**
 * @param {Choice} choice
 * @param {(entry: Entry) => void} remove
 */
function showChoice({ job, slots, remarks = [] }, remove) {
  const entries = entriesOf(job);
  const chips =
    job?.kind === "compare"
      ? [datedChip("Older", job.older), datedChip("Newer", job.newer)]
      : entries.map((entry) => removableChip(entry, remove));
  part("#files").replaceChildren(...chips);
  const listing = /** @type {HTMLDetailsElement} */ (part("#listing"));
  listing.hidden = !job;
  listing.open ||= entries.length <= SHORT_LIST;
  listing.classList.toggle("short", entries.length <= SHORT_LIST);
  part("#listing summary").textContent = `${entries.length} files`;
  part("#older span").textContent = slots?.older?.name ?? "";
  part("#newer span").textContent = slots?.newer?.name ?? "";
  part("#remarks").replaceChildren(...remarks.map((textContent) => make("li", { textContent })));
  showOrder(job);
  showTogether(job);
  showTools(job);
}

/** @param {Job} [job] */
function showTools(job) {
  part("#add").hidden = part("#add-folder").hidden = job?.kind !== "check";
  part("#compare-these").hidden = job?.kind !== "check" || job.entries.filter(isVersion).length !== 2;
  part("#offer-repair").hidden = modelsOf(job).length === 0;
  part("#swap").hidden = job?.kind !== "compare";
  part("#veil p").textContent =
    job?.kind !== "compare" ? "Drop files or folders to add them" : job.older.isDemo ? "Drop two versions of your model" : "Drop a newer version, or both";
}

/** @param {Job} [job] */
function showTogether(job) {
  const entries = job?.kind === "check" ? job.entries : [];
  part("#together").hidden = !canBeTogether(entries);
  /** @type {HTMLInputElement} */ (part("#together input")).checked = isCheckedTogether(job);
  part("#together small").hidden = !hasSettings(entries);
}

/** @param {Job} [job] */
function showOrder(job) {
  part("#order").hidden = job?.kind !== "compare";
  if (job?.kind !== "compare") return;
  const { text, tone, asks } = accountOfOrder(job);
  part("#order").className = `strip ${tone}`;
  part("#order span").textContent = text;
  part("#order button").hidden = !asks;
}

/**
 * @param {Entry[]} entries
 * @param {Map<number, string>} reasons By the place of each entry that could not be used.
 */
function showUnused(entries, reasons) {
  const lines = [...reasons].map(([at, reason]) => make("li", { textContent: withName(entries[at].name, reason) }));
  part("#unused").hidden = reasons.size === 0;
  part("#unused b").textContent = `${reasons.size === 1 ? "1 file" : `${reasons.size} files`} could not be used, so this check is incomplete`;
  part("#unused ul").replaceChildren(...lines);
  [...part("#files").children].forEach((item, at) => item.classList.toggle("bad", reasons.has(at)));
}

/**
 * A mistake in a file already starts with the file's name and the line.
 * @param {string} name
 * @param {string} reason
 */
const withName = (name, reason) => (reason.startsWith(`${name}:`) ? reason : `${name}: ${reason}`);

/**
 * @param {string} role
 * @param {Entry} entry
 * @param {HTMLElement[]} rest
 */
function chip(role, { name }, ...rest) {
  const item = make("li");
  item.append(make("small", { textContent: role }), make("span", { textContent: name }), ...rest);
  return item;
}

/**
 * @param {string} role
 * @param {Entry} entry
 */
function datedChip(role, entry) {
  const date = entry.stamp?.slice(0, 40).replace(/(\d)T/, "$1 ") ?? (entry.kind === "golden" ? "golden, no date" : "no date");
  // Two revisions may have the same name and the same date.
  const size = `${Math.ceil(entry.file.size / 1024).toLocaleString("en")} KB`;
  return chip(role, entry, make("time", { textContent: date }), make("small", { textContent: size }));
}

/**
 * @param {Entry} entry
 * @param {(entry: Entry) => void} remove
 */
function removableChip(entry, remove) {
  const button = make("button", { textContent: "×", ariaLabel: `Remove ${entry.name}`, onclick: () => remove(entry) });
  return chip(ROLE_NAMES[entry.role], entry, button);
}
