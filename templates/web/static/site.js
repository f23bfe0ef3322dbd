// Comforts only: every page also works without this script.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
// A field named "action" would hide the form's own property.
const address = (form) => form.getAttribute("action") || location.href;

async function load(url, options) {
  const reply = await fetch(url, options);
  if (!reply.ok) throw new Error(reply.status);
  return { url: reply.url, page: new DOMParser().parseFromString(await reply.text(), "text/html") };
}

// Only the live parts change, so the fields keep their text and the keyboard its place.
function refresh(page) {
  for (const part of all("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (!fresh || fresh.innerHTML === part.innerHTML) continue;
    const hadFocus = part.contains(document.activeElement);
    part.innerHTML = fresh.innerHTML;
    if (hadFocus) (part.querySelector("button") || part.closest(".ask")?.querySelector("input"))?.focus();
  }
}

// A verdict must not stand beside a value that it did not judge.
function withdrawVerdict(ask) {
  if (!ask) return;
  ask.querySelector(".told").replaceChildren();
  document.getElementById("outcome").replaceChildren();
}

function judgeInPlace(form) {
  let queue = Promise.resolve();
  let isPointing = false;
  let isDue = false;

  function send(button) {
    const body = new URLSearchParams(new FormData(form));
    if (button?.name) body.set(button.name, button.value);
    const sent = queue
      .then(() => load(address(form), { method: "POST", body }))
      .then(({ page }) => {
        refresh(page);
        const now = new FormData(form);
        const isChanged = (label) => String(now.getAll(label)) !== String(body.getAll(label));
        all(".ask", form).filter((ask) => isChanged(ask.dataset.label)).forEach(withdrawVerdict);
      });
    queue = sent.catch(() => {});
    return sent;
  }

  form.addEventListener("input", (event) => withdrawVerdict(event.target.closest(".ask")));
  // Text that was put back after a reload, or after Back, is not what the page's verdicts judged.
  addEventListener("pageshow", (event) => {
    if (event.persisted) return;
    const isPutBack = (field) =>
      field.matches("input[type=text], input:not([type])")
        ? field.value !== field.defaultValue
        : (field.checked ?? field.selected) !== (field.defaultChecked ?? field.defaultSelected) && field.value;
    all(".ask", form).filter((ask) => all("input, option", ask).some(isPutBack)).forEach(withdrawVerdict);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const button = event.submitter;
    send(button).then(
      () => button?.name === "solution" && showSolution(),
      () => form.submit(), // The browser then shows what went wrong.
    );
  });
  if (form.dataset.inPlace !== "fields") return;
  // A field is judged when it is left; but not in the middle of a click, which the verdict would push aside.
  addEventListener("pointerdown", () => (isPointing = true));
  for (const end of ["click", "pointercancel"]) {
    addEventListener(end, () => {
      if (isDue) send();
      isPointing = isDue = false;
    });
  }
  form.addEventListener("change", (event) => {
    if (event.target.type !== "text") return;
    if (isPointing) isDue = true;
    else send();
  });
}

function showSolution() {
  const solution = document.getElementById("solution");
  solution.focus({ preventScroll: true });
  solution.scrollIntoView();
}

async function followTask() {
  while (document.querySelector("[data-running]")) {
    await new Promise((wake) => setTimeout(wake, 400));
    const { url, page } = await load(location.href);
    // A finished task redirects to its result; going through the redirect keeps the anchor.
    if (new URL(url).pathname !== location.pathname) return location.replace(location.href);
    refresh(page);
  }
}

async function previewInList(event) {
  const link = event.target.closest("li [data-preview]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const row = link.closest("li");
  const old = row.querySelector(".preview");
  if (old && !link.dataset.preview) return old.remove();
  const { page } = await load(link.href).catch(() => location.assign(link.href));
  const preview = page.getElementById("preview");
  preview.removeAttribute("id");
  row.querySelector(".preview")?.remove();
  row.append(preview);
  if (old) preview.querySelector("[data-preview]").focus();
}

all("[data-in-place]").forEach(judgeInPlace);
followTask().catch(() => location.reload());
addEventListener("click", previewInList);
for (const part of all("[data-needs-script]")) part.hidden = false;
for (const part of all("[data-without-script]")) part.hidden = true;
for (const button of all("[data-back]")) {
  button.hidden = history.length < 2;
  button.addEventListener("click", () => history.back());
}
for (const note of all("[data-sending]")) {
  note.closest("form").addEventListener("submit", () => (note.hidden = false));
  addEventListener("pageshow", () => (note.hidden = true));
}
// Such a form holds more than unsent.js can put back, such as a part that was added, so leaving it asks first.
for (const form of all("form[data-unsaved]")) {
  let isSent = false;
  form.addEventListener("submit", () => (isSent = true));
  addEventListener("beforeunload", (event) => {
    if (!isSent && "unsaved" in form.dataset) event.preventDefault();
  });
}
for (const input of all("[data-limit]")) {
  input.addEventListener("change", () => {
    const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(size > input.dataset.limit ? input.dataset.tooLarge : "");
    input.reportValidity();
  });
}
