// A nonterminal's rules as a railroad diagram: a track for each, between two upright rails.

import { drawing, svg, widthOf } from "./dom.js";
import { symbolAddress, symbolClass } from "./links.js";

const TRACK_PITCH = 34;
const STATION_HEIGHT = 24;
const STATION_GAP = 16;
const BEND = 9;

function stationWidth(symbol) {
  return Math.max(widthOf(symbol.word ?? symbol.name) + 20, STATION_HEIGHT);
}

function station(symbol, x, y) {
  const width = stationWidth(symbol);
  const rx = symbol.isToken ? STATION_HEIGHT / 2 : 3;
  return svg(
    "a",
    { href: symbolAddress(symbol), class: symbolClass(symbol) },
    svg("rect", { x, y: y - STATION_HEIGHT / 2, width, height: STATION_HEIGHT, rx }),
    svg("text", { x: x + width / 2, y }, symbol.word ?? symbol.name),
  );
}

export function railroad(tracks) {
  const margin = widthOf(String(tracks.at(-1).id)) + 12;
  const left = margin + 2 * BEND;
  const length = (rule) => rule.rhs.reduce((sum, symbol) => sum + stationWidth(symbol) + STATION_GAP, STATION_GAP);
  const right = left + 2 * BEND + tracks.reduce((longest, rule) => Math.max(longest, length(rule)), 0);
  const end = right + 2 * BEND;
  const top = TRACK_PITCH / 2;

  const rails = [`M${margin} ${top - 6}v12m0 -6H${end}m0 -6v12`];
  const stations = tracks.map((rule, index) => {
    const y = top + index * TRACK_PITCH;
    if (index > 0) {
      const down = `M${left - BEND} ${top}q${BEND} 0 ${BEND} ${BEND}V${y - BEND}q0 ${BEND} ${BEND} ${BEND}`;
      rails.push(`${down}H${right - BEND}q${BEND} 0 ${BEND} ${-BEND}V${top + BEND}q0 ${-BEND} ${BEND} ${-BEND}`);
    }
    let x = left + BEND + STATION_GAP;
    const boxes = rule.rhs.map((symbol) => {
      const box = station(symbol, x, y);
      x += stationWidth(symbol) + STATION_GAP;
      return box;
    });
    return [
      svg("a", { href: `#rule/${rule.id}`, class: "number" }, svg("text", { x: margin - 10, y }, rule.id)),
      boxes,
    ];
  });
  const label = `The rules of ${tracks[0].lhs.name}`;
  return drawing("railroad", label, end + 2, tracks.length * TRACK_PITCH, svg("path", { d: rails.join("") }), stations);
}
