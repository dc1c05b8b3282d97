// A figure of many series, of which the reader picks one.
"use strict";

// The 2.5% and 97.5% quantiles of the Generalized Poisson law with this mean and variance over mean.
function countLimits(mean, rho) {
  if (mean === null || rho === null) return [null, null];
  if (mean > 400 * rho || mean > 1e5) {
    // Far from zero the cube root of a count is nearly normal (Wilson and Hilferty, 1931).
    const spread = rho / (9 * mean);
    return [-1.96, 1.96].map(z => Math.round(mean * Math.max(0, 1 - spread + z * Math.sqrt(spread)) ** 3));
  }
  const theta = 1 - 1 / Math.sqrt(Math.max(rho, 0.25));
  const lambda = mean * (1 - theta);
  const limits = [];
  let [count, below, logFactorial] = [0, Math.exp(-lambda), 0];
  for (const share of [0.025, 0.975]) {
    while (below < share && count < 40 * mean && lambda + theta * (count + 1) > 0) {
      const base = lambda + theta * ++count;
      logFactorial += Math.log(count);
      below += Math.exp(Math.log(lambda) + (count - 1) * Math.log(base) - base - logFactorial);
    }
    limits.push(count);
  }
  return limits;
}

function choiceSeries({layout, choices}, choice) {
  const x = layout.x.labels.map((label, k) => k);
  const [name, partner] = choice.of.map(place => layout.names[place]);
  if (!choice.y) {
    const others = {x: choices.flatMap(() => [...x, null]), y: choices.flatMap(other => [...other.mean, null])};
    return [
      {kind: "strands", name: "the others", colour: "GREY", ...others},
      {kind: "band", name: "95% interval", colour: "BLUE", x, lower: choice.lower, upper: choice.upper},
      {kind: "line", name, colour: "BLUE", dotted: true, x, y: choice.mean},
    ];
  }
  const limits = x.map(k => countLimits(choice.mean[k], choice.rho[k]));
  const hasBand = limits.some(([lower]) => lower !== null);
  return [
    {kind: "band", name: hasBand ? "95% interval" : "", colour: "BLUE", x, lower: limits.map(two => two[0]), upper: limits.map(two => two[1])},
    {kind: "line", name: hasBand ? "fitted mean" : "with its usual share", colour: "BLUE", x, y: choice.mean},
    {kind: "line", name: partner === undefined ? name : name + (layout.directed ? " → " : " – ") + partner, colour: "BLACK", dotted: true, x, y: choice.y},
  ];
}

function choiceFigure(figure, holder, data) {
  const {names, directed} = data.layout;
  const bar = Object.assign(document.createElement("div"), {className: "controls"});
  bar.innerHTML = `<label>node <select name="node"></select></label>
    <label>${directed ? "to" : "with"} <select name="partner"></select></label>`;
  figure.insertBefore(bar, holder);
  const [node, partner] = bar.querySelectorAll("select");
  const fill = (select, options) => select.replaceChildren(...options
    .sort((a, b) => (b.name < 0) - (a.name < 0) || names[a.name].localeCompare(names[b.name], "en", {numeric: true}))
    .map(({name, value}) => new Option(name < 0 ? "all partners" : clipped(names[name], 60), value)));
  const fillPartners = () => fill(partner, data.choices.flatMap(({of}, value) =>
    of[0] === Number(node.value) ? {name: of[1], value} : !directed && of[1] === Number(node.value) ? {name: of[0], value} : []));
  const known = new Set(data.choices.flatMap(({of}) => directed || of[1] < 0 ? of[0] : of));
  fill(node, [...known].map(name => ({name, value: name})));
  node.value = data.choices[0].of[0];
  fillPartners();
  partner.value = 0;
  partner.parentNode.hidden = data.choices.every(({of}) => of[1] < 0);
  const draw = chart => chart.setOption(chartOption(
    {layout: data.layout, series: choiceSeries(data, data.choices[partner.value])}, chart.getWidth(), chart.getHeight()), true);
  node.addEventListener("input", fillPartners);
  bar.addEventListener("input", () => draw(echarts.getInstanceByDom(holder)));
  return draw;
}
