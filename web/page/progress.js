// Shows how far a run is: as a whole, and for each of several models.

/**
 * Starts the display, and gives the function that keeps it up to date.
 * @param {Job} job
 * @returns {(news: News) => void}
 */
function followRun(job) {
  const [entries, models] = [entriesOf(job), modelsOf(job)];
  const rows = new Map((models.length > 1 ? models : []).map((model) => [model, queueRow(model)]));
  /** @type {Map<number, string>} */
  const reasons = new Map();
  /** @type {Entry | undefined} */
  let active;
  part("#queue").replaceChildren(...rows.values());
  showStep({ stage: "starting" });

  const takeTurn = (/** @type {Turn} */ { at, state, reason }) => {
    active = state === "begun" ? entries[at] : undefined;
    const row = rows.get(entries[at]);
    row?.lastChild?.replaceWith(
      state === "begun" ? make("progress", { ariaLabel: entries[at].name }) : make("small", { textContent: state === "done" ? "Checked" : "Not checked" }),
    );
    row?.classList.toggle("bad", state === "failed");
    if (reason !== undefined) showUnused(entries, reasons.set(at, reason));
  };
  const takeStep = (/** @type {Step} */ step) => {
    const bar = active && rows.get(active)?.lastElementChild;
    if (!active || !bar) return showStep(step);
    const place = models.indexOf(active);
    showShare(bar, step.share);
    showStep({ ...step, share: (place + (step.share ?? 0)) / models.length }, `${place + 1} of ${models.length}`);
  };
  return (news) => ("turn" in news ? takeTurn(news.turn) : takeStep(news.step));
}

/** @param {Entry} model */
function queueRow({ name }) {
  const row = make("li");
  row.append(make("span", { textContent: name }), make("small", { textContent: "Waiting" }));
  return row;
}
