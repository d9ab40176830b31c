// The rows of the form editor: adding, moving and removing them, and showing the fields of each row's kind.
//
// The order of the rows in the page is their order in the worksheet: each holds a hidden field with its key.

const form = document.getElementById("editor");
let added = 100;
let lastField;

export const rowOf = (element) => element.closest("[data-row]");
export const rowNamed = (name) => form.querySelector(`[data-row="${CSS.escape(name)}"]`);

export function field(row, name) {
  return [...form.querySelectorAll(`[name="${CSS.escape(row ? `${row.dataset.row}.${name}` : name)}"]`)].pop();
}

export function announceChange() {
  form.dispatchEvent(new Event("input"));
}

/** Shows the fields that belong to the row's kind. */
export function dress(row) {
  const kind = field(row, "kind")?.value;
  for (const part of row.querySelectorAll("[data-kinds]")) {
    if (rowOf(part) === row) part.hidden = !part.dataset.kinds.split(" ").includes(kind);
  }
  const kinds = [...form.querySelectorAll(":is([data-list=givens], [data-list=constants]) select")].map((one) => one.value);
  const isPrinted = kinds.some((one) => one === "table" || one.endsWith("digit"));
  document.getElementById("drawn").hidden = isPrinted || !kinds.includes("range");
}

export function addRow(kind, list) {
  const key = `new-${(added += 1)}`;
  const template = document.createElement("template");
  template.innerHTML = document.getElementById(`new-${kind}`).innerHTML;
  for (const element of template.content.querySelectorAll("*")) {
    for (const attribute of element.attributes) {
      attribute.value = attribute.value.replace("__row__", () => `${list}.${key}`).replace("__list__", () => list);
    }
  }
  const row = template.content.firstElementChild;
  row.firstElementChild.value = key;
  form.querySelector(`[data-list="${CSS.escape(list)}"]`).append(row);
  dress(row);
  if (kind === "table") addRow("column", `${row.dataset.row}.columns`);
  return row;
}

/** A row of the data with nothing in it yet, or a new one. */
export function emptyGiven() {
  const isEmpty = (row) => [...row.querySelectorAll(".entry input")].every((input) => !input.value);
  return [...form.querySelectorAll("[data-list=givens] > [data-row]")].find(isEmpty) ?? addRow("given", "givens");
}

export function reveal(element) {
  for (let part = element; part !== form; part = part.parentElement) {
    if (part.matches("details")) part.open = true;
    if (part.matches(".more[hidden]")) toggleMore(rowOf(part));
  }
  element.scrollIntoView({ block: "center" });
  element.focus();
}

function toggleMore(row) {
  const more = row.querySelector(":scope > .more");
  more.hidden = !more.hidden;
  row.querySelector("[data-more]").ariaExpanded = !more.hidden;
}

function focusFirst(row) {
  row.querySelector(".entry > :is(input, textarea)").focus();
}

function move(button) {
  const row = rowOf(button);
  const rows = [...row.parentElement.querySelectorAll(":scope > [data-row]")];
  const step = Number(button.dataset.move);
  // The neighbour is what moves, so the button keeps the focus.
  const neighbour = rows[rows.indexOf(row) + step];
  if (neighbour) row[step < 0 ? "after" : "before"](neighbour);
}

// A removed row leaves a button that brings it back.
function remove(row) {
  const trace = document.getElementById("removed-row").content.firstElementChild.cloneNode(true);
  trace.querySelector("span").append(` ${row.querySelector(".entry > :is(input, textarea)").value.slice(0, 60)}`);
  trace.querySelector("button").addEventListener("click", () => {
    trace.replaceWith(row);
    focusFirst(row);
    announceChange();
  });
  row.replaceWith(trace);
  trace.querySelector("button").focus();
}

function insert(sign) {
  if (!lastField?.isConnected) return;
  lastField.setRangeText(sign, lastField.selectionStart, lastField.selectionEnd, "end");
  lastField.focus();
}

form.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  if ("more" in button.dataset) toggleMore(rowOf(button));
  else if (button.dataset.add) focusFirst(addRow(button.dataset.add, button.dataset.to));
  else if (button.dataset.move) move(button);
  else if ("remove" in button.dataset) remove(rowOf(button));
  else if (button.dataset.insert) insert(button.dataset.insert);
  if (button.matches("[data-move], [data-remove], [data-insert]")) announceChange();
});

form.addEventListener("focusin", ({ target }) => {
  if (target.matches(".entry > :is(input, textarea)")) lastField = target;
});

form.addEventListener("change", ({ target }) => {
  if (target.matches("select") && rowOf(target)) dress(rowOf(target));
});

// Enter goes on to the next row, as in a spreadsheet, and after the last one adds another.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.ctrlKey || event.metaKey || !event.target.matches(".entry > input")) return;
  event.preventDefault();
  const row = rowOf(event.target);
  if (row?.nextElementSibling?.matches("[data-row]")) focusFirst(row.nextElementSibling);
  else if (row) form.querySelector(`[data-to="${CSS.escape(row.parentElement.dataset.list)}"]`)?.click();
});

form.querySelectorAll("[data-row]").forEach(dress);
