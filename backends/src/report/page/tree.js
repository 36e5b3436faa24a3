// A derivation as a tree, with the sentence along its foot.

import { drawing, svg, widthOf } from "./dom.js";
import { symbolAddress, symbolClass } from "./links.js";
import { rules, symbols } from "./model.js";

const LEVEL_PITCH = 38;
const LEAF_GAP = 14;
const HALF_LABEL = 10;

function leaf(label, kind, href) {
  const half = Math.ceil((widthOf(label) + LEAF_GAP) / 2);
  return { label, kind, href, children: [], height: 0, left: half, right: half };
}

/** How far each subtree reaches to either side of its root. Each has a column of its own, so no lines cross. */
function measure(tree) {
  const named = (symbol, href) => leaf(symbol.word ?? symbol.name, symbolClass(symbol), href);
  if (tree === null) return leaf("•", "dot");
  if (!Array.isArray(tree)) return named(symbols[tree], symbolAddress(symbols[tree]));
  const [rule, parts] = tree;
  const children = parts.length ? parts.map(measure) : [leaf("ε", "quiet")];
  let span = 0;
  for (const child of children) {
    child.offset = span + child.left;
    span = child.offset + child.right;
  }
  const middle = Math.round((children[0].offset + children.at(-1).offset) / 2);
  for (const child of children) child.offset -= middle;
  const node = named(rules[rule].lhs, `#rule/${rule}`);
  return {
    ...node,
    children,
    height: 1 + children.reduce((tallest, child) => Math.max(tallest, child.height), 0),
    left: Math.max(node.left, middle),
    right: Math.max(node.right, span - middle),
    holdsDot: parts.includes(null),
  };
}

function shapes(node, x, foot) {
  const level = ({ height }) => foot - height * LEVEL_PITCH;
  const y = level(node);
  const branch = (child) =>
    `M${x} ${y + HALF_LABEL}V${y + LEVEL_PITCH / 2}h${child.offset}V${level(child) - HALF_LABEL}`;
  return [
    node.height > 0 &&
      svg("path", { d: node.children.map(branch).join(""), class: node.holdsDot ? "holds-dot" : undefined }),
    svg(node.href ? "a" : "g", { href: node.href, class: node.kind }, svg("text", { x, y }, node.label)),
    node.children.map((child) => shapes(child, x + child.offset, foot)),
  ];
}

export function derivation(tree) {
  const root = measure(tree);
  const foot = root.height * LEVEL_PITCH + HALF_LABEL;
  const [width, height] = [root.left + root.right, foot + HALF_LABEL + 2];
  return drawing("tree", `A derivation of ${root.label}`, width, height, shapes(root, root.left, foot));
}
