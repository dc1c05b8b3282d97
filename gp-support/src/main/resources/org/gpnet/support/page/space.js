// The latent space: one slice at a time, with ellipses, trails and a search.
"use strict";

// The square root of the 95% quantile of chi-squared with two degrees of freedom.
const ELLIPSE_RADIUS = 2.4477;
const TRAIL_SLICES = 4;

function spaceControls(figure, holder, frames, dimensions) {
  const bar = document.createElement("div");
  bar.className = "controls";
  bar.innerHTML = `<button type="button">Play</button>
    <input type="range" name="slice" min="0" max="${frames.length - 1}" value="${frames.length - 1}" aria-label="Slice">
    <output></output>
    <label>zoom <input type="range" name="zoom" min="0" max="4" step="0.25" value="0"></label>
    <label><input type="checkbox" name="ellipses" checked> ellipses</label>
    <label><input type="checkbox" name="trails" checked> trails</label>
    <select name="plane" aria-label="Dimensions"></select>
    <input type="search" name="search" placeholder="Find a node" aria-label="Find a node">`;
  figure.insertBefore(bar, holder);
  const named = name => bar.querySelector(`[name=${name}]`);
  for (let second = 1; second < dimensions; second++) {
    for (let first = 0; first < second; first++) {
      named("plane").add(new Option(`dimensions ${first + 1} and ${second + 1}`, first + "," + second));
    }
  }
  named("plane").hidden = dimensions < 3;
  return {bar, named, play: bar.querySelector("button"), label: bar.querySelector("output")};
}

// The view of two dimensions. With only one, the node's weight stands in for the second.
function spacePlane(layout, choice) {
  const [first, second] = choice ? choice.split(",").map(Number) : [0, -1];
  const spread = (frame, row, column, node) => row < 0 ? 0 : frame.covariances[row * (row + 1) / 2 + column].values[node];
  return {
    flat: second < 0,
    titles: ["latent dimension " + (first + 1), second < 0 ? layout.weightName : "latent dimension " + (second + 1)],
    at: (rows, node) => [rows[first].values[node], second < 0 ? layout.weights[node] : rows[second].values[node]],
    ellipse(frame, node) {
      const [x, y] = this.at(frame.means, node);
      const across = Math.sqrt(Math.max(spread(frame, first, first, node), 1e-300));
      const shear = spread(frame, second, first, node) / across;
      const up = Math.sqrt(Math.max(spread(frame, second, second, node) - shear * shear, 0));
      const radius = second < 0 ? 1.96 : ELLIPSE_RADIUS;
      return Array.from({length: 24}, (unused, k) => {
        const [cos, sin] = [Math.cos(k * Math.PI / 12), Math.sin(k * Math.PI / 12)];
        return [x + radius * across * cos, y + radius * (shear * cos + up * sin)];
      });
    },
  };
}

// Ranges that hold every slice, so that the axes stand still while the nodes move.
function spaceRanges(plane, frames, width, height) {
  const all = frames.flatMap(frame => frame.means[0].values.map((value, node) => plane.at(frame.means, node)));
  const [xs, ys] = [0, 1].map(axis => extent(all.map(point => point[axis])));
  const aspect = plane.flat ? height / width * (xs[1] - xs[0] || 1) / (ys[1] - ys[0] || 1) : 1;
  return equalScales(xs, ys, width, height, aspect);
}

// Narrows a range towards the median of the values.
function zoom(range, factor, values) {
  const median = values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
  [range.min, range.max] = [range.min, range.max].map(end => median + (end - median) / factor);
}

