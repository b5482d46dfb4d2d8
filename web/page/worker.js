// Runs one job in the engine, and keeps its result to write it in any format.

/** @type {{ write(format: string): BlobPart }} */
let result;
/** What the engine said before it stopped on a panic. */
let lastPanic = "";

/** @param {Reply} message */
const reply = (message) => postMessage(message);

/**
 * The engine calls this.
 * @param {Stage} stage
 * @param {string} [file]
 * @param {number} [share]
 */
function tellProgress(stage, file, share) {
  watchSteps?.({ stage, file });
  reply({ step: { stage, file, share } });
}

/**
 * The engine calls this.
 * @param {string} message
 */
function tellPanic(message) {
  lastPanic = message;
}

/** @param {Blob} file */
async function bytesOf(file) {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    if (!(cause instanceof DOMException)) throw cause;
    throw new Error("it cannot be opened, or has been changed or moved since you chose it; drop it again", { cause });
  }
}

/** @param {Entry} entry */
function contentOf({ name, file }) {
  tellProgress("reading", name);
  return bytesOf(file);
}

/**
 * @param {File} file
 * @returns {Promise<Preview>}
 */
async function preview(file) {
  const of = async (/** @type {Blob} */ part) => {
    const { kind, stamp } = new wasm_bindgen.Preview(await bytesOf(part));
    return { kind, stamp };
  };
  // The opening of an archive cannot be unzipped.
  return of(file.slice(0, wasm_bindgen.Preview.openingBytes()))
    .catch(() => of(file))
    .catch((error) => ({ kind: "other", flaw: diagnose(error).detail ?? "it is too much for a browser" }));
}

/** @param {CompareJob} job */
async function compare({ older, newer }) {
  const named = (/** @type {Entry} */ side) =>
    contentOf(side).catch((cause) => {
      throw diagnose(cause).kind === "refused" ? new Error(`${side.name}: ${cause.message}`, { cause }) : cause;
    });
  return new wasm_bindgen.Comparison(older.name, await named(older), newer.name, await named(newer));
}

/** @param {Job | PreviewJob} job */
async function perform(job) {
  if (job.kind === "check") return checkAll(job);
  if (job.kind === "compare") return compare(job);
  /** @type {Preview[]} */
  const previews = [];
  for (const file of job.files) previews.push(await preview(file));
  return { write: () => JSON.stringify(previews) };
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
 * @param {unknown} thrown
 * @returns {Trouble}
 */
function diagnose(thrown) {
  // Firefox throws a bare text when it is out of memory.
  const error = thrown instanceof Error ? thrown : new RangeError(String(thrown));
  const detail = error.message;
  if (lastPanic) return /capacity overflow/.test(lastPanic) ? { kind: "memory" } : { kind: "fault", detail: lastPanic };
  if (error instanceof NothingChecked) return { kind: "nothing" };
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
    reply({ trouble: { ...diagnose(error), at: inHand } });
  }
};
