// Judges one answer against the outcomes of its field: [interval or word, share of the points, remark].
"use strict";

const NUMERAL = /^([-+]?) ?(\d[\d., ]*|[.,]\d+) ?(?:[eEεΕ]([-+]?\d+)|[*x×χ·] ?10 ?\^ ?\(?([-+]?\d+)\)?)?$/;

// A unit however it is typed: N/mm², n/mm^2 and MPa are one; so are N·m and Nm.
function unitKey(unit) {
  const key = unit.normalize("NFKC").toLowerCase().replace(/[\s^*·⋅.]/g, "").replace("μ", "u");
  return { mpa: "n/mm2", deg: "°" }[key] || key;
}

// Every number that the text can mean: 1.250 is one and a quarter, or else 1250.
function readings(text, unit) {
  const tidy = text.replace(/[−–]/g, "-").replace(/\s+/g, " ").trim();
  for (let end = tidy.length; end > 0; end--) {
    const found = NUMERAL.exec(tidy.slice(0, end).trim());
    if (!found || (end < tidy.length && unitKey(tidy.slice(end)) !== unitKey(unit))) continue;
    const digits = found[2].trim();
    const plain = /^(\d*)(?:[.,](\d*))?$/.exec(digits);
    const grouped = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
    const splits = [plain && [plain[1], plain[2]], grouped && [grouped[1].replace(/\D/g, ""), grouped[3]]];
    const power = found[3] || found[4] || 0;
    return splits.filter(Boolean).map(([whole, part]) => Number(`${found[1]}${whole}.${part || 0}e${power}`));
  }
  return [];
}

function fittingOutcome(field, typed) {
  if (field.kind === "number") {
    const values = readings(typed, field.unit);
    return field.outcomes.find(([[low, high]]) => values.some((value) => low <= value && value <= high));
  }
  if (field.kind !== "word") return field.outcomes.find(([name]) => name === typed);
  const spelt = (word) => (field.cased ? word : word.toUpperCase()).replace(/\s/g, "").replace("*", "X");
  return field.outcomes.find(([word]) => spelt(word) === spelt(typed));
}

// Several ticks come as "A,C".
function judge(field, typed) {
  if (!typed.trim()) return { status: "blank", share: 0 };
  if (field.kind === "number" && !readings(typed, field.unit).length) return { status: "unreadable", share: 0 };
  let share, remark;
  if (field.kind === "multiple") {
    const ticks = typed.split(",").map((tick) => (fittingOutcome(field, tick) ? 1 : -1));
    share = Math.max(0, ticks.reduce((sum, tick) => sum + tick)) / field.outcomes.length;
  } else {
    [, share, remark] = fittingOutcome(field, typed) || [null, 0];
  }
  return { status: share === 1 ? "right" : share > 0 ? "partly" : "wrong", share, remark };
}
