// Saves the form editor as it is typed, and puts the server's notes under its rows and the preview beside them.
//
// Fields that the server has not confirmed are also copied into the browser, with the fingerprint of the text that they
// continue. So they outlive a closed tab or an expired sign-in, and never silently overwrite newer work.

import { readCopy, removeCopy, writeCopy } from "../js/copies.js";
import { csrfToken } from "../js/draft.js";
import { announceChange, dress, emptyGiven, field, reveal, rowNamed, rowOf } from "./rows.js";

const PAUSE_MS = 500;
const RETRY_MS = 4000;
const TROUBLES = { 0: "signed-out", 403: "signed-out", 404: "gone", 413: "too-large" };
const NOT_CONTENT = ["csrfmiddlewaretoken", "base", "view", "variant"];

const form = document.getElementById("editor");
const [state, findings, tableReading] = ["state", "findings", "table-reading"].map((id) => document.getElementById(id));
const [base, picture, table] = ["base", "picture", "table"].map((name) => field(null, name));
const { copyName } = form.dataset;
const tableCopyName = `${copyName}:table`;
const shownHtml = new WeakMap();

let confirmed;
/** What an earlier visit left unsaved. It is sent in place of the page's own fields, and the page is then reloaded. */
let leftOver = readCopy(copyName);
let theirBase = null;
let queue = Promise.resolve();
let timer;
let isLeaving = false;
let isTablePasted = false;
let isTablePending = false;

function content() {
  return JSON.stringify([...new FormData(form)].filter(([name]) => !NOT_CONTENT.includes(name)));
}

const isSaved = () => content() === confirmed;

function show(name) {
  state.dataset.state = name;
  state.textContent = state.dataset[name] ?? "";
  findings.ariaBusy = name === "checking";
  for (const notice of form.querySelectorAll("[data-trouble]")) {
    const appears = notice.hidden && notice.dataset.trouble === name;
    notice.hidden = notice.dataset.trouble !== name;
    if (appears) notice.scrollIntoView({ block: "center" });
  }
}

function keepCopy() {
  if (isLeaving || leftOver) return;
  if (isSaved()) removeCopy(copyName);
  else writeCopy(copyName, { fields: content(), base: base.value });
}

function saveSoon(delay = PAUSE_MS) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

function save() {
  return enqueue(() => (theirBase ? null : leftOver || !isSaved() ? send("keep") : settle()));
}

function settle() {
  show(isSaved() ? "kept" : "typing");
}

// One request at a time, so that each is based on the answer to the last.
function enqueue(task) {
  queue = queue.then(task, task);
  return queue;
}

async function post(fields) {
  const body = new FormData();
  for (const [name, value] of [...fields, ["csrfmiddlewaretoken", csrfToken() ?? ""]]) body.append(name, value);
  const response = await fetch(form.getAttribute("action"), { method: "POST", body, redirect: "manual" }).catch(() => null);
  const answer = response?.ok ? await response.json().catch(() => null) : null;
  if (!answer) show(TROUBLES[response?.status] ?? "offline");
  return answer;
}

async function send(action) {
  const sent = leftOver?.fields ?? content();
  const choices = new FormData(form);
  const looks = ["view", "variant"].map((name) => [name, choices.get(name) ?? ""]);
  if (!["keep", "show"].includes(action)) show("checking");
  const answer = await post([...JSON.parse(sent), ...looks, ["action", action], ["base", leftOver?.base ?? base.value]]);
  if (!answer) return saveSoon(RETRY_MS);
  theirBase = answer.theirBase ?? null;
  if (theirBase) return show("stale");
  if (answer.refusal) {
    leftOver = null;
    holdFields(false);
    document.getElementById("refusal").textContent = answer.refusal;
    return show("refused");
  }
  if (leftOver) return leave("");
  if (answer.base) [base.value, confirmed] = [answer.base, sent];
  if ("next" in answer) return isSaved() ? leave(answer.next) : send(action);
  keepCopy();
  showAnswer(answer, sent === content());
  return settle();
}

// Nothing may be typed into a page that is about to be reloaded.
function holdFields(areHeld) {
  form.querySelectorAll(".card").forEach((card) => (card.inert = areHeld));
}

function leave(address) {
  isLeaving = true;
  removeCopy(copyName);
  if (address) location.assign(address);
  else location.reload();
}

// What has not changed is left alone, so that nothing flickers and no button is replaced under the pointer.
function fill(element, html) {
  if ((shownHtml.get(element) ?? "") === html) return;
  const focused = element.querySelector(":focus");
  shownHtml.set(element, html);
  element.innerHTML = html;
  const again = focused?.id ? `#${CSS.escape(focused.id)}` : `[name="${CSS.escape(focused?.name ?? "")}"]:checked`;
  if (focused) element.querySelector(again)?.focus();
}

function showAnswer(answer, isCurrent) {
  document.getElementById("own-title").textContent = answer.title;
  for (const note of form.querySelectorAll(".row-note")) fill(note, (answer.notes[note.id.replace("note-", "")] ?? "").trim());
  for (const input of form.querySelectorAll(".entry > [name]")) {
    const isInvalid = answer.invalid.includes(input.name);
    input.ariaInvalid = isInvalid || null;
    input.setAttribute("aria-describedby", `note-${rowOf(input)?.dataset.row ?? input.name}`);
    if (input.name.endsWith(".unit")) input.placeholder = answer.units[rowOf(input).dataset.row] ?? "";
  }
  fill(findings, answer.findings);
  isTablePending = answer.isTablePending;
  // The worksheet has no place for a table that cannot be read yet, so the browser keeps it.
  if (isTablePending) writeCopy(tableCopyName, { cells: table.value, over: table.defaultValue });
  else removeCopy(tableCopyName);
  if (!isCurrent) return;
  // The answers to the table's questions are fields too, though nobody has typed here.
  const wasSaved = isSaved();
  fill(tableReading, answer.table);
  if (wasSaved) confirmed = content();
  takeColumns(answer.listed);
}

