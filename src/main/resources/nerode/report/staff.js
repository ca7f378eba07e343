"use strict";
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);

// Decisions: those that the report was made with, and those typed since. A key is [task, student, language].
const storageKey = document.body.dataset.storage;
const keyOf = (task, student, language) => JSON.stringify([task, student, language]);
const decisions = new Map(restored() ?? all("#decisions span").map(({ dataset: d }) =>
  [keyOf(d.task, d.student ?? "", d.language ?? ""), { points: d.points ?? "", comment: d.comment ?? "" }]));

function restored() {
  try {
    return JSON.parse(localStorage.getItem(storageKey));
  } catch {
    return null;
  }
}

function decide(keys, fields) {
  const points = fields.querySelector("[name=points]");
  const decision = { points: points.reportValidity() ? points.value : "", comment: fields.querySelector("[name=comment]").value };
  for (const key of keys) {
    if (decision.points || decision.comment) decisions.set(key, decision);
    else decisions.delete(key);
  }
  try {
    localStorage.setItem(storageKey, JSON.stringify([...decisions]));
  } catch {
    // Without storage, the decisions last until the page is closed.
  }
  showCount();
}

function fill(fields, keys) {
  const [first = {}, ...rest] = keys.map((key) => decisions.get(key) ?? {});
  for (const name of ["points", "comment"]) {
    fields.querySelector(`[name=${name}]`).value = rest.every((other) => other[name] === first[name]) ? first[name] ?? "" : "";
  }
}

function showCount() {
  byId("decided").value = decisions.size === 1 ? "1 decision" : `${decisions.size} decisions`;
}

// A group is decided by its language where it has one, and else student by student.
function keysOf(fields) {
  const card = fields.closest(".card");
  const { task } = card.dataset;
  const { language } = fields.dataset;
  return language ? [keyOf(task, "", language)] : all("[data-student]", card).map((one) => keyOf(task, one.dataset.student, ""));
}

function editStudent(button, task, student) {
  const editor = byId("editor");
  const keys = [keyOf(task, student, "")];
  byId("editor-title").textContent = `${student}: ${task}`;
  editor.querySelector("[name=points]").max = all("#students th[data-task]").find((th) => th.dataset.task === task).dataset.max;
  fill(editor, keys);
  editor.oninput = () => decide(keys, editor);
  editor.onclose = () => {
    button.classList.toggle("decided", decisions.has(keys[0]));
    fillAll();
  };
  editor.showModal();
}

function fillAll() {
  if (decisions.size > 0) all(".decide").forEach((fields) => fill(fields, keysOf(fields)));
}

function download() {
  const cell = (text) => `"${(/^\s*[=+\-@]/.test(text) ? "'" + text : text).replaceAll('"', '""')}"`;
  const rows = [...decisions].map(([key, { points, comment }]) =>
    [...JSON.parse(key).map(cell), points && Number(points), cell(comment)].join(","));
  const csv = ["\ufefftask,student,language_id,points,comment", ...rows, ""].join("\r\n");
  const link = Object.assign(document.createElement("a"), { download: "overrides.csv" });
  link.href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
  link.click();
}

function search() {
  const wanted = byId("search").value.trim().toLowerCase();
  for (const item of all(".card, .found")) {
    item.hidden = wanted !== "" && !item.textContent.toLowerCase().includes(wanted);
  }
}

function sortBy(heading) {
  const table = heading.closest("table");
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const collator = new Intl.Collator(undefined, { numeric: true });
  const text = (row) => row.cells[heading.cellIndex].textContent.trim();
  const compare = (a, b) => (Number.isNaN(a - b) ? collator.compare(a, b) : a - b);
  all("thead th", table).forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => sign * compare(text(a), text(b))));
}

for (const heading of all(".sortable thead th")) {
  const button = Object.assign(document.createElement("button"), { textContent: heading.textContent });
  button.onclick = () => sortBy(heading);
  heading.replaceChildren(button);
}
document.addEventListener("input", ({ target }) => {
  const fields = target.closest(".decide");
  if (fields) decide(keysOf(fields), fields);
});
document.addEventListener("click", ({ target }) => {
  const member = target.closest(".members button");
  const cell = target.closest("#students td button");
  if (member) editStudent(member, member.closest(".card").dataset.task, member.dataset.student);
  if (cell) editStudent(cell, byId("students").rows[0].cells[cell.parentNode.cellIndex].dataset.task, cell.closest("tr").dataset.student);
});
addEventListener("beforeprint", () => {
  const closed = all("details:not([open])");
  closed.forEach((details) => (details.open = true));
  addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)), { once: true });
});
byId("search").oninput = search;
byId("download").onclick = download;
fillAll();
showCount();
