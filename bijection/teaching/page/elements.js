// What both pages need of the browser: elements, keys, downloads and the address bar.
// Strings always become text, so a user's label can never be read as markup.

function element(namespace, tag, attributes, children) {
  const node = document.createElementNS(`http://www.w3.org/${namespace}`, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== null && value !== false) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

// Children may be nested lists, and `false` or null where a condition leaves one out.
const present = (children) => children.flat(Infinity).filter((child) => child !== false && child != null);
const svg = (tag, attributes = {}, ...children) => element("2000/svg", tag, attributes, children);
const html = (tag, attributes = {}, ...children) => element("1999/xhtml", tag, attributes, children);
const byId = (id) => document.getElementById(id);
const show = (id, ...children) => byId(id).replaceChildren(...present(children));
const plural = (n, noun) => `${n} ${noun}${String(n) === "1" ? "" : "s"}`;
const isPress = (event) => event.key === "Enter" || event.key === " ";

function download(name, type, text) {
  html("a", { href: URL.createObjectURL(new Blob([text], { type })), download: name }).click();
}

function setAddress(entries) {
  try {
    history.replaceState(null, "", `#${new URLSearchParams(entries)}`);
  } catch {
    // A sandboxed frame has no history of its own. The page works without links.
  }
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    show("link", "Copied");
  } catch {
    show("link", "Copy the address bar");
  }
}
