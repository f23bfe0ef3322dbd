// Shows one problem at a time, and keeps the best try at each.
"use strict";

const { problems, texts, words, scale } = PRACTICE;
const store = openStore(PRACTICE.code);
const byId = (id) => document.getElementById(id);
const shown = (number) => number.toLocaleString(PRACTICE.language, { maximumFractionDigits: 2, useGrouping: false });
const say = (key, numbers) => words[key].replace(/\{(\w+)\}/g, (_, name) => shown(numbers[name]));

// For each problem: the tries begun, the best share (null before any), whether this try is spent, and what is typed.
let progress = problems.map(() => ({ tries: 0, best: null, spent: false, typed: [] }));
let current = 0;

// Plain ASCII with no quotes, which some LMSs do not give back as they got them.
function packed(keepsTyped) {
  const escaped = (text) => text.replace(/[^\w.,-]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const entries = progress.map(({ tries, best, spent, typed }, at) =>
    [tries, best === null ? "" : +best.toFixed(6), +spent, ...(keepsTyped(at) ? typed.map(escaped) : [])].join(":"),
  );
  return [PRACTICE.code, current, ...entries].join("|");
}

function resume(saved) {
  const [code, at, ...entries] = (saved || "").split("|");
  if (code !== PRACTICE.code || entries.length !== problems.length) return;
  const unescaped = (text) => text.replace(/%(\w{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  current = Number(at);
  progress = entries.map((entry) => {
    const [tries, best, spent, ...typed] = entry.split(":");
    return { tries: Number(tries), best: best ? Number(best) : null, spent: spent === "1", typed: typed.map(unescaped) };
  });
}

function score() {
  const most = problems.reduce((sum, problem) => sum + problem.points, 0);
  const points = problems.reduce((sum, problem, at) => sum + problem.points * (progress[at].best || 0), 0);
  return { points, most, percent: most ? +((100 * points) / most).toFixed(2) : 0 };
}

function lessonStatus({ points, most }) {
  const round = { nearest: Math.round, up: Math.ceil, down: Math.floor }[scale.rounding];
  const grade = most ? round(+((scale.top * points) / most / scale.step).toFixed(4)) * scale.step : 0;
  if (points > 0 && grade >= scale.pass_mark - 1e-9) return "passed";
  return progress.every(({ best }) => best !== null) ? "failed" : "incomplete";
}

function save() {
  const states = [() => true, (at) => at === current, () => false].map(packed);
  const total = score();
  const percent = progress.some(({ best }) => best !== null) ? total.percent : null;
  const saved = store.save(states.find((state) => state.length <= SUSPEND_LIMIT), percent, lessonStatus(total));
  byId("notice").textContent = !store.connected ? words.no_lms : saved ? "" : words.not_saved;
}

// Neighbours begin at different variants.
function variant() {
  const { variants } = problems[current];
  const start = [...`${current} ${store.student}`].reduce((hash, c) => (hash * 31 + c.charCodeAt(0)) % 1000003, 0);
  return variants[((store.student ? start : 0) + progress[current].tries) % variants.length];
}

const fields = () => variant().parts.filter((part) => typeof part === "object");
const rows = () => [...document.querySelectorAll(".field")];

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function fieldRow(field, at, typed) {
  const prompt = make("span", { className: "prompt", innerHTML: texts[field.prompt] });
  if (field.label) prompt.prepend(make("strong", { className: "label" }, field.label));
  const remark = make("p", { className: "remark" });
  if (field.kind === "single" || field.kind === "multiple") {
    const type = field.kind === "single" ? "radio" : "checkbox";
    const options = field.options.map(([value, text]) => {
      const box = make("input", { type, value, name: `field${at}`, checked: typed.split(",").includes(value) });
      return make("label", { className: "option" }, box, make("span", { innerHTML: texts[text] }));
    });
    return make("fieldset", { className: "field" }, prompt, ...options, remark);
  }
  const options = field.options.map(([value, text]) => new Option(texts[text], value));
  const control =
    field.kind === "list"
      ? make("select", {}, new Option("", ""), ...options)
      : make("input", { type: "text", maxLength: 40, spellcheck: false, autocapitalize: "off" });
  control.value = typed;
  const entry = make("span", { className: "entry" }, control, make("span", { className: "unit" }, field.unit));
  return make("div", { className: "field" }, make("label", {}, prompt, entry), remark);
}

function typedIn(row) {
  const controls = row.querySelectorAll("input[type=text], select, input:checked");
  return [...controls].map((control) => control.value).join(",");
}

function showScore() {
  byId("total").textContent = say("total", score());
  const buttons = problems.map((problem, at) => {
    const { best } = progress[at];
    const earned = best === null ? "" : ` · ${shown(best * problem.points)}/${shown(problem.points)}`;
    const button = make("button", { type: "button", onclick: () => goTo(at) }, `${at + 1}${earned}`);
    if (at === current) button.setAttribute("aria-current", "true");
    return button;
  });
  byId("problems").replaceChildren(...buttons);
}

function showProblem() {
  const { title, parts, tables } = variant();
  const asked = fields();
  const nodes = parts.map((part) => {
    const at = asked.indexOf(part);
    return at < 0 ? make("div", { innerHTML: texts[part] }) : fieldRow(part, at, progress[current].typed[at] || "");
  });
  const numeric = asked.some((field) => field.kind === "number");
  byId("title").textContent = `${current + 1}. ${title}`;
  byId("parts").replaceChildren(...nodes);
  byId("tables").innerHTML = texts[tables];
  byId("again").textContent = numeric ? words.again : words.again_theory;
  byId("verdict").textContent = "";
  byId("typing").hidden = !numeric;
  byId("next").hidden = current === problems.length - 1;
  byId("solution").hidden = true;
  showScore();
}

function goTo(at) {
  current = at;
  showProblem();
  byId("title").focus();
  save();
}

function showMark(row, mark) {
  row.className = `field ${mark ? mark.status : ""}`;
  row.querySelector(".remark").textContent = mark ? `${words[mark.status]} ${texts[mark.remark] || ""}`.trim() : "";
}

function check() {
  const own = progress[current];
  const asked = fields();
  const marks = rows().map((row, at) => judge(asked[at], typedIn(row)));
  // A slip of the keyboard does not use up the try, and gives nothing away.
  const unreadable = marks.some((mark) => mark.status === "unreadable");
  if (unreadable || marks.every((mark) => mark.status === "blank")) {
    rows().forEach((row, at) => showMark(row, marks[at].status === "unreadable" ? marks[at] : null));
    byId("verdict").textContent = unreadable ? words.mend : words.empty;
    return;
  }
  rows().forEach((row, at) => showMark(row, marks[at]));
  const most = asked.reduce((sum, field) => sum + field.points, 0);
  const points = marks.reduce((sum, mark, at) => sum + mark.share * asked[at].points, 0);
  byId("verdict").textContent = say(own.spent ? "not_counted" : "counted", { points, most });
  if (!own.spent) own.best = Math.max(own.best || 0, most ? Math.min(1, points / most) : 0);
  own.spent = true;
  showScore();
  save();
}

function solve() {
  progress[current].spent = true;
  byId("worked").innerHTML = texts[variant().solution];
  byId("solution").hidden = false;
  byId("solution").scrollIntoView({ block: "nearest" });
  save();
}

function again() {
  Object.assign(progress[current], { tries: progress[current].tries + 1, spent: false, typed: [] });
  goTo(current);
}

function leave() {
  save();
  store.finish();
}

for (const node of document.querySelectorAll("[data-words]")) node.textContent = words[node.dataset.words];
byId("problems").setAttribute("aria-label", words.problems);
byId("form").addEventListener("input", (event) => {
  progress[current].typed = rows().map(typedIn);
  showMark(event.target.closest(".field"), null);
});
// Enter in a box would spend the try on a half-filled form, so it moves on to the next box.
byId("parts").addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target.tagName !== "INPUT") return;
  event.preventDefault();
  const next = rows()[rows().indexOf(event.target.closest(".field")) + 1];
  (next ? next.querySelector("input, select") : byId("check")).focus();
});
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  check();
});
byId("solve").addEventListener("click", solve);
byId("again").addEventListener("click", again);
byId("next").addEventListener("click", () => goTo(current + 1));
window.addEventListener("pagehide", leave);

resume(store.saved);
showProblem();
save();
