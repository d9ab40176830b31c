// Has the saved draft checked, and puts into the page what the check has changed.

import { postJson } from "./draft.js";
import { controls, sheet, updateVerdict, workings } from "./fields.js";

const TIMEOUT_MS = 60000;
const FIRST_SERVER_ERROR = 500;

/** How each verdict on the page looks. The server sends only those that look otherwise now. */
const stamps = new Map(Object.entries(JSON.parse(sheet.dataset.stamps || "{}")));

function showCell(control, look) {
  const cell = control.parentElement;
  cell.querySelector(".mark")?.remove();
  cell.className = look ? `cell ${look[0]}` : "cell";
  if (look) control.insertAdjacentHTML("afterend", look[1]);
}

function showSlot(name, html, draft) {
  const find = () => sheet.querySelector(`[data-slot="${name}"]`);
  const wasOpen = find().open;
  find().outerHTML = html;
  if (wasOpen) find().open = true;
  for (const input of workings(find())) input.value = draft.unsaved.get(input.name)?.text ?? draft.savedText(input.name);
}

function show(answer, checkedTexts, draft) {
  for (const [id, look] of Object.entries(answer.cells)) showCell(controls.get(id), look);
  for (const [name, html] of Object.entries(answer.slots)) showSlot(name, html, draft);
  for (const [name, html] of Object.entries(answer.parts)) {
    document.querySelector(`[data-after-check=${name}]`).innerHTML = html;
  }
  for (const [name, stamp] of Object.entries(answer.stamps)) {
    if (stamp) stamps.set(name, stamp);
    else stamps.delete(name);
  }
  // The student may have typed on while the check was under way.
  for (const [id, control] of controls) {
    if (stamps.has(id)) control.dataset.checked = checkedTexts.get(id) ?? "";
    else delete control.dataset.checked;
    updateVerdict(control);
  }
  if ([...draft.unsaved.keys()].some((id) => controls.has(id))) sheet.querySelector("#unchecked")?.removeAttribute("hidden");
  sheet.querySelector("#check-button").disabled = answer.is_closed;
  sheet.dispatchEvent(new CustomEvent("checked"));
}

function goToOutcome(answer, diagnosed) {
  sheet.querySelector("#said").textContent = answer.said;
  const outcome = diagnosed
    ? document.getElementById(`f-working-${diagnosed}`)?.parentElement.querySelector(".finding")
    : sheet.querySelector("[data-after-check=obstacles] > *") ?? sheet.querySelector("#summary");
  outcome?.focus({ preventScroll: true });
  outcome?.scrollIntoView({ block: "center" });
}

async function ask(draft, wishes) {
  const { checkUrl, version } = sheet.dataset;
  const content = { revision: draft.revision, version, stamps: Object.fromEntries(stamps), ...wishes };
  const checkedTexts = new Map(draft.saved);
  try {
    const response = await postJson(checkUrl, content, { signal: AbortSignal.timeout?.(TIMEOUT_MS) });
    if (!response.ok) return { isRefused: response.status < FIRST_SERVER_ERROR };
    return { answer: await response.json(), checkedTexts };
  } catch {
    return { isRefused: false };
  }
}

/** `wishes` may say `anyway`, or name a field to `diagnose`. With no `answer`, `isRefused` says that nothing was done. */
export async function requestCheck(draft, wishes) {
  const { answer, checkedTexts, isRefused } = await draft.holding(() => ask(draft, wishes));
  if (answer?.must_reload) {
    location.reload();
  } else if (answer) {
    // What an earlier request left at the top of the page is out of date.
    document.querySelector(".messages")?.remove();
    show(answer, checkedTexts, draft);
    goToOutcome(answer, wishes.diagnose);
  }
  return { answer, isRefused };
}
