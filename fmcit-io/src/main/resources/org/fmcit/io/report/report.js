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
const byEnds = (items) => new Map(items.map((item) => [keyOf(...item.ends), item]));
const directions = byEnds(result.directions);
const unexplained = byEnds(result.unexplained);
let ranked = false;

function readPair([x, y, symbol, verdict, gain, forms, given, p, statistic, alpha, rows, test, stage]) {
  return { x, y, symbol, verdict, gain, forms, given, p, statistic, alpha, rows, test, stage };
}

const isUnsure = (basis) => basis === "lean" || basis === "arbitrary";

// An undirected edge that leans gets a band at its likelier effect, and an unsure arrow a broken line.
function glyph(symbol, basis, leansLeft = false) {
  const unsure = isUnsure(basis) && symbol === "-->";
  const label = isUnsure(basis) ? `${symbol} (${basis})` : symbol;
  const shape = svg("svg", { class: unsure ? `glyph unsure ${basis}` : "glyph", viewBox: "0 0 34 12", role: "img", "aria-label": label });
  if (basis === "lean" && !unsure) shape.append(svg("path", { class: "band", d: leansLeft ? "M3 6h9" : "M22 6h9" }));
  shape.append(svg("path", { class: "shaft", d: "M3 6H31" }));
  if (symbol[0] === "<") shape.append(svg("path", { d: "M2 6l7 -3v6z" }));
  if (symbol[0] === "o") shape.append(svg("circle", { cx: 5, cy: 6, r: 3.5 }));
  if (symbol[2] === ">") shape.append(svg("path", { d: "M32 6l-7 -3v6z" }));
  if (symbol[2] === "o") shape.append(svg("circle", { cx: 29, cy: 6, r: 3.5 }));
  return shape;
}

function formLabel(x, y, mark) {
  return html("span", {}, html("bdi", {}, names[x]), " ", mark, " ", html("bdi", {}, names[y]));
}

function edgeLabel(x, y, symbol) {
  const direction = directions.get(keyOf(x, y));
  return formLabel(x, y, glyph(symbol, direction?.basis, direction?.ends[1] === x));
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

function scoredReason(pair) {
  const proposed = `The edge raises the score by ${pair.gain} in log-likelihood`;
  if (pair.verdict === "adjacent") {
    if (!pair.given) return `${proposed}. It was not tested.`;
    return pair.p === "undecided" ? `${proposed}, but the test could not decide:` : `${proposed}, and this test confirmed it:`;
  }
  if (pair.gain) return `${proposed}, but this test did not confirm it:`;
  return pair.given
    ? "An edge does not raise the score. This quick check had no say in that, so its p-value may be below the level:"
    : "An edge does not raise the score, and the pair was not tested.";
}

function reason(pair) {
  if (!pair.verdict) {
    if (result.scored && result.othersArePlain) return "An edge does not raise the score. Any test of the pair is in evidence.csv.";
    return result.othersArePlain
      ? "They tested as independent without conditioning. The p-value is in evidence.csv."
      : "This page is too small for the evidence on every pair. See evidence.csv.";
  }
  if (pair.verdict === "required") return "Your background knowledge requires this edge, so it was not tested.";
  if (pair.verdict === "forbidden") return "Your background knowledge forbids both directions, so the edge was not tested.";
  if (result.scored) return scoredReason(pair);
  if (!pair.given) return "No test was asked about this pair.";
  if (pair.verdict === "separated") return "This test found them independent:";
  return pair.p === "undecided"
    ? "No test could decide, so the edge stayed without evidence:"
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
    html("ul", {}, ...forms.map(([x, y, symbol, count]) => html("li", {}, formLabel(x, y, glyph(symbol)), html("span", {}, count)))),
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

function meaning({ x, y, symbol }) {
  const direction = directions.get(keyOf(x, y));
  const unsure = isUnsure(direction?.basis);
  const claim = result.meanings[unsure ? "---" : symbol].replace(/\{([AB])\}/g, (_, end) => names[end === "A" ? x : y]);
  const title = { lean: "A lean. ", arbitrary: "An arbitrary direction. " }[direction?.basis] ?? "";
  return [
    html("p", {}, "If the assumptions hold: ", claim),
    direction ? html("p", { class: unsure ? "caution doubt" : "note" }, title + direction.text) : "",
  ];
}

function doubt(x, y) {
  const found = unexplained.get(keyOf(x, y));
  return found ? html("p", { class: "caution doubt" }, `Unexplained: ${found.test} finds them dependent all the same (p-value ${found.p}). An edge nearby may be missing or reversed, or a cause hidden.`) : "";
}

function showPair(a, b) {
  const pair = pairs.get(keyOf(a, b)) ?? { x: a, y: b };
  const { x, y } = pair;
  const ends = [nodeShapes[x], nodeShapes[y]];
  const given = (pair.given ?? []).map((node) => nodeShapes[node]);
  highlight({ chosen: pair.shape ? [...ends, pair.shape] : ends, given });
  const heading = pair.symbol
    ? [html("h2", {}, edgeLabel(x, y, pair.symbol)), ...meaning(pair)]
    : [html("h2", {}, `No edge between ${names[x]} and ${names[y]}`), doubt(x, y)];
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
  for (const symbol of document.querySelectorAll(".symbol")) symbol.replaceChildren(glyph(symbol.textContent, symbol.dataset.basis));
}

connectGraph();
connectControls();
