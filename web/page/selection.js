// What new files make of the job that there is. It shows nothing and starts nothing.

/**
 * The sides of a comparison wait in `slots` until both are there. `remarks` are on the last change.
 * @typedef {{ older?: Entry, newer?: Entry }} Slots
 * @typedef {{ job?: Job, slots?: Slots, remarks?: string[] }} Choice
 */

/** A check has at most one file of each. @type {Role[]} */
const SINGLE_ROLES = ["baseline", "waivers", "settings"];

/** @param {Job} [job] */
const entriesOf = (job) => (job?.kind === "compare" ? [job.older, job.newer] : (job?.entries ?? []));

/** @param {Job} [job] */
const modelsOf = (job) => (job?.kind === "check" ? job.entries.filter(({ role }) => role === "model") : []);

/** @param {Job} [job] */
const isCheckedTogether = (job) => job?.kind === "check" && job.isTogether;

/** @param {Entry[]} entries */
const hasSettings = (entries) => entries.some(({ role }) => role === "settings");

/**
 * Settings may ask for the clashes within one model.
 * @param {Entry[]} entries
 */
const canBeTogether = (entries) => entries.filter(({ role }) => role === "model").length >= (hasSettings(entries) ? 1 : 2);

/**
 * @param {Entry[]} entries
 * @param {boolean} wantsTogether
 * @returns {CheckJob | undefined}
 */
const checkOf = (entries, wantsTogether) =>
  entries.length > 0 ? { kind: "check", entries, isTogether: wantsTogether && canBeTogether(entries) } : undefined;

/**
 * A file takes the place of an earlier one of its path, as a new export would. The demo makes way too.
 * @param {Job | undefined} job
 * @param {Entry[]} added
 * @returns {Choice}
 */
function joinCheck(job, added) {
  const key = (/** @type {Entry} */ { name }) => name.normalize().toLowerCase();
  const replaced = new Set(added.map(key));
  const all = [...entriesOf(job).filter((old) => !old.isDemo && !replaced.has(key(old))), ...added];
  const lastOf = (/** @type {Entry} */ { role }) => all.findLast((other) => other.role === role);
  const ousted = all.filter((entry) => SINGLE_ROLES.includes(entry.role) && entry !== lastOf(entry));
  const entries = all.filter((entry) => !ousted.includes(entry));
  const remarks = ousted.map((entry) => `${lastOf(entry)?.name} takes the place of ${entry.name} as the ${entry.role}.`);
  const isForComparison = entries.length === 2 && entries.every(isVersion) && entries.some(({ kind }) => kind === "golden");
  return { job: isForComparison ? comparisonOf(entries) : checkOf(entries, isCheckedTogether(job)), remarks };
}

/**
 * @param {Choice} choice
 * @param {Entry[]} versions At most two.
 * @param {string} zone
 * @returns {Choice}
 */
function joinComparison({ job, slots = {} }, versions, zone) {
  if (versions.length === 0) return { job, slots };
  if (versions.length === 2) return { job: comparisonOf(versions) };
  if (job?.kind === "compare" && !job.older.isDemo) return { job: inLikelyOrder(job.older, versions[0]) };
  const isAimed = zone === "older" || zone === "newer";
  const isNewer = isAimed ? zone === "newer" : Boolean(slots.older);
  const [older, newer] = isNewer ? [slots.older, versions[0]] : [versions[0], slots.newer];
  if (!older || !newer) return { slots: { older, newer } };
  return { job: isAimed ? { kind: "compare", older, newer, isChosen: true } : inLikelyOrder(older, newer) };
}

/**
 * @param {Choice} choice
 * @param {Entry[]} added
 * @param {string} zone The id of what they were dropped on.
 * @returns {Choice}
 */
function withFiles(choice, added, zone) {
  const { job } = choice;
  if (job ? job.kind === "check" : zone === "check-zone") return joinCheck(job, added);
  const versions = added.filter(isVersion);
  if (versions.length > 2) {
    const { job: check, remarks = [] } = joinCheck(undefined, added);
    return { job: check, remarks: ["Only two versions can be compared, so these files are checked.", ...remarks] };
  }
  return { ...joinComparison(choice, versions, zone), remarks: added.filter((entry) => !isVersion(entry)).map(whyNoVersion) };
}
