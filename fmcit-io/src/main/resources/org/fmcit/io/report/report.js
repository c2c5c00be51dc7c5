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
const strengths = byEnds(result.strengths);
const doubts = byEnds(result.doubts);
let ranked = false;

function readPair([x, y, symbol, verdict, gain, forms, given, p, statistic, alpha, rows, test, stage]) {
  return { x, y, symbol, verdict, gain, forms, given, p, statistic, alpha, rows, test, stage };
}

const isUnsure = (basis) => basis === "lean" || basis === "arbitrary";

// An undirected edge that leans gets a band at its likelier effect, and an unsure arrow a broken line.
function glyph(symbol, looks = [], leansLeft = false) {
  const unsure = looks.length > 0 && symbol[2] === ">";
  const label = looks.length ? `${symbol} (${looks.join(", ")})` : symbol;
  const shape = svg("svg", { class: unsure ? `glyph unsure ${looks.join(" ")}` : "glyph", viewBox: "0 0 34 12", role: "img", "aria-label": label });
  if (looks.includes("lean") && !unsure) shape.append(svg("path", { class: "band", d: leansLeft ? "M3 6h9" : "M22 6h9" }));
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
  const looks = [isUnsure(direction?.basis) && direction.basis, doubts.has(keyOf(x, y)) && "doubtful"].filter(Boolean);
  return formLabel(x, y, glyph(symbol, looks, direction?.ends[1] === x));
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
  const proposed = `The edge improves the graph's fit by ${pair.gain} in log-likelihood`;
  if (pair.verdict === "adjacent") {
    if (!pair.given) return `${proposed}. It was not tested.`;
    return pair.p === "undecided" ? `${proposed}, but the test could not decide:` : `${proposed}, and this test confirmed it:`;
  }
  if (pair.gain) return `${proposed}, but this test did not confirm it:`;
  return pair.given
    ? "An edge would not improve the fit. This quick check had no say in that, so its p-value may be below the level:"
    : "An edge would not improve the fit, and the pair was not tested.";
}

