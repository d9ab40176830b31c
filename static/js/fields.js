// The controls of the worksheet form, by field id.

// A step may be called `elements` or `submit`, which would hide that property of the form element.
// So the scripts hold on to the box around the form, and never read the form's own properties.
export const sheet = document.getElementById("sheet");
export const controls = new Map([...sheet.querySelectorAll(".cell > [name]")].map((one) => [one.name, one]));

const WORKING = "working-";

export function isWorking(control) {
  return Boolean(control?.matches(".working > input"));
}

/** Whether the draft may hold a text under this name, although no working may be on the page just now. */
export function isDraftName(name) {
  return controls.has(name.startsWith(WORKING) ? name.slice(WORKING.length) : name);
}

/** A field or a working. Workings come and go with checks, so they are not among `controls`. */
export function controlNamed(name) {
  return controls.get(name) ?? (name.startsWith(WORKING) ? document.getElementById(`f-${name}`) : null);
}

export function workings(within = sheet) {
  return [...within.querySelectorAll(".working > input")];
}

/** For a working that is not on the page, its field stands in. */
export function nearestControl(name) {
  return controlNamed(name) ?? controls.get(name.slice(WORKING.length));
}

export function textOf(control) {
  return control.value.trim() ? control.value : "";
}

/** The text that came with the page. */
export function servedText(control) {
  if (control.matches("input")) return control.defaultValue;
  return control.querySelector("[selected]")?.value ?? "";
}

/** Change a field as if it had been typed in. */
export function typeInto(control, text) {
  control.value = text;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Show the spare rows of a table down to the one that holds this control. */
export function reveal(control) {
  for (let row = control.closest("tr"); row?.hidden; row = row.previousElementSibling) row.hidden = false;
  const table = control.closest(".answer-table");
  const adder = table?.querySelector("[name=add-row]");
  if (adder) adder.hidden = !table.querySelector("tr[hidden]");
}

/** A verdict is shown only while its field holds the text that was checked. */
export function updateVerdict(control) {
  const checked = control.dataset.checked;
  if (checked === undefined) return;
  const isEdited = checked.trim() !== control.value.trim();
  if (!isEdited && !control.parentElement.classList.contains("edited")) return;
  control.parentElement.classList.toggle("edited", isEdited);
  for (const remark of sheet.querySelectorAll(`[data-verdict-of="${control.name}"]`)) remark.hidden = isEdited;
}

export function nameOf(control) {
  return control.getAttribute("aria-label") ?? control.labels[0].textContent.trim();
}
