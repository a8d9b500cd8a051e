// A form marked data-edit is sent to its route. The page then goes to the job that this started,
// or shows itself afresh.

const FOLLOW_MS = 700;
const main = document.querySelector("main");
let timer;

async function reload() {
  const address = main.querySelector("[data-address]")?.dataset.address ?? location.href;
  const page = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
  const focused = document.activeElement.id;
  const alike = document.getElementById("alike")?.checked;
  // The picture stays, so that the page does not jump while it loads again.
  const pictures = [...main.querySelectorAll("img.page")];
  main.replaceChildren(...page.querySelector("main").childNodes);
  main.querySelectorAll("img.page").forEach((fresh) => {
    fresh.replaceWith(pictures.find((old) => old.src === fresh.src) ?? fresh);
  });
  if (alike === false) document.getElementById("alike")?.removeAttribute("checked");
  document.getElementById(focused)?.focus({ preventScroll: true });
  follow();
}

function follow() {
  clearTimeout(timer);
  if (main.querySelector("[data-follow]")) timer = setTimeout(() => reload().catch(follow), FOLLOW_MS);
}

function tell(form, lines, tone = "bad") {
  document.getElementById("told")?.remove();
  const notice = Object.assign(document.createElement("p"), { id: "told", role: "alert" });
  notice.className = `notice lines ${tone}`;
  notice.textContent = lines;
  (form?.closest(".card") ?? main).prepend(notice);
  notice.scrollIntoView({ block: "nearest" });
}

/** A fault of a field is told by that field's label. */
function inWords(form, { detail, errors = [] }) {
  const labels = errors.map(({ field }) => form.elements[field]?.labels?.[0]?.innerText.trim());
  if (!errors.length || !labels.every(Boolean)) return detail;
  return errors.map((fault, place) => `${labels[place]}: ${fault.detail}`).join("\n");
}

async function send(form, body) {
  const file = body.get("file");
  if (file?.size > form.dataset.most) return tell(form, form.dataset.tooLarge);
  const action = form.getAttribute("action");
  const answer = await fetch(action, { method: "post", body });
  const told = await answer.json();
  if (told.job) {
    const next = new URL(told.job.replace("/v1/jobs/", "/edit/jobs/"), location);
    const language = new URLSearchParams(location.search).get("lang");
    if (language) next.searchParams.set("lang", language);
    return location.assign(next);
  }
  const stays = "stay" in form.dataset;
  // The search page's scripts hold on to its form, so that page is loaded whole.
  if (answer.ok && main.querySelector("[data-live]")) return location.reload();
  const afresh = stays && (answer.ok || answer.status === 409 || "choice" in form.dataset);
  if (afresh && !main.querySelector("[data-live]")) await reload();
  if (!answer.ok) tell(form.isConnected ? form : null, inWords(form, told));
  else if (told.report) tell(null, told.report.join("\n"), "good");
}

async function submit(form, body) {
  if (main.ariaBusy) return;
  main.ariaBusy = "true";
  await send(form, body).catch(() => tell(form, document.body.dataset.offline));
  main.ariaBusy = null;
}

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-edit]")) return;
  event.preventDefault();
  submit(event.target, new FormData(event.target, event.submitter));
});

document.addEventListener("change", ({ target }) => {
  if (!target.form?.matches("[data-choice]")) return;
  const body = new FormData(target.form);
  if (target.name === "attribute") body.delete("unit"); // it was the old attribute's
  if (document.getElementById("alike")?.checked) body.set("alike", "true");
  submit(target.form, body);
});

for (const name of ["pointerover", "focusin"]) {
  document.addEventListener(name, ({ target }) => {
    const meant = target.closest?.("[data-attribute]")?.dataset.attribute;
    for (const callout of document.querySelectorAll("[data-dimension]")) {
      callout.classList.toggle("meant", callout.dataset.dimension === meant);
    }
  });
}

for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    const zone = document.querySelector(".dropzone");
    if (!zone || !event.dataTransfer.types.includes("Files") || event.target.type === "file") return;
    event.preventDefault();
    zone.classList.toggle("over", name === "dragover");
    if (name !== "drop") return;
    const first = new DataTransfer();
    first.items.add(event.dataTransfer.files[0]);
    zone.elements.file.files = first.files;
    zone.elements.vendor.focus();
  });
}

follow();
