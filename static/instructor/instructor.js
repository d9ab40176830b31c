// The search of the worksheet picker, and the manners of what refreshes itself.

function fold(text) {
  return text.toLocaleLowerCase().replace(/['’ʼ]/g, "").replace(/(\d)[.,-](?=\d)/g, "$1.");
}

function setUpPicker(picker) {
  const search = picker.querySelector("[type=search]");
  const shelves = [...picker.querySelectorAll(":scope > details")];
  const isTicked = (element) => Boolean(element.querySelector(":checked"));

  search.closest(".field").hidden = false;
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  search.addEventListener("input", () => {
    const words = fold(search.value).split(/\s+/).filter(Boolean);
    for (const shelf of shelves) {
      for (const line of shelf.querySelectorAll(":scope > ul > li")) {
        const text = fold(`${shelf.dataset.title} ${line.querySelector("label").textContent} ${line.querySelector("input").value}`);
        line.hidden = !isTicked(line) && !words.every((word) => text.includes(word));
      }
      shelf.hidden = !shelf.querySelector(":scope > ul > li:not([hidden])");
      shelf.open = words.length > 0 || isTicked(shelf);
    }
    picker.querySelector("[data-nothing-found]").hidden = shelves.some((shelf) => !shelf.hidden);
  });

  const count = () => {
    picker.querySelector("output").value = picker.querySelectorAll(":checked").length;
  };
  picker.addEventListener("change", count);
  count();
}

document.querySelectorAll("[data-picker]").forEach(setUpPicker);

// A refresh would take the focus away.
document.addEventListener("htmx:beforeRequest", (event) => {
  const { elt } = event.detail;
  if (elt.matches("[hx-trigger^=every]") && (document.hidden || elt.querySelector(":focus-visible"))) event.preventDefault();
});

// A table that has been scrolled stays where it was.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { scrollLeft, scrollTop } = detail.target.querySelector(".table-wrap") ?? {};
  if (!scrollLeft && !scrollTop) return;
  const restore = () => document.querySelector(`#${detail.target.id} .table-wrap`)?.scrollTo(scrollLeft, scrollTop);
  document.addEventListener("htmx:afterSwap", restore, { once: true });
});

// Once the sign-in has expired, the answer is the sign-in page.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const asked = new URL(detail.pathInfo.finalRequestPath, location.href);
  if (new URL(detail.xhr.responseURL).pathname !== asked.pathname) detail.shouldSwap = false;
});
