// The worksheet form: ties its fields to the draft, shows the state of saving, and sends a check.

import { requestCheck } from "./checking.js";
import { signOuts } from "./copies.js";
import { Draft, csrfToken } from "./draft.js";
import { controlNamed, controls, isDraftName, isWorking, nameOf, nearestControl, reveal } from "./fields.js";
import { servedText, sheet, textOf, typeInto, updateVerdict, workings } from "./fields.js";
import { moveTo } from "./grid.js";
import "./keypad.js";
import "./pasting.js";

const TEAM_POLL_MS = 3000;
const SENDING_MS = 5000;
const NEWS_MS = 7000;
const MOST_NAMES = 3;

const part = (selector) => sheet.querySelector(selector);
const alerts = new Map([...sheet.querySelectorAll("[data-alert]")].map((one) => [one.dataset.alert, one]));
const alertOf = (name) => alerts.get(name);
const newsTimers = new Map();
let arrivals = 0;
let isChecking = false;
let isLeaving = false;

const draft = new Draft({
  url: sheet.dataset.draftUrl,
  name: sheet.dataset.name,
  revision: Number(part("[name=base-revision]").value),
  saved: JSON.parse(part("[name=shown-answers]").value),
});

function announce(name, detail) {
  const notice = alertOf(name);
  if (detail) notice.querySelector("span").textContent = detail;
  notice.hidden = false;
  clearTimeout(newsTimers.get(name));
  newsTimers.set(name, setTimeout(() => (notice.hidden = true), NEWS_MS));
}

function stepsToFix() {
  return [...sheet.querySelectorAll(".cell.to-fix:not(.edited) > [name]")];
}

// These run at every key. A write that changes nothing would still make the browser restyle a long page.
function put(target, property, value) {
  if (target && target[property] !== value) target[property] = value;
}

function showEdited(control) {
  if (isWorking(control)) return;
  updateVerdict(control);
  put(document.getElementById(`r-${control.name}`), "textContent", "");
  put(part("#unchecked"), "hidden", false);
}

function showDispute() {
  const [id, edit] = draft.disputes[0] ?? [];
  const notice = alertOf("dispute");
  put(notice, "hidden", !edit);
  if (!edit) return;
  Object.assign(notice.querySelector("a"), { href: `#f-${id}`, textContent: nameOf(nearestControl(id)) });
  const wordsFor = (text) => [...(controls.get(id)?.options ?? [])].find((one) => one.value === text)?.text ?? text;
  notice.querySelector("[data-keep=theirs] b").textContent = wordsFor(edit.theirs) || "—";
  notice.querySelector("[data-keep=mine] b").textContent = wordsFor(edit.text) || "—";
}

function showState() {
  const isStuck = draft.trouble || draft.disputes.length;
  put(part("#save-state").dataset, "state", draft.unsaved.size ? (isStuck ? "unsaved" : "saving") : "saved");
  const isAtRisk = Boolean(draft.trouble && draft.unsaved.size && !draft.isCopyKept);
  put(alertOf("no-copy"), "hidden", !isAtRisk);
  for (const trouble of ["offline", "gone"]) put(alertOf(trouble), "hidden", draft.trouble !== trouble || isAtRisk);
  put(alertOf("signed-out"), "hidden", draft.trouble !== "signed-out");
  put(part("#sign-in-again"), "target", isAtRisk ? "_blank" : "");
  showDispute();
  const left = stepsToFix().length;
  put(part("#next-to-fix"), "hidden", !left);
  put(part("#next-to-fix").lastElementChild, "textContent", String(left));
}

function showRemarks({ remarks, tones }) {
  for (const slot of sheet.querySelectorAll("[data-remarks]")) {
    const html = Object.hasOwn(remarks, slot.dataset.remarks) ? remarks[slot.dataset.remarks] : "";
    // Written only when it differs, or a screen reader would read it out at every save.
    if (slot.shownHtml !== html) slot.innerHTML = slot.shownHtml = html;
  }
  for (const [id, control] of controls) {
    const tone = Object.hasOwn(tones, id) ? tones[id] : "";
    if ((control.parentElement.dataset.remark ?? "") === tone) continue;
    control.parentElement.dataset.remark = tone;
    control.setAttribute("aria-invalid", tone === "bad");
  }
}

