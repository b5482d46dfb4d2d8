// The two ways in which files arrive: dropped, or chosen in the system's dialog.

/**
 * Calls `tell` while files are dragged over this window, and when they are dropped. It uses nothing
 * from outside itself, since the report's frame runs it too.
 * @param {(event: DragEvent, data: DataTransfer) => void} tell
 */
function followDrags(tell) {
  const follow = (/** @type {DragEvent} */ event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    tell(event, event.dataTransfer);
  };
  addEventListener("dragenter", follow);
  addEventListener("dragover", follow);
  addEventListener("drop", follow);
}

/**
 * A drag over the report's frame never reaches the page, and a sandbox cannot read a folder. So the
 * frame tells the page, whose veil then covers it and takes the drop, unless that comes at once.
 */
const DRAG_RELAY = `<script>(${followDrags})(({ type }, { files }) =>
  parent.postMessage({ dropped: type === "drop" ? [...files] : [] }, "*"))</${"script"}>`;

/**
 * Shows where a drop would land. Without a zone, the drag is over.
 * @param {string} [zone]
 */
function aimAt(zone) {
  for (const each of document.querySelectorAll(".slot, .offer")) each.classList.toggle("aimed", each.id === zone);
  part("#veil").hidden = !zone || !part("#start").hidden;
}

/**
 * Calls `onDrop` with the files, and the id of the zone that they were meant for.
 * @param {(haul: Haul | Promise<Haul>, zone: string) => void} onDrop
 */
function watchDrops(onDrop) {
  followDrags(({ type, target }, { items }) => {
    const zone = (target instanceof Element && target.closest(".slot, .offer")?.id) || "check-zone";
    aimAt(type === "drop" ? undefined : zone);
    if (type === "drop") onDrop(haulOfDrop(items), zone);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || aimAt());
  // A drag that ends over the frame leaves the veil behind. No pointer moves and no key is heard during one.
  for (const type of ["pointermove", "keydown"]) addEventListener(type, () => part("#veil").hidden || aimAt());
  addEventListener("message", (/** @type {MessageEvent<Drag>} */ { source, data }) => {
    if (source !== frames[0]) return;
    aimAt(data.dropped.length > 0 ? undefined : "check-zone");
    if (data.dropped.length > 0) onDrop(haulOfFiles(data.dropped), "check-zone");
  });
}

/**
 * The dialog offers every file, since a name does not decide what one is.
 * @param {"file" | "files" | "folder"} what
 * @param {(haul: Haul) => void} onChoice
 */
function choose(what, onChoice) {
  const picker = /** @type {HTMLInputElement} */ (part("#picker"));
  Object.assign(picker, { multiple: what === "files", webkitdirectory: what === "folder", value: "" });
  picker.onchange = () => picker.files?.length && onChoice(haulOfFiles([...picker.files]));
  picker.click();
}
