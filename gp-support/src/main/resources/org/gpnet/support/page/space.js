// The latent space: one slice at a time, with ellipses, trails and a search.
"use strict";

// The square root of the 95% quantile of chi-squared with two degrees of freedom.
const ELLIPSE_RADIUS = 2.4477;
const TRAIL_SLICES = 4;
const FEW = 5;
const CLASS_COLOURS = ["BLUE", "ORANGE", "GREEN", "PURPLE", "YELLOW", "SKY", "BLACK"].map(name => COLOURS[name]);
const NO_CLASS = "#c3c9d1";

function spaceControls(figure, holder, {layout, frames}) {
  const bar = document.createElement("div");
  const some = `<option value="few">a few</option><option value="all">all</option><option value="none">none</option>`;
  bar.className = "controls";
  bar.innerHTML = `<button type="button">Play</button>
    <input type="range" name="slice" min="0" max="${frames.length - 1}" value="${frames.length - 1}" aria-label="Slice">
    <output></output>
    <label>zoom <input type="range" name="zoom" min="0" max="4" step="0.25" value="0"></label>
    <input type="search" name="search" placeholder="Find a node" aria-label="Find a node"><hr>
    <label>size <select name="size"></select></label>
    <label>colour <select name="colour"></select></label>
    <label>ellipses <select name="ellipses">${some}</select></label>
    <label>trails <select name="trails">${some}</select></label>
    <label><input type="checkbox" name="names" checked> names</label>
    <label>plane <select name="plane"></select></label>`;
  figure.insertBefore(bar, holder);
  const named = name => bar.querySelector(`[name=${name}]`);
  for (let second = 1; second < frames[0].means.length; second++) {
    for (let first = 0; first < second; first++) {
      named("plane").add(new Option(`dimensions ${first + 1} and ${second + 1}`, first + "," + second));
    }
  }
  layout.sizes.forEach(({name}, k) => named("size").add(new Option(name, k)));
  [...layout.colourings, {name: "none"}].forEach(({name}, k) => named("colour").add(new Option(clipped(name, 30), k)));
  bar.querySelectorAll("select").forEach(select => select.parentNode.hidden = select.length < 2);
  return {bar, named, play: bar.querySelector("button"), label: bar.querySelector("output")};
}

// The view of two dimensions. With only one, what sizes the dots stands in for the second.
function spacePlane(size, choice) {
  const [first, second] = choice ? choice.split(",").map(Number) : [0, -1];
  const spread = (frame, row, column, node) => row < 0 ? 0 : frame.covariances[row * (row + 1) / 2 + column][node];
  return {
    flat: second < 0,
    titles: ["latent dimension " + (first + 1), second < 0 ? size.name : "latent dimension " + (second + 1)],
    at: (rows, node) => [rows[first][node], second < 0 ? size.values[node] : rows[second][node]],
    ellipse(frame, node) {
      const [x, y] = this.at(frame.means, node);
      const across = Math.sqrt(Math.max(spread(frame, first, first, node), 1e-300));
      const shear = spread(frame, second, first, node) / across;
      const up = Math.sqrt(Math.max(spread(frame, second, second, node) - shear * shear, 0));
      const radius = second < 0 ? 1.96 : ELLIPSE_RADIUS;
      return Array.from({length: 32}, (unused, k) => {
        const [cos, sin] = [Math.cos(k * Math.PI / 16), Math.sin(k * Math.PI / 16)];
        return [x + radius * across * cos, y + radius * (shear * cos + up * sin)];
      });
    },
  };
}

