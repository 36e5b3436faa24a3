// Appended to a report: follows every link, presses every button and tries the search. Then it
// replaces the page with the text of each view that it saw, and of each fault.

const log = [];
addEventListener("error", (event) => log.push(`FAULT ${event.message}`));
addEventListener("securitypolicyviolation", (event) => log.push(`FAULT ${event.blockedURI}`));

const view = document.querySelector("main");
const addresses = new Set([location.hash]);

function record() {
  for (let button = view.querySelector("button"); button; button = view.querySelector("button")) button.click();
  for (const link of document.querySelectorAll("a")) addresses.add(link.getAttribute("href"));
  if (document.querySelector("img")) log.push("FAULT a name became an element");
  if (document.documentElement.scrollWidth > innerWidth) log.push(`FAULT ${location.hash} is too wide`);
  const drawings = [...view.querySelectorAll("svg")].map((drawing) => `<${drawing.getAttribute("class")}>`);
  // biome-ignore lint/performance/useDomNodeTextContent: the text as laid out is what a reader sees.
  log.push(`${location.hash} ${view.innerText.replace(/\s+/g, " ")} ${drawings.join("")}`);
}

async function navigate(act) {
  const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
  act();
  await changed;
  record();
}

record();
for (const address of addresses) {
  if (address !== location.hash) await navigate(() => location.assign(address));
}
const box = document.querySelector("input");
for (const query of ["ELSE", "state 3", "no such name"]) {
  box.value = query;
  await navigate(() => box.dispatchEvent(new Event("input")));
}
document.body.textContent = `\n${log.join("\n")}\nDONE\n`;
