"use strict";
// Elements and the scatter plot. Users' text only ever becomes a text node.

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function html(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? letters.slice(0, most - 1).join("") + "…" : text;
}

// An axis maps a stored cell to a place from 0 to 1. Points on few distinct places are spread.
function levelAxis(levels) {
  const place = (cell) => (cell + 0.5) / levels.length;
  const every = Math.ceil(levels.length / 8);
  const ticks = levels.map((text, cell) => ({ text, at: place(cell) }));
  return { place, spread: 0.6 / levels.length, ticks: ticks.filter((_, i) => i % every === 0) };
}

function rankAxis(cells) {
  const sorted = [...cells].sort((a, b) => a - b);
  const countBelow = (cell) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < cell) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    place: (cell) => (countBelow(cell) + countBelow(cell + 0.5)) / (2 * sorted.length),
    spread: new Set(cells).size <= 12 ? 0.06 : 0,
    ticks: [0, 25, 50, 75, 100].map((share) => ({ text: share + "%", at: share / 100 })),
  };
}

function numberAxis({ low, high }, cells, steps) {
  const range = high - low;
  if (!(range > 0 && range < Infinity)) {
    return { place: (cell) => (range ? cell / steps : 0.5), spread: 0.06, ticks: [] };
  }
  const power = 10 ** Math.floor(Math.log10(range / 5));
  const gap = power * ([1, 2, 5].find((factor) => range / (factor * power) <= 5) ?? 10);
  const padded = (share) => 0.04 + 0.92 * share;
  const ticks = [];
  for (let i = 0; i <= 5; i++) {
    const value = (Math.ceil(low / gap) + i) * gap;
    const text = Number(value.toPrecision(12)).toString();
    if (value <= high) ticks.push({ text, at: padded((value - low) / range) });
  }
  return { place: (cell) => padded(cell / steps), spread: new Set(cells).size <= 12 ? 0.05 : 0, ticks };
}

function axisOf(column, rows, steps, ranked) {
  if (column.levels) return levelAxis(column.levels);
  const cells = rows.map((row) => column.cells[row]);
  return ranked ? rankAxis(cells) : numberAxis(column, cells, steps);
}

// Two low-discrepancy sequences: the spread is even, and the same at every visit.
const nudgeAcross = (row) => ((row * 0.7548777) % 1) - 0.5;
const nudgeUp = (row) => ((row * 0.5698403) % 1) - 0.5;

// The grid and the names. x and y turn a place from 0 to 1 into a coordinate.
function emptyPlot(kind, across, up, names) {
  const [left, top, width, height] = [66, 8, 278, 190];
  const x = (share) => left + width * share;
  const y = (share) => top + height * (1 - share);
  const label = "Plot of " + names[1] + " against " + names[0];
  const plot = svg("svg", { class: "plot " + kind, viewBox: "0 0 354 236", role: "img", "aria-label": label });
  const tick = (attributes, text, most) =>
    svg("text", attributes, shortened(text, most), svg("title", {}, text));
  for (const { text, at } of across.ticks) {
    plot.append(
      svg("line", { x1: x(at), x2: x(at), y1: y(0), y2: y(1) }),
      tick({ x: x(at), y: y(0) + 15, "text-anchor": "middle" }, text, Math.floor(48 / across.ticks.length)));
  }
  for (const { text, at } of up.ticks) {
    plot.append(
      svg("line", { x1: x(0), x2: x(1), y1: y(at), y2: y(at) }),
      tick({ x: left - 5, y: y(at) + 4, "text-anchor": "end" }, text, 8));
  }
  const name = { class: "name", "text-anchor": "middle" };
  plot.append(
    tick({ ...name, x: x(0.5), y: 231 }, names[0], 40),
    tick({ ...name, transform: `translate(11 ${y(0.5)}) rotate(-90)` }, names[1], 28));
  return { plot, x, y };
}

function scatterPlot(columns, names, rows, steps, ranked) {
  const [across, up] = columns.map((column) => axisOf(column, rows, steps, ranked));
  const { plot, x, y } = emptyPlot("scatter", across, up, names);
  for (const row of rows) {
    const cx = x(across.place(columns[0].cells[row]) + across.spread * nudgeAcross(row));
    const cy = y(up.place(columns[1].cells[row]) + up.spread * nudgeUp(row));
    plot.append(svg("circle", { cx, cy, r: 2.2 }));
  }
  return plot;
}