function spaceOption({layout, frames}, view, width, height) {
  const plane = spacePlane(layout, view.plane);
  const frame = frames[view.slice];
  const shown = layout.nodes.map((name, node) => node).filter(node => frame.means[0].values[node] !== null);
  const found = node => view.search !== "" && layout.nodes[node].toLowerCase().includes(view.search);
  const faded = node => view.search !== "" && !found(node);
  const scale = weightScale(layout.weights, Math.round((width < 500 ? 6 : 24) * view.zoom));
  const grid = {left: 52, right: 16, top: 30, bottom: 44};
  const ranges = spaceRanges(plane, frames, width - grid.left - grid.right, height - grid.top - grid.bottom);
  const focus = (shown.some(found) ? shown.filter(found) : shown).map(node => plane.at(frame.means, node));
  ranges.forEach((range, axis) => zoom(range, view.zoom, focus.map(point => point[axis])));
  // All outlines of one colour are one path, which keeps hundreds of nodes quick.
  const outlines = (wanted, outline, ending, style) => ({
    type: "custom", clip: true, silent: true, z: 2, data: wanted ? [[0, 0]] : [],
    renderItem(params, api) {
      const pixel = point => api.coord(point).map(value => value.toFixed(1)).join(" ");
      const nodes = shown.filter(node => !faded(node));
      const pathData = nodes.map(node => "M" + outline(node).map(pixel).join("L") + ending).join("");
      return nodes.length ? {type: "path", shape: {pathData}, style} : undefined;
    },
  });
  const colour = view.search === "" ? COLOURS.BLUE : COLOURS.ORANGE;
  const ellipses = outlines(view.ellipses, node => plane.ellipse(frame, node), "Z",
    {fill: colour, fillOpacity: 0.07, stroke: colour, strokeOpacity: 0.35, lineWidth: 0.7});
  const past = frames.slice(view.search === "" ? Math.max(0, view.slice - TRAIL_SLICES) : 0, view.slice + 1);
  const trails = outlines(view.trails, node => past.map(one => plane.at(one.means, node)).filter(point => point[0] !== null), "",
    {fill: "none", stroke: view.search === "" ? "#566170" : colour, opacity: 0.6, lineWidth: 1});
  const largest = shown.length > 150 || width < 500 ? 13 : 22;
  const dots = {
    type: "scatter", z: 4, labelLayout: {hideOverlap: true},
    data: shown.map(node => ({
      value: plane.at(frame.means, node), node, symbolSize: dotSize(scale[node].share, largest),
      itemStyle: {
        color: found(node) ? COLOURS.ORANGE : shade(scale[node].share), opacity: faded(node) ? 0.25 : 0.92,
        borderColor: "#4b5866", borderWidth: 0.5,
      },
      label: found(node) || (view.search === "" && scale[node].named) ? nameLabel(layout.nodes[node]) : {show: false},
    })),
  };
  const truth = {
    type: "scatter", z: 5, symbol: CROSS, symbolSize: 7, itemStyle: {color: COLOURS.ORANGE},
    data: frame.truth.length ? shown.map(node => ({value: plane.at(frame.truth, node), node, isTruth: true})) : [],
  };
  const describe = ({data}) => [
    layout.nodes[data.node] + (data.isTruth ? " (true position)" : ""),
    layout.weightName + ": " + shortNumber(layout.weights[data.node]),
    "at " + data.value.map(shortNumber).join(", "),
  ];
  const [xAxis, yAxis] = [27, 34].map((gap, k) => axisOption({type: "value", title: plane.titles[k], ...ranges[k]}, gap));
  return {
    ...baseOption(describe), grid, xAxis, yAxis, series: [ellipses, trails, dots, truth],
    graphic: [{type: "text", left: grid.left, top: 8, style: {text: frame.label, font: "bold 13px " + FONT, fill: COLOURS.BLACK}}],
  };
}

function spaceFigure(figure, holder, data) {
  holder.style.height = "min(640px, 110vw)";
  const {bar, named, play, label} = spaceControls(figure, holder, data.frames, data.frames[0].means.length);
  const slider = named("slice");
  const draw = chart => {
    const view = {
      slice: Number(slider.value), plane: named("plane").value, search: named("search").value.trim().toLowerCase(),
      zoom: 2 ** Number(named("zoom").value), ellipses: named("ellipses").checked, trails: named("trails").checked,
    };
    label.textContent = data.frames[view.slice].label;
    chart.setOption(spaceOption(data, view, chart.getWidth(), chart.getHeight()), true);
  };
  const redraw = () => draw(echarts.getInstanceByDom(holder));
  let timer = null;
  const stop = () => {
    clearTimeout(timer);
    timer = null;
    play.textContent = "Play";
  };
  const advance = () => {
    slider.value = (Number(slider.value) + 1) % data.frames.length;
    redraw();
    if (slider.value === slider.max) stop(); else timer = setTimeout(advance, 500);
  };
  play.addEventListener("click", () => {
    if (timer !== null) return stop();
    play.textContent = "Pause";
    advance();
  });
  bar.addEventListener("input", redraw);
  return draw;
}
