// The text of a picture of nodes: names that do not overlap, and a key.
"use strict";

const LETTER_HEIGHT = 14;
const KEY_ROW = 24;

function lettering(text, x, y, style = {}) {
  return {
    type: "text", silent: true, z: 10, x, y,
    style: {text, font: "11px " + FONT, fill: COLOURS.BLACK, verticalAlign: "middle", ...style},
  };
}

function shortName(name) {
  return clipped(name.replace(/\s+/g, " "), 26);
}

function boxesMeet(a, b) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

// The boxes that a name could take: first those that touch its dot, then those further out.
function* boxesAround(dot, width, gaps) {
  for (const gap of gaps) {
    for (const [across, down] of [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]]) {
      const reach = (dot.radius + gap) / Math.hypot(across, down);
      const foot = [dot.x + across * reach, dot.y + down * reach];
      yield {x: foot[0] + (across - 1) * width / 2, y: foot[1] + (down - 1) * LETTER_HEIGHT / 2, width, height: LETTER_HEIGHT, foot, gap};
    }
  }
}

// Names the wanted dots in their order, each in the nearest free place, and leaves out those that find
// none. A name never covers another. Only the first few may cover a dot.
function placeNames(wanted, dots, area, insistent) {
  const taken = [];
  const discs = dots.map(({x, y, radius}) => ({x: x - 0.8 * radius, y: y - 0.8 * radius, width: 1.6 * radius, height: 1.6 * radius}));
  const isFree = box => box.x >= area.x && box.x + box.width <= area.x + area.width
    && box.y >= area.y && box.y + box.height <= area.y + area.height && !taken.some(other => boxesMeet(box, other));
  return wanted.flatMap((dot, rank) => {
    const text = shortName(dot.name);
    const free = [...boxesAround(dot, textWidth(text) + 4, [1, 10, 20, 32])].filter(isFree);
    // A line to the name must not run through another dot, which it would seem to belong to.
    const crosses = ({foot, gap}) => gap > 1 && dots.some(other => other !== dot && [0.4, 0.6, 0.8].some(share =>
      Math.hypot(dot.x + share * (foot[0] - dot.x) - other.x, dot.y + share * (foot[1] - dot.y) - other.y) < other.radius));
    const box = free.find(one => !crosses(one) && !discs.some(disc => boxesMeet(one, disc))) ?? (rank < insistent ? free[0] : undefined);
    if (!box) return [];
    taken.push(box);
    const name = lettering(text, box.x + 2, box.y + LETTER_HEIGHT / 2, {stroke: "#fff", lineWidth: 2});
    if (box.gap === 1) return [name];
    const [x2, y2] = box.foot;
    for (const share of [0.4, 0.7]) taken.push({x: dot.x + share * (x2 - dot.x) - 2, y: dot.y + share * (y2 - dot.y) - 2, width: 4, height: 4});
    return [{type: "line", silent: true, z: 3, shape: {x1: dot.x, y1: dot.y, x2, y2}, style: {stroke: COLOURS.GREY, lineWidth: 0.7}}, name];
  });
}

// Lays out groups of entries in rows, from y = 0 down. An entry is a text, with a dot if it has a style.
function layOutKey(groups, left, right) {
  const children = [];
  const widthOf = entry => textWidth(entry.text) + (entry.style ? 2 * entry.radius + 4 : 0) + 10;
  let [x, rows] = [right, 0];
  for (const group of groups.filter(entries => entries.length)) {
    x += 18;
    group.forEach((entry, k) => {
      const needed = k === 0 ? group.reduce((sum, other) => sum + widthOf(other), 0) : widthOf(entry);
      if (x + needed > right) [x, rows] = [left, rows + 1];
      const y = (rows - 0.5) * KEY_ROW;
      if (entry.style) children.push({type: "circle", silent: true, shape: {cx: x + entry.radius, cy: y, r: entry.radius}, style: entry.style});
      children.push(lettering(entry.text, x + (entry.style ? 2 * entry.radius + 4 : 0), y));
      x += widthOf(entry);
    });
  }
  return {children, height: rows * KEY_ROW};
}

// A heading and as many of the names as fit in the width.
function fittingList(heading, names, width) {
  const text = count => heading + (count === 0 ? names.length + (names.length === 1 ? " node" : " nodes")
    : names.slice(0, count).map(shortName).join("; ") + (count < names.length ? ` and ${names.length - count} more` : ""));
  let count = Math.min(names.length, 12);
  while (count > 0 && textWidth(text(count)) > width) count--;
  return names.length ? [{text: text(count)}] : [];
}
