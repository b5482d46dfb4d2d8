// Finds out what the files that arrive are, and so which role each has.

/**
 * For a file that the preview does not know; the check then reads it, and may refuse it.
 * A spoilt export or IDS must still be reported as one.
 * @type {[RegExp, Role][]}
 */
const ROLES_BY_NAME = [
  [/\.ifc(zip|xml)?$/i, "model"],
  [/\.ids$/i, "ids"],
  [/\.(json|html?)$/i, "baseline"],
  [/^ifclint\.ya?ml$/i, "settings"],
  [/\.ya?ml$/i, "waivers"],
];
/** In a folder no other file is opened, so that no backup is checked and no stray file excuses a finding. */
const SOUGHT_IN_FOLDERS = /\.(ifc|ifczip|ifcxml|ids|xml)$/i;

/**
 * @param {string} name
 * @param {Preview} preview
 * @returns {Role}
 */
function roleOf(name, { kind }) {
  // The engine takes no model by this name, and says so.
  if (kind === "model" && /\.ids$/i.test(name)) return "ids";
  return kind === "other" ? (ROLES_BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? kind) : kind;
}

/**
 * @param {Role} role
 * @param {Preview} preview
 */
function whyNotCheckable(role, { flaw }) {
  if (role === "golden") return "it is a golden, which can be compared with a model but not checked";
  return role === "other" ? (flaw ?? "it is no IFC model, IDS, earlier report or file of waivers") : undefined;
}

/**
 * @param {string} name
 * @param {string} failure
 * @returns {Entry}
 */
function unopened(name, failure) {
  const preview = { kind: /** @type {const} */ ("other"), flaw: failure };
  return { ...preview, name, file: new File([], name), role: roleOf(name, preview), failure };
}

/**
 * @param {File[]} files
 * @returns {Promise<Preview[] | Trouble>}
 */
async function previewsOf(files) {
  const run = new Run({ kind: "preview", files });
  const outcome = await run.report("json");
  run.cancel();
  return "trouble" in outcome ? outcome.trouble : JSON.parse(await outcome.report.text());
}

/**
 * The files to use, and a remark on those of a folder that are not.
 * @param {Haul} haul
 * @returns {Promise<{ entries: Entry[], remarks: string[] } | { trouble: Trouble }>}
 */
async function takeIn({ arrivals, folders }) {
  const sought = arrivals.filter(({ name, folder, isFolder }) => !folder || isFolder || SOUGHT_IN_FOLDERS.test(name));
  const files = await Promise.all(sought.map(({ open }) => open().catch(() => undefined)));
  const previews = await previewsOf(files.map((file) => file ?? new File([], "")));
  if (!Array.isArray(previews)) return { trouble: previews };

  /** @type {Map<Arrival, Entry>} */
  const taken = new Map();
  for (const [at, arrival] of sought.entries()) {
    const [{ name, folder }, file, preview] = [arrival, files[at], previews[at]];
    const role = roleOf(name, preview);
    if (!file) taken.set(arrival, unopened(name, "the browser cannot open it"));
    else if (!folder || role !== "other" || preview.flaw) taken.set(arrival, { ...preview, name, file, role, failure: whyNotCheckable(role, preview) });
  }
  const empty = folders.filter((name) => ![...taken.keys()].some(({ folder }) => folder === name));
  const others = arrivals.filter((arrival) => !taken.has(arrival)).map(({ name }) => name);
  return {
    entries: [...taken.values(), ...empty.map((name) => unopened(name, "the folder holds no .ifc, .ifczip or .ifcxml file"))],
    remarks: folders.length > empty.length || others.length > 0 ? [remarkOnFolders(others)] : [],
  };
}

/**
 * The page cannot learn what the browser keeps from it, so it can only warn.
 * @param {string[]} passedOver
 */
function remarkOnFolders(passedOver) {
  const LISTED = 4;
  const more = passedOver.length > LISTED ? ` and ${passedOver.length - LISTED} more` : "";
  const list = passedOver.length > 0 ? ` Passed over: ${passedOver.slice(0, LISTED).join(", ")}${more}.` : "";
  return `Of a folder, only the models and IDS files listed above are used. A browser may hide links, and names that Windows forbids.${list}`;
}