function reason(pair) {
  if (!pair.verdict) {
    if (result.scored && result.othersArePlain) return "An edge would not improve the fit. Any test of the pair is in evidence.csv.";
    return result.othersArePlain
      ? "They tested as independent with nothing held fixed. The p-value is in evidence.csv."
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
    "Held fixed": pair.given.length ? html("span", { class: "given-names" }, pair.given.map((node) => names[node]).join(", ")) : "nothing",
    "p-value": `${pair.p.replace(">=", "at least ").replace("<=", "at most ").replace("<", "below ")} (level ${pair.alpha})`,
    Statistic: pair.statistic || "none",
    Test: `${pair.test}, on ${pair.rows} rows`,
    Purpose: result.purposes[pair.stage],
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

// A plot under its title, with a switch to ranks if that would change it.
function switchable(title, draw, hasNumbers) {
  const holder = html("div", {}, draw());
  const toggle = html("input", { type: "checkbox" });
  toggle.checked = ranked;
  toggle.addEventListener("change", () => {
    ranked = toggle.checked;
    holder.replaceChildren(draw());
  });
  return [html("h3", {}, title, hasNumbers ? html("label", {}, toggle, " ranks") : ""), holder];
}

function bar(value) {
  return html("span", { class: "bar", style: `--share: ${100 * value}%` });
}

function strength(x, y) {
  const found = strengths.get(keyOf(x, y));
  if (!found) return [note("Too few rows are complete to measure its strength.")];
  const [parent, child] = found.ends;
  const columns = [result.sample[parent], result.sample[child]];
  const title = html("span", {}, bar(found.value), `Strength ${found.text}, ${found.shape === "spread" ? "spread only" : found.shape}`);
  const draw = () => relationPlot(found, columns, names[parent], result.steps, ranked);
  const held = found.given.length ? `with ${found.given.join(", ")} held fixed` : "with nothing held fixed";
  return [
    ...(found.curves ? switchable(title, draw, columns.some((column) => !column.levels)) : [html("h3", {}, title)]),
    found.curves ? html("p", { class: "note" }, ...relationCaption(found)) : "",
    html("p", {}, `${found.sentence ?? ""} Measured for ${names[child]} ${held}, on ${found.rows} rows. This is not the size of an effect under an intervention.`),
  ];
}

function scatter(x, y) {
  if (!result.sample.length) return [note("This page embeds no data, so it has no scatter plot.")];
  const columns = [result.sample[x], result.sample[y]];
  const all = [...columns[0].cells.keys()];
  const rows = all.filter((row) => columns.every((column) => column.cells[row] >= 0));
  if (!rows.length) return [note("No embedded row has both values, so there is no scatter plot.")];
  const plot = () => scatterPlot(columns, [names[x], names[y]], rows, result.steps, ranked);
  const gaps = rows.length < all.length ? `; ${all.length - rows.length} more lack a value` : "";
  return [
    ...switchable("The two columns alone", plot, columns.some((column) => !column.levels)),
    note(`${rows.length} of ${result.rows} rows${gaps}. Nothing is held fixed here. Categories and ties are spread out.`),
  ];
}

function arrowDoubts(pair) {
  const kinds = doubts.get(keyOf(pair.x, pair.y))?.kinds ?? [];
  const same = pair.forms.find(([x, , symbol]) => symbol === pair.symbol && (x === pair.x || symbol === "<->"));
  const sentences = [
    kinds.includes("unstable") ? `Only ${same?.[3] ?? 0} of ${result.subsamples} subsamples gave this arrow.` : "",
    kinds.includes("conflict") ? "The evidence on its direction is in conflict: see below." : "",
  ];
  return kinds.length ? html("p", { class: "caution doubt" }, "In doubt. " + sentences.join(" ")) : "";
}

function meaning(pair) {
  const { x, y, symbol } = pair;
  const direction = directions.get(keyOf(x, y));
  const unsure = isUnsure(direction?.basis);
  const claim = result.meanings[unsure ? "---" : symbol].replace(/\{([AB])\}/g, (_, end) => names[end === "A" ? x : y]);
  const title = { lean: "A lean. ", arbitrary: "An arbitrary direction. " }[direction?.basis];
  return [
    arrowDoubts(pair),
    html("p", {}, doubts.has(keyOf(x, y)) ? "If it is right: " : "If the assumptions hold: ", claim),
    unsure ? html("p", { class: "caution doubt" }, title + direction.text) : "",
  ];
}

function directionEvidence({ x, y, symbol }) {
  const direction = directions.get(keyOf(x, y));
  const joins = ({ nodes }) => nodes.includes(x) && nodes.includes(y) && Math.abs(nodes.indexOf(x) - nodes.indexOf(y)) === 1;
  const lines = [
    ...(direction && !isUnsure(direction.basis) ? [note(direction.text)] : []),
    ...result.conflicts.filter(joins).slice(0, 5).map(({ text }) => html("p", { class: "caution" }, text)),
  ];
  return symbol && lines.length ? [html("h3", {}, "Why this direction"), ...lines] : [];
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
    ? [html("h2", {}, edgeLabel(x, y, pair.symbol)), ...meaning(pair), ...strength(x, y), html("h3", {}, "Why there is an edge")]
    : [html("h2", {}, `No edge between ${names[x]} and ${names[y]}`), doubt(x, y)];
  answer(
    ...heading,
    note(reason(pair)),
    pair.given ? testFacts(pair) : "",
    ...directionEvidence(pair),
    ...stability(pair),
    ...scatter(x, y));
  byId("ask-x").value = names[x];
  byId("ask-y").value = names[y];
  return [...ends, ...given];
}

const strengthOf = ({ x, y }) => strengths.get(keyOf(x, y));
const strongestFirst = (some) => [...some].sort((a, b) => (strengthOf(b)?.value ?? -1) - (strengthOf(a)?.value ?? -1));

function edgeItems(some) {
  return html("ul", {}, ...some.map((edge) => html("li", {},
    link(edgeLabel(edge.x, edge.y, edge.symbol), () => viewport.reveal(showPair(edge.x, edge.y))),
    html("span", {}, strengthOf(edge) ? `${strengthOf(edge).shape} ${strengthOf(edge).text}` : ""))));
}

function showNode(node) {
  const own = edges.filter(({ x, y }) => x === node || y === node);
  const neighbours = own.map(({ x, y }) => nodeShapes[x === node ? y : x]);
  highlight({ chosen: [nodeShapes[node]], near: [...neighbours, ...own.map((edge) => edge.shape)] });
  answer(
    html("h2", {}, names[node]),
    note((own.length === 1 ? "1 edge." : `${own.length} edges, the strongest first.`) + " Shift-click another node to ask about the pair."),
    edgeItems(strongestFirst(own)));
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
  if (edges.length) byId("strongest").append(html("h3", {}, "The strongest edges"), edgeItems(strongestFirst(edges).slice(0, 15)));
  for (const symbol of document.querySelectorAll(".symbol")) symbol.replaceChildren(glyph(symbol.textContent, [symbol.dataset.look].filter(Boolean)));
}

// The picture comes with stability as the weight of its lines.
function connectWeights() {
  const menu = byId("weight");
  const lines = edges.map(({ shape }) => shape.querySelector(".line"));
  const weigh = () => edges.forEach((edge, i) => {
    lines[i].style.strokeWidth = menu.value === "strength" ? 0.7 + 3.3 * (strengthOf(edge)?.value ?? 0) : "";
  });
  menu.value = result.subsamples ? "stability" : "strength";
  menu.hidden = !result.subsamples;
  menu.addEventListener("change", weigh);
  weigh();
}

function connectTable() {
  const body = document.querySelector("#edges tbody");
  if (!body) return;
  const rows = new Map(edges.map((edge, i) => [edge, body.rows[i]]));
  for (const [edge, row] of rows) {
    row.cells[0].replaceChildren(link(edgeLabel(edge.x, edge.y, edge.symbol), () => {
      viewport.reveal(showPair(edge.x, edge.y));
      edge.shape.focus({ preventScroll: true });
      byId("explorer").scrollIntoView({ block: "nearest" });
    }));
    if (strengthOf(edge)) row.cells[1].prepend(bar(strengthOf(edge).value));
  }
  const headings = document.querySelectorAll("#edges th");
  [edges, strongestFirst(edges)].forEach((order, i) => {
    const sort = link(headings[i].textContent + " ↓", () => body.append(...order.map((edge) => rows.get(edge))));
    headings[i].replaceChildren(filled(sort, { title: "Sort by this" }, []));
  });
}

connectGraph();
connectControls();
connectWeights();
connectTable();
