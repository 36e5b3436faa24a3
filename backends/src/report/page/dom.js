// Builds elements. Strings only ever become text nodes, so no name is read as markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

/** An element from `tag.class.class`. Lists of children are flattened, and blanks left out. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  return fill(document.createElement(tag), { class: classes.join(" ") || undefined }, children);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function link(href, classes, ...children) {
  return fill(document.createElement("a"), { href, class: classes || undefined }, children);
}

export function spaced(nodes) {
  return nodes.flatMap((node, index) => (index ? [" ", node] : [node]));
}

export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A card under a heading, or nothing if there is no content. */
export function section(title, content) {
  return content && el("section.card", el("h2", title), content);
}

/** Labelled values. Those that are blank are left out. */
export function facts(pairs) {
  const shown = pairs.filter(([, value]) => value);
  return (
    shown.length > 0 &&
    el(
      "dl",
      shown.map(([label, value]) => [el("dt", label), el("dd", value)]),
    )
  );
}

/** A button that gives way to what `reveal` returns. */
export function expander(label, reveal) {
  const button = el("button", label);
  button.addEventListener("click", () => button.replaceWith(el("div.revealed", reveal())));
  return button;
}

/** The first few values, and a button for the rest. Nothing if there are none. */
export function some(selector, values, draw, few = 40) {
  if (values.length === 0) return null;
  const shown = values.length > few * 1.25 ? few : values.length;
  const rest = () => spaced(values.slice(shown).map(draw));
  const more = shown < values.length && expander(`${values.length - shown} more`, rest);
  return el(selector, spaced(values.slice(0, shown).map(draw)), more);
}

/** A long list, drawn a batch at a time as its end comes into view. */
export function lazily(selector, values, draw, batch) {
  const list = el(selector);
  const end = el("div");
  let drawn = 0;
  const grow = () => {
    list.append(...values.slice(drawn, drawn + batch).map(draw));
    drawn += batch;
    // Observing afresh reports again if the end is still in view.
    observer.disconnect();
    if (drawn < values.length) observer.observe(end);
  };
  const observer = new IntersectionObserver((seen) => seen.at(-1).isIntersecting && grow(), { rootMargin: "800px" });
  grow();
  return [list, end];
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `13px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;

/** The width of a label in a drawing. */
export function widthOf(text) {
  return Math.ceil(ruler.measureText(text).width);
}

/** A drawing in a frame that scrolls sideways. */
export function drawing(kind, label, width, height, ...children) {
  const attributes = { class: kind, width, height, viewBox: `0 0 ${width} ${height}`, "aria-label": label };
  // It shrinks a little before it scrolls.
  attributes.style = `min-width: ${Math.round(width * 0.7)}px`;
  return el("div.drawing", svg("svg", attributes, children));
}
