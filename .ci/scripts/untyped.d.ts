// What the scripts with types use of those without.

// page.js
declare function thousands(count: number): string;
declare function counted(count: number, noun: string): string;
declare function toast(text: string): void;

// entries.js
type Child = Node | string | false | null | undefined;
declare function node(selector: string, ...children: Child[]): HTMLElement;
declare function copyButton(globalId: string): Child;
declare function elementName(element: { kind: string; name: string }): Child[];

// findings.js
type ListedElement = { kind: string; name: string; globalId: string };
declare const report: {
  findings: { cause: { node: HTMLElement }; file: number; message: string; group: { members: ListedElement[] } }[];
};
