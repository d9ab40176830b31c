// On a touch screen: the number pad, with the keys that it lacks in a strip above it.
// Without this script the fields keep the full keyboard, which can type everything.

import { controls, isWorking, nameOf, sheet, workings } from "./fields.js";
import { following, moveTo } from "./grid.js";

const strip = sheet.querySelector("#extra-keys");
const inputs = [...controls.values()].filter((control) => control.matches("input"));
const takesKeys = (control) => inputs.includes(control) || isWorking(control);
let keyboard = "decimal";

function setKeyboard(mode = keyboard) {
  keyboard = mode;
  for (const input of [...inputs, ...workings()]) input.inputMode = mode;
}

function press(key, input) {
  if (key.dataset.key === "next") {
    moveTo(following(input) ?? input);
  } else if (key.dataset.key === "letters") {
    const showsLetters = input.inputMode !== "text";
    key.setAttribute("aria-pressed", showsLetters);
    setKeyboard(showsLetters ? "text" : "decimal");
    // A phone picks its keyboard only as a field gains the focus.
    input.blur();
    input.focus();
  } else {
    input.setRangeText(key.value, input.selectionStart, input.selectionEnd, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// With the keyboard up, a table's headings are out of sight, so the strip names the field.
function showStrip() {
  strip.hidden = !takesKeys(document.activeElement);
  strip.querySelector(".signs").hidden = !isWorking(document.activeElement);
  if (!strip.hidden) strip.querySelector("small").textContent = nameOf(document.activeElement);
}

// Safari lays the keyboard over the page instead of shrinking it.
function rideAboveKeyboard() {
  const { height, offsetTop, scale } = visualViewport;
  const covered = scale > 1 ? 0 : Math.max(0, innerHeight - height - offsetTop);
  sheet.style.setProperty("--keyboard", `${covered}px`);
}

if (matchMedia("(pointer: coarse)").matches) {
  setKeyboard();
  sheet.addEventListener("checked", () => setKeyboard());
  sheet.addEventListener("focusin", showStrip);
  // Later, when the next field has the focus.
  sheet.addEventListener("focusout", () => setTimeout(showStrip));
  // The field keeps the focus, or the keyboard would close and the bar would slip from under the finger.
  strip.closest(".bar").addEventListener("mousedown", (event) => event.preventDefault());
  strip.addEventListener("click", ({ target }) => {
    const key = target.closest("button");
    if (key && takesKeys(document.activeElement)) press(key, document.activeElement);
  });
  visualViewport.addEventListener("resize", rideAboveKeyboard);
  visualViewport.addEventListener("scroll", rideAboveKeyboard);
}
