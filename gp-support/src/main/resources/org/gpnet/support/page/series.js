// Turns the kit's kinds of series into ECharts series.
"use strict";

const COLOURS = {
  BLUE: "#0072b2", ORANGE: "#d55e00", GREEN: "#009e73", PURPLE: "#cc79a7",
  YELLOW: "#e69f00", SKY: "#56b4e9", BLACK: "#1c2430", GREY: "#8a94a1",
};
const CROSS = "path://M1,0L5,4L9,0L10,1L6,5L10,9L9,10L5,6L1,10L0,9L4,5L0,1Z";
const DASHES = "path://M0,0H4V1H0ZM6,0H10V1H6Z";
const STROKE = "path://M0,0H10V1H0Z";

function shortNumber(value) {
  if (value === null || !Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e9)
    ? Number(value.toPrecision(3)).toExponential()
    : value.toLocaleString("en-US", size >= 1000 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 4});
  return text.replace("-", "−");
}

function clipped(text, length) {
  const letters = Array.from(text);
  return letters.length > length ? letters.slice(0, length - 1).join("") + "…" : text;
}

// A tooltip is built as an element, so that a label can never be read as markup.
function tooltipOf(lines) {
  const box = document.createElement("div");
  box.style.whiteSpace = "pre-wrap";
  box.textContent = lines.filter(line => line).join("\n");
  return box;
}

// For each weight its place from 0 to 1, and whether it is among the few greatest. Half of the place
// is its rank, so that one outlier does not make all the others look alike.
function weightScale(weights, named) {
  const sorted = weights.filter(Number.isFinite).sort((a, b) => b - a);
  const least = sorted[sorted.length - 1];
  const span = sorted[0] - least;
  const threshold = sorted[Math.min(named, sorted.length) - 1];
  return weights.map(weight => ({
    share: span > 0 && weight !== null ? ((weight - least) / span + 1 - sorted.indexOf(weight) / (sorted.length - 1)) / 2 : 0.4,
    named: span > 0 && weight !== null && weight >= threshold,
  }));
}

function shade(share) {
  return echarts.color.lerp(share, ["#c6e2f3", "#3f9bd0", "#08386b"]);
}

function dotSize(share, largest) {
  return Math.sqrt(9 + share * share * (largest * largest - 9));
}

function nameLabel(text) {
  return {
    show: true, position: "top", distance: 2, formatter: () => clipped(text, 24), fontSize: 11,
    color: COLOURS.BLACK, textBorderColor: "#fff", textBorderWidth: 2, padding: [2, 3], backgroundColor: "transparent",
  };
}

