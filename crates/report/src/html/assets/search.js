// Splits what was typed into terms, and tells whether a text holds one.
"use strict";

/** @typedef {{exact: string, folded: string}} Searchable Its GlobalIds are in `exact` alone. */
/** @typedef {{typed: string, isIn: (text: Searchable) => boolean}} Term */

const GLOBAL_ID = /^[0-3][\w$]{21}$/;
const MAX_WORDS_OF_NAME = 10;
const RECORD_NUMBER = /^#\d+$/;
/** Almost any text holds the "2" of "Level 2", so such a number stays with the word before it. */
const SHORT_NUMBER = /^[-+]?\d{1,2}$/;

/**
 * Without case or accents, and with single spaces.
 * @param {string} text
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ").trim();
}

/**
 * @param {string} text
 * @param {string} globalIds
 * @returns {Searchable}
 */
function searchable(text, globalIds = "") {
  return { exact: `${text} ${globalIds}`, folded: plain(text) };
}

/**
 * @param {string} typed
 * @returns {Term}
 */
function wordTerm(typed) {
  if (RECORD_NUMBER.test(typed)) return phraseTerm(typed);
  const [sought, keepsCase] = [plain(typed), GLOBAL_ID.test(typed)];
  return { typed, isIn: ({ exact, folded }) => exact.includes(typed) || (!keepsCase && folded.includes(sought)) };
}

/**
 * Whole words in a row, so that "Level 2" is neither in "Level 20" nor in "Level 2.5".
 * @param {string} typed
 * @returns {Term}
 */
function phraseTerm(typed) {
  if (GLOBAL_ID.test(typed)) return wordTerm(typed);
  const literal = plain(typed).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = new RegExp(`(?<![a-z\\d])${literal}(?![a-z\\d]|(?<=\\d)\\.\\d)`);
  return { typed, isIn: ({ folded }) => pattern.test(folded) };
}

/**
 * How many of the first words belong together.
 * @param {string[]} words
 * @param {Set<string>} names
 */
function firstTermLength(words, names) {
  const isName = (/** @type {number} */ length) => names.has(plain(words.slice(0, length).join(" ")));
  const nameLength = words.slice(0, MAX_WORDS_OF_NAME).findLastIndex((_, last) => isName(last + 1)) + 1;
  return Math.max(nameLength, SHORT_NUMBER.test(words[1] ?? "") ? 2 : 1);
}

/**
 * @param {string} query Words in double quotes stay together.
 * @param {Set<string>} names So do the words of these, which are given as `plain` makes them.
 * @returns {Term[]}
 */
function termsOf(query, names) {
  return query.split('"').flatMap((part, index) => {
    const words = part.split(/\s+/).filter(Boolean);
    const isQuoted = index % 2 === 1;
    const terms = [];
    while (words.length > 0) {
      const together = words.splice(0, isQuoted ? words.length : firstTermLength(words, names));
      terms.push(isQuoted || together.length > 1 ? phraseTerm(together.join(" ")) : wordTerm(together[0]));
    }
    return terms;
  });
}
