// What of the view the page's toolbar leaves. The page sets `narrowing`, and the view follows it.

/** For each file, the keys of the topics that its scene has. */
const topicsOf = new Map([...controls.file.options].map((file) => [file, new Set(file.dataset.keys?.split(" "))]));

/**
 * The GlobalIds that are left of a topic in a file: `null` for all, and nothing if it is filtered out.
 * @param {string} key
 * @param {HTMLOptionElement} file
 */
function elementsLeft(key, file) {
  return narrowing.topics ? narrowing.topics.get(key)?.get(file.dataset.file ?? "") : null;
}

/**
 * @param {HTMLOptionElement} file
 * @param {string} key Empty for any.
 * @returns {boolean}
 */
function hasTopic(file, key) {
  const keys = topicsOf.get(file) ?? new Set();
  if (!key) return [...keys].some((own) => hasTopic(file, own));
  return keys.has(key) && elementsLeft(key, file) !== undefined;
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
  return new Map([...scene.highlights].flatMap(([key, { tints, markers }]) => {
    const left = elementsLeft(key, file);
    if (left === undefined) return [];
    const isLeft = (/** @type {Actor} */ actor) => !left || standsFor(actor, (globalId) => left.has(globalId));
    return [[key, {
      tints: new Map([...tints].filter(([actor]) => isLeft(actor))),
      markers: markers.filter(({ actor }) => isLeft(actor)),
    }]];
  }));
}

/**
 * Offers only the files and topics that are left.
 * @returns {HTMLOptionElement | undefined} The file to show, unless the chosen one has no scene.
 */
function narrowControls() {
  const files = [...controls.file.options];
  for (const file of files) file.disabled = Boolean(narrowing.file) && file.dataset.file !== narrowing.file;
  for (const topic of controls.topic.options) topic.hidden = topic.disabled = Boolean(topic.value) && !fileWith(topic.value);
  const file = fileWith("") ?? [...controls.file.selectedOptions, ...files].find(({ disabled }) => !disabled);
  controls.section.classList.toggle("empty", !file);
  return file;
}
