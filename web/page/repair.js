// The dialog that saves a repaired copy of one of the checked models.

const REPAIR = {
  dialog: /** @type {HTMLDialogElement} */ (part("#repair")),
  model: /** @type {HTMLSelectElement} */ (part("#repair select")),
  guesses: /** @type {HTMLInputElement} */ (part("#repair input")),
  save: /** @type {HTMLButtonElement} */ (part("#repair .primary")),
  account: part("#repair pre"),
};

/**
 * @param {Run} run Of a check.
 * @param {Entry[]} models
 */
function offerRepair(run, models) {
  REPAIR.model.replaceChildren(...models.map(({ name }) => new Option(name)));
  REPAIR.model.hidden = models.length === 1;
  REPAIR.guesses.checked = false;
  REPAIR.account.textContent = "";
  REPAIR.save.onclick = () => saveRepairedCopy(run, models[REPAIR.model.selectedIndex]);
  REPAIR.dialog.onclose = () => REPAIR.save.disabled && run.cancel();
  REPAIR.dialog.showModal();
}

/**
 * @param {Run} run
 * @param {Entry} model
 */
async function saveRepairedCopy(run, model) {
  const copy = model.file.name.replace(/(\.\w+)?$/, "-repaired$1");
  REPAIR.save.disabled = true;
  REPAIR.account.textContent = `Repairing ${model.name}…`;
  const outcome = await run.report({ model, guesses: REPAIR.guesses.checked, copy });
  REPAIR.save.disabled = false;
  if ("trouble" in outcome) {
    const { kind, detail } = outcome.trouble;
    REPAIR.account.textContent = `No copy was saved. ${detail ?? TROUBLES[kind][0]}`;
    return;
  }
  REPAIR.account.textContent = outcome.account ?? "";
  if (outcome.report.size > 0) download(outcome.report, copy);
}
