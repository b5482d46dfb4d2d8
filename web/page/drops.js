// The two ways in which files arrive: dropped, or chosen in the system's dialog.

/**
 * Follows files that are dragged over this window. It uses nothing from outside itself, since the
 * report's frame runs it too.
 * @param {(drag: Drag) => void} tell
 */
function followDrags(tell) {
  const zoneOf = (/** @type {DragEvent} */ { target }) =>
    (target instanceof Element && target.closest(".slot, .offer")?.id) || "check-zone";
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    tell({ zone: zoneOf(event), dropped: [] });
  });
  addEventListener("dragleave", (event) => event.relatedTarget || tell({ dropped: [] }));
  addEventListener("drop", (event) => {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length === 0) return;
    event.preventDefault();
    tell({ zone: zoneOf(event), dropped });
  });
}

/** A drag over the report's frame never reaches the page, so the frame passes it on. */
const DRAG_RELAY = `<script>(${followDrags})((drag) => parent.postMessage(drag, "*"))</${"script"}>`;

/**
 * Calls `onDrop` with the files, and the id of the zone that they were meant for.
 * @param {(files: File[], zone: string) => void} onDrop
 */
function watchDrops(onDrop) {
  const follow = (/** @type {Drag} */ { zone, dropped }) => {
    const aimed = dropped.length > 0 ? undefined : zone;
    for (const each of document.querySelectorAll(".slot, .offer")) each.classList.toggle("aimed", each.id === aimed);
    part("#veil").hidden = !aimed || !part("#start").hidden;
    if (zone && dropped.length > 0) onDrop(dropped, zone);
  };
  followDrags(follow);
  addEventListener("message", ({ source, data }) => source === frames[0] && follow(data));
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
