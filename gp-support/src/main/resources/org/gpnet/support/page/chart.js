// Lays out a figure: its axes, legend and tooltip.
"use strict";

const FONT = "Helvetica, Arial, sans-serif";
const RULER = document.createElement("canvas").getContext("2d");

function textWidth(text, size = 11) {
  RULER.font = size + "px " + FONT;
  return RULER.measureText(text).width;
}

function tickText(value) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(10));
  return (size !== 0 && (size < 1e-4 || size >= 1e7)
    ? rounded.toExponential() : rounded.toLocaleString("en-US", {maximumFractionDigits: 8})).replace("-", "−");
}

function axisOption(axis, titleGap, longest = 18) {
  const isLabels = axis.type === "category";
  return {
    type: axis.type, name: axis.title, nameLocation: "middle", nameGap: titleGap,
    nameTextStyle: {color: COLOURS.BLACK, fontSize: 12}, min: axis.min, max: axis.max, interval: axis.interval, scale: true,
    data: isLabels ? axis.labels.map((label, k) => String(k)) : undefined, splitNumber: axis.loose && innerWidth < 500 ? 2 : 4,
    axisLine: {show: true, onZero: false, lineStyle: {color: "#566170"}},
    axisTick: {show: true, alignWithLabel: true},
    splitLine: {show: !isLabels, lineStyle: {color: "#e9ecf0"}},
    axisLabel: {
      color: "#39434f", fontSize: 11, hideOverlap: true,
      showMinLabel: axis.loose ? false : undefined, showMaxLabel: axis.loose ? false : undefined,
      formatter: isLabels ? place => clipped(axis.labels[place] || "", longest) : tickText,
    },
  };
}

function extent(values) {
  const known = values.filter(Number.isFinite);
  return known.length ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : [0, 1];
}

// Widens one of two ranges until a unit of y is `aspect` times as long as a unit of x.
function equalScales(xs, ys, width, height, aspect) {
  const perPixel = 1.14 * Math.max((xs[1] - xs[0]) / width, aspect * (ys[1] - ys[0]) / height) || 1 / width;
  const around = ([least, most], span) => ({min: (least + most - span) / 2, max: (least + most + span) / 2, loose: true});
  return [around(xs, perPixel * width), around(ys, perPixel * height / aspect)];
}

function baseOption(describe) {
  return {
    animation: false, backgroundColor: "#fff", textStyle: {fontFamily: FONT},
    tooltip: {confine: true, textStyle: {fontSize: 12}, formatter: hit => tooltipOf(describe(hit))},
  };
}

function legendOption(keys, width) {
  let rows = keys.length ? 1 : 0;
  let used = 0;
  for (const key of keys) {
    const needed = textWidth(clipped(key.name, 44)) + 33;
    if (used > 0 && used + needed > width - 10) [rows, used] = [rows + 1, 0];
    used += needed;
  }
  const legend = {
    data: keys, top: 0, left: "center", itemWidth: 16, itemHeight: 9, itemGap: 10,
    textStyle: {fontSize: 11, color: COLOURS.BLACK}, formatter: name => clipped(name, 44),
  };
  return {legend, height: 12 + 20 * rows};
}

function describePoint(series, k, layout) {
  const range = series.lower && shortNumber(series.lower[k]) + " to " + shortNumber(series.upper[k]);
  return [
    series.labels ? series.labels[k] : series.name,
    layout.x.title + ": " + (layout.x.labels ? layout.x.labels[series.x[k]] : shortNumber(series.x[k])),
    series.y && layout.y.title + ": " + shortNumber(series.y[k]) + (range ? " (" + range + ")" : ""),
    series.weights && series.weightName + ": " + shortNumber(series.weights[k]),
  ];
}

function seriesOptions(all, layout) {
  const inTurn = Object.values(COLOURS);
  const byName = new Map();
  const visible = (value, axis) => axis.type === "log" && !(value > 0) ? null : value;
  return all.map(series => {
    const isRule = series.at !== undefined;
    if (!series.colour && !isRule && !byName.has(series.name)) byName.set(series.name, inTurn[byName.size % inTurn.length]);
    const colour = COLOURS[series.colour] || (isRule ? COLOURS.BLACK : byName.get(series.name));
    const peers = layout.x.type === "category" ? all.filter(other => other.kind === series.kind) : [series];
    const option = KINDS[series.kind](series, {
      ...layout, colour, peers: peers.length, offset: peers.indexOf(series) - (peers.length - 1) / 2,
      point(x, y) {
        const point = [visible(x, layout.x), visible(y, layout.y)];
        return layout.sideways ? point.reverse() : point;
      },
    });
    return {z: 2 + all.indexOf(series), ...option, name: series.name, itemStyle: {...option.itemStyle, color: colour}};
  });
}

