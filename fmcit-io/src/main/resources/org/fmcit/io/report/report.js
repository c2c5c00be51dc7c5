// Answers questions about nodes and pairs in the side panel.

const byId = (id) => document.getElementById(id);
const result = JSON.parse(byId("result").textContent);
const names = result.names;
const frame = byId("graph");
const viewport = createViewport(frame);
const nodeShapes = [...frame.querySelectorAll(".node")];
const edgeShapes = [...frame.querySelectorAll(".edge")];
const keyOf = (x, y) => Math.min(x, y) * names.length + Math.max(x, y);
const edges = result.edges.map((parts, i) => ({ ...readPair(parts), shape: edgeShapes[i] }));
const pairs = new Map([...edges, ...result.absent.map(readPair)].map((pair) => [keyOf(pair.x, pair.y), pair]));
let ranked = false;

function readPair([x, y, symbol, verdict, forms, given, p, statistic, alpha, rows, test, stage]) {
  return { x, y, symbol, verdict, forms, given, p, statistic, alpha, rows, test, stage };
}

function glyph(symbol) {
  const shape = svg("svg", { class: "glyph", viewBox: "0 0 34 12", role: "img", "aria-label": symbol });
  shape.append(svg("path", { d: "M3 6H31" }));
  if (symbol[0] === "<") shape.append(svg("path", { d: "M2 6l7 -3v6z" }));
  if (symbol[0] === "o") shape.append(svg("circle", { cx: 5, cy: 6, r: 3.5 }));
  if (symbol[2] === ">") shape.append(svg("path", { d: "M32 6l-7 -3v6z" }));
  if (symbol[2] === "o") shape.append(svg("circle", { cx: 29, cy: 6, r: 3.5 }));
  return shape;
}

function edgeLabel(x, y, symbol) {
  return html("span", {}, html("bdi", {}, names[x]), " ", glyph(symbol), " ", html("bdi", {}, names[y]));
}

function link(content, action) {
  const button = html("button", { class: "link", type: "button" }, content);
  button.addEventListener("click", action);
  return button;
}

function note(text) {
  return html("p", { class: "note" }, text);
}

function timesJoined(pair) {
  return pair.forms.reduce((sum, form) => sum + form[3], 0);
}

function highlight({ chosen = [], near = [], given = [] }) {
  for (const shape of frame.querySelectorAll(".near")) shape.classList.remove("near", "chosen", "given");
  for (const shape of [...chosen, ...near, ...given]) shape.classList.add("near");
  for (const shape of chosen) shape.classList.add("chosen");
  for (const shape of given) shape.classList.add("given");
  frame.classList.toggle("focused", chosen.length > 0);
}

function answer(...content) {
  const panel = byId("panel");
  const hadFocus = panel.contains(document.activeElement);
  panel.replaceChildren(...content);
  panel.parentElement.scrollTop = 0;
  if (hadFocus) panel.querySelector("button, input")?.focus({ preventScroll: true });
}

function reason(pair) {
  if (!pair.verdict) {
    return result.othersArePlain
      ? "They tested as independent without conditioning. The p-value is in evidence.csv."
      : "This page is too small for the evidence on every pair. See evidence.csv.";
  }
  if (pair.verdict === "required") return "Your background knowledge requires this edge, so it was not tested.";
  if (pair.verdict === "forbidden") return "Your background knowledge forbids both directions, so the edge was not tested.";
  if (!pair.given) return "No test was asked about this pair.";
  if (pair.verdict === "separated") return "This test found them independent:";
  return pair.p === "undecided"
    ? "Too few rows were complete to decide, so the edge stayed without evidence:"
    : "No test found them independent. This one came closest:";
}

function testFacts(pair) {
  const facts = {
    Given: pair.given.length ? html("span", { class: "given-names" }, pair.given.map((node) => names[node]).join(", ")) : "nothing",
    "p-value": `${pair.p.replace(">=", "at least ").replace("<=", "at most ")} (level ${pair.alpha})`,
    Statistic: pair.statistic || "none",
    Test: `${pair.test}, on ${pair.rows} rows`,
    Stage: pair.stage,
  };
  return html("dl", {}, ...Object.entries(facts).flatMap(([name, value]) => [html("dt", {}, name), html("dd", {}, value)]));
}

function stability(pair) {
  if (!result.subsamples || !pair.forms) return [];
  const forms = [...pair.forms].sort((a, b) => b[3] - a[3]);
  return [
    html("h3", {}, `Joined in ${timesJoined(pair)} of ${result.subsamples} subsamples`),
    html("ul", {}, ...forms.map(([x, y, symbol, count]) => html("li", {}, edgeLabel(x, y, symbol), html("span", {}, count)))),
  ];
}

function scatter(x, y) {
  if (!result.sample.length) return [note("This page embeds no data, so it has no scatter plot.")];
  const columns = [result.sample[x], result.sample[y]];
  const all = [...columns[0].cells.keys()];
  const rows = all.filter((row) => columns.every((column) => column.cells[row] >= 0));
  if (!rows.length) return [note("No embedded row has both values, so there is no scatter plot.")];
  const plot = () => scatterPlot(columns, [names[x], names[y]], rows, result.steps, ranked);
  const holder = html("div", {}, plot());
  const toggle = html("input", { type: "checkbox" });
  toggle.checked = ranked;
  toggle.addEventListener("change", () => {
    ranked = toggle.checked;
    holder.replaceChildren(plot());
  });
  const option = columns.every((column) => column.levels) ? "" : html("label", {}, toggle, " ranks");
  const gaps = rows.length < all.length ? `; ${all.length - rows.length} more lack a value` : "";
  return [
    html("h3", {}, "The two columns", option),
    holder,
    note(`${rows.length} of ${result.rows} rows${gaps}. Nothing is held fixed here. Categories and ties are spread out.`),
  ];
}

