"use strict";
const MOST_FOUND = 100;
const box = /** @type {HTMLInputElement} */ (document.querySelector("input"));
const found = /** @type {HTMLElement} */ (document.getElementById("found"));

/** @typedef {{ id: string, name: string, text: string, folded: string }} Item */
/** @type {Item[] | undefined} Read from the page at the first search. */
let items;

/** @param {Element} element @returns {Item} */
function itemOf(element) {
  const text = (element.textContent ?? "").trim().replace(/\s+/g, " ");
  const name = element.tagName === "ARTICLE" ? (element.firstChild?.textContent ?? "") : "";
  const shown = name ? text : `${element.id.split("-")[1]}: ${text}`;
  return { id: element.id, name: name.toLowerCase().replace(/^#/, ""), text: shown, folded: text.toLowerCase() };
}

/** Names that match come first, then the other entries, then source lines. */
function search() {
  const query = box.value.trim().toLowerCase();
  const name = query.replace(/^[#@%]/, "");
  found.hidden = query === "";
  items ??= [...document.querySelectorAll("article"), ...document.querySelectorAll("main p")].map(itemOf);
  /** @param {Item} item @returns {number} */
  const rank = (item) => (!item.name ? 3 : item.name === name ? 0 : item.name.startsWith(name) ? 1 : 2);
  const hits = items.filter((item) => item.folded.includes(query) || rank(item) === 0).sort((a, b) => rank(a) - rank(b));
  const links = hits.slice(0, MOST_FOUND).map((item) => {
    return Object.assign(document.createElement("a"), { href: `#${item.id}`, textContent: item.text.slice(0, 200) });
  });
  const count = Object.assign(document.createElement("span"), { textContent: `${hits.length} found` });
  found.replaceChildren(count, ...links);
}

box.addEventListener("input", search);
document.addEventListener("click", (event) => (found.hidden ||= event.target !== box));
document.addEventListener("keydown", (event) => {
  const focus = document.activeElement;
  const inList = found.contains(focus);
  const first = found.querySelector("a");
  if (event.key === "Escape") found.hidden = true;
  else if (event.key === "Enter" && focus === box) first?.click();
  else if (event.key === "/" && focus !== box) box.focus();
  else if (event.key === "ArrowDown" && (focus === box || inList)) {
    /** @type {HTMLElement | null} */ (inList ? focus?.nextElementSibling : first)?.focus();
  } else if (event.key === "ArrowUp" && inList) {
    /** @type {HTMLElement} */ (focus === first ? box : focus?.previousElementSibling).focus();
  } else return;
  event.preventDefault();
});

document.querySelector(".flow")?.addEventListener("mouseover", (event) => {
  const routine = /** @type {Element} */ (event.target).closest("a")?.dataset.routine;
  for (const arrow of document.querySelectorAll(".flow > path, .flow > text")) {
    arrow.classList.toggle("dimmed", routine !== undefined && !arrow.classList.contains(routine));
  }
});
