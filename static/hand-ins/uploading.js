// Sends a student's files one at a time, with progress. The server keeps a file whole or not at all, and the same
// file once, so one whose connection broke is simply sent again.

import { csrfToken } from "../js/draft.js";

const RETRY_MS = [2000, 5000, 15000];
const STALLED_MS = 45000;
const READING_MS = 180000;
const SIGNED_OUT = [401, 403];

const waiting = [];
let isSending = false;

function listen(box) {
  box.addEventListener("change", ({ target }) => {
    for (const file of target.files) enqueue(box, file);
    target.value = "";
  });
  box.addEventListener("submit", async (event) => {
    if (!event.submitter?.matches("[name=remove]")) return;
    event.preventDefault();
    if (!confirm(box.dataset.removeQuestion)) return;
    const body = new FormData();
    body.set("remove", event.submitter.value);
    const { answer } = await post(box, body).done;
    if (answer?.files) showFiles(box, answer.files);
    else location.reload();
    box.querySelector("[type=file]")?.focus();
  });
}

function enqueue(box, file) {
  const row = box.querySelector("template").content.firstElementChild.cloneNode(true);
  const upload = { box, file, row, failures: 0 };
  row.querySelector(".name").textContent = file.name;
  row.querySelector("button").addEventListener("click", () => cancel(upload));
  box.querySelector(".uploads").append(row);
  const count = box.querySelectorAll(".files > li").length + waiting.filter((one) => one.box === box).length;
  if (file.size > Number(box.dataset.mostBytes)) return refuse(upload, box.dataset.tooLarge);
  if (count >= Number(box.dataset.mostFiles)) return refuse(upload, box.dataset.tooMany);
  waiting.push(upload);
  sendAll();
}

function cancel(upload) {
  if (waiting.includes(upload)) waiting.splice(waiting.indexOf(upload), 1);
  upload.request?.abort();
  upload.wake?.();
  upload.row.remove();
}

function say(upload, text) {
  upload.row.querySelector(".note").textContent = text;
}

function refuse(upload, text) {
  say(upload, text);
  upload.row.classList.add("bad");
  upload.row.querySelector("progress").remove();
}

function showFiles(box, html) {
  box.querySelector("[data-files]").innerHTML = html;
  box.closest(".hand-in").querySelector("[data-unsent]")?.removeAttribute("hidden");
}

function post(box, body, onProgress = () => {}) {
  const request = new XMLHttpRequest();
  const done = new Promise((resolve) => {
    let timer = setTimeout(() => request.abort(), STALLED_MS);
    request.upload.addEventListener("progress", ({ loaded, total }) => {
      clearTimeout(timer);
      timer = setTimeout(() => request.abort(), loaded < total ? STALLED_MS : READING_MS);
      onProgress(loaded / total);
    });
    request.addEventListener("loadend", () => {
      clearTimeout(timer);
      const wasRedirected = request.responseURL && !request.responseURL.endsWith(box.dataset.filesUrl);
      resolve({ status: wasRedirected ? SIGNED_OUT[0] : request.status, answer: request.response });
    });
  });
  request.open("POST", box.dataset.filesUrl);
  request.responseType = "json";
  request.setRequestHeader("Accept", "application/json");
  request.setRequestHeader("X-CSRFToken", csrfToken());
  request.send(body);
  return { request, done };
}

/** Resolves to whether the server has decided about the file. */
async function send(upload) {
  const { box, row } = upload;
  const body = new FormData();
  body.set("file", upload.file);
  const bar = row.querySelector("progress");
  const { request, done } = post(box, body, (share) => {
    if (share < 1) bar.value = share;
    else bar.removeAttribute("value");
    const text = share < 1 ? box.dataset.sending : box.dataset.reading;
    if (row.querySelector(".note").textContent !== text) say(upload, text);
  });
  upload.request = request;
  const { status, answer } = await done;
  if (answer?.files) showFiles(box, answer.files);
  if (status === 200 && answer) row.remove();
  else if (status === 400 && answer?.detail) refuse(upload, answer.detail);
  else if (status === 413) refuse(upload, box.dataset.tooLarge);
  else if (SIGNED_OUT.includes(status) || status === 404) refuse(upload, box.dataset.signedOut);
  else {
    bar.value = 0;
    say(upload, status === 503 && answer ? box.dataset.busy : box.dataset.offline);
    return false;
  }
  return true;
}

async function sendAll() {
  if (isSending) return;
  isSending = true;
  while (waiting.length) {
    const upload = waiting[0];
    holdHandingIn();
    const isDecided = await send(upload);
    if (waiting[0] !== upload) continue;
    if (isDecided) waiting.shift();
    else {
      await new Promise((resolve) => {
        upload.wake = resolve;
        setTimeout(resolve, RETRY_MS[upload.failures++] ?? RETRY_MS.at(-1));
      });
    }
  }
  isSending = false;
  holdHandingIn();
}

/** Handing anything in leaves the page, which would cut the sending short. */
function holdHandingIn() {
  for (const button of document.querySelectorAll("[data-hand-in]")) button.disabled = isSending;
}

document.querySelectorAll("[data-files-url]").forEach(listen);
addEventListener("online", () => waiting[0]?.wake?.());
addEventListener("beforeunload", (event) => {
  if (waiting.length) event.preventDefault();
});
