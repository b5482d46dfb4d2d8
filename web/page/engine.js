// The page's side of the worker.

/**
 * A file that the bundler has put into the page.
 * @param {string} name
 */
async function unpack(name) {
  const text = atob(document.getElementById(name)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** @type {Promise<{ engine: Uint8Array<ArrayBuffer>, script: string }> | undefined} */
let workerParts;

function unpackWorker() {
  workerParts ??= Promise.all([unpack("engine.wasm"), unpack("worker.js")]).then(([engine, script]) => ({
    engine,
    script: URL.createObjectURL(new Blob([script], { type: "text/javascript" })),
  }));
  return workerParts;
}

/**
 * One job, in a worker of its own: ending a worker is the only way to stop the engine, or to get its
 * memory back. After any trouble the worker is ended, and the next report starts the job anew.
 */
class Run {
  #job;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((outcome: Outcome) => void) | undefined} */
  #waiting;

  /** @param {Job | PreviewJob} job */
  constructor(job) {
    this.#job = job;
  }

  get isBusy() {
    return Boolean(this.#waiting);
  }

  /**
   * @param {Wish} wish
   * @param {(news: News) => void} [onNews]
   * @returns {Promise<Outcome>}
   */
  report(wish, onNews = () => {}) {
    return new Promise((resolve) => {
      this.#waiting = resolve;
      const isWanted = () => this.#waiting === resolve;
      unpackWorker()
        .then((parts) => isWanted() && this.#order(wish, parts, onNews))
        .catch((error) => this.#settle({ trouble: { kind: "browser", detail: String(error) } }));
    });
  }

  cancel() {
    this.#settle({ trouble: { kind: "cancelled" } });
  }

  /**
   * @param {Wish} wish
   * @param {Awaited<ReturnType<typeof unpackWorker>>} parts
   * @param {(news: News) => void} onNews
   */
  #order(wish, parts, onNews) {
    /** @type {Order} */
    const order = { wish, start: this.#worker ? undefined : { engine: parts.engine, job: this.#job } };
    const worker = (this.#worker ??= new Worker(parts.script));
    worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => {
      if ("step" in data || "turn" in data) return onNews(data);
      const rest = "trouble" in data && this.#job.kind === "check" && withoutCulprit(this.#job, data.trouble);
      if (!rest) return this.#settle(data);
      this.#job = rest;
      this.#endWorker();
      this.#order(wish, parts, onNews);
    };
    worker.onerror = ({ message }) => this.#settle({ trouble: { kind: "browser", detail: message } });
    worker.postMessage(order);
  }

  #endWorker() {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  /** @param {Outcome} outcome */
  #settle(outcome) {
    if ("trouble" in outcome) this.#endWorker();
    this.#waiting?.(outcome);
    this.#waiting = undefined;
  }
}

/** @type {Partial<Record<TroubleKind, string>>} */
const FATAL_TO_A_FILE = {
  memory: "the browser ran out of memory; the ifclint program can take larger models",
  depth: "it is nested too deeply for a browser; the ifclint program can follow it",
  fault: "ifclint has failed on it",
};

/**
 * The check in which the file that has stopped the engine is only named, if other models are left.
 * @param {CheckJob} job
 * @param {Trouble} trouble
 * @returns {CheckJob | undefined}
 */
function withoutCulprit(job, { kind, detail, at = -1 }) {
  const { entries } = job;
  const [culprit, reason] = [entries[at], FATAL_TO_A_FILE[kind]];
  const others = entries.filter((entry) => entry !== culprit && entry.role === "model" && !entry.failure);
  if (!culprit || !reason || others.length === 0) return;
  // Memory is shared, so a smaller file is only the last straw.
  if (kind === "memory" && others.some(({ file }) => file.size >= culprit.file.size)) return;
  return { ...job, entries: entries.with(at, { ...culprit, failure: detail ? `${reason}: ${detail}` : reason }) };
}