function quantileOf(values, share) {
  return [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? 0;
}

// Ranges that hold every slice, so that the axes stand still while the nodes move. A stray position
// does not set the scale, unless it is the usual one of a leading node: it is drawn at the edge.
function spaceRanges(plane, frames, width, height) {
  const all = frames.flatMap(frame => frame.means[0].flatMap((value, node) => value === null ? [] : [plane.at(frame.means, node)]));
  const [xs, ys] = [0, 1].map(axis => {
    const values = all.map(point => point[axis]);
    const [low, high] = [0.05, 0.95].map(share => quantileOf(values, share));
    const usual = node => quantileOf(frames.filter(frame => frame.means[0][node] !== null).map(frame => plane.at(frame.means, node)[axis]), 0.5);
    const leaders = frames[0].means[0].slice(0, FEW).map((value, node) => usual(node));
    return extent(plane.flat && axis === 1 ? values : [...leaders, ...values.filter(value => Math.abs(value - (low + high) / 2) <= high - low)]);
  });
  const aspect = plane.flat ? height / width * (xs[1] - xs[0] || 1) / (ys[1] - ys[0] || 1) : 1;
  return equalScales(xs, ys, width, height, aspect);
}

// The radius of each node's dot, whose area follows its value, and the key to that.
function sizeScale({name, values}, largest) {
  const [least, most] = extent(values);
  const floor = Math.min(0, least);
  const radius = value => Math.sqrt(4 + (most > floor ? ((value ?? floor) - floor) / (most - floor) : 0.3) * (largest * largest - 4));
  const marks = (floor < 0 ? [0.1, 0.5, 0.9] : [0.04, 0.25, 0.9]).map(share => Number((floor + share * (most - floor)).toPrecision(1)));
  const style = {fill: "none", stroke: "#4b5866"};
  return {
    of: node => radius(values[node]),
    key: [{text: name + ":"}, ...[...new Set(marks)].map(value => ({text: shortNumber(value), radius: radius(Math.max(floor, value)), style}))],
  };
}

// The colour of each node's dot, and the key to that. Many distinct numbers make shades.
function colourScale(colouring) {
  if (!colouring) return {of: () => COLOURS.BLUE, key: []};
  const {name, classes} = colouring;
  const counts = new Map();
  classes.filter(one => one !== "").forEach(one => counts.set(one, (counts.get(one) ?? 0) + 1));
  const entry = (text, fill) => ({text: shortName(text), radius: 5, style: {fill}});
  const keyOf = (entries, hasRest, rest) => [{text: shortName(name) + ":"}, ...entries, ...hasRest ? [entry(rest, NO_CLASS)] : []];
  if (counts.size > CLASS_COLOURS.length && [...counts.keys()].every(one => Number.isFinite(Number(one)))) {
    const [least, most] = extent([...counts.keys()].map(Number));
    const colour = value => shade((value - least) / (most - least || 1));
    const entries = [least, (least + most) / 2, most].map(value => entry(shortNumber(value), colour(value)));
    return {of: node => classes[node] === "" ? NO_CLASS : colour(Number(classes[node])), key: keyOf(entries, classes.includes(""), "none")};
  }
  const kept = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, CLASS_COLOURS.length)
    .sort((a, b) => a.localeCompare(b, "en", {numeric: true}));
  return {
    of: node => CLASS_COLOURS[kept.indexOf(classes[node])] ?? NO_CLASS,
    key: keyOf(kept.map((one, k) => entry(one, CLASS_COLOURS[k])), classes.some(one => !kept.includes(one)), kept.length < counts.size ? "other" : "none"),
  };
}

// All outlines are one path, which keeps hundreds of nodes quick.
function outlines(nodes, outline, ending, style) {
  return {
    type: "custom", clip: true, silent: true, z: 2, data: nodes.length ? [[0, 0]] : [],
    renderItem(params, api) {
      const pixel = point => api.coord(point).map(value => value.toFixed(1)).join(" ");
      return {type: "path", shape: {pathData: nodes.map(node => "M" + outline(node).map(pixel).join("L") + ending).join("")}, style};
    },
  };
}