// A given takes its column once it has no value, or once a table with that column is pasted.
function takeColumns(names) {
  for (const row of names.map(rowNamed).filter(Boolean)) {
    const kind = field(row, "kind");
    if (kind.value === "table" || !(isTablePasted || (kind.value === "value" && !field(row, "value").value && !row.contains(document.activeElement)))) continue;
    kind.value = "table";
    dress(row);
    announceChange();
  }
  if (!isTablePending) isTablePasted = false;
}

function showPicture() {
  for (const part of form.querySelectorAll("[data-with-picture]")) part.hidden = !picture.value;
  form.querySelector("[data-without-picture]").hidden = Boolean(picture.value);
}

async function upload(action, file) {
  show("typing");
  const answer = await post([["action", action], ["file", file]]);
  if (answer?.refusal) {
    const words = Object.assign(document.createElement("p"), { className: "errorlist", role: "alert", textContent: answer.refusal });
    fill(document.getElementById(action === "picture" ? "note-picture" : "note-table"), words.outerHTML);
    settle();
  } else if (answer) {
    if (answer.picture) picture.value = answer.picture;
    else [table.value, isTablePasted] = [answer.cells, true];
    showPicture();
    announceChange();
  }
}

function addGiven({ dataset }) {
  // Two steps may offer the same symbol.
  const givens = [...form.querySelectorAll("[data-list=givens] > [data-row]")];
  const added = givens.find((one) => field(one, "symbol").value === dataset.symbol);
  if (added) return added;
  const row = emptyGiven();
  for (const name of ["symbol", "label", "unit", "value"]) field(row, name).value = dataset[name];
  return row;
}

async function press(action) {
  clearTimeout(timer);
  await enqueue(() => (theirBase ? null : send(action)));
  if (!isLeaving && state.dataset.state === "kept") {
    findings.scrollTop = 0;
    findings.firstElementChild?.scrollIntoView({ block: "nearest" });
  }
}

function choose(whose) {
  if (whose === "theirs") return leave("");
  if (leftOver) leftOver.base = theirBase;
  else base.value = theirBase;
  theirBase = null;
  return enqueue(() => send("keep"));
}

form.addEventListener("input", (event) => {
  if (event.target.type === "file") return;
  // A phone's keyboard pastes by inserting text.
  const isKey = event.inputType === "insertText" ? !/[\t\n]/.test(event.data ?? "\n") : event.inputType?.startsWith("delete");
  if (event.target === table && !isKey) isTablePasted = true;
  keepCopy();
  if (state.dataset.state === "kept") show("typing");
  saveSoon();
});

form.addEventListener("change", ({ target }) => {
  const [file] = target.files ?? [];
  if (file) enqueue(() => upload(target.dataset.upload, file)).then(() => (target.value = ""));
});

form.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && (event.key === "Enter" || event.code === "KeyS")) {
    event.preventDefault();
    press("check");
  }
});

// Only the controls of the preview submit the form.
form.addEventListener("submit", (event) => {
  event.preventDefault();
  enqueue(() => send(isSaved() || theirBase ? "show" : "keep"));
});

// Cells copied from Excel come with a picture of themselves, which is not what was meant.
document.addEventListener("paste", (event) => {
  const file = [...event.clipboardData.files].find((one) => one.type.startsWith("image/"));
  if (!file || event.clipboardData.getData("text/plain").trim()) return;
  event.preventDefault();
  enqueue(() => upload("picture", file));
});

document.addEventListener("click", async (event) => {
  const button = event.target.closest("button");
  const { action, choose: whose, field: name, useUnit } = button?.dataset ?? {};
  if (action) press(action);
  if (whose) choose(whose);
  if (name) reveal([field(null, name), document.getElementById(`note-${name}`), document.getElementById(`note-${name.replace(/\.[^.]*$/, "")}`)].find((one) => one && one.type !== "hidden") ?? form.firstElementChild);
  if (useUnit) field(rowOf(button), "unit").value = useUnit;
  if (button?.matches("[data-offer], [data-offer-all]")) {
    const offers = button.matches("[data-offer]") ? [button] : [...button.parentElement.querySelectorAll("[data-offer]")];
    const unfinished = offers.map(addGiven).find((row) => !field(row, "label").value);
    offers.forEach((offer) => (offer.disabled = true));
    button.disabled = true;
    if (unfinished) reveal(field(unfinished, "label"));
  }
  if (button?.matches("[data-remove-picture]")) {
    picture.value = "";
    showPicture();
  }
  if (button?.matches("[data-use-unit], [data-offer], [data-offer-all], [data-remove-picture]")) announceChange();
  const link = event.target.closest("a[href]:not([target], [href^='#'])");
  if (link && !isSaved()) {
    event.preventDefault();
    await save();
    if (isSaved()) link.click();
  }
});

document.addEventListener("signing-out", ({ detail }) => detail.push(save()));
document.addEventListener("signed-out", () => (isLeaving = true));
addEventListener("beforeunload", (event) => !isLeaving && !isSaved() && event.preventDefault());

const pendingTable = readCopy(tableCopyName);
if (pendingTable?.over === table.defaultValue) [table.value, isTablePasted] = [pendingTable.cells, true];
confirmed = content();
holdFields(Boolean(leftOver));
showPicture();
enqueue(() => send(leftOver ? "keep" : "show"));
