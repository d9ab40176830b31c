// Moving about the form from the keyboard, and adding rows.

import { controls, isWorking, reveal, sheet } from "./fields.js";

const order = [...controls.values()];

/** The controls of the table around a control, row by row, with null in a column that is filled in already. */
export function gridAround(control) {
  const rows = [...control.closest("tbody").rows];
  const grid = rows.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.querySelector(".cell > [name]")));
  const row = rows.indexOf(control.closest("tr"));
  return { grid, row, column: grid[row].indexOf(control) };
}

function isShown(control) {
  return Boolean(control) && !control.closest("[hidden]");
}

function inOrder(control, direction) {
  const index = order.indexOf(control);
  return direction > 0 ? order.slice(index + 1).find(isShown) : order.slice(0, index).reverse().find(isShown);
}

function upOrDown(control, direction, wraps) {
  if (!control.closest("td")) return inOrder(control, direction);
  const { grid, row, column } = gridAround(control);
  const shown = grid.filter((cells) => cells.some(isShown));
  const own = shown[shown.indexOf(grid[row]) + direction];
  if (own) return own[column];
  // Enter goes on from the foot of a column to the head of the next.
  const far = direction > 0 ? shown[0].slice(column + 1) : shown.at(-1).slice(0, column).reverse();
  const edge = direction > 0 ? shown.at(-1).filter(Boolean).at(-1) : shown[0].find(Boolean);
  return (wraps && far.find(Boolean)) || inOrder(edge, direction);
}

function sideways(control, direction) {
  if (!control.closest("td")) return null;
  if (control.matches("input")) {
    const { selectionStart: start, selectionEnd: end, value } = control;
    const isAtEdge = direction > 0 ? start === value.length : end === 0;
    if (!isAtEdge && !(start === 0 && end === value.length)) return null;
  }
  const next = inOrder(control, direction);
  return next?.closest("tr") === control.closest("tr") ? next : null;
}

export function moveTo(control) {
  control.focus();
  control.select?.();
}

/** Where Enter leads: past the last field, to Check, which is never pressed by accident. */
export function following(control) {
  if (isWorking(control)) return control.parentElement.querySelector("button, .finding");
  return upOrDown(control, 1, true) ?? sheet.querySelector("#check-button");
}

function destination(control, { key, shiftKey }) {
  if (key === "Enter") return shiftKey && !isWorking(control) ? (upOrDown(control, -1, true) ?? control) : (following(control) ?? control);
  if (shiftKey) return null;
  if (key === "ArrowLeft" || key === "ArrowRight") return sideways(control, key === "ArrowRight" ? 1 : -1);
  // In a list of choices these two keys choose.
  if (control.matches("input") && key === "ArrowDown") return upOrDown(control, 1, false);
  if (control.matches("input") && key === "ArrowUp") return upOrDown(control, -1, false);
  return null;
}

sheet.addEventListener("keydown", (event) => {
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
  const isOurs = controls.get(event.target.name) === event.target || (isWorking(event.target) && event.key === "Enter");
  const next = isPlain && isOurs && destination(event.target, event);
  if (!next) return;
  event.preventDefault();
  moveTo(next);
});

sheet.addEventListener("click", (event) => {
  const table = event.target.closest("[name=add-row]")?.closest(".answer-table");
  if (!table) return;
  event.preventDefault();
  const first = table.querySelector("tr[hidden] .cell > [name]");
  reveal(first);
  moveTo(first);
});
