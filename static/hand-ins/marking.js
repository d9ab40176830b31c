// The keys of the marking queue. Each one presses a control of the page that names it in `data-key`.
// Keys go by their place on the keyboard, so they work in the Ukrainian layout too.

const form = document.getElementById("decision");
const { points, comment } = form.elements;

function sumRubric() {
  const met = [...form.querySelectorAll("[data-share]:checked")];
  const sum = met.reduce((total, box) => total + Number(box.dataset.share), 0);
  const hundredths = Math.round(sum * 100 + 1e-6);
  points.value = (hundredths / 100).toLocaleString(document.documentElement.lang, { useGrouping: false });
  if (document.activeElement === points) points.select();
}

function insert(text) {
  if (!comment.value.includes(text)) comment.value = [comment.value.trim(), text].filter(Boolean).join("\n");
}

function turnPictures() {
  for (const frame of document.querySelectorAll(".sheet")) {
    frame.dataset.turns = (Number(frame.dataset.turns ?? 0) + 1) % 4;
  }
}

function keyName({ code, altKey, ctrlKey, metaKey, shiftKey, target }) {
  const isControl = ctrlKey || metaKey;
  if (code.endsWith("Enter") && isControl) return shiftKey ? "Ctrl+Shift+Enter" : "Ctrl+Enter";
  if (altKey && !isControl && code.startsWith("Digit")) return `Alt+${code.at(-1)}`;
  // A letter means nothing among points, so there it is a command.
  return target === points && !altKey && !isControl && code.startsWith("Key") ? code.at(-1) : null;
}

form.addEventListener("change", ({ target }) => {
  if (target.matches("[data-share]")) sumRubric();
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.dataset.comment) insert(button.dataset.comment);
  if (button?.matches("[data-turn]")) turnPictures();
  if (button?.matches("[data-full]")) {
    for (const box of form.querySelectorAll("[data-share]")) box.checked = true;
    points.value = button.dataset.full;
    points.select();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && event.target === comment) points.focus();
  // A key that is held down must not mark the next student too.
  if (event.key === "Enter" && event.repeat && event.target === points) event.preventDefault();
  const control = document.querySelector(`[data-key="${keyName(event)}"]`);
  if (!control) return;
  event.preventDefault();
  if (!event.repeat) control.click();
});

// Not `autofocus`: a figure typed before the old points were selected would be added to them.
points.focus({ preventScroll: true });
points.select();
