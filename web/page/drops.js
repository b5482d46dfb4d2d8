// The two ways in which files arrive: dropped, or chosen in the system's dialog.

/** Runs in the report's frame, since a drag over that never reaches the page. */
function relayDrags() {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    parent.postMessage([], "*");
  });
  addEventListener("drop", (event) => {
    event.preventDefault();
    parent.postMessage([...(event.dataTransfer?.files ?? [])], "*");
  });
}

const DRAG_RELAY = `<script>(${relayDrags})()</${"script"}>`;

/**
 * Calls `onDrop` with the files, and the id of the zone that they were meant for.
 * @param {(files: File[], zone: string) => void} onDrop
 */
function watchDrops(onDrop) {
  const zoneOf = (/** @type {DragEvent} */ { target }) =>
    (target instanceof Element && target.closest(".slot, .offer")) || part("#check-zone");
  const aimAt = (/** @type {Element | undefined} */ zone) => {
    for (const each of document.querySelectorAll(".slot, .offer")) each.classList.toggle("aimed", each === zone);
    part("#veil").hidden = !zone || !part("#start").hidden;
  };
  addEventListener("message", (/** @type {MessageEvent<File[]>} */ { source, data: files }) => {
    if (source !== frames[0]) return;
    aimAt(files.length > 0 ? undefined : part("#check-zone"));
    if (files.length > 0) onDrop(files, "check-zone");
  });
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    aimAt(zoneOf(event));
  });
  addEventListener("dragleave", (event) => event.relatedTarget || aimAt(undefined));
  // No pointer moves during a drag, so this one has ended unseen.
  part("#veil").addEventListener("pointermove", () => aimAt(undefined));
  addEventListener("drop", (event) => {
    event.preventDefault();
    aimAt(undefined);
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) onDrop(files, zoneOf(event).id);
  });
}

/**
 * @param {boolean} multiple
 * @param {(files: File[]) => void} onChoice
 */
function chooseFiles(multiple, onChoice) {
  const picker = /** @type {HTMLInputElement} */ (part("#picker"));
  Object.assign(picker, { multiple, value: "", accept: `.ifc,.ifczip,.ifcxml,${multiple ? ".ids" : ".golden"}` });
  picker.onchange = () => picker.files?.length && onChoice([...picker.files]);
  picker.click();
}
