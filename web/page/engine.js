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
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((outcome: Outcome) => void) | undefined} */
  #waiting;

  /** @param {Job} job */
  constructor(job) {
    this.job = job;
  }

  /**
   * @param {Wish} wish
   * @param {(step: Step) => void} onStep
   * @returns {Promise<Outcome>}
   */
  report(wish, onStep) {
    return new Promise((resolve) => {
      this.#waiting = resolve;
      const isWanted = () => this.#waiting === resolve;
      unpackWorker()
        .then((parts) => isWanted() && this.#order(wish, parts, onStep))
        .catch((error) => this.#settle({ trouble: { kind: "browser", detail: String(error) } }));
    });
  }

  cancel() {
    this.#settle({ trouble: { kind: "cancelled" } });
  }

  /**
   * @param {Wish} wish
   * @param {Awaited<ReturnType<typeof unpackWorker>>} parts
   * @param {(step: Step) => void} onStep
   */
  #order(wish, { engine, script }, onStep) {
    /** @type {Order} */
    const order = { wish, start: this.#worker ? undefined : { engine, job: this.job } };
    const worker = (this.#worker ??= new Worker(script));
    worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) =>
      "step" in data ? onStep(data.step) : this.#settle(data);
    worker.onerror = ({ message }) => this.#settle({ trouble: { kind: "browser", detail: message } });
    worker.postMessage(order);
  }

  /** @param {Outcome} outcome */
  #settle(outcome) {
    if ("trouble" in outcome && this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.terminate();
      this.#worker = undefined;
    }
    this.#waiting?.(outcome);
    this.#waiting = undefined;
  }
}
