// What wasm-bindgen makes of `../src/lib.rs`, and puts before `worker.js`.

declare function wasm_bindgen(options: { module_or_path: BufferSource }): Promise<unknown>;

declare namespace wasm_bindgen {
  class Preview {
    constructor(content: Uint8Array);
    static openingBytes(): number;
    kind: "model" | "ids" | "golden" | "other";
    stamp?: string;
  }
  class Check {
    withIds(name: string, content: Uint8Array): Check;
    withBaseline(name: string, content: Uint8Array): Check;
    withWaivers(name: string, content: Uint8Array): Check;
    withClashSettings(name: string, content: Uint8Array): Check;
    expecting(models: string[]): Check;
    add(name: string, content: Uint8Array): void;
    audit(name: string, content: Uint8Array): void;
    addUnreadable(name: string, reason: string): void;
    gather(name: string, content: Uint8Array): void;
    checkTogether(): void;
    whyMissing(name: string): string | undefined;
    fix(name: string, content: Uint8Array, guesses: boolean, copy: string): RepairedCopy;
    write(format: string): Uint8Array<ArrayBuffer>;
  }
  class RepairedCopy {
    content?: Uint8Array<ArrayBuffer>;
    account: string;
    free(): void;
  }
  class Comparison {
    constructor(oldName: string, old: Uint8Array, newName: string, newer: Uint8Array);
    write(format: string): Uint8Array<ArrayBuffer>;
  }
}
