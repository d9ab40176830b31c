// A text field as an editor of code: line numbers, jumping to a line, and keeping the indentation.

const INDENT = "  ";

export class Source {
  #field;
  #numbers;
  #marked = new Set();

  constructor(box) {
    this.#field = box.querySelector("textarea");
    this.#numbers = box.querySelector(".line-numbers");
    this.#field.addEventListener("input", () => this.#number());
    this.#field.addEventListener("scroll", () => this.#follow());
    this.#field.addEventListener("keydown", (event) => this.#indentNewLine(event));
    this.#number();
  }

  get text() {
    return this.#field.value;
  }

  /** Replaces only the part that differs, as if it were typed, so that Undo brings it back. */
  set text(text) {
    const old = this.text;
    if (text === old) return;
    let start = 0;
    while (start < old.length && old[start] === text[start]) start += 1;
    start = old.lastIndexOf("\n", start - 1) + 1;
    this.#field.focus({ preventScroll: true });
    this.#field.setSelectionRange(start, old.length);
    document.execCommand("insertHTML", false, asHtml(text.slice(start)));
    if (this.text !== text) this.#field.value = text;
    this.#show(start, start);
    this.#number();
  }

  mark(lines) {
    this.#marked = new Set(lines);
    this.#number();
  }

  goTo(line) {
    const lines = this.text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.#field.focus();
    this.#show(start, start + (lines[line - 1]?.length ?? 0));
  }

  #show(start, end) {
    const above = this.text.slice(0, start).split("\n").length - 1;
    this.#field.setSelectionRange(start, end);
    this.#field.scrollTo(0, above * parseFloat(getComputedStyle(this.#field).lineHeight) - this.#field.clientHeight / 3);
  }

  #number() {
    const labels = this.text.split("\n").map((_, index) => index + 1);
    this.#numbers.innerHTML = labels.map((line) => (this.#marked.has(line) ? `<mark>${line}</mark>` : line)).join("\n");
    this.#follow();
  }

  #follow() {
    this.#numbers.scrollTop = this.#field.scrollTop;
  }

  #indentNewLine(event) {
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing) return;
    const line = this.text.slice(0, this.#field.selectionStart).split("\n").at(-1);
    const indent = line.match(/^ */)[0] + (/:( \|)?\s*$/.test(line) ? INDENT : "");
    if (document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
  }
}

// "insertText" takes seconds over a few thousand lines, where "insertHTML" is instant.
function asHtml(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
