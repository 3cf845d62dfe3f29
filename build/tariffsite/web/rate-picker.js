// Shows a schedule's all-in rates on any day, from tables that the engine made at build time.

import { query, setQuery, today } from "./site.js";

export function mount(element) {
  const input = element.querySelector("input");
  const note = element.querySelector("[role=status]");
  const box = element.querySelector("div[data-from]");
  const tables = [...element.querySelectorAll("[data-from]")].map((each) => ({
    from: each.dataset.from,
    nodes: [...(each.content ?? each).childNodes],
  }));
  const { through } = element.dataset;
  const usual = through ? input.value : today();

  function show() {
    const day = input.value || usual;
    const table = tables.findLast(({ from }) => from <= day);
    box.replaceChildren(...(table?.nodes ?? []));
    if (!table) note.textContent = `This book has no rates before ${tables[0].from}.`;
    else if (through && day > through) note.textContent = `The book is current through ${through}. Rates may have changed since.`;
    else note.textContent = "";
  }

  input.value = query().get("on") ?? query().get("date") ?? usual;
  input.value ||= usual;
  show();
  input.addEventListener("input", () => {
    const params = query();
    if (input.value) params.set("on", input.value);
    else params.delete("on");
    setQuery(params);
    show();
  });
}
