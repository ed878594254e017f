const SERIES = [
  { key: "module", title: "compiled module", colour: "#1a7f37" },
  { key: "interpreter", title: "interpreter", colour: "#9a6700" },
  { key: "postgres", title: "PL/pgSQL", colour: "#0969da" },
];
const TICKS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
const [LEFT, RIGHT, TOP, ROW] = [130, 730, 64, 26];

const xOf = (ratio) =>
  (LEFT + ((RIGHT - LEFT) * Math.log(ratio / TICKS[0])) / Math.log(TICKS.at(-1) / TICKS[0])).toFixed(1);
const label = (x, y, text, anchor = "middle") => `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
const dot = (x, y, colour) => `<circle cx="${x}" cy="${y}" r="5" fill="${colour}"/>`;

/** An SVG of each workload's time, as a multiple of that of its hand-written twin, on a log scale. */
export function drawChart(results) {
  const bottom = TOP + ROW * results.length;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 8}V${bottom}" stroke="${tick === 1 ? "#57606a" : "#eaeef2"}"/>`,
    label(xOf(tick), bottom + 16, `${tick}×`),
  ]);
  const legend = SERIES.flatMap(({ title, colour }, at) => [
    dot(LEFT + 160 * at, 40, colour),
    label(LEFT + 160 * at + 10, 44, title, "start"),
  ]);
  const rows = results.flatMap((result, at) => {
    const y = TOP + ROW * at + ROW / 2;
    const measured = SERIES.filter(({ key }) => result[key]);
    return [
      label(LEFT - 14, y + 4, result.name, "end"),
      ...measured.map(({ key, colour }) => dot(xOf(result[key] / result.twin), y, colour)),
    ];
  });
  const title = "Time as a multiple of hand-written JavaScript (less is better)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${bottom + 30}" font-family="sans-serif" font-size="13" fill="#24292f">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>`,
    ...[label(LEFT - 5, 20, title, "start"), ...legend, ...grid, ...rows],
    "</svg>\n",
  ].join("\n");
}
