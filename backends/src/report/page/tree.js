// A derivation as a tree, with the sentence along its foot.

import { drawing, svg, widthOf } from "./dom.js";
import { symbolAddress, symbolClass } from "./links.js";
import { rules, symbols } from "./model.js";

const LEVEL_PITCH = 38;
const LEAF_GAP = 14;
const HALF_LABEL = 10;

/** Each subtree gets a column of its own, so no lines cross. */
function measure(tree) {
  const leaf = (label, kind, href) => ({
    label,
    kind,
    href,
    children: [],
    height: 0,
    width: widthOf(label) + LEAF_GAP,
  });
  const named = (symbol, href) => leaf(symbol.word ?? symbol.name, symbolClass(symbol), href);
  if (tree === null) return leaf("•", "dot");
  if (!Array.isArray(tree)) return named(symbols[tree], symbolAddress(symbols[tree]));
  const [rule, parts] = tree;
  const children = parts.length ? parts.map(measure) : [leaf("ε", "quiet")];
  const node = named(rules[rule].lhs, `#rule/${rule}`);
  const span = children.reduce((sum, child) => sum + child.width, 0);
  const height = 1 + children.reduce((tallest, child) => Math.max(tallest, child.height), 0);
  return { ...node, children, span, height, width: Math.max(node.width, span), holdsDot: parts.includes(null) };
}

/** Adds a subtree to `shapes`, and returns where its root stands. */
function place(node, left, foot, shapes) {
  let next = left + (node.width - node.span) / 2;
  const roots = node.children.map((child) => {
    next += child.width;
    return place(child, next - child.width, foot, shapes);
  });
  const y = foot - node.height * LEVEL_PITCH;
  const half = (widthOf(node.label) + LEAF_GAP) / 2;
  const middle = roots.length ? (roots[0].x + roots.at(-1).x) / 2 : left;
  const x = Math.round(Math.min(Math.max(middle, left + half), left + node.width - half));
  if (roots.length) {
    const bar = y + LEVEL_PITCH / 2;
    const branches = roots.map((root) => `M${x} ${y + HALF_LABEL}V${bar}H${root.x}V${root.y - HALF_LABEL}`);
    shapes.push(svg("path", { d: branches.join(""), class: node.holdsDot ? "holds-dot" : undefined }));
  }
  shapes.push(svg(node.href ? "a" : "g", { href: node.href, class: node.kind }, svg("text", { x, y }, node.label)));
  return { x, y };
}

export function derivation(tree) {
  const root = measure(tree);
  const foot = root.height * LEVEL_PITCH + HALF_LABEL;
  const shapes = [];
  place(root, 0, foot, shapes);
  return drawing("tree", `A derivation of ${root.label}`, root.width, foot + HALF_LABEL + 2, shapes);
}
