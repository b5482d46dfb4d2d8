// The models that share the scene of a delivery, and which of them are hidden.

/** A box to tick for each model. A page without a delivery has none. */
class ModelSwitches {
  menu = document.getElementById("view-models");
  boxes = [...(this.menu?.querySelectorAll("input") ?? [])];

  /** @param {() => void} onChange */
  constructor(onChange) {
    const { menu, boxes } = this;
    if (!(menu instanceof HTMLDetailsElement)) return;
    const follow = () => {
      const shown = boxes.length - this.hidden().size;
      part("view-shown", HTMLElement).textContent = `${shown < boxes.length ? `${shown} of ` : ""}${counted(boxes.length, "model")}`;
      onChange();
    };
    menu.addEventListener("change", follow);
    for (const button of menu.querySelectorAll("button")) {
      button.addEventListener("click", () => {
        for (const box of boxes) box.checked = button.value === "all" || button.value === box.value;
        follow();
      });
    }
    menu.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !menu.open) return;
      event.stopPropagation();
      menu.open = false;
      menu.querySelector("summary")?.focus();
    });
  }

  /** The files that are not ticked. */
  hidden() {
    return new Set(this.boxes.filter(({ checked }) => !checked).map(({ value }) => value));
  }

  /**
   * That of the one model which all of the actors are in, if the scene has several.
   * @param {Actor[]} actors
   */
  nameOf(actors) {
    const isOfAll = (/** @type {HTMLInputElement} */ box) => actors.every(({ file }) => file === box.value);
    return actors.length > 0 ? this.boxes.find(isOfAll)?.labels?.[0].textContent?.trim() : undefined;
  }
}
