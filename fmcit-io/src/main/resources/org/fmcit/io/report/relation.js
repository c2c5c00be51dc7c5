// The plot of a partial relation: the child against one parent, with its other parents held fixed.

const shareAxis = {
  place: (share) => 0.03 + 0.94 * share,
  ticks: [0, 25, 50, 75, 100].map((share) => ({ text: share + "%", at: 0.03 + 0.0094 * share })),
};

function relationPlot(relation, columns, parentName, steps, ranked) {
  const axis = (column) => axisOf(column, [...column.cells.keys()].filter((row) => column.cells[row] >= 0), steps, ranked);
  const across = axis(columns[0]);
  const up = relation.share ? shareAxis : axis(columns[1]);
  const { plot, x, y } = emptyPlot("relation", across, up, [parentName, relation.height]);
  const series = (i) => (relation.curves.length > 1 ? `series-${i}` : "");
  const along = ({ heights }) => heights.map((height, i) => [x(across.place(relation.stops[i])), y(up.place(height))]);
  // Levels get a dash each, since nothing lies between them.
  const dash = columns[0].levels && (x(across.spread) - x(0)) / 2;

  if (relation.band.length && relation.stops.length) {
    const [below, above] = relation.band.map(along);
    const d = dash
      ? below.map(([cx, cy], i) => `M${cx - dash} ${cy}h${2 * dash}V${above[i][1]}h${-2 * dash}z`).join("")
      : `M${[...below, ...above.reverse()].join("L")}z`;
    plot.append(svg("path", { class: "band", d }));
  }
  relation.points.forEach((height, row) => {
    if (height < 0) return;
    const cx = x(across.place(columns[0].cells[row]) + across.spread * nudgeAcross(row));
    const cy = y(up.place(height) + (up.spread / 2) * nudgeUp(row));
    plot.append(svg("circle", { class: series(relation.sides[row] ?? 0), cx, cy, r: 2.2 }));
  });
  relation.curves.forEach((curve, i) => {
    const points = along(curve);
    const d = dash ? points.map(([cx, cy]) => `M${cx - dash} ${cy}h${2 * dash}`).join("") : `M${points.join("L")}`;
    if (points.length) plot.append(svg("path", { class: `curve ${series(i)}`, d }));
  });
  return plot;
}

function relationCaption({ curves, band, points, given }) {
  const key = curves.filter(({ label }) => label).map(({ label }, i) => html("span", { class: `series series-${i}` }, label));
  const sentences = [
    points.length && given.length ? "Points are rows, less what the other parents add." : "",
    curves.length > 1 ? "The lines are fitted; small wiggles are noise." : "The line is fitted; small wiggles are noise.",
    band.length ? "About two rows in three lie in the band." : "",
  ];
  return [...key, key.length ? html("br", {}) : "", sentences.filter(Boolean).join(" ")];
}
