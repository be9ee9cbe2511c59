// A stand-in for Microsoft's script, in a Spanish Excel. It then uses the page and reports what it saw.
const associated = new Map();
const faults = [];
window.addEventListener("error", (event) => faults.push(event.message || event.target.src || event.target.href), true);
window.CustomFunctions = { associate: (id, implementation) => associated.set(id, implementation) };
window.Office = {
  context: { displayLanguage: "es-ES" },
  onReady: (ready) => window.addEventListener("load", () => {
    ready({ host: "Excel" });
    document.body.append(Object.assign(document.createElement("script"), {
      type: "application/json",
      id: "report",
      textContent: JSON.stringify(usePage()),
    }));
  }),
};

function usePage() {
  const visible = (selector) => [...document.querySelectorAll(selector)].filter((node) => node.checkVisibility());
  const names = () => visible("details").map((node) => node.id);
  const set = (id, value, event) => {
    document.getElementById(id).value = value;
    document.getElementById(id).dispatchEvent(new Event(event));
  };
  const search = (text) => (set("search", text, "input"), names());
  const report = {
    faults,
    associated: [...associated.keys()],
    slope: associated.get("WALD_SLOPE")([[2], [4], [7]], [[1], [2], [3]], {}),
    listed: names(),
    opened: visible("details[open]").map((node) => node.id),
    formulas: [...document.querySelectorAll(".formula")].map((node) => node.textContent),
    tooWide: document.documentElement.scrollWidth > document.documentElement.clientWidth,
    spanish: document.querySelector("#WALD_SLOPE summary span").textContent,
    byName: search("=cuadro.wald_sl"),
    byWords: search("SEMIPROMÉDIOS pendiente"),
    byNonsense: search("zzzz"),
    nothing: document.getElementById("nothing").textContent,
  };
  search("");
  set("language", "en", "change");
  report.english = document.querySelector("#WALD_SLOPE summary span").textContent;
  document.getElementById("show-templates").click();
  report.links = visible("a").map((link) => link.getAttribute("href"));
  return report;
}
