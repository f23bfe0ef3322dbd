// Typing in a paper: Enter moves to the next field, and each answer's reading shows below it.
"use strict";

(() => {
  const form = document.getElementById("typing");
  const fields = [...form.querySelectorAll(".whose input, .ask input")];
  const onward = document.getElementById("onward");
  const echoes = [...form.querySelectorAll(".echo")];
  let timer;
  let latest = 0;

  async function showReadings() {
    const turn = ++latest;
    const reply = await fetch(form.dataset.echo, { method: "POST", body: new URLSearchParams(new FormData(form)) });
    const told = await reply.json();
    if (turn !== latest) return;
    for (const echo of echoes) {
      const { text = "", needs_mending = false } = told[echo.dataset.label] ?? {};
      if (echo.textContent !== text) echo.textContent = text;
      echo.classList.toggle("doubt", needs_mending);
    }
  }

  form.addEventListener("input", (event) => {
    if (!echoes.length || !fields.includes(event.target)) return;
    // A reading must not stand below a text that it is not of.
    latest++;
    event.target.closest(".ask")?.querySelector(".echo").replaceChildren();
    clearTimeout(timer);
    timer = setTimeout(() => showReadings().catch(() => {}), 250);
  });

  form.addEventListener("keydown", (event) => {
    const at = fields.indexOf(event.target);
    const isEnter = event.key === "Enter" && !event.isComposing;
    if (isEnter && event.repeat) return event.preventDefault();
    if (isEnter && event.target.name === "find") {
      event.preventDefault();
      return event.target.value.trim() ? form.requestSubmit(document.getElementById("go")) : fields[0]?.focus();
    }
    const step = isEnter ? (event.shiftKey ? -1 : 1) : { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (at < 0 || !step || at + step < 0) return;
    event.preventDefault();
    // After the last answer the button waits for one more Enter, so that its reading can be seen.
    const isDone = isEnter && (event.ctrlKey || event.metaKey || (!echoes.length && !fields[at + step]));
    if (isDone) return form.requestSubmit(onward);
    const next = fields[at + step] ?? onward;
    next.focus();
    next.select?.();
  });
})();
