// What the page, its worker and its frame say to each other.

/** Without models, the IDS files are audited. */
type CheckJob = { kind: "check"; models: File[]; ids: File[] };
type CompareJob = { kind: "compare"; older: File; newer: File };
type Job = CheckJob | CompareJob;

/** `copy` is the name of the repaired copy. */
type RepairWish = { model: File; guesses: boolean; copy: string };
/** The format of a report, or a repair. */
type Wish = string | RepairWish;

/** A worker's first order brings its engine and its job. Every order is answered with a report. */
type Order = { wish: Wish; start?: { engine: Uint8Array<ArrayBuffer>; job: Job } };

type Stage = "starting" | "reading" | "checking" | "measuring" | "writing";
/** `share` is from 0 to 1. */
type Step = { stage: Stage; file?: string; share?: number };

type TroubleKind = "cancelled" | "refused" | "unreadable" | "memory" | "depth" | "browser" | "fault";
type Trouble = { kind: TroubleKind; detail?: string };

/** A repair has an account. Its report is the copy, which is empty if no fix was made. */
type Outcome = { report: Blob; account?: string } | { trouble: Trouble };
type Reply = Outcome | { step: Step };

/** What the report's frame says to the page. Without a zone, the drag has left. */
type Drag = { zone?: string; dropped: File[] };