function showPair(a, b) {
  const pair = pairs.get(keyOf(a, b)) ?? { x: a, y: b };
  const { x, y } = pair;
  const ends = [nodeShapes[x], nodeShapes[y]];
  const given = (pair.given ?? []).map((node) => nodeShapes[node]);
  highlight({ chosen: pair.shape ? [...ends, pair.shape] : ends, given });
  const heading = pair.symbol
    ? [
        html("h2", {}, edgeLabel(x, y, pair.symbol)),
        html("p", {}, "If the assumptions hold: ", result.meanings[pair.symbol].replace(/\{([AB])\}/g, (_, end) => names[end === "A" ? x : y])),
      ]
    : [html("h2", {}, `No edge between ${names[x]} and ${names[y]}`)];
  const conflicts = result.conflicts.filter(({ nodes }) => pair.symbol && nodes.includes(x) && nodes.includes(y));
  answer(
    ...heading,
    note(reason(pair)),
    pair.given ? testFacts(pair) : "",
    ...scatter(x, y),
    ...stability(pair),
    ...conflicts.slice(0, 5).map(({ text }) => html("p", { class: "caution" }, text)));
  byId("ask-x").value = names[x];
  byId("ask-y").value = names[y];
  return [...ends, ...given];
}

function showNode(node) {
  const own = edges.filter(({ x, y }) => x === node || y === node);
  const neighbours = own.map(({ x, y }) => nodeShapes[x === node ? y : x]);
  highlight({ chosen: [nodeShapes[node]], near: [...neighbours, ...own.map((edge) => edge.shape)] });
  const items = own.map((edge) => html("li", {},
    link(edgeLabel(edge.x, edge.y, edge.symbol), () => viewport.reveal(showPair(edge.x, edge.y))),
    html("span", {}, result.subsamples ? `${timesJoined(edge)} of ${result.subsamples}` : edge.p ? "p " + edge.p : edge.verdict)));
  answer(
    html("h2", {}, names[node]),
    note((own.length === 1 ? "1 edge." : `${own.length} edges.`) + " Shift-click another node to ask about the pair."),
    html("ul", {}, ...items));
  byId("ask-x").value = names[node];
  byId("ask-y").value = "";
  return [nodeShapes[node], ...neighbours];
}

function clear() {
  highlight({});
  answer();
}

// The column of this name or, failing that, the first whose name holds the text.
function lookUp(text) {
  const wanted = text.trim().toLowerCase();
  const tries = [(name) => name === text, (name) => name.toLowerCase() === wanted, (name) => name.toLowerCase().includes(wanted)];
  const node = tries.map((matches) => names.findIndex(matches)).find((index) => index >= 0);
  if (node === undefined) {
    highlight({});
    answer(html("p", { class: "caution" }, `No column is named “${text}”.`));
  }
  return node;
}

function makeButton(shape, action) {
  filled(shape, { tabindex: 0, role: "button" }, []);
  shape.addEventListener("click", (event) => {
    event.stopPropagation();
    action(event);
  });
  shape.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    viewport.reveal(action(event));
  });
}

function connectGraph() {
  frame.classList.toggle("crowded", edges.length > 100);
  for (const { x, y, shape } of edges) {
    shape.append(svg("path", { class: "hit", d: shape.querySelector(".line").getAttribute("d") }));
    makeButton(shape, () => showPair(x, y));
  }
  nodeShapes.forEach((shape, node) => makeButton(shape, (event) => {
    const first = names.indexOf(byId("ask-x").value);
    return event.shiftKey && first >= 0 && first !== node ? showPair(first, node) : showNode(node);
  }));
  frame.addEventListener("click", clear);
  document.addEventListener("keydown", (event) => event.key === "Escape" && clear());
}

function connectControls() {
  for (const name of names) byId("names").append(html("option", { value: name }));
  byId("zoom-in").addEventListener("click", () => viewport.zoom(1.4));
  byId("zoom-out").addEventListener("click", () => viewport.zoom(1 / 1.4));
  byId("fit").addEventListener("click", viewport.fit);
  byId("find").addEventListener("change", ({ target }) => {
    const node = target.value ? lookUp(target.value) : undefined;
    if (node !== undefined) viewport.reveal(showNode(node));
  });
  byId("ask").addEventListener("submit", (event) => {
    event.preventDefault();
    const [x, y] = ["ask-x", "ask-y"].map((id) => lookUp(byId(id).value));
    if (x !== undefined && y !== undefined) viewport.reveal(x === y ? showNode(x) : showPair(x, y));
  });
  document.querySelectorAll("#edges tbody td:first-child").forEach((cell, i) => {
    const { x, y, symbol } = edges[i];
    cell.replaceChildren(link(edgeLabel(x, y, symbol), () => {
      viewport.reveal(showPair(x, y));
      edges[i].shape.focus({ preventScroll: true });
      document.querySelector(".explorer").scrollIntoView({ block: "nearest" });
    }));
  });
  for (const symbol of document.querySelectorAll(".symbol")) symbol.replaceChildren(glyph(symbol.textContent));
}

connectGraph();
connectControls();