function showAnswer(shown) {
  for (const [id, html] of Object.entries(shown.readings)) {
    if (!draft.unsaved.has(id)) document.getElementById(`r-${id}`).innerHTML = html;
  }
  for (const [id, svg] of Object.entries(shown.drawings)) {
    const holder = part(`[data-drawing=${id}]`);
    holder.innerHTML = svg;
    holder.parentElement.hidden = !svg;
  }
  if (shown.remarks) showRemarks(shown);
  const counts = document.querySelectorAll("[data-progress] span");
  shown.progress?.forEach((count, index) => put(counts[index], "textContent", String(count)));
}

function showArrivals(ids) {
  const fields = ids.map(controlNamed).filter(Boolean);
  if (!fields.length) return;
  arrivals += 1;
  for (const field of fields) field.animate({ boxShadow: ["0 0 0 4px var(--info)", "0 0 0 4px transparent"] }, 2500);
  announce("arrived", fields.slice(0, MOST_NAMES).map(nameOf).join("; ") + (fields.length > MOST_NAMES ? "; …" : ""));
}

/** A page with no address for it is checked by sending its form, and is answered with a new page. */
async function sendForm(form, button) {
  part("[name=base-revision]").value = draft.revision;
  part("[name=shown-answers]").value = JSON.stringify(Object.fromEntries(draft.saved));
  part("[name=csrfmiddlewaretoken]").value = csrfToken();
  isLeaving = true;
  HTMLFormElement.prototype.requestSubmit.call(form, button);
  isLeaving = false;
  // A second click must not cut the request short. The wait ends in case the student stops the page from loading.
  await new Promise((resolve) => setTimeout(resolve, SENDING_MS));
}

async function checkInPlace(button) {
  const diagnose = button.name === "diagnose-working" ? button.value : undefined;
  const { answer, isRefused } = await requestCheck(draft, { anyway: !diagnose && button.value === "check-anyway", diagnose });
  if (answer) {
    for (const name of ["not-checked", "no-answer"]) alertOf(name).hidden = true;
    if (answer.remarks) showRemarks(answer.remarks);
    showState();
    return;
  }
  // A save finds out what is the matter, and fetches whatever is newer.
  await draft.flush();
  showNotChecked(isRefused ? "not-checked" : "no-answer");
}

function showNotChecked(name) {
  if (draft.trouble === "signed-out" && draft.isCopyKept) location.assign(part("#sign-in-again").href);
  else announce(name);
}

/** A check is sent only once the server is known to have the whole form, so a failure costs no check and no page. */
async function check(form, button) {
  if (isChecking) return;
  isChecking = true;
  button.setAttribute("aria-disabled", "true");
  const arrivalsBefore = arrivals;
  // A check in place is refused if the server has anything newer, so it needs no save of its own to find that out.
  const isInPlace = "checkUrl" in sheet.dataset;
  const isSaved = (isInPlace && !draft.unsaved.size && !draft.trouble && !draft.isBusy) || (await draft.flush());
  if (!isSaved || arrivals !== arrivalsBefore) showNotChecked("not-checked");
  else await (isInPlace ? checkInPlace(button) : sendForm(form, button));
  isChecking = false;
  button.removeAttribute("aria-disabled");
}

function unfoldTask() {
  part("#task")?.classList.remove("folded");
}

function goToField(event, id) {
  const control = controlNamed(id);
  part("#at-hand").hidePopover?.();
  if (id === "#task") unfoldTask();
  if (!control) return;
  event.preventDefault();
  control.closest("details")?.setAttribute("open", "");
  control.scrollIntoView({ block: "center", inline: "nearest" });
  moveTo(control);
}

function nextToFix(from) {
  const steps = stepsToFix();
  return steps.find((step) => from?.compareDocumentPosition(step) & Node.DOCUMENT_POSITION_FOLLOWING) ?? steps[0];
}

draft.addEventListener("state", showState);
draft.addEventListener("text", ({ detail: { id, text } }) => {
  const control = controlNamed(id);
  if (!control || control.value === text) return;
  control.value = text;
  if (text) reveal(control);
  showEdited(control);
});
draft.addEventListener("answer", ({ detail }) => {
  if (detail.shown) showAnswer(detail.shown);
  for (const [id, html] of Object.entries(detail.keyed ?? {})) put(document.getElementById(`r-${id}`), "innerHTML", html);
  showArrivals(detail.arrived);
  alertOf("replaced").hidden = !detail.is_replaced;
});

