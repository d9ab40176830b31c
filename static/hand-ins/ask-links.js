// Puts a link that asks the instructor at each step and under each table. The links are not stops for Tab, which goes
// from field to field: from the keyboard, the Questions tab opens on the field that was last in focus.

const template = document.getElementById("ask-links");
const [atStep, atTable] = template.content.children;
const tab = document.querySelector(`.tabs a[href="${template.dataset.url}"]`);
const FIELDS = ".cell > [name]";

function pointAt(link, field) {
  link.href = `${template.dataset.url}?step=${encodeURIComponent(field.name)}`;
  return link;
}

for (const step of document.querySelectorAll("#sheet .step")) {
  const field = step.querySelector(FIELDS);
  if (field) step.querySelector(".asked").prepend(pointAt(atStep.cloneNode(true), field));
}

for (const table of document.querySelectorAll("#sheet .answer-table")) {
  const first = table.querySelector(FIELDS);
  if (!first) continue;
  const link = pointAt(atTable.cloneNode(true), first);
  let lastInFocus = null;
  table.append(link);
  table.addEventListener("focusin", ({ target }) => {
    if (target.matches(FIELDS)) lastInFocus = target;
  });
  link.addEventListener("click", () => pointAt(link, lastInFocus ?? table.querySelector(".to-fix > [name]") ?? first));
}

document.addEventListener("focusin", ({ target }) => {
  if (target.matches(FIELDS)) pointAt(tab, target);
});