function spaceOption({layout, frames}, view, width, height) {
  const frame = frames[view.slice];
  const plane = spacePlane(layout.sizes[view.size], view.plane);
  const searching = view.search !== "";
  const exact = layout.nodes.findIndex(name => name.toLowerCase() === view.search);
  const found = node => searching && (exact >= 0 ? node === exact : layout.nodes[node].toLowerCase().includes(view.search));
  const nodes = layout.nodes.map((name, node) => node);
  const placed = nodes.filter(node => frame.means[0][node] !== null);
  const apart = nodes.filter(node => frame.means[0][node] === null).sort((a, b) => found(b) - found(a));
  const sizes = sizeScale(layout.sizes[view.size], placed.length > 150 || width < 500 ? 7 : 11);
  const colours = colourScale(layout.colourings[view.colour]);
  const listed = (heading, absent) => fittingList(
    heading, apart.filter(node => frame.absent.includes(node) === absent).map(node => layout.nodes[node]), width - 90);
  const key = layOutKey([
    sizes.key, colours.key,
    layout.doubtful.length ? [{text: "place in doubt", radius: 5, style: {fill: "#fff", stroke: COLOURS.BLUE, lineWidth: 1.5}}] : [],
    listed("Without a count, so not placed: ", false), listed("Absent: ", true),
  ], 60, width - 16);
  // The key has room for both lists, so that the picture does not jump from slice to slice.
  const hasApart = frames.some(one => one.means[0].includes(null));
  const keyHeight = Math.max(key.height, layOutKey([sizes.key, colours.key], 60, width - 16).height + (hasApart ? KEY_ROW : 0));
  const grid = {left: 60, right: 16, top: 30, bottom: 48 + keyHeight};
  const area = {x: grid.left, y: grid.top, width: width - grid.left - grid.right, height: height - grid.top - grid.bottom};
  const ranges = spaceRanges(plane, frames, area.width, area.height);
  const focus = (placed.some(found) ? placed.filter(found) : placed).map(node => plane.at(frame.means, node));
  ranges.forEach((range, axis) => {
    const middle = quantileOf(focus.map(point => point[axis]), 0.5);
    [range.min, range.max] = [range.min, range.max].map(end => middle + (end - middle) / view.zoom);
  });
  const dots = placed.flatMap(node => {
    const at = plane.at(frame.means, node);
    const shares = at.map((value, axis) => (value - ranges[axis].min) / (ranges[axis].max - ranges[axis].min));
    const [across, up] = shares.map(share => Math.min(0.99, Math.max(0.01, share)));
    const beyond = across !== shares[0] || up !== shares[1];
    return beyond && view.zoom > 1 ? [] : {
      node, at, beyond, name: layout.nodes[node], radius: beyond ? 5 : sizes.of(node),
      turn: Math.atan2(shares[1] - up, shares[0] - across) * 180 / Math.PI - 90,
      value: [across, up].map((share, axis) => ranges[axis].min + share * (ranges[axis].max - ranges[axis].min)),
      x: area.x + across * area.width, y: area.y + (1 - up) * area.height,
    };
  });
  const chosen = (how, few) => how === "none" ? [] : searching ? placed.filter(found) : how === "all" ? placed : few;
  const movers = layout.movers.filter(node => placed.includes(node)).slice(0, FEW);
  const ellipses = outlines(chosen(view.ellipses, placed.slice(0, FEW)), node => plane.ellipse(frame, node), "Z",
    {fill: "#566170", fillOpacity: 0.07, stroke: "#566170", strokeOpacity: 0.5, lineWidth: 0.7});
  const past = frames.slice(view.trails === "all" && !searching ? Math.max(0, view.slice - TRAIL_SLICES) : 0, view.slice + 1);
  const trails = outlines(chosen(view.trails, movers), node => past.map(one => plane.at(one.means, node)).filter(point => point[0] !== null), "",
    {fill: "none", stroke: COLOURS.ORANGE, opacity: 0.7, lineWidth: 1.2});
  const scatter = {
    type: "scatter", z: 4,
    data: dots.map(({node, at, value, radius, beyond, turn}) => ({
      node, at, value, symbolSize: 2 * radius, symbol: beyond ? "triangle" : "circle", symbolRotate: beyond ? turn : 0,
      itemStyle: {
        opacity: searching && !found(node) ? 0.2 : 0.85,
        ...layout.doubtful.includes(node)
          ? {color: "#fff", borderColor: colours.of(node), borderWidth: 1.5} : {color: colours.of(node), borderColor: "#fff", borderWidth: 0.7},
      },
    })),
  };
  const truth = {
    type: "scatter", z: 5, symbol: CROSS, symbolSize: 7, itemStyle: {color: COLOURS.ORANGE},
    data: frame.truth.length ? placed.map(node => ({value: plane.at(frame.truth, node), node, isTruth: true})) : [],
  };
  const first = dot => dot.beyond || movers.includes(dot.node) || dot.node < FEW;
  const wanted = searching ? dots.filter(dot => found(dot.node)) : [...dots.filter(first), ...dots.filter(dot => !first(dot))];
  const names = view.names ? placeNames(wanted.slice(0, dots.length > 100 ? 30 : 100), dots, area, 2 * FEW) : [];
  const describe = ({data}) => [
    layout.nodes[data.node] + (data.isTruth ? " (true position)" : ""),
    ...layout.sizes.map(({name, values}) => name + ": " + shortNumber(values[data.node])),
    ...layout.colourings.map(({name, classes}) => classes[data.node] && name + ": " + classes[data.node]),
    "at " + (data.at ?? data.value).map(shortNumber).join(", "),
  ];
  const [xAxis, yAxis] = [27, 42].map((gap, k) => ({...axisOption({type: "value", title: plane.titles[k], ...ranges[k]}, gap), splitLine: {show: false}}));
  return {
    ...baseOption(describe), grid, xAxis, yAxis, series: [ellipses, trails, scatter, truth],
    graphic: [
      lettering(frame.label, grid.left, 14, {font: "bold 13px " + FONT}), ...names,
      {type: "group", y: height - keyHeight, children: key.children},
    ],
  };
}

function spaceFigure(figure, holder, data) {
  holder.style.height = "min(860px, 150vw)";
  const {bar, named, play, label} = spaceControls(figure, holder, data);
  const slider = named("slice");
  const redraw = () => draw(echarts.getInstanceByDom(holder));
  const draw = chart => {
    const view = {
      ...Object.fromEntries(["plane", "size", "colour", "ellipses", "trails"].map(name => [name, named(name).value])),
      slice: Number(slider.value), search: named("search").value.trim().toLowerCase(),
      zoom: 2 ** Number(named("zoom").value), names: named("names").checked,
    };
    label.textContent = data.frames[view.slice].label;
    chart.setOption(spaceOption(data, view, chart.getWidth(), chart.getHeight()), true);
    chart.off("click").on("click", hit => {
      const name = data.layout.nodes[hit.data.node];
      named("search").value = named("search").value === name ? "" : name;
      setTimeout(redraw);
    });
  };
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
