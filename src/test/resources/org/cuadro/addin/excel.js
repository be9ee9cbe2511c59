// A stand-in for Excel: node excel.js SITE CALLS BLANK LOCALE. It goes by functions.json, as Excel does.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const [site, calls, blank, locale] = process.argv.slice(2);
const read = (name) => fs.readFileSync(path.resolve(site, name), "utf8");
const declared = JSON.parse(read("functions.json")).functions;
const associated = new Map();

globalThis.Office = { context: { displayLanguage: locale } };
globalThis.CustomFunctions = {
  associate: (id, implementation) => associated.set(id, implementation),
  ErrorCode: { invalidValue: "#VALUE!" },
  Error: class {
    constructor(code, message) {
      Object.assign(this, { code, message });
    }
  },
};
vm.runInThisContext(read("functions.js"));
require("node:assert").deepStrictEqual([...associated.keys()], declared.map(({ id }) => id));

function cell(value) {
  const special = { "": JSON.parse(blank), TRUE: true, "#N/A": new CustomFunctions.Error("#N/A") };
  return Object.hasOwn(special, value) ? special[value] : value;
}

const answers = JSON.parse(read(calls)).map(({ id, passed }) => {
  const { parameters, result } = declared.find((entry) => entry.id === id);
  const values = parameters.map(({ dimensionality }, index) => {
    const rows = passed[index] ? passed[index].map((row) => row.map(cell)) : null;
    return rows && dimensionality === "scalar" ? rows[0][0] : rows;
  });
  try {
    const returned = associated.get(id)(...values, { functionName: id });
    return { cells: result.dimensionality === "matrix" ? returned : [[returned]], message: "" };
  } catch (error) {
    if (!(error instanceof CustomFunctions.Error)) {
      throw error;
    }
    return { cells: [[error.code]], message: error.message };
  }
});
console.log(JSON.stringify(answers));
