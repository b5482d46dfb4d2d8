// Which files can be compared, and which of two is the older.

const TIME_STAMP = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;
/** No clock is further than this from UTC. */
const WIDEST_ZONE_MS = 14 * 3_600_000;

/** @param {Entry} entry */
const isVersion = ({ kind }) => kind === "model" || kind === "golden";

/** @param {Entry} entry Which is no version. */
function whyNoVersion({ name, kind, flaw }) {
  return `${name} is not compared: ${flaw ?? (kind === "ids" ? "it is an IDS, not a model" : "it is neither an IFC model nor a golden")}.`;
}

/**
 * Nothing unless the header has a date. Programs without a clock write 1970.
 * @param {Entry} entry
 */
function exportTime({ stamp = "" }) {
  const match = TIME_STAMP.exec(stamp);
  const hasZone = Boolean(match?.[1]);
  const ms = match ? Date.parse(stamp.replace(" ", "T") + (hasZone ? "" : "Z")) : NaN;
  return ms > WIDEST_ZONE_MS ? { ms, hasZone } : undefined;
}

/**
 * What the headers' time stamps say of an order. A file's own time only says when it was copied.
 * @param {Entry} older
 * @param {Entry} newer
 */
function judgeOrder(older, newer) {
  const [first, second] = [older, newer].map(exportTime);
  if (!first || !second) return "undated";
  if (first.hasZone !== second.hasZone && Math.abs(first.ms - second.ms) <= WIDEST_ZONE_MS) return "close";
  return first.ms === second.ms ? "equal" : first.ms < second.ms ? "right" : "backwards";
}

/**
 * Where the stamps do not decide, a golden comes first, and otherwise they stay as they are.
 * @param {Entry} one
 * @param {Entry} other
 * @returns {CompareJob}
 */
function inLikelyOrder(one, other) {
  const isBackwards = judgeOrder(one, other) === "backwards" || (other.kind === "golden" && one.kind !== "golden");
  const [older, newer] = isBackwards ? [other, one] : [one, other];
  return { kind: "compare", older, newer, isChosen: false };
}

/**
 * For two that come together, so that `v2` is before `v10` whichever was picked first.
 * @param {Entry[]} pair
 */
function comparisonOf(pair) {
  const [one, other] = pair.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return inLikelyOrder(one, other);
}

/**
 * What the user should know of a comparison's order, and whether it waits for their word.
 * @param {CompareJob} job
 * @returns {{ text: string, tone: "idle" | "warn", asks?: boolean }}
 */
function accountOfOrder({ older, newer, isChosen }) {
  const verdict = judgeOrder(older, newer);
  if (verdict === "right") return { text: "The time stamps in the two headers give this order.", tone: "idle" };
  if (verdict === "backwards") return { text: `You chose this order, but by the time stamps in the headers ${newer.name} is the older.`, tone: "warn" };
  if (isChosen) return { text: "You chose this order.", tone: "idle" };
  const undated = [older, newer].filter((side) => !exportTime(side)).map(({ name }) => name);
  const doubt = {
    undated: `There is no usable time stamp in ${undated.join(" or ")}`,
    equal: "Both headers have the same time stamp",
    close: "The time stamps are close, and only one names its time zone",
  }[verdict];
  return { text: `${doubt}, so the order is a guess. Is ${older.name} the older version? If not, press Swap.`, tone: "warn", asks: true };
}
