// Turns all that lies outside the list of findings to the file that is chosen in its toolbar.
"use strict";

/** The parts that single_files.rs has for each file, with what they say of all files. */
const partsByFile = [...document.querySelectorAll(".by-file")].map((holder) => ({
  holder,
  ofAll: /** @type {Element} */ (holder.firstElementChild),
}));

/**
 * @param {string} file Empty for all.
 * @returns {boolean} Whether the page has those parts for the file.
 */
function swapParts(file) {
  return partsByFile.map(({ holder, ofAll }) => {
    const template = holder.querySelector(`template[data-file="${file}"]`);
    const own = template instanceof HTMLTemplateElement && node("div", template.content.cloneNode(true));
    holder.firstElementChild?.replaceWith(own || ofAll);
    return own;
  }).every(Boolean);
}

/** @param {string} file Empty for all. */
function showFile(file) {
  const listTop = () => document.getElementById("findings")?.getBoundingClientRect().top ?? 0;
  const topBefore = listTop();
  const [notice, hasParts] = [document.getElementById("one-file"), swapParts(file)];
  if (notice) {
    notice.hidden = !file;
    notice.textContent = `Showing only ${report.files[Number(file)]}.`;
    if (!hasParts) notice.append(" To stay small, this page has its verdicts and layer counts only for all files together.");
  }
  for (const part of document.querySelectorAll(".ids-file, .still")) {
    if (part instanceof HTMLElement) part.hidden = Boolean(file) && !part.dataset.file?.split(" ").includes(file);
  }
  // What lies above the toolbar has another height now, and must not push it from under the pointer.
  scrollBy(0, listTop() - topBefore);
}
