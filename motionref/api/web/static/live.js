// A form marked data-live fetches its own page and swaps in the results, so that the focus
// and a chosen file stay. The address follows, and every form also works without this.

const form = document.querySelector("form[data-live]");
const TYPING_PAUSE_MS = 160;
let asking;
let timer;
let shown = location.search;
let committed = true; // whether the current history entry is one to come back to

function address() {
  const made = new URL(form.getAttribute("action"), location);
  const filled = [...new FormData(form)].filter(([, value]) => value !== "");
  if (form.method === "get") made.search = new URLSearchParams(filled);
  made.hash = "";
  return made;
}

function showFault(text) {
  const notice = Object.assign(document.createElement("p"), { className: "notice bad", role: "alert" });
  notice.textContent = text;
  document.getElementById("results").replaceChildren(notice);
}

function swap(text) {
  const page = new DOMParser().parseFromString(text, "text/html");
  const fresh = page.getElementById("results") ?? page.querySelector("main");
  if (!fresh) return showFault(JSON.parse(text).detail); // refused before it reached a page
  const focused = document.activeElement.id;
  document.getElementById("results").replaceChildren(...fresh.childNodes);
  document.getElementById(focused)?.focus({ preventScroll: true });
  document.title = page.title;
  pointLanguageLink(page);
  markFaults();
}

// The other language shows the same view, and so a posted bill goes by its shareable link.
function pointLanguageLink(page) {
  const link = document.getElementById("language");
  const shared = document.querySelector("#results [data-copy-link]")?.dataset.copyLink;
  const view = new URL(shared ?? page.getElementById("language").href, location);
  view.searchParams.set("lang", link.lang);
  link.href = view;
}

function markFaults() {
  const faulty = [...document.querySelectorAll("[data-field]")].map((item) => item.dataset.field);
  for (const field of form.elements) {
    field.ariaInvalid = faulty.includes(field.name) ? "true" : null;
    if (field.ariaInvalid) field.closest("details")?.setAttribute("open", "");
  }
}

async function refresh({ commit = false } = {}) {
  clearTimeout(timer);
  asking?.abort();
  const { signal } = (asking = new AbortController());
  const results = document.getElementById("results");
  const target = address();
  const posted = form.method === "post" ? { method: "post", body: new FormData(form) } : {};
  results.ariaBusy = "true";
  try {
    swap(await (await fetch(target, { signal, ...posted })).text());
    if (target.href !== location.href) history[committed ? "pushState" : "replaceState"](null, "", target);
    [committed, shown] = [commit, location.search];
    const { top } = results.getBoundingClientRect();
    if (commit && (top < 0 || top > innerHeight * 0.8)) results.scrollIntoView();
  } catch {
    if (!signal.aborted) showFault(document.body.dataset.offline);
  }
  if (!signal.aborted) results.ariaBusy = null;
}

function followForm() {
  pointLanguageLink(document);
  form.addEventListener("submit", (event) => {
    if (event.submitter?.name === "download") return;
    event.preventDefault();
    refresh({ commit: true });
  });
  form.addEventListener("change", ({ target }) => {
    if (target.matches("[data-reloads]")) return location.assign(address());
    // A typed field has been followed already, and its change comes with a click on a result.
    if (form.dataset.live === "typing" && target.type === "search") return;
    const answered = target.type === "checkbox" && document.querySelector("#results table");
    if (form.dataset.live !== "submit" || answered || target.matches("[data-submits]")) refresh();
  });
  for (const name of form.dataset.live === "typing" ? ["input", "compositionend"] : []) {
    form.addEventListener(name, (event) => {
      if (event.isComposing || event.target.type !== "search") return;
      document.querySelectorAll("[name=pick]").forEach((choice) => choice.remove());
      clearTimeout(timer);
      timer = setTimeout(refresh, TYPING_PAUSE_MS);
    });
  }
  addEventListener("popstate", () => location.search !== shown && location.reload());
}

// Several lines pasted in the search box are a bill of materials.
function sendListsOn() {
  form.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text").trim();
    if (!text.includes("\n")) return;
    event.preventDefault();
    const post = Object.assign(document.createElement("form"), {
      method: "post",
      enctype: "multipart/form-data",
      action: form.dataset.list,
    });
    for (const [name, value] of [...new FormData(form), ["text", text]]) {
      post.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
    document.body.append(post);
    post.submit();
  });
}

// A bill is a file or a text, whichever came last.
function takeFiles({ file, text }) {
  text.addEventListener("input", () => (file.value = ""));
  file.addEventListener("change", () => (text.value = ""));
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", name === "dragover");
      if (name !== "drop") return;
      const first = new DataTransfer();
      first.items.add(event.dataTransfer.files[0]);
      file.files = first.files;
      file.dispatchEvent(new Event("change", { bubbles: true }));
    });
  }
}

if (form) followForm();
if (form?.dataset.list) sendListsOn();
if (form?.elements.file) takeFiles(form.elements);
