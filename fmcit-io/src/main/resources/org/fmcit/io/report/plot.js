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
  const first = new Map();
  const last = new Map();
  sorted.forEach((cell, rank) => {
    if (!first.has(cell)) first.set(cell, rank);
    last.set(cell, rank);
  });
  return {
    place: (cell) => (first.get(cell) + last.get(cell) + 1) / (2 * sorted.length),
    spread: first.size <= 12 ? 0.06 : 0,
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

function scatterPlot(columns, names, rows, steps, ranked) {
  const [left, top, width, height] = [66, 8, 278, 190];
  const [across, up] = columns.map((column) => {
    const cells = rows.map((row) => column.cells[row]);
    if (column.levels) return levelAxis(column.levels);
    return ranked ? rankAxis(cells) : numberAxis(column, cells, steps);
  });
  const x = (share) => left + width * share;
  const y = (share) => top + height * (1 - share);
  const label = "Scatter plot of " + names[1] + " against " + names[0];
  const plot = svg("svg", { class: "plot", viewBox: "0 0 354 236", role: "img", "aria-label": label });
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
  for (const row of rows) {
    // Two low-discrepancy sequences: the spread is even, and the same at every visit.
    const cx = x(across.place(columns[0].cells[row]) + across.spread * (((row * 0.7548777) % 1) - 0.5));
    const cy = y(up.place(columns[1].cells[row]) + up.spread * (((row * 0.5698403) % 1) - 0.5));
    plot.append(svg("circle", { cx, cy, r: 2.2 }));
  }
  const name = { class: "name", "text-anchor": "middle" };
  plot.append(
    tick({ ...name, x: x(0.5), y: 231 }, names[0], 40),
    tick({ ...name, transform: `translate(11 ${y(0.5)}) rotate(-90)` }, names[1], 28));
  return plot;
}
