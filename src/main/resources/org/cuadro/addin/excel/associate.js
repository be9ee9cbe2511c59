// Binds every function of the engine to Excel. `engine` holds the exports of ScriptEngine.java.

// A whole column has a million cells. Below this row, only what follows the last entry is cut off.
const ROWS_ALWAYS_READ = 2000;

function withoutEmptyEnd(rows) {
  let end = rows.length;
  while (end > ROWS_ALWAYS_READ && rows.slice(end - 3, end).every((row) => row.every((cell) => !cell))) {
    end--;
  }
  return rows.slice(0, end);
}

// The engine takes numbers and texts. It refuses errors and logical values, which it knows by their names.
function plain(cell) {
  if (cell === null || cell === undefined) {
    return "";
  }
  if (typeof cell === "boolean") {
    return cell ? "TRUE" : "FALSE";
  }
  if (typeof cell === "string" || Number.isFinite(cell)) {
    return cell;
  }
  return /^#[A-Z]/.test(cell.code) ? cell.code : "#VALUE!";
}

function language() {
  const context = typeof Office === "undefined" ? undefined : Office.context;
  return context && /^es\b/i.test(context.displayLanguage) ? "es" : "en";
}

function invalid(message) {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

function calculate(index, passed) {
  // Excel adds an invocation object after the declared arguments.
  const given = passed.slice(0, engine.arity(index));
  const ranges = given.map((argument) => (Array.isArray(argument) ? withoutEmptyEnd(argument) : [[argument]]));
  // One null in a range shows that this Excel does not pass empty cells as 0.
  const marksBlanks = ranges.some(
    (rows) => (rows.length > 1 || rows[0].length > 1) && rows.some((row) => row.includes(null)),
  );
  const cells = ranges.map((rows) => rows.map((row) => row.map(plain)));
  const result = engine.calculate(index, cells, !marksBlanks, language());
  if (typeof result === "string") {
    throw invalid(result);
  }
  return engine.spills(index) ? result : result[0][0];
}

for (let index = 0; index < engine.count(); index++) {
  CustomFunctions.associate(engine.id(index), (...passed) => calculate(index, passed));
}
