// Reads each model in a folder with web-ifc, and saves it into another folder.
// Usage: node web_ifc.cjs FROM TO [--records]
// With --records, each record also passes through web-ifc's objects, as when a program edits it.
const fs = require("node:fs");
const path = require("node:path");
const { IfcAPI } = require("web-ifc");

/**
 * @param {IfcAPI} api
 * @param {Uint8Array} bytes
 * @param {boolean} editsRecords
 * @returns {Uint8Array}
 */
function rewritten(api, bytes, editsRecords) {
  const model = api.OpenModel(bytes);
  if (editsRecords) for (const id of api.GetAllLines(model)) api.WriteLine(model, api.GetLine(model, id));
  const saved = api.SaveModel(model);
  api.CloseModel(model);
  return saved;
}

async function main() {
  const [from, to, flag] = process.argv.slice(2);
  const api = new IfcAPI();
  await api.Init();
  const names = fs.readdirSync(from, { recursive: true, encoding: "utf8" });
  for (const name of names.filter((it) => it.endsWith(".ifc"))) {
    fs.mkdirSync(path.dirname(path.join(to, name)), { recursive: true });
    const bytes = fs.readFileSync(path.join(from, name));
    fs.writeFileSync(path.join(to, name), rewritten(api, bytes, flag === "--records"));
  }
}

main();
