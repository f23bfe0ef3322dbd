// The keys of the page that marks one question, and saving each step at once. Without it, the buttons save.
// It uses `work`, `zoom` and `rotate` of work.js.
"use strict";

const marking = document.getElementById("marking");
const editor = document.getElementById("editor");
const ARROWS = { ArrowRight: "N", ArrowLeft: "P" };
let saving = Promise.resolve();
let edits = 0;
let pause;
let isLeaving = false;

function showFaults(faults) {
  for (const name of ["whole", "items", "points", "comment"]) {
    const place = document.getElementById(`fault-${name}`);
    place.textContent = faults[name] ?? "";
    place.hidden = !faults[name];
  }
}

async function send() {
  const body = new URLSearchParams(new FormData(marking));
  const sent = edits;
  body.set("quietly", "1");
  try {
    const state = await (await fetch(marking.getAttribute("action"), { method: "POST", body })).json();
    showFaults(state.faults);
    if (!state.was) return;
    marking.elements.was.value = state.was;
    for (const name of ["total", "progress"]) document.getElementById(name).textContent = state[name];
    Object.assign(document.querySelector("progress"), { max: state.count || 1, value: state.marked });
    if (sent === edits) delete marking.dataset.unsaved;
  } catch {
    showFaults({ whole: marking.dataset.offline });
  }
}

// One after another, so that an earlier state never overwrites a later one.
function save() {
  clearTimeout(pause);
  if (!isLeaving) saving = saving.then(send);
}

const isOfMark = (field) => ["item", "points", "comment"].includes(field.name);

marking.addEventListener("input", ({ target }) => {
  if (!isOfMark(target)) return;
  edits += 1;
  marking.dataset.unsaved = "";
  if (target.name !== "item") {
    clearTimeout(pause);
    pause = setTimeout(save, 700);
    return;
  }
  for (const other of marking.querySelectorAll("[name=item]")) {
    if (target.checked && (other.value === "none") !== (target.value === "none")) other.checked = false;
  }
  save();
});

marking.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (isLeaving) return;
  isLeaving = true;
  clearTimeout(pause);
  await saving;
  const go = Object.assign(document.createElement("input"), { type: "hidden", name: "go" });
  go.value = event.submitter?.value ?? "stay";
  marking.append(go);
  marking.submit();
});

addEventListener("beforeunload", (event) => {
  const isEdited = (field) => field.value !== field.defaultValue || field.checked !== field.defaultChecked;
  const hasUnsaved = "unsaved" in marking.dataset || [...editor.querySelectorAll("input")].some(isEdited);
  if (hasUnsaved && !isLeaving) event.preventDefault();
});
// The Back button would bring back a page whose mark may have changed since.
addEventListener("pageshow", (event) => event.persisted && location.reload());

function figureInView() {
  const { top, height } = work.getBoundingClientRect();
  const figures = [...work.querySelectorAll("figure")];
  return figures.find((figure) => figure.getBoundingClientRect().bottom > top + height / 3) ?? figures.at(-1);
}

function inField(event) {
  const field = event.target;
  if (event.key === "Escape") field.blur();
  if (event.key !== "Enter") return;
  const isOfEditor = editor.contains(field);
  if (!isOfEditor && field.name !== "chosen" && !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  const go = isOfEditor ? "stay" : field.name === "chosen" ? "chosen" : "next";
  marking.querySelector(`button[value=${go}]`).click();
}

function press(control) {
  if (control.matches("summary")) {
    editor.open = true;
    marking.elements["text-new"].focus();
  } else if (control.matches("[name=points], textarea")) {
    control.focus();
    if (control.name === "points") control.select();
  } else {
    control.click();
  }
}

addEventListener("keydown", (event) => {
  if (event.target.matches("textarea, select, input:not([type=checkbox])")) return inField(event);
  if (event.ctrlKey || event.metaKey || event.altKey || isLeaving) return;
  // By the key's place, so that the letters also work on a Greek keyboard.
  const key = ARROWS[event.key] ?? event.code.replace(/^(Key|Digit|Numpad)/, "");
  const control = marking.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (["+", "=", "-"].includes(event.key)) zoom(event.key === "-" ? -1 : 1);
  else if (key === "R") rotate(figureInView());
  else if (key === "J" || key === "K") work.scrollBy(0, (key === "J" ? 0.6 : -0.6) * work.clientHeight);
  else if (!control || (event.target === work && event.key in ARROWS)) return;
  else if (!event.repeat) press(control);
  event.preventDefault();
});

// The next student has usually written this question at about the same place.
const place = `place ${marking.elements.problem.value}`;
addEventListener("pagehide", () => (sessionStorage[place] = [work.scrollLeft, work.scrollTop]));
addEventListener("load", () => {
  if (work.querySelector("img") && !work.querySelector(".written")) {
    work.scrollTo(...(sessionStorage[place] ?? "0,0").split(",").map(Number));
  }
});
