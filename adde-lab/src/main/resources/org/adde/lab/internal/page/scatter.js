// Turns a chart of single evaluations into options for ECharts. Names come from users, so they only ever become text.
const scatterOption = (() => {
  "use strict";

  const INK = "#1b2430";
  const MUTED = "#566273";
  const CROSS = "path://M0,1.6 L1.6,0 L5,3.4 L8.4,0 L10,1.6 L6.6,5 L10,8.4 L8.4,10 L5,6.6 L1.6,10 L0,8.4 L3.4,5 Z";
  const STAR = "path://M10,0 L12.9,6.5 L20,7.3 L14.7,12 L16.2,19 L10,15.4 L3.8,19 L5.3,12 L0,7.3 L7.1,6.5 Z";

  // The kinds differ in shape as well as in colour.
  const LOOKS = {
    INFEASIBLE: { z: 2, symbol: "circle", symbolSize: 5.5, itemStyle: { color: "transparent", borderColor: "#748092", borderWidth: 1, opacity: 0.85 } },
    FEASIBLE: { z: 3, symbol: "circle", symbolSize: 6, itemStyle: { color: "#0072b2", opacity: 0.6 } },
    FAILED: { z: 4, symbol: CROSS, symbolSize: 7.5, itemStyle: { color: "#c2410c", opacity: 0.8 } },
    COURSE: { z: 5, type: "line", step: "end", showSymbol: false, silent: true, itemStyle: { color: INK }, lineStyle: { width: 1.8 } },
    BEST: { z: 6, symbol: STAR, symbolSize: 19, itemStyle: { color: "#ffc933", borderColor: INK, borderWidth: 1.2, opacity: 1 } },
  };
  const STRIP = 20;
  const LONGEST_LABEL = 18;
  const JITTER = 0.6;
  const GOLDEN_RATIO = 0.6180339887;

  const shorten = (text) => (text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text);

  function numeral(value, digits, large = 1e7) {
    const size = Math.abs(Number(value.toPrecision(digits)));
    if (size >= large || (size > 0 && size < 1e-3)) return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
    return value.toLocaleString("en", { maximumSignificantDigits: digits });
  }

  // Positions are linear: exponents on a logarithmic axis, and indices among categories.
  // Unless its ends are exact, as a variable's bounds are, an axis is widened to round numbers.
  function scaleOf(axis) {
    const categorical = axis.categories.length > 0;
    const position = (value) => (axis.log ? Math.log10(value) : value);
    let [min, max] = categorical ? [-0.5, axis.categories.length - 0.5] : [position(axis.min), position(axis.max)];
    if (!axis.exact) {
      const room = (max - min) * 0.03 || Math.abs(max) * 0.1 || 1;
      const power = 10 ** Math.floor(Math.log10(max - min + 2 * room));
      const step = axis.log ? Math.max(0.25, power / 10) : power / 10;
      [min, max] = [Math.floor((min - room) / step) * step, Math.ceil((max + room) / step) * step];
    }
    return {
      axis,
      min,
      max,
      categorical,
      holds: (value) => position(value) >= min - 1e-9 * (max - min) && position(value) <= max + 1e-9 * (max - min),
      // Dots of one category are spread, or they would hide each other.
      place: (value, spread) => Math.max(min, Math.min(max, position(value) + (categorical ? JITTER * spread : 0))),
      reading: (value) => (categorical ? axis.categories[value] : numeral(value, 10)),
      tick: (at) => (axis.log ? numeral(10 ** at, at === min || at === max ? 7 : 3, 1e6) : numeral(at, 9)),
    };
  }

  // The values stand on the first axis. Categories need a second one for their labels.
  function axisOptions(scale, nameGap) {
    const named = { name: scale.axis.label, nameLocation: "middle", nameGap, nameTextStyle: { color: MUTED }, axisTick: { show: false } };
    const axisLine = { show: true, onZero: false, lineStyle: { color: "#aab3c0" } };
    const splitLine = { show: true, lineStyle: { color: "#e9edf2" } };
    const values = { type: "value", min: scale.min, max: scale.max };
    if (scale.categorical) {
      const axisLabel = { color: MUTED, interval: 0, hideOverlap: true, formatter: shorten };
      return [{ ...values, show: false }, { ...named, type: "category", data: scale.axis.categories, axisLine, splitLine, axisLabel }];
    }
    const ends = { showMinLabel: scale.axis.exact, showMaxLabel: scale.axis.exact };
    const minInterval = (scale.axis.log && scale.max - scale.min >= 2) || scale.axis.whole ? 1 : 0;
    const axisLabel = { ...ends, color: MUTED, hideOverlap: true, formatter: scale.tick };
    return [{ ...values, ...named, splitNumber: 5, minInterval, axisLine, splitLine, axisLabel }];
  }

  function labelWidth(scale) {
    if (scale.axis.log) return 7 * (scale.max >= 5 || scale.min <= -3 ? 7 : 5);
    const middle = Number(((scale.min + scale.max) / 2).toPrecision(3));
    const step = 10 ** Math.floor(Math.log10((scale.max - scale.min) / 5));
    const ticks = [scale.min, middle, scale.max].map((at) => scale.tick(Math.round(at / step) * step + step));
    const labels = scale.categorical ? scale.axis.categories.map(shorten) : ticks;
    return 7 * labels.reduce((widest, label) => Math.max(widest, label.length), 3);
  }

  // A dot beyond the axes becomes an arrowhead at the edge, and one without a value stands in the strip above.
  function dotOf(point, kind, x, y) {
    const [across, up, number] = point.map(Number);
    const spread = (ratio) => (kind === "BEST" ? 0 : ((number * ratio) % 1) - 0.5);
    const dot = { point: [across, up, number], value: [x.place(across, spread(GOLDEN_RATIO)), Number.isNaN(up) ? y.max : y.place(up, spread(Math.SQRT2))] };
    if (Number.isNaN(up)) return { ...dot, symbolOffset: [0, -STRIP / 2] };
    if (!y.holds(up)) return { ...dot, symbol: "triangle", symbolRotate: dot.value[1] === y.max ? 0 : 180 };
    return x.holds(across) ? dot : { ...dot, symbol: "triangle", symbolRotate: dot.value[0] === x.max ? -90 : 90 };
  }

  function tooltip({ seriesName, data }, x, y) {
    const [across, up, number] = data.point;
    const box = document.createElement("div");
    const add = (text) => box.appendChild(document.createElement("div")).append(text);
    add(`Evaluation ${number.toLocaleString("en")}: ${seriesName}`);
    if (x.axis.label !== "evaluation") add(`${x.axis.label}: ${x.reading(across)}`);
    if (!Number.isNaN(up)) add(`${y.axis.label}: ${y.reading(up)}`);
    return box;
  }

  return (chart, width) => {
    const [x, y] = [scaleOf(chart.x), scaleOf(chart.y)];
    const series = chart.series.map(({ kind, name, points }) => ({
      type: "scatter",
      name,
      clip: false,
      progressive: 0,
      emphasis: { disabled: true },
      data: points.map((point) => dotOf(point, kind, x, y)),
      ...LOOKS[kind],
    }));
    const gap = 18 + labelWidth(y);
    const legendWidth = series.reduce((sum, { name }) => sum + 32 + 6.5 * name.length, 0);
    return {
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
      title: { text: chart.title, left: 6, top: 4, textStyle: { color: INK, fontSize: 14, width: width - 100, overflow: "truncate" } },
      legend: { bottom: 2, itemGap: 12, itemWidth: 12, itemHeight: 10, textStyle: { color: INK }, data: series.map(({ name, type }) => (type === "line" ? { name, icon: "path://M0,0 H12 V2 H0 Z" } : { name })) },
      grid: { left: gap + 22, right: 30, top: 32 + STRIP, bottom: 48 + 20 * Math.ceil(legendWidth / (width - 20)) },
      tooltip: { trigger: "item", confine: true, formatter: (item) => tooltip(item, x, y) },
      xAxis: axisOptions(x, 26).map((option) => ({ ...option, position: "bottom" })),
      yAxis: axisOptions(y, gap).map((option) => ({ ...option, position: "left" })),
      series,
    };
  };
})();
