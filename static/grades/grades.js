// The grid of typed points behaves as a spreadsheet's column does, and a list can be ticked all at once.

function setUpGrid(form) {
  const cells = [...form.querySelectorAll("[data-cell]")];
  const isEdited = (cell) => cell.value.trim() !== cell.nextElementSibling.value;
  let isSending = false;

  form.addEventListener("keydown", (event) => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    const at = cells.indexOf(event.target);
    if (!step || at < 0) return;
    event.preventDefault();
    const next = cells[at + step] ?? (event.key === "Enter" && step > 0 ? form.querySelector(".primary") : null);
    next?.focus();
    next?.select?.();
  });
  form.addEventListener("input", ({ target }) => {
    if (cells.includes(target)) target.closest("tr").classList.toggle("edited", isEdited(target));
  });
  // Rows of a spreadsheet are matched by name on the server, since their order need not be this list's.
  form.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    if (!cells.includes(event.target) || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    form.elements.pasted.value = text;
    form.requestSubmit(form.elements.read);
  });
  form.addEventListener("submit", () => (isSending = true));
  window.addEventListener("beforeunload", (event) => {
    if (!isSending && cells.some(isEdited)) event.preventDefault();
  });
}

function setUpTicking(button) {
  const boxes = [...button.closest("fieldset").querySelectorAll("[type=checkbox]")];
  button.hidden = false;
  button.addEventListener("click", () => {
    const tick = boxes.some((box) => !box.checked);
    for (const box of boxes) box.checked = tick;
  });
}

document.querySelectorAll("[data-typed-grid]").forEach(setUpGrid);
document.querySelectorAll("[data-tick-all]").forEach(setUpTicking);
