// What the results say of a form's fields is shown at those fields.

const typed = new WeakSet(); // an answer that was already on its way still takes these for the example's

/** Rows that are filled in come first, which is how the server counts them. */
export function numberRows(form) {
  for (const list of form.querySelectorAll(".list")) {
    const rows = [...list.querySelectorAll(".row")].map((row) => [...row.querySelectorAll("[name]")]);
    const isEmpty = (fields) => fields.every((field) => !field.value.trim());
    rows.sort((one, other) => isEmpty(one) - isEmpty(other));
    rows.forEach((fields, place) => {
      for (const field of fields) field.name = field.name.replace(/\[\d+\]/, `[${place}]`);
    });
  }
  offerPhases(form);
}

export function markFields(form) {
  const faults = [...document.querySelectorAll("[data-field]")];
  const examples = document.querySelector("[data-examples]")?.dataset.examples.split(" ") ?? [];
  form.querySelectorAll(".fault").forEach((said) => said.remove());
  for (const field of form.elements) {
    const fault = faults.find((one) => one.dataset.field === field.name);
    field.classList.toggle("example", examples.includes(field.name) && !typed.has(field));
    field.ariaInvalid = fault ? "true" : null;
    if (!fault) continue;
    const textContent = fault.lastElementChild.textContent;
    field.after(Object.assign(document.createElement("small"), { className: "fault", textContent }));
    field.closest("details")?.setAttribute("open", "");
  }
}

/** The menus of when a load acts offer the phases as they stand in the form. */
function offerPhases(form) {
  const isFilled = (row) => [...row.querySelectorAll("[name]")].some((field) => field.value.trim());
  const names = [...form.querySelectorAll("[name^='phases['][name$='].name']")]
    .filter((field) => isFilled(field.closest(".row")))
    .map((field, place) => field.value.trim() || String(place + 1));
  for (const menu of form.querySelectorAll("[data-phases]")) {
    menu.querySelectorAll("[data-own]:not(:checked)").forEach((option) => option.remove());
    for (const name of names) {
      if ([...menu.options].some((option) => option.value === name)) continue;
      menu.appendChild(new Option(name, name)).dataset.own = "";
    }
  }
}

document.addEventListener("input", ({ target }) => {
  typed.add(target);
  target.classList.remove("example");
});
