// Keeps the form and the server's draft in step, field by field.
//
// An edit stays in `unsaved`, and in the browser's copy, until the server confirms it. It remembers the texts that it
// may replace: the one it was typed over, and each one sent since, whose answer may have been lost on the way. If the
// server holds any other text, that is someone's newer work, and the student is asked which to keep.

import { namesOfCopies, readCopy, removeCopy, writeCopy } from "./copies.js";

const PAUSE_MS = 700;
const LONGEST_WAIT_MS = 5000;
const TIMEOUT_MS = 12000;
const RETRY_MS = [1000, 2000, 4000, 8000];
const SIGNED_OUT = [401, 403];
const GONE = [404, 410];

export function csrfToken() {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
}

/** What a failed request says of the connection: "offline", "signed-out" or "gone". */
export function troubleWith(response) {
  if (response.type === "opaqueredirect" || SIGNED_OUT.includes(response.status)) return "signed-out";
  return GONE.includes(response.status) ? "gone" : "offline";
}

export function postJson(url, content, options) {
  return fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-CSRFToken": csrfToken() },
    body: JSON.stringify(content),
    redirect: "manual",
    ...options,
  });
}

export class Draft extends EventTarget {
  /** Field id to {text, replaces, at, theirs}. `theirs` is the server's text while the two are in dispute. */
  unsaved = new Map();
  /** Null, "offline", "signed-out" or "gone". */
  trouble = null;
  isCopyKept = true;

  #url;
  #copyName;
  #timer;
  #waitingSince = null;
  #failures = 0;
  #request = null;
  #isForgotten = false;

  constructor({ url, name, revision, saved }) {
    super();
    this.#url = url;
    this.name = name;
    this.revision = revision;
    this.saved = new Map(Object.entries(saved));
    this.#copyName = `${name}:${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  }

  get disputes() {
    return [...this.unsaved].filter(([, edit]) => edit.theirs !== undefined);
  }

  get isBusy() {
    return this.#request !== null;
  }

  get #sendable() {
    return [...this.unsaved].filter(([, edit]) => edit.theirs === undefined);
  }

  savedText(id) {
    return this.saved.get(id) ?? "";
  }

  /** Take over what earlier pages left unsent, where `isField` still knows its id. */
  adoptCopies(isField) {
    const names = namesOfCopies(`${this.name}:`);
    const edits = names.flatMap((name) => Object.entries(readCopy(name) ?? {}));
    for (const [id, edit] of edits.sort(([, one], [, other]) => one.at - other.at)) {
      if (isField(id)) this.adopt(id, edit);
    }
    this.#changed();
    if (this.isCopyKept) names.forEach(removeCopy);
  }

  adopt(id, { text, replaces, at }) {
    const saved = this.savedText(id);
    if (text === saved && replaces.length <= 1) return;
    const theirs = text === saved || replaces.includes(saved) ? undefined : saved;
    // The page that made the copy may have sent it as it closed.
    this.unsaved.set(id, { text, replaces: [...new Set([...replaces, text])], at, theirs });
    this.#emit("text", { id, text });
  }

  edit(id, text) {
    const edit = this.unsaved.get(id) ?? { replaces: [this.savedText(id)] };
    this.unsaved.set(id, Object.assign(edit, { text, at: Date.now() }));
    if (text === edit.theirs) this.unsaved.delete(id);
    this.#changed();
    this.#waitingSince ??= Date.now();
    if (!this.trouble) this.#schedule(Math.min(PAUSE_MS, this.#waitingSince + LONGEST_WAIT_MS - Date.now()));
  }

  settle(id, keepMine) {
    const edit = this.unsaved.get(id);
    const text = keepMine ? edit.text : edit.theirs;
    this.unsaved.set(id, { text, replaces: [edit.theirs], at: Date.now() });
    this.#emit("text", { id, text });
    this.#changed();
    this.#schedule(0);
  }

