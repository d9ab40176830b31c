// A student's texts: each is saved as it is typed, by the same `Draft` as the numbers of a worksheet.

import { signOuts } from "../js/copies.js";
import { Draft } from "../js/draft.js";

const FIELD = "text";
const TEAM_POLL_MS = 10000;
const MOST_VERSIONS_IN_FLIGHT = 8;

function attach(form) {
  const area = form.elements.text;
  const draft = new Draft({
    url: form.dataset.saveUrl,
    name: `hand-in-${form.dataset.name}`,
    revision: Number(form.dataset.revision),
    saved: { [FIELD]: form.elements.shown.value },
  });
  const dispute = form.querySelector("[data-dispute]");
  const counter = form.querySelector("[data-count]");

  function show() {
    const [, disputed] = draft.disputes[0] ?? [];
    const isUnsaved = draft.unsaved.size > 0;
    const isStuck = isUnsaved && Boolean(draft.trouble || disputed);
    form.querySelector(".save-state").dataset.state = isStuck ? "unsaved" : isUnsaved ? "saving" : "saved";
    const length = [...area.value].length;
    const most = Number(counter.dataset.count);
    const alert = isStuck && !draft.isCopyKept ? "no-copy" : length > most ? "too-long" : draft.trouble;
    for (const notice of form.querySelectorAll("[data-alert]")) notice.hidden = notice.dataset.alert !== alert;
    if (isUnsaved) {
      form.closest("[data-for-unsent-copy]")?.removeAttribute("hidden");
      form.closest("details")?.setAttribute("open", "");
      form.querySelector("[data-unsent]")?.removeAttribute("hidden");
    }
    dispute.hidden = !disputed;
    dispute.querySelector("blockquote").textContent = disputed?.theirs ?? "";
    counter.hidden = length < 0.9 * most;
    counter.textContent = `${length} / ${most}`;
    counter.classList.toggle("toned", length > most);
  }

  function edit() {
    // A long time offline would otherwise make each request carry every version of the text.
    const replaces = draft.unsaved.get(FIELD)?.replaces ?? [];
    replaces.splice(1, Math.max(0, replaces.length - MOST_VERSIONS_IN_FLIGHT));
    draft.edit(FIELD, area.value);
  }

  draft.addEventListener("state", show);
  draft.addEventListener("text", ({ detail }) => (area.value = detail.text));
  area.addEventListener("input", edit);

  dispute.addEventListener("click", ({ target }) => {
    const keep = target.closest("[data-keep]")?.dataset.keep;
    if (!keep) return;
    if (keep === "both") draft.edit(FIELD, `${draft.unsaved.get(FIELD).theirs}\n\n${area.value}`);
    draft.settle(FIELD, keep !== "theirs");
    area.focus();
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const seen = area.value;
    const areAllSaved = await Promise.all(drafts.map((one) => one.flush()));
    // A team-mate's newer text may just have arrived, and nobody should hand in what they have not seen.
    const isReady = areAllSaved[drafts.indexOf(draft)] && area.value === seen;
    form.querySelector("[data-not-sent]").hidden = isReady;
    if (!isReady) return;
    form.elements.shown.value = draft.savedText(FIELD);
    form.submit();
  });

  const typedBeforeThisScript = area.value === draft.savedText(FIELD) ? null : area.value;
  draft.adoptCopies((id) => id === FIELD);
  if (typedBeforeThisScript !== null && !draft.unsaved.size) edit();
  if (draft.unsaved.size) draft.sync();
  if ("shared" in form.dataset) setInterval(() => document.hidden || draft.isBusy || draft.sync(), TEAM_POLL_MS);
  return draft;
}

const drafts = [...document.querySelectorAll("form[data-save-url]")].map(attach);
const forEach = (action) => () => drafts.forEach(action);

addEventListener("online", forEach((draft) => draft.sync()));
addEventListener("pagehide", forEach((draft) => draft.sendNow()));
document.addEventListener("visibilitychange", forEach((draft) => (document.hidden ? draft.sendNow() : draft.sync())));
document.addEventListener("signing-out", ({ detail }) => detail.push(...drafts.map((draft) => draft.flush())));
document.addEventListener("signed-out", forEach((draft) => draft.forget()));
signOuts.addEventListener("message", ({ data }) => {
  if (data === document.body.dataset.account) drafts.forEach((draft) => draft.forget());
});
addEventListener("beforeunload", (event) => {
  if (drafts.some((draft) => draft.unsaved.size && !draft.isCopyKept)) event.preventDefault();
});
