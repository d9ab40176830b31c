// Keeps a question in this browser until the page shows it among those that were sent.

import { readCopy, removeCopy, writeCopy } from "../js/copies.js";

const form = document.getElementById("ask");
const name = `question-${form.dataset.name}`;
const { step, text } = form.elements;
const kept = readCopy(name);
const sent = [...document.querySelectorAll("[data-asked]")].map((one) => one.textContent);

if (kept && sent.includes(kept.text.trim())) removeCopy(name);
else if (kept && !text.value) {
  text.value = kept.text;
  step.value ||= kept.step;
}

form.addEventListener("input", () => {
  if (text.value.trim()) writeCopy(name, { step: step.value, text: text.value });
  else removeCopy(name);
});
