// What the scripts with types use of those without.

// page.js
declare function thousands(count: number): string;
declare function counted(count: number, noun: string): string;
declare function toast(text: string): void;
declare const narrowing: {
  /** The index of the chosen file, or empty. */
  file: string;
  /** By a card's key and a file's index, the GlobalIds that are left, or the pairs of a problem. `null` stands for all. */
  topics: Map<string, Map<string, Set<string> | null>> | null;
};

// entries.js
type MoreButton = Element & { lengthen?: (most: number) => { count: number; undo: () => void } };
type Child = Node | string | false | null | undefined;
declare function node(selector: string, ...children: Child[]): HTMLElement;
declare function copyButton(globalId: string): Child;
declare function elementName(element: { kind: string; name: string }): Child[];

// findings.js
type ListedStorey = { file: number; name: string };
type ListedElement = { kind: string; name: string; globalId: string; storey: ListedStorey };
type ListedGroup = { members: ListedElement[] };
type OfFiles = { file: number; otherFile?: number };
type Tally = OfFiles & { findings: number; listed: number; elements: number; isComplete: boolean };
type ListedCause = { node: HTMLElement; tallies: Tally[]; models?: string; noun?: string } & Record<"key" | "status" | "severity" | "layer" | "mender" | "rule", string>;
/** What a problem's finding adds: its place in the problem, its measures, and the tint of each element. */
type Meeting = { pair: string; facts: string; sides: string[] };
type ListedFinding = OfFiles & { cause: ListedCause; message: string; group: ListedGroup; meeting?: Meeting };
declare const report: {
  files: string[];
  causes: ListedCause[];
  storeys: ListedStorey[];
  elements: ListedElement[];
  findings: ListedFinding[];
};
declare function filesOf(it: OfFiles): string[];
declare function findingText(finding: ListedFinding): Searchable;
declare function elementText(element: ListedElement): Searchable;
declare function storeyHeight(storey: ListedStorey): number;
declare function groupBy<K, V>(items: V[], keyOf: (item: V) => K): Map<K, V[]>;
declare function valueOf<K, V>(map: Map<K, V>, key: K, make: () => V): V;