// Each kind takes the series and a frame, which knows the axes and the series' place among its kind.
const KINDS = {
  points(series, frame) {
    const many = series.small || series.x.length > 300;
    const scale = series.weights && weightScale(series.weights, 10);
    const largest = many || innerWidth < 500 ? 13 : 20;
    return {
      type: "scatter", symbol: series.crosses ? CROSS : "circle", symbolSize: many ? 4 : 8,
      itemStyle: {opacity: many && !scale ? 0.45 : 0.9}, labelLayout: {hideOverlap: true},
      data: series.x.map((x, k) => ({
        value: frame.point(x, series.y[k]),
        ...(scale && {
          symbolSize: dotSize(scale[k].share, largest),
          itemStyle: {color: shade(scale[k].share), borderColor: "#4b5866", borderWidth: 0.5},
          label: scale[k].named && series.labels ? nameLabel(series.labels[k]) : undefined,
        }),
      })),
    };
  },

  line(series, frame) {
    const dotted = Boolean(series.dotted) && series.x.length <= 60 || series.x.length === 1;
    return {
      type: "line", showSymbol: dotted, showAllSymbol: true, symbol: "circle", symbolSize: 5,
      lineStyle: {width: series.thin ? 0.8 : 1.8, type: series.dashed ? [5, 4] : "solid", opacity: series.thin ? 0.8 : 1},
      emphasis: {disabled: true}, data: series.x.map((x, k) => frame.point(x, series.y[k])),
    };
  },

  // Many thin lines as one path. A null x ends a line.
  strands(series, frame) {
    return {
      type: "custom", clip: true, silent: true, encode: {x: 0, y: [1, 2]}, data: [[0, ...extent(series.y)]],
      renderItem(params, api) {
        const pathData = series.y.map((y, k) => y === null ? ""
          : (k > 0 && series.y[k - 1] !== null ? "L" : "M") + api.coord([series.x[k], y]).map(value => value.toFixed(1)).join(" ")).join("");
        return {type: "path", shape: {pathData}, style: {fill: "none", stroke: frame.colour, lineWidth: 0.7, opacity: 0.5}};
      },
    };
  },

  band(series, frame) {
    const known = k => series.lower[k] !== null && series.upper[k] !== null && series.x[k] !== null;
    return spanning(series, frame, series.lower, series.upper, (k, at) => {
      if (k > 0 && known(k - 1)) return undefined;
      const run = [];
      for (let next = k; next < series.x.length && known(next); next++) run.push(next);
      const upper = run.map(next => at(series.x[next], series.upper[next]));
      const lower = run.map(next => at(series.x[next], series.lower[next])).reverse();
      const style = run.length > 1 ? {fill: frame.colour} : {stroke: frame.colour, lineWidth: 12};
      return {type: "polygon", silent: true, shape: {points: upper.concat(lower)}, style: {...style, opacity: 0.22}};
    });
  },

  intervals(series, frame) {
    return spanning(series, frame, series.lower, series.upper, (k, at, step) => {
      const shift = frame.offset * Math.min(12, 0.7 * step / frame.peers);
      const [from, to, dot] = [series.lower, series.upper, series.y].map(values => at(series.x[k], values[k], shift));
      const many = series.x.length > 100;
      return {type: "group", children: [
        {type: "line", shape: {x1: from[0], y1: from[1], x2: to[0], y2: to[1]},
          style: {stroke: frame.colour, lineWidth: many ? 1 : 1.6, opacity: many ? 0.45 : 1}},
        {type: "circle", shape: {cx: dot[0], cy: dot[1], r: many ? 1.5 : 3}, style: {fill: frame.colour}},
      ]};
    });
  },

  bars(series, frame) {
    const floor = series.floor || series.x.map((x, k) => frame.y.type === "log" ? series.y[k] : 0);
    return spanning(series, frame, floor, series.y, (k, at, step) => {
      const width = frame.x.type === "category" ? 0.8 * step / frame.peers : Math.max(1, step - 1);
      const base = series.floor ? series.floor[k] : 0;
      const corners = [[base, -0.5], [series.y[k], -0.5], [series.y[k], 0.5], [base, 0.5]];
      const points = corners.map(([y, side]) => at(series.x[k], y, (frame.offset + side) * width));
      return {type: "polygon", shape: {points}, style: {fill: frame.colour, opacity: 0.6}};
    });
  },

  level: (series, frame) => rule(series, frame, !frame.sideways),
  mark: (series, frame) => rule(series, frame, frame.sideways),
};

// A series of shapes that each reach from a lower to an upper value.
function spanning(series, frame, lower, upper, shape) {
  const gap = series.x.length > 1 ? series.x[1] - series.x[0] : 1;
  const visible = y => frame.y.type === "log" && !(y > 0) ? null : y;
  return {
    type: "custom", clip: series.kind !== "intervals" || frame.y.type === "log" || frame.y.max !== undefined || frame.y.min !== undefined,
    encode: frame.sideways ? {y: 0, x: [1, 2, 3]} : {x: 0, y: [1, 2, 3]},
    data: series.x.map((x, k) => [x, visible(lower[k]), visible(upper[k]), visible((series.y || upper)[k]), k]),
    renderItem(params, api) {
      const k = api.value(4);
      if (series.x[k] === null || upper[k] === null || lower[k] === null) return undefined;
      const along = frame.sideways ? 1 : 0;
      const at = (x, y, shift = 0) => {
        const point = api.coord(frame.point(x, frame.y.type === "log" ? Math.max(y, 1e-300) : y));
        point[along] += shift;
        return point;
      };
      const step = frame.x.type === "category"
        ? api.size([1, 1])[along] : Math.abs(at(series.x[k] + gap, 1)[along] - at(series.x[k], 1)[along]);
      return shape(k, at, step);
    },
  };
}

function rule(series, frame, horizontal) {
  return {
    type: "custom", clip: true, silent: true, z: 4, data: [[series.at]],
    encode: horizontal ? {y: 0, x: -1} : {x: 0, y: -1},
    renderItem({coordSys: box}, api) {
      const [x, y] = api.coord([series.at, series.at]);
      const shape = horizontal
        ? {x1: box.x, x2: box.x + box.width, y1: y, y2: y} : {x1: x, x2: x, y1: box.y, y2: box.y + box.height};
      return {type: "line", shape, style: {stroke: frame.colour, lineWidth: 1.4, lineDash: [5, 4]}};
    },
  };
}

function legendKey(series) {
  const isRule = series.kind === "level" || series.kind === "mark";
  const icon = series.crosses ? CROSS : series.dashed || isRule ? DASHES
    : {line: STROKE, strands: STROKE, band: "rect", bars: "rect"}[series.kind] || "circle";
  return {name: series.name, icon, itemStyle: {opacity: {band: 0.3, bars: 0.6}[series.kind] || 1}};
}
