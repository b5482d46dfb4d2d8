// What the page, its worker and its frame say to each other.

/** A file as it is dropped or chosen. Its name starts with the `folder` that it came in, if any. */
type Arrival = { name: string; folder?: string; open: () => Promise<File>; isFolder?: boolean };
/** All that one drop or one choice brings. */
type Haul = { arrivals: Arrival[]; folders: string[] };

/** What the engine makes of a file's opening, or why it could not read that. */
type Preview = { kind: "model" | "ids" | "golden" | "other"; stamp?: string; flaw?: string };
type Role = Preview["kind"] | "baseline" | "waivers" | "settings";
/** A file of a job. One with a `failure` is only named. */
type Entry = Preview & { file: File; name: string; role: Role; failure?: string; isDemo?: boolean };

type PreviewJob = { kind: "preview"; files: File[] };
/** Without models, the IDS files are audited. `isTogether` if the models are held against each other too. */
type CheckJob = { kind: "check"; entries: Entry[]; isTogether: boolean };
/** `isChosen` if the user has given or confirmed the order. */
type CompareJob = { kind: "compare"; older: Entry; newer: Entry; isChosen: boolean };
type Job = CheckJob | CompareJob;

/** `copy` is the name of the repaired copy. */
type RepairWish = { model: Entry; guesses: boolean; copy: string };
/** The format of a report, or a repair. */
type Wish = string | RepairWish;

/** A worker's first order brings its engine and its job. Every order is answered with a report. */
type Order = { wish: Wish; start?: { engine: Uint8Array<ArrayBuffer>; job: Job | PreviewJob } };

type Stage = "sorting" | "starting" | "reading" | "checking" | "coordinating" | "measuring" | "writing";
/** `share` is from 0 to 1. */
type Step = { stage: Stage; file?: string; share?: number };
/** How a check's entry fares, by its place among them. */
type Turn = { at: number; state: "begun" | "done" | "failed"; reason?: string };

type TroubleKind = "cancelled" | "nothing" | "refused" | "memory" | "depth" | "browser" | "fault";
/** `at` is the entry of a check that the engine was working on. */
type Trouble = { kind: TroubleKind; detail?: string; at?: number };

/** A repair has an account. Its report is the copy, which is empty if no fix was made. */
type Outcome = { report: Blob; account?: string } | { trouble: Trouble };
type News = { step: Step } | { turn: Turn };
type Reply = Outcome | News;

/** What the report's frame says to the page of files that are dragged over it. */
type Drag = { dropped: File[] };
