"use strict";
const entries = [...document.querySelectorAll("#entries > tbody")];
const words = entries.map((entry) => entry.dataset.words.toLowerCase());
const buttons = [...document.querySelectorAll("#counts button")];
const search = document.getElementById("search");
let verdict = "all";

function filter() {
  const wanted = search.value.toLowerCase().split(/\s+/);
  let shown = 0;
  entries.forEach((entry, i) => {
    const kept = verdict === "all" || entry.dataset.verdict === verdict;
    entry.hidden = !(kept && wanted.every((word) => words[i].includes(word)));
    shown += !entry.hidden;
  });
  for (const button of buttons) {
    button.setAttribute("aria-pressed", button.dataset.filter === verdict);
  }
  document.getElementById("shown").value = `${shown} of ${entries.length}`;
  document.getElementById("nothing").hidden = shown > 0;
}

function show(entry, open) {
  entry.classList.toggle("open", open);
  entry.querySelector("a").setAttribute("aria-expanded", open);
}

function follow() {
  const entry = document.getElementById(location.hash.slice(1));
  if (!entries.includes(entry)) return;
  if (entry.hidden) {
    [verdict, search.value] = ["all", ""];
    filter();
  }
  show(entry, true);
  entry.scrollIntoView();
}

for (const button of buttons) {
  button.addEventListener("click", () => {
    verdict = button.dataset.filter === verdict ? "all" : button.dataset.filter;
    filter();
  });
}
document.getElementById("entries").addEventListener("click", (event) => {
  const entry = event.target.closest("tr.summary")?.parentElement;
  if (!entry || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const open = !entry.classList.contains("open");
  show(entry, open);
  history.replaceState(null, "", open ? `#${entry.id}` : location.href.split("#")[0]);
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== search) {
    event.preventDefault();
    search.focus();
  }
});
search.addEventListener("input", filter);
addEventListener("hashchange", follow);
document.documentElement.classList.add("scripted");
for (const entry of entries) show(entry, false);
filter();
follow();
