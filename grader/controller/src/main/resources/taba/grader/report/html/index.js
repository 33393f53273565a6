"use strict";
// Set before the grid is parsed, so that a large class is never laid out whole.
document.documentElement.classList.add("script", "paged");

document.addEventListener("DOMContentLoaded", () => {
  const grid = document.getElementById("grid");
  if (!grid) return;
  const PAGE = 200; // as in index.css
  const WORST_FIRST = ["missing", "invalid", "forbidden", "stopped", "wrong", "rejected", "accepted"];
  const page = document.documentElement.classList;
  const [find, shown, all] = ["find", "shown", "all"].map((id) => document.getElementById(id));
  const headings = [...grid.tHead.rows[0].cells];
  const body = grid.tBodies[0];
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const students = [...body.rows].map((row) => ({ row, name: plain(row.cells[0].textContent) }));
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  const group = document.getElementById("group");
  let order = students;
  let inGroup = () => true;

  function tell(found) {
    const visible = page.contains("paged") ? Math.min(PAGE, found) : found;
    shown.textContent = `Showing ${visible.toLocaleString("en")} of ${students.length.toLocaleString("en")}.`;
    all.hidden = visible === found;
  }

  function show() {
    const wanted = plain(find.value.trim());
    const found = order.filter((student) => student.name.includes(wanted) && inGroup(student.row));
    body.replaceChildren();
    found.forEach((student) => body.append(student.row));
    tell(found.length);
  }

  function sort(column) {
    const ascending = headings[column].getAttribute("aria-sort") !== "ascending";
    headings.forEach((heading) => heading.removeAttribute("aria-sort"));
    headings[column].setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const compare = column === 0
      ? (a, b) => byName(a.name, b.name)
      : (a, b) => a.score - b.score || a.rank - b.rank;
    order = students
      .map((student) => {
        const cell = student.row.cells[column];
        return { ...student, score: Number(cell.textContent), rank: WORST_FIRST.indexOf(cell.className) };
      })
      .sort((a, b) => (ascending ? compare(a, b) : compare(b, a)));
    show();
  }

  function showGroup({ exercise, group: label }) {
    const column = headings.findIndex((heading, at) => at > 1 && heading.textContent === exercise);
    inGroup = (row) => row.cells[column].firstChild?.title === label;
    group.firstChild.textContent = `Only ${exercise}: ${label}.`;
    group.hidden = false;
    find.value = "";
    show();
    document.getElementById("students").scrollIntoView();
    group.lastChild.focus({ preventScroll: true });
  }

  document.querySelectorAll("[data-group]").forEach((button) => button.addEventListener("click", () => showGroup(button.dataset)));
  group.lastChild.addEventListener("click", () => {
    inGroup = () => true;
    group.hidden = true;
    show();
  });
  headings.forEach((heading, column) => heading.addEventListener("click", () => sort(column)));
  find.addEventListener("input", show);
  all.addEventListener("click", () => {
    page.remove("paged");
    tell(body.rows.length);
    body.rows[PAGE].querySelector("a").focus();
  });
  tell(students.length);
});
