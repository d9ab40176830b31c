// Small behaviours that any page asks for with a data attribute.

import { namesOfCopies, removeCopy, signOuts } from "./copies.js";

const COPIED_FOR_MS = 1500;

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.contains(except)) menu.open = false;
  }
}

async function copy(button) {
  const source = document.getElementById(button.dataset.copy);
  if (source.select) source.select();
  else getSelection().selectAllChildren(source);
  // Over plain HTTP there is no clipboard interface.
  if (navigator.clipboard) await navigator.clipboard.writeText(source.value ?? source.textContent.trim());
  else document.execCommand("copy");
  button.classList.add("good", "toned");
  setTimeout(() => button.classList.remove("good", "toned"), COPIED_FOR_MS);
}

async function signOut(form) {
  const saves = [];
  document.dispatchEvent(new CustomEvent("signing-out", { detail: saves }));
  await Promise.allSettled(saves);
  if (namesOfCopies().length && !confirm(form.dataset.signOut)) return;
  document.dispatchEvent(new CustomEvent("signed-out"));
  signOuts.postMessage(document.body.dataset.account);
  namesOfCopies().forEach(removeCopy);
  form.submit();
}

document.addEventListener("click", ({ target }) => {
  closeMenus(target);
  if (target.closest("[data-print]")) print();
  if (target.closest("[data-copy]")) copy(target.closest("[data-copy]"));
});

document.addEventListener("keydown", ({ key, target }) => {
  if (key !== "Escape") return;
  target.closest(".menu[open]")?.querySelector("summary").focus();
  closeMenus(null);
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-autosubmit]")) target.form.requestSubmit();
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
  if (event.target.dataset.signOut) {
    event.preventDefault();
    signOut(event.target);
  }
});

for (const current of document.querySelectorAll(".tabs [aria-current]")) {
  const tabs = current.parentElement;
  tabs.scrollLeft = current.offsetLeft - tabs.offsetLeft - (tabs.clientWidth - current.offsetWidth) / 2;
}

// What is too wide for the screen says so, and can be reached to be scrolled from the keyboard.
const scrollers = [...document.querySelectorAll("div.formula, .table-wrap")];
const widthWatcher = new ResizeObserver(() => {
  for (const [box, overflows] of scrollers.map((box) => [box, box.scrollWidth > box.clientWidth])) {
    box.classList.toggle("overflows", overflows);
    if (overflows && !box.querySelector("a, button, input, select")) box.tabIndex = 0;
  }
});
for (const box of scrollers) [box, ...box.children].forEach((one) => widthWatcher.observe(one));
