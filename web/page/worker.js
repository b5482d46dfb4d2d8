// Runs one job in the engine, and keeps its result to write it in any format.

/** @type {wasm_bindgen.Check | wasm_bindgen.Comparison} */
let result;
/** What the engine said before it stopped on a panic. */
let lastPanic = "";
let lastFile = "";

/** @param {Reply} message */
const reply = (message) => postMessage(message);

/**
 * The engine calls this.
 * @param {Stage} stage
 * @param {string} [file]
 * @param {number} [share]
 */
function tellProgress(stage, file, share) {
  reply({ step: { stage, file, share } });
}

/**
 * The engine calls this.
 * @param {string} message
 */
function tellPanic(message) {
  lastPanic = message;
}

/** @param {File} file */
async function contentOf(file) {
  lastFile = file.name;
  tellProgress("reading", file.name);
  return new Uint8Array(await file.arrayBuffer());
}

/** @param {Job} job */
async function perform(job) {
  if (job.kind === "compare") {
    const { older, newer } = job;
    return new wasm_bindgen.Comparison(older.name, await contentOf(older), newer.name, await contentOf(newer));
  }
  const [subjects, requirements] = job.models.length > 0 ? [job.models, job.ids] : [job.ids, []];
  let check = new wasm_bindgen.Check();
  for (const file of requirements) check = check.withIds(file.name, await contentOf(file));
  for (const file of subjects) check.add(file.name, await contentOf(file));
  return check;
}

/** @param {RepairWish} wish */
async function repair({ model, guesses, copy }) {
  const repaired = /** @type {wasm_bindgen.Check} */ (result).fix(model.name, await contentOf(model), guesses, copy);
  const outcome = { report: new Blob([repaired.content ?? ""]), account: repaired.account };
  repaired.free();
  return outcome;
}

/**
 * A failed allocation stops the engine without a panic, and in a debug build with an error. Browsers
 * differ in what they throw when the stack is spent, but all name it.
 * @param {Error} error
 * @returns {Trouble}
 */
function diagnose(error) {
  const detail = error.message;
  if (lastPanic) return /capacity overflow/.test(lastPanic) ? { kind: "memory" } : { kind: "fault", detail: lastPanic };
  if (error instanceof DOMException) return { kind: "unreadable", detail: lastFile };
  if (error instanceof WebAssembly.CompileError) return { kind: "browser", detail };
  if (error.name === "Error") return detail === "invalid malloc request" ? { kind: "memory" } : { kind: "refused", detail };
  if (/call stack|recursion/i.test(detail)) return { kind: "depth" };
  if (error instanceof RangeError || /unreachable|out of memory/i.test(detail)) return { kind: "memory" };
  return { kind: "fault", detail };
}

onmessage = async (/** @type {MessageEvent<Order>} */ { data: { wish, start } }) => {
  try {
    if (start) {
      await wasm_bindgen({ module_or_path: start.engine });
      result = await perform(start.job);
    }
    tellProgress("writing");
    reply(typeof wish === "string" ? { report: new Blob([result.write(wish)]) } : await repair(wish));
  } catch (error) {
    // Firefox throws a bare text when it is out of memory.
    reply({ trouble: diagnose(error instanceof Error ? error : new RangeError(String(error))) });
  }
};
