// The worker's way through the files of a check. One that cannot be used is named, and the rest go on.

class NothingChecked extends Error {}

/** The entry of a check that the engine is working on. @type {number | undefined} */
let inHand;

/**
 * How each role that says what to check by joins a check.
 * @type {Partial<Record<Role, (check: wasm_bindgen.Check, name: string, content: Uint8Array) => wasm_bindgen.Check>>}
 */
const SETTINGS = {
  ids: (check, name, content) => check.withIds(name, content),
  baseline: (check, name, content) => check.withBaseline(name, content),
  waivers: (check, name, content) => check.withWaivers(name, content),
};

/** @param {Entry[]} entries */
async function checkAll(entries) {
  const subject = entries.some(({ role }) => role === "model") ? "model" : "ids";
  /** @type {Map<Entry, string>} */
  const failures = new Map();
  const fail = (/** @type {Entry} */ entry, /** @type {string} */ reason) => {
    failures.set(entry, reason);
    reply({ turn: { at: entries.indexOf(entry), state: "failed", reason } });
  };
  const usable = () => entries.filter((entry) => !failures.has(entry));

  /**
   * Whether the file could be used. Any trouble but a refusal has spoilt the engine, and is passed on.
   * @param {Entry} entry
   * @param {(content: Uint8Array) => unknown} use
   */
  async function attempt(entry, use) {
    const at = (inHand = entries.indexOf(entry));
    reply({ turn: { at, state: "begun" } });
    try {
      use(await contentOf(entry));
      reply({ turn: { at, state: "done" } });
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

  for (const entry of entries) if (entry.failure) fail(entry, entry.failure);
  const subjects = () => usable().filter(({ role }) => role === subject);
  const check = (await withSettings()).expecting(subjects().map(({ name }) => name));
  for (const entry of subjects()) await attempt(entry, (content) => check[subject === "model" ? "add" : "audit"](entry.name, content));
  if (subjects().length === 0) throw new NothingChecked();
  for (const [{ name }, reason] of failures) check.addUnreadable(name, reason);
  return check;
}