let lastField = null;
sheet.addEventListener("focusin", ({ target }) => {
  if (controls.get(target.name) === target) lastField = target;
  if (target.closest("#task .task")) unfoldTask();
});
sheet.addEventListener("input", ({ target }) => {
  if (controlNamed(target.name ?? "") !== target) return;
  showEdited(target);
  draft.edit(target.name, textOf(target));
});
sheet.addEventListener("pasted", ({ detail: { leftOut, notes } }) => {
  if (leftOut) announce("left-out", leftOut);
  // What was converted or left out stays until it has been read.
  alertOf("pasted").querySelector("span").textContent = notes.join(" ");
  alertOf("pasted").hidden = !notes.length;
});
sheet.addEventListener("not-pasted", () => announce("not-pasted"));
sheet.addEventListener("settled", showState);
sheet.addEventListener("submit", (event) => {
  if (isLeaving) return;
  event.preventDefault();
  const { name, value } = event.submitter ?? {};
  if (name === "diagnose-working" || value?.startsWith("check")) check(event.target, event.submitter);
  else draft.sync();
});
sheet.addEventListener("click", (event) => {
  const pressed = event.target.closest("a[href^='#'], [data-fix], [data-keep], [data-dismiss], #unfold, #next-to-fix");
  if (!pressed) return;
  if (pressed.matches("a")) goToField(event, pressed.hash.replace("#f-", ""));
  else if (pressed.id === "unfold") {
    unfoldTask();
    part("#task").focus();
  } else if ("dismiss" in pressed.dataset) pressed.closest("[data-alert]").hidden = true;
  else if (pressed.dataset.keep) draft.settle(draft.disputes[0][0], pressed.dataset.keep === "mine");
  else if (pressed.dataset.fix) {
    const texts = Object.entries(JSON.parse(pressed.dataset.fix));
    // A field that was edited since the question was put is left alone.
    for (const [id, text] of texts) if (!draft.unsaved.has(id)) typeInto(controls.get(id), text);
    controls.get(texts[0][0]).focus();
  } else goToField(event, nextToFix(lastField).name);
});

// A link is followed once the draft is saved, so that the report and the next page show all that was typed.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href^='/']");
  if (!link || link.target || event.ctrlKey || event.metaKey || !draft.unsaved.size || draft.trouble) return;
  event.preventDefault();
  await draft.flush();
  location.assign(link.href);
});
document.addEventListener("signing-out", ({ detail: saves }) => saves.push(draft.flush()));
signOuts.addEventListener("message", ({ data: account }) => {
  if (account !== document.body.dataset.account) return;
  draft.forget();
  location.replace(part("#sign-in-again").pathname);
});
document.addEventListener("signed-out", () => draft.forget());
document.addEventListener("visibilitychange", () => (document.hidden ? draft.sendNow() : draft.sync()));
addEventListener("online", () => draft.sync());
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
addEventListener("beforeunload", (event) => {
  if (draft.unsaved.size && !draft.isCopyKept) event.preventDefault();
});
if ("shared" in sheet.dataset) {
  setInterval(() => document.hidden || draft.trouble || draft.isBusy || draft.sync(), TEAM_POLL_MS);
}

function start() {
  // On a slow connection a student may be typing before this script arrives.
  const shown = [...controls.values(), ...workings()];
  const touched = shown.filter((control) => control.value !== servedText(control));
  const typedEarly = touched.map((control) => [control.name, textOf(control)]);
  draft.adoptCopies(isDraftName);
  for (const control of shown) {
    // The server shows a text that it has not saved only when that is in dispute.
    const text = servedText(control);
    if (text !== draft.savedText(control.name)) draft.adopt(control.name, { text, replaces: [], at: Date.now() });
  }
  for (const [id, text] of typedEarly) typeInto(controlNamed(id), text);
  part("#save-button").hidden = true;
  sheet.classList.add("live");
  showState();
  if (draft.unsaved.size) draft.sync();
}

start();
