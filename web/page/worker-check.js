// The worker's way through the files of a check. One that cannot be used is named, and the rest go on.

class NothingChecked extends Error {}

/** The entry of a check that the engine is working on. @type {number | undefined} */
let inHand;
/** Hears of each step, while the engine goes from file to file by itself. @type {((step: Step) => void) | undefined} */
let watchSteps;

/**
 * How each role that says what to check by joins a check.
 * @type {Partial<Record<Role, (check: wasm_bindgen.Check, name: string, content: Uint8Array) => wasm_bindgen.Check>>}
 */
const SETTINGS = {
  ids: (check, name, content) => check.withIds(name, content),
  baseline: (check, name, content) => check.withBaseline(name, content),
  waivers: (check, name, content) => check.withWaivers(name, content),
  settings: (check, name, content) => check.withClashSettings(name, content),
};

/**
 * Learns from the engine's steps whose turn it is. It unzips all models before it checks the first.
 * @param {wasm_bindgen.Check} check
 * @param {Entry[]} entries
 */
function checkGathered(check, entries) {
  /** @type {number | undefined} */
  let begun;
  watchSteps = ({ stage, file }) => {
    const at = entries.findIndex(({ name }) => name === file);
    inHand = at < 0 ? undefined : at;
    const checking = stage === "checking" ? inHand : undefined;
    if (checking === begun) return;
    if (begun !== undefined) reply({ turn: { at: begun, state: "done" } });
    if (checking !== undefined) reply({ turn: { at: checking, state: "begun" } });
    begun = checking;
  };
  check.checkTogether();
  watchSteps = inHand = undefined;
}

/** @param {CheckJob} job */
async function checkAll({ entries, isTogether }) {
  const subject = entries.some(({ role }) => role === "model") ? "model" : "ids";
  /** @type {Map<Entry, string>} */
  const failures = new Map();
  const fail = (/** @type {Entry} */ entry, /** @type {string} */ reason) => {
    failures.set(entry, reason);
    reply({ turn: { at: entries.indexOf(entry), state: "failed", reason } });
  };
  const usable = () => entries.filter((entry) => !failures.has(entry));
  const subjects = () => usable().filter(({ role }) => role === subject);
  const nameFailures = (/** @type {wasm_bindgen.Check} */ check) => failures.forEach((reason, { name }) => check.addUnreadable(name, reason));

  /**
   * Whether the file could be used. Any trouble but a refusal has spoilt the engine, and is passed on.
   * @param {Entry} entry
   * @param {(content: Uint8Array) => unknown} use
   */
  async function attempt(entry, use) {
    inHand = entries.indexOf(entry);
    try {
      use(await contentOf(entry));
    } catch (error) {
      const { kind, detail = "" } = diagnose(error);
      if (kind !== "refused") throw error;
      fail(entry, detail);
    }
    inHand = undefined;
    return !failures.has(entry);
  }

  /**
   * A refusal uses the check up, so it is then made anew.
   * @returns {Promise<wasm_bindgen.Check>}
   */
  async function withSettings() {
    let check = new wasm_bindgen.Check();
    for (const entry of subject === "model" ? usable() : []) {
      const join = SETTINGS[entry.role];
      if (join && !(await attempt(entry, (content) => (check = join(check, entry.name, content))))) return withSettings();
    }
    return check;
  }

  /** @param {wasm_bindgen.Check} check */
  async function oneByOne(check) {
    for (const entry of subjects()) {
      const at = entries.indexOf(entry);
      reply({ turn: { at, state: "begun" } });
      const isUsed = await attempt(entry, (content) => check[subject === "model" ? "add" : "audit"](entry.name, content));
      if (isUsed) reply({ turn: { at, state: "done" } });
    }
    nameFailures(check);
  }

  /** @param {wasm_bindgen.Check} check */
  async function together(check) {
    for (const entry of subjects()) await attempt(entry, (content) => check.gather(entry.name, content));
    nameFailures(check);
    checkGathered(check, entries);
    for (const entry of subjects()) {
      const reason = check.whyMissing(entry.name);
      if (reason !== undefined) fail(entry, reason);
    }
  }

  for (const entry of entries) if (entry.failure) fail(entry, entry.failure);
  const check = (await withSettings()).expecting(subjects().map(({ name }) => name));
  await (isTogether ? together(check) : oneByOne(check));
  if (subjects().length === 0) throw new NothingChecked();
  return check;
}
