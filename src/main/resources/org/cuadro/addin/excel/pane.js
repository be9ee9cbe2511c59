// The task pane: a searchable view of REFERENCE, which Reference.java writes.
(function () {
  "use strict";

  const byId = (id) => document.getElementById(id);
  let view = "functions";
  let entries = { functions: [], templates: [] };

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  // Searches ignore letter case and accents.
  function folded(text) {
    return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  }

  function table(className, rows) {
    const lines = rows.map((cells) => element("tr", {}, ...cells));
    return element("div", { className: "sheet" }, element("table", { className }, ...lines));
  }

  function sheet(columns) {
    const letters = columns.map((_, index) => element("th", {}, String.fromCharCode(65 + index)));
    const rows = [[element("th", {}), ...letters]];
    for (let row = 0; columns.some((column) => row < column.length); row++) {
      rows.push([element("th", {}, String(row + 1)), ...columns.map((column) => element("td", {}, column[row] || ""))]);
    }
    return table("data", rows);
  }

  function functionEntry(entry, words) {
    const { formula, columns, result } = entry.example;
    const parameters = entry.parameters.flatMap(({ name, description, optional }) => [
      element("dt", {}, name, element("span", { className: "quiet" }, optional ? ` (${words.optional})` : "")),
      element("dd", {}, description),
    ]);
    const node = element(
      "details",
      { id: entry.name },
      element("summary", {}, element("b", {}, entry.name), element("span", {}, entry.description)),
      element("code", {}, entry.signature),
      element("dl", {}, ...parameters),
      element("h2", {}, words.example),
      element("code", { className: "formula" }, formula),
      ...(columns.length ? [element("h2", {}, words.data), sheet(columns)] : []),
      element("h2", {}, words.result),
      table("result", result.map((row) => row.map((cell) => element("td", {}, cell)))),
    );
    const texts = [entry.signature, entry.description, ...entry.parameters.map((parameter) => parameter.description)];
    return { node, text: folded(texts.join(" ")) };
  }

  function templateEntry({ title, path }) {
    const node = element("li", {}, element("a", { href: path, target: "_blank", rel: "noopener" }, title));
    return { node, text: folded(`${title} ${path.split("/").pop()}`) };
  }

  function filter() {
    const { words } = REFERENCE[byId("language").value];
    const wanted = folded(byId("search").value).split(/[\s=(]+/);
    for (const [name, list] of Object.entries(entries)) {
      list.forEach(({ node, text }) => (node.hidden = !wanted.every((word) => text.includes(word))));
      const found = list.filter(({ node }) => !node.hidden).length;
      byId(name).hidden = name !== view;
      byId(`show-${name}`).textContent = `${words[name]} (${found})`;
      byId(`show-${name}`).setAttribute("aria-pressed", name === view);
      if (name === view) {
        byId("note").textContent = words[`${name}-note`];
        byId("nothing").textContent = found ? "" : words.nothing;
      }
    }
  }

  // Excel's help link for a function ends in #NAME.
  function openLinked() {
    const linked = entries.functions.find(({ node }) => `#${node.id}` === location.hash);
    if (linked) {
      linked.node.open = true;
      linked.node.scrollIntoView();
    }
  }

  function show(locale) {
    const code = Object.keys(REFERENCE).find((known) => known === locale.slice(0, 2).toLowerCase()) || "en";
    const { words, functions, templates } = REFERENCE[code];
    document.documentElement.lang = byId("language").value = code;
    byId("search").placeholder = words.search;
    byId("search").setAttribute("aria-label", words.search);
    entries = {
      functions: functions.map((entry) => functionEntry(entry, words)),
      templates: templates.map(templateEntry),
    };
    for (const [name, list] of Object.entries(entries)) {
      byId(name).replaceChildren(...list.map(({ node }) => node));
    }
    filter();
    openLinked();
  }

  for (const [code, { words }] of Object.entries(REFERENCE)) {
    byId("language").append(element("option", { value: code }, words.language));
  }
  for (const name of Object.keys(entries)) {
    byId(`show-${name}`).addEventListener("click", () => {
      view = name;
      filter();
    });
  }
  byId("language").addEventListener("change", () => show(byId("language").value));
  byId("search").addEventListener("input", filter);
  window.addEventListener("hashchange", openLinked);

  // The page also serves as help in an ordinary browser, where Office is absent or has no display language.
  show(navigator.language);
  if (typeof Office !== "undefined") {
    Office.onReady(() => {
      if (Office.context && Office.context.displayLanguage) {
        show(Office.context.displayLanguage);
      }
    });
  }
})();
