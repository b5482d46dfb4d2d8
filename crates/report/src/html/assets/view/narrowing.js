// What of the view the page's toolbar leaves. The page sets `narrowing`, and the view follows it.

/** For each file, the keys of the topics that its scene has. */
const topicsOf = new Map([...controls.file.options].map((file) => [file, new Set(file.dataset.keys?.split(" "))]));

/**
 * The files that a scene is of. Only those of a delivery share one.
 * @param {HTMLElement} scene
 */
function filesIn(scene) {
  return scene.dataset.file?.split(" ") ?? [];
}

/**
 * The GlobalIds that are left of a topic in a file, or the pairs that are left of a problem: `null`
 * for all, and nothing if it is filtered out.
 * @param {string} key
 * @param {string} file
 */
function partsLeft(key, file) {
  return narrowing.topics ? narrowing.topics.get(key)?.get(file) : null;
}

/**
 * @param {HTMLOptionElement} file
 * @param {string} key Empty for any.
 * @returns {boolean}
 */
function hasTopic(file, key) {
  const keys = topicsOf.get(file) ?? new Set();
  if (!key) return [...keys].some((own) => hasTopic(file, own));
  return keys.has(key) && filesIn(file).some((own) => partsLeft(key, own) !== undefined);
}

/**
 * The chosen file if its scene has the topic, or else the first that has.
 * @param {string} key Empty for any.
 */
function fileWith(key) {
  return [...controls.file.selectedOptions, ...topicsOf.keys()].find((file) => hasTopic(file, key));
}

/**
 * Whether an actor is the element with some GlobalId, or a part of it.
 * @param {Actor} actor
 * @param {(globalId: string) => boolean} isSought
 */
function standsFor(actor, isSought) {
  return isSought(actor.globalId) || actor.wholes.some((whole) => isSought(whole.globalId));
}

/**
 * @param {Scene} scene
 * @param {HTMLOptionElement} file
 * @returns {Map<string, Emphasis>}
 */
function highlightsLeft(scene, file) {
  return new Map([...scene.highlights].filter(([key]) => hasTopic(file, key)).map(([key, highlight]) => {
    const ofFiles = filesIn(file).map((own) => partsLeft(key, own));
    const isPairLeft = (/** @type {string} */ pair) => ofFiles.some((left) => left === null || left?.has(pair));
    const isActorLeft = (/** @type {Actor} */ actor) => {
      const left = partsLeft(key, actor.file);
      return left ? standsFor(actor, (globalId) => left.has(globalId)) : left === null;
    };
    return [key, highlight.pairs.size > 0 ? withPairs(highlight, isPairLeft) : withActors(highlight, isActorLeft)];
  }));
}

/**
 * Offers only the files and topics that are left.
 * @returns {HTMLOptionElement | undefined} The file to show, unless the chosen one has no scene.
 */
function narrowControls() {
  const files = [...controls.file.options];
  for (const file of files) file.disabled = Boolean(narrowing.file) && !filesIn(file).includes(narrowing.file);
  for (const topic of controls.topic.options) topic.hidden = topic.disabled = Boolean(topic.value) && !fileWith(topic.value);
  const file = fileWith("") ?? [...controls.file.selectedOptions, ...files].find(({ disabled }) => !disabled);
  controls.section.classList.toggle("empty", !file);
  return file;
}
