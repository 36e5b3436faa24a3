// A nonterminal's rules as a railroad diagram: a track for each, between two upright rails.
//
// Each part is laid out as a figure: its width, the number of tracks that it is high, and a function
// that draws it with its top track at a point. tracks.rs describes the parts.

import { drawing, svg, widthOf } from "./dom.js";
import { symbolAddress, symbolClass } from "./links.js";
import { symbols } from "./model.js";

const TRACK_PITCH = 34;
const STATION_HEIGHT = 24;
const STATION_GAP = 16;
const BEND = 9;

function station(symbol) {
  const width = Math.max(widthOf(symbol.word ?? symbol.name) + 20, STATION_HEIGHT);
  const rx = symbol.isToken ? STATION_HEIGHT / 2 : 3;
  const draw = (x, y) =>
    svg(
      "a",
      { href: symbolAddress(symbol), class: symbolClass(symbol) },
      svg("rect", { x, y: y - STATION_HEIGHT / 2, width, height: STATION_HEIGHT, rx }),
      svg("text", { x: x + width / 2, y }, symbol.word ?? symbol.name),
    );
  return { width, height: 1, draw };
}

function stop(part) {
  if (part.choice) return branches(part.choice.map(track));
  return part.loop ? loop(track(part.loop), track(part.back)) : station(symbols[part]);
}

function track(parts) {
  const figures = parts.map(stop);
  const draw = (left, y, rails) => {
    let x = left + STATION_GAP;
    return figures.map((figure) => {
      const drawn = figure.draw(x, y, rails);
      x += figure.width + STATION_GAP;
      return drawn;
    });
  };
  const width = figures.reduce((sum, figure) => sum + figure.width + STATION_GAP, STATION_GAP);
  return { width, height: figures.reduce((most, figure) => Math.max(most, figure.height), 1), draw };
}

/** Figures one above another. `rail` gives the way through each that lies below the first. */
function stacked(figures, rail) {
  const width = 4 * BEND + figures.reduce((most, figure) => Math.max(most, figure.width), 0);
  const draw = (x, top, rails) => {
    let y = top;
    return figures.map((figure) => {
      if (y > top) rails.push(rail(x, x + width, top, y));
      const drawn = figure.draw(x + 2 * BEND, y, rails);
      y += figure.height * TRACK_PITCH;
      return drawn;
    });
  };
  return { width, height: figures.reduce((sum, figure) => sum + figure.height, 0), draw };
}

function lowerRail(right, top, y) {
  return `V${y - BEND}q0 ${BEND} ${BEND} ${BEND}H${right - 2 * BEND}q${BEND} 0 ${BEND} ${-BEND}V${top + BEND}`;
}

function branches(figures) {
  const rail = (left, right, top, y) =>
    `M${left} ${top}q${BEND} 0 ${BEND} ${BEND}${lowerRail(right, top, y)}q0 ${-BEND} ${BEND} ${-BEND}`;
  return stacked(figures, rail);
}

/** The way back curls inwards at both ends, and has an arrow. */
function loop(item, separator) {
  const rail = (left, right, top, y) =>
    `M${left + 2 * BEND} ${top}q${-BEND} 0 ${-BEND} ${BEND}${lowerRail(right, top, y)}q0 ${-BEND} ${-BEND} ${-BEND}` +
    `M${left + 2 * BEND + 10} ${y - 4}l-6 4l6 4`;
  return stacked([item, separator], rail);
}

export function railroad(rules, stopsOf = (rule) => rule.track) {
  const margin = widthOf(String(rules.at(-1).id)) + 12;
  const numbered = (rule) => {
    const figure = track(stopsOf(rule));
    const number = (y) =>
      svg("a", { href: `#rule/${rule.id}`, class: "number" }, svg("text", { x: margin - 10, y }, rule.id));
    return { ...figure, draw: (x, y, rails) => [number(y), figure.draw(x, y, rails)] };
  };
  const whole = branches(rules.map(numbered));
  const [end, top] = [margin + whole.width + 2 * BEND, TRACK_PITCH / 2];
  const rails = [`M${margin} ${top - 6}v12m0 -6H${end}m0 -6v12`];
  const stations = whole.draw(margin + BEND, top, rails);
  const label = `The rules of ${rules[0].lhs.name}`;
  return drawing("railroad", label, end + 2, whole.height * TRACK_PITCH, svg("path", { d: rails.join("") }), stations);
}
