// The bill calculator on a schedule's page. Its inputs live in the page's address, so a bill can be shared.

import { billParts } from "./bill.js";
import { isStarted, start } from "./engine.js";
import { fill, showFields, values } from "./fields.js";
import { Panel } from "./panel.js";
import { copies, query, setQuery } from "./site.js";
import { unitPicker } from "./unit-picker.js";

const DATES = ["date", "start", "end", "proposed"];
// `on` is the rate table's date, and mail and social sites add the rest to links.
const NOT_INPUTS = /^(on|ref|source|q|h|utm_.*|mc_.*|_.*|.*clid|igshid)$/;

export function mount(element, signal) {
  const bookPage = new URL(element.dataset.bookPage, location.href);
  const linked = Object.fromEntries([...query()].filter(([name]) => !NOT_INPUTS.test(name)));
  // Values from the link that no field can hold, such as an unknown city. The engine names them in its error.
  let unplaced = {};
  const panel = new Panel(element, signal, () => {
    unplaced = {};
    update();
  });

  const unit = unitPicker(panel.form);

  function update() {
    const inputs = { ...unit.add(values(panel.form)), ...unplaced };
    remember(inputs);
    panel.ask({ op: "bill", schedule: element.dataset.schedule, inputs }, ({ bill, errors, fields, date }) => {
      if (fields) showFields(panel.form, unit.follow(fields), DATES);
      if (errors) return panel.refuse(errors);
      // With the date in the link, it gives the same bill after the next filing.
      const used = Object.entries(inputs).filter(([n]) => DATES.includes(n) || fields.some(({ name }) => name === n));
      remember({ ...Object.fromEntries(used), date });
      panel.show(`Bill dated ${bill.date}`, bill.total, billParts(bill, bookPage));
    });
  }

  function remember(inputs) {
    const on = query().get("on");
    setQuery(new URLSearchParams({ ...inputs, ...(on && { on }) }));
  }

  copies(element.querySelector("[data-share]"), () => new URL("#calculator", location.href).href);
  if (Object.keys(linked).some((name) => name !== "proposed")) {
    unplaced = fill(panel.form, unit.take(linked));
    if (!location.hash) document.querySelector("#calculator").scrollIntoView();
    update();
  } else if (linked.proposed) {
    fill(panel.form, { ...values(panel.form), ...linked, date: query().get("on") ?? "" });
    update();
  } else if (isStarted()) {
    start(panel.book);
  }
}
