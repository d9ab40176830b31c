// Pasting a block from a spreadsheet. The server reads it, with its heading and units, and says what goes where.

import { postJson } from "./draft.js";
import { controls, reveal, sheet, typeInto } from "./fields.js";
import { gridAround } from "./grid.js";

const TIMEOUT_MS = 8000;

async function placedByServer(control, text) {
  try {
    const signal = AbortSignal.timeout?.(TIMEOUT_MS);
    const response = await postJson(sheet.dataset.pasteUrl, { field: control.name, text }, { signal });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

/** The fields across a table, or down a run of lone steps. */
function targetsFrom(control) {
  if (control.closest("td")) {
    const { grid, row, column } = gridAround(control);
    return grid.slice(row).map((cells) => cells.slice(column));
  }
  const steps = [...control.closest(".steps").querySelectorAll(".cell > [name]")];
  return steps.slice(steps.indexOf(control)).map((step) => [step]);
}

/** With no connection, bare numbers that fit can still be placed. Anything else would be a guess. */
function placedHere(control, text) {
  const rows = text.replace(/[\r\n]+$/, "").split(/\r\n|\r|\n/);
  const targets = targetsFrom(control);
  const texts = {};
  for (const [row, line] of rows.entries()) {
    for (const [column, cell] of line.split("\t").entries()) {
      const target = targets[row]?.[column];
      if (!/^[\s\d.,eE+\-−]*$/.test(cell) || target === undefined || target?.options) return null;
      if (target) texts[target.name] = cell.trim();
    }
  }
  return { texts, left_out: 0, notes: [] };
}

async function paste(control, text) {
  const before = new Map([...controls].map(([id, one]) => [id, one.value]));
  const placed = (await placedByServer(control, text)) ?? placedHere(control, text);
  if (!placed) {
    sheet.dispatchEvent(new CustomEvent("not-pasted"));
    return;
  }
  for (const [id, cell] of Object.entries(placed.texts)) {
    const target = controls.get(id);
    // What has been typed since is the newer.
    if (!target || target.value !== before.get(id)) continue;
    if (cell) reveal(target);
    typeInto(target, cell);
  }
  sheet.dispatchEvent(new CustomEvent("pasted", { detail: { leftOut: placed.left_out, notes: placed.notes } }));
}

sheet.addEventListener("paste", (event) => {
  const control = document.activeElement;
  const text = event.clipboardData.getData("text/plain");
  if (controls.get(control.name) !== control || !/[\t\r\n]/.test(text.trim())) return;
  event.preventDefault();
  const state = sheet.querySelector("#save-state").dataset;
  if (state.state === "saved") state.state = "saving";
  paste(control, text).finally(() => sheet.dispatchEvent(new CustomEvent("settled")));
});
