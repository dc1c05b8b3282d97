// Brings the page to life: draws the figures, and lets tables be sorted and searched.
"use strict";

function saveAsSvg(figure) {
  const svg = figure.querySelector(".chart svg").cloneNode(true);
  svg.removeAttribute("style");
  svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], {type: "image/svg+xml"}));
  link.download = figure.querySelector("h4").textContent.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-") + ".svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}

function prepareFigure(figure) {
  const holder = figure.querySelector(".chart");
  const data = JSON.parse(figure.querySelector("script").textContent);
  const draw = {chart: chartFigure, choice: choiceFigure, space: spaceFigure}[data.kind](figure, holder, data);
  holder.setAttribute("role", "img");
  holder.setAttribute("aria-label", figure.querySelector("h4").textContent);
  const save = Object.assign(document.createElement("button"), {type: "button", className: "save", textContent: "Save SVG"});
  save.addEventListener("click", () => saveAsSvg(figure));
  figure.append(save);
  let drawnWidth = 0;
  // Each figure is a task of its own, so the page answers while the rest is drawn.
  const refresh = () => setTimeout(() => {
    if (figure.closest("details:not([open])") || holder.clientWidth === 0 || holder.clientWidth === drawnWidth) return;
    drawnWidth = holder.clientWidth;
    const chart = echarts.getInstanceByDom(holder) || echarts.init(holder, null, {renderer: "svg"});
    chart.resize();
    draw(chart);
    figure.dataset.drawn = "true";
  });
  new ResizeObserver(refresh).observe(holder);
  figure.closest("details")?.addEventListener("toggle", refresh);
  refresh();
}

function cellNumber(cell) {
  const text = cell.textContent.replace("−", "-").replace("∞", "Infinity").replace(/[,%]/g, "");
  return text.trim() === "" ? NaN : Number(text);
}

function prepareTable(box) {
  const body = box.querySelector("tbody");
  const rows = Array.from(body.rows);
  box.querySelectorAll("th").forEach((heading, column) => {
    const cells = rows.map(row => row.cells[column]);
    const numeric = cells.every(cell => !Number.isNaN(cellNumber(cell)) || /^–?$/.test(cell.textContent));
    if (numeric && column > 0) [heading, ...cells].forEach(cell => cell.classList.add("number"));
    let direction = 1;
    heading.addEventListener("click", () => {
      direction = -direction;
      const compare = (a, b) => numeric
        ? (cellNumber(a) || 0) - (cellNumber(b) || 0) : b.textContent.localeCompare(a.textContent, "en", {numeric: true});
      body.append(...cells.sort((a, b) => direction * compare(a, b)).map(cell => cell.parentNode));
    });
  });
  if (rows.length > 25) {
    const search = Object.assign(document.createElement("input"), {type: "search", placeholder: "Search the table"});
    search.setAttribute("aria-label", "Search the table");
    search.addEventListener("input", () => rows.forEach(row => {
      row.hidden = !row.textContent.toLowerCase().includes(search.value.toLowerCase());
    }));
    box.querySelector("h4").after(search);
  }
}

document.querySelectorAll("h2").forEach((heading, k) => {
  heading.id = "section-" + (k + 1);
  const link = Object.assign(document.createElement("a"), {href: "#" + heading.id, textContent: heading.textContent});
  document.querySelector("nav").append(link);
});
document.querySelectorAll(".table").forEach(prepareTable);
document.querySelectorAll("figure").forEach(prepareFigure);
