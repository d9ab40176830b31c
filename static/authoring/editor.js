// Sends the editor's form without leaving the page, and saves the text as it is typed.
//
// Text that the server has not confirmed is also copied into the browser, with the fingerprint of the text that it
// continues. So it outlives a closed tab or an expired sign-in, and never silently overwrites newer work.

import { readCopy, removeCopy, writeCopy } from "../js/copies.js";
import { csrfToken } from "../js/draft.js";
import { Source } from "./source.js";

const PAUSE_MS = 1000;
const RETRY_MS = 4000;
const TROUBLES = { 0: "signed-out", 403: "signed-out", 404: "gone", 413: "too-large" };
const TABLE_FIELDS = ["table", "table_file"];
// The fields that are sent with one action alone, and those that an action empties once it has rewritten the text.
const SENT_WITH = { table_preview: TABLE_FIELDS, file: ["file"] };
const FIELDS_OF = { table_accept: TABLE_FIELDS, file: ["file"] };

const form = document.getElementById("editor");
const [state, notices, findings] = ["state", "notices", "findings"].map((id) => document.getElementById(id));
const source = new Source(form.querySelector(".source"));
const { base } = form.elements;
const { copyName } = form.dataset;

let confirmed = document.getElementById("theirs") ? null : source.text;
let queue = Promise.resolve();
let timer;
let hasSignedOut = false;

const isSaved = () => source.text === confirmed;
const isStale = () => Boolean(document.getElementById("theirs"));

function show(name) {
  state.dataset.state = name;
  state.textContent = state.dataset[name] ?? "";
  findings.ariaBusy = name === "checking";
  for (const notice of form.querySelectorAll("[data-trouble]")) notice.hidden = notice.dataset.trouble !== name;
}

function keepCopy() {
  if (!isSaved() && !hasSignedOut) writeCopy(copyName, { text: source.text, base: base.value });
}

function saveSoon(delay = PAUSE_MS) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

function save() {
  return enqueue(() => (isSaved() || isStale() ? null : send("keep")));
}

// One request at a time, so that each is based on the answer to the last.
function enqueue(task) {
  queue = queue.then(task, task);
  return queue;
}

function bodyOf(action, extra) {
  const body = new FormData(form);
  for (const [owner, names] of Object.entries(SENT_WITH)) {
    if (owner !== action) names.forEach((name) => body.delete(name));
  }
  const fields = { ...extra, action, csrfmiddlewaretoken: csrfToken() ?? "" };
  Object.entries(fields).forEach(([name, value]) => body.set(name, value));
  return body;
}

async function send(action, extra = {}) {
  const sent = source.text;
  const rewrites = action in FIELDS_OF;
  if (action !== "keep") show("checking");
  // What is typed meanwhile could not be merged with the text that comes back.
  form.elements.text.readOnly = rewrites;
  const options = { method: "POST", body: bodyOf(action, extra), headers: { Accept: "application/json" }, redirect: "manual" };
  const response = await fetch(location.pathname, options).catch(() => null);
  const answer = response?.ok ? await response.json().catch(() => null) : null;
  form.elements.text.readOnly = false;
  if (!answer) {
    show(TROUBLES[response?.status] ?? "offline");
    saveSoon(RETRY_MS);
    return;
  }
  showAnswer(answer, action);
  if (!answer.isStale) accept(answer, sent, action);
  if (answer.findings !== null) findings.classList.toggle("outdated", source.text !== answer.text);
  show(answer.isStale ? "stale" : isSaved() ? "kept" : "typing");
}

function accept(answer, sent, action) {
  base.value = answer.base;
  confirmed = sent;
  if (readCopy(copyName)?.text === sent) removeCopy(copyName);
  if (action in FIELDS_OF && !answer.isRefused) {
    confirmed = answer.text;
    source.text = answer.text;
    FIELDS_OF[action].forEach((name) => (form.elements[name].value = ""));
  } else if (action === "version" && answer.text !== sent && source.text === sent) {
    // Checks were set aside in the version.
    confirmed = answer.text;
    source.text = answer.text;
  }
  keepCopy();
}

function showAnswer(answer, action) {
  document.getElementById("own-title").textContent = answer.title;
  const answered = notices.querySelector("input:focus");
  if (action !== "keep" || answer.isStale) notices.innerHTML = answer.notices;
  if (answered) notices.querySelector(`[name="${CSS.escape(answered.name)}"]:checked`)?.focus();
  if (answer.isRefused && !answered) notices.scrollIntoView({ block: "nearest" });
  if (answer.findings === null) return;
  const focused = findings.querySelector(":focus")?.id;
  findings.innerHTML = answer.findings;
  if (focused) document.getElementById(focused)?.focus();
  markLines();
}

function markLines() {
  source.mark([...findings.querySelectorAll("[data-line]")].map((button) => Number(button.dataset.line)));
}

function takeTheirs(fingerprint) {
  confirmed = document.getElementById("theirs").value;
  base.value = fingerprint;
  source.text = confirmed;
  removeCopy(copyName);
  notices.replaceChildren();
  enqueue(() => send("check"));
}

form.elements.text.addEventListener("input", () => {
  keepCopy();
  findings.classList.add("outdated");
  if (state.dataset.state === "kept") show("typing");
  saveSoon();
});

notices.addEventListener("change", ({ target }) => {
  if (target.closest("#table-preview")) enqueue(() => send("table_answers"));
});

form.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && (event.key === "Enter" || event.code === "KeyS")) {
    event.preventDefault();
    form.requestSubmit();
  }
});

// On the window, to come after the page's own question, which may have been answered with No.
addEventListener("submit", async (event) => {
  if (event.target !== form || event.defaultPrevented) return;
  event.preventDefault();
  const { name, value } = event.submitter ?? {};
  await enqueue(() => (name === "action" ? send(value) : send("check", name ? { [name]: value } : {})));
  // On a phone the findings are below the text, out of sight.
  if (name === "action" && state.dataset.state === "kept" && !(value in FIELDS_OF || value in SENT_WITH)) {
    findings.firstElementChild.scrollIntoView({ block: "nearest" });
  }
});

document.addEventListener("click", async (event) => {
  const { line, takeTheirs: fingerprint } = event.target.closest("[data-line], [data-take-theirs]")?.dataset ?? {};
  const download = event.target.closest("a[download], .tabs a");
  if (line) source.goTo(Number(line));
  if (fingerprint) {
    event.preventDefault();
    takeTheirs(fingerprint);
  }
  if (download && !isSaved() && !isStale()) {
    event.preventDefault();
    await save();
    if (isSaved()) download.click();
  }
});

document.addEventListener("signing-out", ({ detail }) => detail.push(save()));
document.addEventListener("signed-out", () => (hasSignedOut = true));
addEventListener("beforeunload", (event) => !isSaved() && !hasSignedOut && event.preventDefault());

const copy = readCopy(copyName);
if (copy && copy.text !== source.text) {
  base.value = copy.base;
  source.text = copy.text;
}
markLines();
enqueue(() => send("check"));
