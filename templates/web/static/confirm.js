// The keys of the page that confirms scanned boxes. Without this script, its one button saves the whole page.
"use strict";

const boxForm = document.getElementById("boxes");
const boxes = [...boxForm.querySelectorAll(".box")];
const saving = document.getElementById("saving");
const RETRY = 3000;
// Accepted and not yet sent, each with its fields as they were then.
const queued = new Map();
let isSending = false;

const fieldsOf = (part) => [...part.querySelectorAll("input:not([type=hidden])")];
const inState = (...states) => boxes.filter((box) => states.includes(box.dataset.state));

function setState(box, state, fault = "") {
  box.dataset.state = state;
  box.querySelector(".state").textContent = boxForm.dataset[state] ?? "";
  box.querySelector(".fault").textContent = fault;
  for (const field of fieldsOf(box)) field.setAttribute("aria-invalid", state === "refused");
  const failed = inState("refused", "unsent").length;
  const saved = `${boxForm.dataset.saved}: ${inState("saved").length} / ${boxes.length}`;
  saving.textContent = failed ? `${boxForm.dataset.refused}: ${failed}` : saved;
  saving.classList.toggle("bad", failed > 0);
}

function goTo(box) {
  const fields = fieldsOf(box.querySelector(".ticks") ?? box);
  const field = fields.find((each) => each.checked) ?? fields[0];
  field.focus({ preventScroll: true });
  if (field.type === "text") field.select();
  box.scrollIntoView({ block: "nearest" });
}

function goOn(box) {
  const skipped = boxForm.dataset.view === "doubtful" ? ["open"] : [];
  const next = boxes[boxes.indexOf(box) + 1] ?? inState("refused", "changed", ...skipped)[0];
  if (next) goTo(next);
  else document.getElementById("onward").focus();
}

function accept(box) {
  // Nobody has seen a picture that has not arrived.
  if ([...box.querySelectorAll("img")].some((picture) => !picture.complete)) return;
  const fields = [...box.querySelectorAll("input")].filter((field) => field.type !== "checkbox" || field.checked);
  queued.set(box, fields.map((field) => [field.name, field.value]));
  setState(box, "pending");
  send();
  goOn(box);
}

// One request at a time, with all that was accepted meanwhile.
async function send() {
  if (isSending || !queued.size) return;
  isSending = true;
  const batch = new Map(queued);
  queued.clear();
  const body = new URLSearchParams([["csrf", boxForm.elements.csrf.value], ["accepted", "1"], ...[...batch.values()].flat()]);
  const faults = await fetch(boxForm.action, { method: "POST", body })
    .then((reply) => reply.json())
    .then((reply) => reply.faults, () => null);
  for (const [box, fields] of batch) {
    if (queued.has(box) || box.dataset.state === "changed") continue;
    if (!faults) {
      queued.set(box, fields);
      setState(box, "unsent", boxForm.dataset.noReply);
    } else if (box.dataset.key in faults) setState(box, "refused", faults[box.dataset.key]);
    else setState(box, "saved");
  }
  if (!faults) await new Promise((wake) => setTimeout(wake, RETRY));
  isSending = false;
  send();
}

async function allSent() {
  while (inState("pending").length) await new Promise((wake) => setTimeout(wake, 50));
}

function blank(box) {
  for (const field of fieldsOf(box)) {
    if (field.type === "text") field.value = "";
    else field.checked = false;
  }
  changed(box);
  accept(box);
}

function changed(box) {
  queued.delete(box);
  setState(box, "changed");
}

// In a matching question, the keyboard goes on to the next row.
function tickByNumber(row, number) {
  const tick = fieldsOf(row)[number - 1];
  if (!tick) return;
  if (!tick.checked || !row.hasAttribute("data-single")) tick.click();
  else untickOthers(tick);
  (row.nextElementSibling?.querySelector("input") ?? tick).focus();
}

function untickOthers(tick) {
  const row = tick.closest("[data-single]");
  for (const other of row ? fieldsOf(row) : []) other.checked = other === tick;
  changed(tick.closest(".box"));
}

boxForm.addEventListener("keydown", (event) => {
  const field = event.target;
  const box = field.closest(".box");
  if (!box || field.tagName !== "INPUT" || event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
  const isTick = field.type === "checkbox";
  // Within a text, * is a times sign.
  const wouldReplace = isTick || field.selectionEnd - field.selectionStart === field.value.length;
  const at = boxes.indexOf(box);
  // A key that is held down must not accept a page of boxes unseen.
  const once = (action) => event.repeat || action(box);
  if (event.key === "ArrowUp" || (event.key === "Enter" && event.shiftKey)) goTo(boxes[at - 1] ?? box);
  else if (event.key === "ArrowDown") goTo(boxes[at + 1] ?? box);
  else if (event.key === "Enter") once(accept);
  else if (event.key === "*" && wouldReplace) once(blank);
  else if (isTick && /^[1-9]$/.test(event.key)) tickByNumber(field.closest(".ticks"), Number(event.key));
  else return;
  event.preventDefault();
});

boxForm.addEventListener("input", ({ target }) => {
  if (target.checked) untickOthers(target);
  else changed(target.closest(".box"));
});

boxForm.addEventListener("submit", async (event) => {
  event.preventDefault();
  await allSent();
  for (const box of inState("saved")) box.querySelector("[name=box]").disabled = true;
  removeEventListener("beforeunload", warnOfUnsaved);
  boxForm.submit();
});

document.getElementById("onward").addEventListener("click", async (event) => {
  event.preventDefault();
  await allSent();
  const [unsaved] = inState("refused", "unsent", "changed");
  if (unsaved) goTo(unsaved);
  else location.assign(event.target.href);
});

function warnOfUnsaved(event) {
  if (inState("pending", "refused", "unsent", "changed").length) event.preventDefault();
}

addEventListener("beforeunload", warnOfUnsaved);
goTo(inState("refused")[0] ?? boxes[0]);