  /** Send the edits and fetch the work of others, one request at a time. */
  async sync() {
    while (this.#request) await this.#request;
    this.#request = this.#exchange().finally(() => (this.#request = null));
    await this.#request;
  }

  /** Sync until nothing that can be sent is left. Resolves to whether the server now has everything. */
  async flush() {
    do await this.sync();
    while (!this.trouble && this.#sendable.length);
    return !this.trouble && this.unsaved.size === 0;
  }

  /** Make a request about the draft as the server has it. Edits made meanwhile wait. `send` must not reject. */
  async holding(send) {
    while (this.#request) await this.#request;
    this.#request = send().finally(() => {
      this.#request = null;
      if (this.#sendable.length) this.#schedule(0);
    });
    return this.#request;
  }

  /** A last try as the page goes away. The copy stays, since no answer may come. */
  sendNow() {
    if (this.#sendable.length && !this.#isForgotten) this.#post(this.#outgoing(), { keepalive: true }).catch(() => {});
  }

  /** After signing out, nothing more may be written to this browser. */
  forget() {
    this.#isForgotten = true;
    this.unsaved.clear();
    this.#keepCopy();
    clearTimeout(this.#timer);
  }

  #schedule(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#request || this.sync(), delay);
  }

  #outgoing() {
    const edits = this.#sendable;
    for (const [, edit] of edits) {
      if (!edit.replaces.includes(edit.text)) edit.replaces.push(edit.text);
    }
    this.#keepCopy();
    return new Map(edits.map(([id, edit]) => [id, edit.text]));
  }

  #post(changes, options) {
    const replaces = Object.fromEntries([...changes.keys()].map((id) => [id, this.unsaved.get(id).replaces]));
    return postJson(this.#url, { revision: this.revision, changes: Object.fromEntries(changes), replaces }, options);
  }

  async #exchange() {
    clearTimeout(this.#timer);
    this.#waitingSince = null;
    const sent = this.#outgoing();
    const answer = await this.#ask(sent);
    if (answer) this.#accept(sent, answer);
    this.#failures = answer ? 0 : this.#failures + 1;
    this.#changed();
    if (!answer) this.#schedule(RETRY_MS[this.#failures - 1] ?? RETRY_MS.at(-1));
    else if (this.#sendable.length) this.#schedule(PAUSE_MS);
  }

  async #ask(changes) {
    try {
      const response = await this.#post(changes, { signal: AbortSignal.timeout?.(TIMEOUT_MS) });
      const answer = response.ok ? await response.json() : null;
      this.trouble = answer ? null : troubleWith(response);
      return answer;
    } catch {
      this.trouble = "offline";
      return null;
    }
  }

  #accept(sent, answer) {
    const theirs = new Map(Object.entries(answer.theirs));
    this.revision = answer.revision;
    if (answer.is_set_back) this.#takeAllAsUnsaved();
    for (const [id, text] of sent) {
      if (!theirs.has(id)) this.#confirm(id, text);
    }
    const arrived = [...theirs].filter(([id, text]) => this.#receive(id, text)).map(([id]) => id);
    this.#emit("answer", { ...answer, arrived });
  }

  /** The server has gone back to an earlier draft, so this page may be the only one to hold the later texts. */
  #takeAllAsUnsaved() {
    for (const [id, text] of this.saved) {
      if (text && !this.unsaved.has(id)) this.unsaved.set(id, { text, replaces: [""], at: Date.now() });
    }
    this.saved.clear();
  }

  #confirm(id, text) {
    this.saved.set(id, text);
    const edit = this.unsaved.get(id);
    if (edit?.text === text) this.unsaved.delete(id);
    else if (edit) edit.replaces = [text];
  }

  /** Returns whether the text is news that went straight into the form. */
  #receive(id, text) {
    const isNews = text !== this.savedText(id);
    this.saved.set(id, text);
    const edit = this.unsaved.get(id);
    if (!edit) {
      if (isNews) this.#emit("text", { id, text });
      return isNews;
    }
    if (edit.text === text) this.unsaved.delete(id);
    else edit.theirs = edit.replaces.includes(text) ? undefined : text;
    return false;
  }

  #keepCopy() {
    if (this.unsaved.size && !this.#isForgotten) {
      this.isCopyKept = writeCopy(this.#copyName, Object.fromEntries(this.unsaved));
    } else {
      removeCopy(this.#copyName);
    }
  }

  #changed() {
    this.#keepCopy();
    this.#emit("state");
  }

  #emit(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}