// Every value that the series put on the x or on the y axis.
function valuesOn(name, series) {
  return series.flatMap(one => {
    const gap = one.kind === "bars" && one.x.length > 1 ? (one.x[1] - one.x[0]) / 2 : 0;
    return name === "x"
      ? [one.x.map(x => x === null ? x : x - gap), one.x.map(x => x === null ? x : x + gap), one.kind === "mark" ? one.at : []].flat()
      : [one.y, one.lower, one.upper, one.kind === "bars" ? one.floor || 0 : [], one.kind === "level" ? one.at : []].flat();
  });
}

// Gives an even axis ticks at multiples of 1, 2 or 5, with room for their labels. The library's own
// can be multiples of 3, and can run into each other.
function withTicks(axis, values, pixels, horizontal) {
  let [least, most] = extent(values);
  [least, most] = [axis.min ?? least, axis.max ?? most];
  if (axis.type !== "value" || !(most - least > 1e-9 * Math.abs(most))) return axis;
  const unit = 10 ** Math.floor(Math.log10((most - least) / 10));
  const tidy = value => Number(value.toPrecision(12));
  for (const interval of [1, 2, 5, 10, 20, 50, 100].map(factor => tidy(factor * unit))) {
    const min = tidy(Math.floor(least / interval + 1e-4) * interval);
    const max = tidy(Math.ceil(most / interval - 1e-4) * interval);
    const widest = Math.max(...[min, min + interval, max - interval, max].map(tick => textWidth(tickText(tick))));
    if (pixels * interval / (max - min) >= (horizontal ? Math.max(widest + 14, 46) : 30)) {
      return (axis.min ?? min) === min && (axis.max ?? max) === max ? {...axis, min, max, interval} : axis;
    }
  }
  return axis;
}

// The room that the tick labels of a vertical axis of numbers will take.
function tickRoom(axis, values) {
  let [least, most] = extent(axis.type === "log" ? values.filter(value => value > 0) : values);
  [least, most] = [axis.min ?? least, axis.max ?? most];
  const unit = axis.interval ?? 10 ** Math.floor(Math.log10((most - least || Math.abs(most) || 1) / 4));
  const ticks = axis.type === "log"
    ? [10 ** Math.floor(Math.log10(least)), 10 ** Math.ceil(Math.log10(most))]
    : [least, least + unit, most - unit, most].map(value => Math.round(value / unit) * unit);
  return Math.max(...ticks.map(tick => textWidth(tickText(tick))));
}

function chartOption({layout, series}, width, height) {
  const keys = series.filter((one, k) => one.name && series.findIndex(other => other.name === one.name) === k);
  const {legend, height: top} = legendOption(keys.map(legendKey), width);
  const [xs, ys] = (layout.sideways ? ["y", "x"] : ["x", "y"]).map(name => valuesOn(name, series));
  let [x, y] = layout.sideways ? [layout.y, layout.x] : [layout.x, layout.y];
  const grid = {right: 24, top, bottom: 44};
  const plotHeight = height - top - grid.bottom;
  if (!layout.aspect) y = withTicks(y, ys, plotHeight, false);
  const longest = width < 500 ? 22 : 34;
  const room = layout.sideways ? extent(y.labels.map(label => textWidth(clipped(label, longest))))[1] : tickRoom(y, ys);
  grid.left = room + 34;
  const plotWidth = width - grid.left - grid.right;
  if (layout.aspect) {
    const ranges = equalScales(extent(xs), extent(ys), plotWidth, plotHeight, layout.aspect);
    [x, y] = [{...x, ...ranges[0]}, {...y, ...ranges[1]}];
  } else {
    x = withTicks(x, xs, plotWidth, true);
  }
  const yAxis = axisOption(y, room + 16, longest);
  if (layout.sideways) {
    Object.assign(yAxis, {inverse: true, splitLine: {show: false}}).axisLabel.interval = 0;
  }
  return {
    ...baseOption(hit => describePoint(series[hit.seriesIndex], hit.dataIndex, layout)),
    legend, grid, xAxis: axisOption(x, 27), yAxis, series: seriesOptions(series, layout),
  };
}

// Prepares the figure's element, and gives the function that draws it at its present size.
function chartFigure(figure, holder, data) {
  if (data.layout.height) {
    holder.style.height = data.layout.height + "px";
  } else if (data.layout.sideways) {
    const lines = data.layout.x.labels.length;
    holder.style.height = 90 + lines * (lines > 20 ? 14 : 26) + "px";
  } else if (data.layout.aspect) {
    Object.assign(holder.style, {height: "min(540px, 110vw)", maxWidth: "760px", margin: "0 auto"});
  }
  return chart => chart.setOption(chartOption(data, chart.getWidth(), chart.getHeight()), true);
}
