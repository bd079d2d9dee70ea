// Draws each figure from the JSON inside it. Names come from users, so they only ever become text nodes.
(() => {
  "use strict";

  // Okabe and Ito's palette, without its yellow. Dashes and markers tell the lines apart without colour.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
  const DASHES = ["solid", [7, 3], [2, 2], [9, 3, 2, 3], [4, 4]];
  const MARKERS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle", "emptyDiamond"];
  const MARKERS_A_LINE = 5;
  const INK = "#1b2430";
  const MUTED = "#566273";
  const LONGEST_NAME = 30;
  const STILL = 0.04;

  const pick = (list, index) => list[index % list.length];
  const extent = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

  // A logarithmic axis is a linear one of exponents, on which bands and ticks come out right.
  const place = (axis, value) => (axis.scale === "LOG" ? Math.log10(Number(value)) : Number(value));

  function tick(axis, position) {
    if (axis.scale === "SHARE") return `${Math.round(position * 100)}%`;
    if (axis.scale === "LOG") {
      if (!Number.isInteger(position)) return "";
      return position >= 0 && position <= 2 ? String(10 ** position) : `1e${position}`;
    }
    const size = Math.abs(position);
    if (size >= 1e9 || (size > 0 && size < 1e-4)) return Number(position.toPrecision(6)).toExponential();
    return position.toLocaleString("en", { maximumSignificantDigits: 9 });
  }

  function reading(axis, position) {
    if (axis.scale === "SHARE") return `${(position * 100).toFixed(1)}%`;
    return axis.scale === "LOG" ? (10 ** position).toExponential(2) : String(position);
  }

  function axisOption(axis, positions, vertical) {
    const option = {
      type: "value",
      scale: true,
      name: axis.label,
      nameLocation: "middle",
      nameGap: 24,
      nameTextStyle: { color: MUTED },
      axisLine: { show: !vertical, onZero: false, lineStyle: { color: "#aab3c0" } },
      axisTick: { show: false },
      axisLabel: { color: MUTED, hideOverlap: true, formatter: (position) => tick(axis, position) },
      splitLine: { lineStyle: { color: "#e9edf2" } },
    };
    const [low, high] = extent(positions);
    if (axis.scale === "SHARE") Object.assign(option, { min: 0, max: 1, interval: 0.25 });
    if (axis.scale === "LOG") {
      const interval = Math.max(1, Math.ceil((high - low) / 7));
      const min = Math.floor(low / interval) * interval;
      const max = vertical ? Math.ceil(high / interval) * interval : high;
      Object.assign(option, { min, max: Math.max(max, min + interval), interval });
    } else if (!vertical) {
      Object.assign(option, { min: 0, splitNumber: 4 });
    }
    if (vertical) {
      const widest = axis.scale === "LINEAR" ? Math.max(...[low, high].map((end) => tick(axis, Number(end.toPrecision(3))).length + 1)) : 4;
      option.nameGap = 14 + 6.5 * Math.max(4, widest);
    }
    return option;
  }

  function seriesOf(line) {
    const colour = pick(COLOURS, line.style);
    const common = { name: line.name, silent: true, zlevel: 0, itemStyle: { color: colour }, symbol: pick(MARKERS, line.style), symbolSize: 7 };
    const path = line.points.map((point) => point.slice(0, 2));
    const gap = Math.ceil(path.length / MARKERS_A_LINE);
    const marked = path.filter((_, i) => (path.length - 1 - i + 3 * line.style) % gap === 0);
    const banded = line.points.filter((point) => Number.isFinite(point[2]) && Number.isFinite(point[3]));
    const outline = [...banded.map(([x, , low]) => [x, low]), ...banded.map(([x, , , high]) => [x, high]).reverse()];
    const band = (item, api) =>
      item.dataIndex > 0 ? undefined : { type: "polygon", shape: { points: outline.map((point) => api.coord(point)) }, style: { fill: colour, opacity: 0.16 } };
    return [
      { ...common, type: "line", data: path, showSymbol: false, z: 4, lineStyle: { width: 1.8, type: pick(DASHES, line.style) } },
      { ...common, type: "scatter", data: marked, z: 5, itemStyle: { color: colour, opacity: 1 } },
      { ...common, type: "custom", data: outline, renderItem: band, clip: true, z: 2, tooltip: { show: false } },
    ];
  }

  function tooltip(chart, items) {
    const box = document.createElement("div");
    const add = (text) => box.appendChild(document.createElement("div")).append(text);
    const x = items[0].axisValue;
    add(`${Math.round(chart.x.scale === "LOG" ? 10 ** x : x).toLocaleString("en")} ${chart.x.label}`);
    items.filter((item) => item.seriesType === "line").forEach((item) => add(`${item.seriesName}: ${reading(chart.y, item.value[1])}`));
    return box;
  }

  // Leaves out the first powers of ten if no line moves in them.
  function fromFirstMove(lines) {
    const all = lines.flatMap((line) => line.points);
    const [low, high] = extent(all.map((point) => point[1]));
    const moves = lines.flatMap(({ points }) => points.filter(([, y]) => Math.abs(y - points[0][1]) > STILL * (high - low)));
    if (moves.length === 0) return lines;
    const start = Math.ceil(extent(moves.map((point) => point[0]))[0]) - 1;
    const keep = ({ points }) => points.filter(([x], i) => x >= start || i === points.length - 1);
    return lines.map((line) => ({ ...line, points: keep(line) }));
  }

  function linesOption(chart, width) {
    const placed = chart.lines
      .filter((line) => line.points.length > 0)
      .map((line) => ({ ...line, points: line.points.map(([x, ...ys]) => [place(chart.x, x), ...ys.map((y) => place(chart.y, y))]) }));
    const lines = chart.x.scale === "LOG" ? fromFirstMove(placed) : placed;
    const absent = chart.lines.filter((line) => line.points.length === 0).map((line) => line.name);
    const note = absent.length > 0 ? `nothing to draw for ${absent.join(", ")}` : "";
    const points = lines.flatMap((line) => line.points);
    const yAxis = axisOption(chart.y, points.flatMap((point) => point.slice(1)).filter(Number.isFinite), true);
    const shorten = (name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME / 2)}…${name.slice(1 - LONGEST_NAME / 2)}` : name);
    const legendWidth = lines.reduce((sum, line) => sum + 44 + 6.5 * shorten(line.name).length, 0);
    return {
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
      title: [
        { text: chart.title, left: 6, top: 4, textStyle: { color: INK, fontSize: 14, width: width - 100, overflow: "truncate" } },
        { text: note, left: 6, top: 23, textStyle: { color: MUTED, fontSize: 11, fontWeight: "normal", width: width - 30, overflow: "truncate" } },
      ],
      legend: { bottom: 2, itemGap: 9, itemWidth: 28, itemHeight: 9, formatter: shorten, textStyle: { color: INK } },
      grid: { left: yAxis.nameGap + 22, right: 26, top: 48, bottom: 48 + 20 * Math.ceil(legendWidth / (width - 20)) },
      tooltip: { trigger: "axis", confine: true, formatter: (items) => tooltip(chart, items) },
      xAxis: axisOption(chart.x, points.map((point) => point[0]), false),
      yAxis,
      series: lines.flatMap(seriesOf),
    };
  }

  function save(plot, title) {
    const svg = new XMLSerializer().serializeToString(plot.querySelector("svg"));
    const link = document.createElement("a");
    link.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
    link.download = `${title.replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
    link.click();
  }

  function draw(figure) {
    const chart = JSON.parse(figure.firstElementChild.textContent);
    const plot = figure.appendChild(document.createElement("div"));
    plot.className = "plot";
    plot.setAttribute("role", "img");
    const drawing = echarts.init(plot, null, { renderer: "svg" });
    let width = plot.clientWidth;
    const optionOf = chart.series ? scatterOption : linesOption;
    drawing.setOption(optionOf(chart, width));
    plot.setAttribute("aria-label", `${chart.title}: ${chart.y.label} against ${chart.x.label}`);
    new ResizeObserver(() => {
      if (plot.clientWidth > 0 && plot.clientWidth !== width) {
        width = plot.clientWidth;
        drawing.resize();
        drawing.setOption(optionOf(chart, width));
      }
    }).observe(plot);
    const button = figure.appendChild(document.createElement("button"));
    button.textContent = "Save SVG";
    button.addEventListener("click", () => save(plot, chart.title));
  }

  // One figure at a time, so that the page answers while the rest are drawn. Folded ones wait until they are opened.
  function drawNext() {
    const figure = [...document.querySelectorAll("figure")].find((each) => each.childElementCount === 1 && !each.closest("details:not([open])"));
    if (figure) {
      setTimeout(drawNext);
      draw(figure);
    }
  }

  // A name that repeats down the first column is shown once.
  for (const row of document.querySelectorAll("tbody tr + tr")) {
    row.classList.toggle("continues", row.cells[0].textContent === row.previousElementSibling.cells[0].textContent);
  }
  document.addEventListener("toggle", drawNext, true);
  drawNext();
})();
