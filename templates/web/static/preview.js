// A form's preview follows each change. See instructor/live_preview.html for the attributes.
// It uses `all` and `address` of site.js.
"use strict";

function followChanges(form) {
  const PAUSE = 350;
  const panel = form.querySelector(".live-preview");
  let changes = 0;
  let isAsking = false;
  const shapeNow = () => all("select[data-reshapes], [data-reshapes] select", form).map((each) => each.value).join();
  let shape = shapeNow();
  let lastWritten;
  let numbers = "same";
  let timer;

  function changed(pause) {
    changes += 1;
    panel.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(renew, pause);
  }

  async function ask() {
    const body = new FormData(form);
    body.set("preview", numbers);
    const reply = await fetch(address(form), { method: "POST", body });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    return page.querySelector("[data-previewed]");
  }

  // One request at a time, and a reply counts only if nothing has changed since it was asked for.
  async function renew() {
    if (isAsking) return;
    isAsking = true;
    const asked = changes;
    const fresh = await ask().catch(() => null);
    isAsking = false;
    if (asked !== changes) return renew();
    panel.querySelector("[data-no-reply]").hidden = Boolean(fresh);
    if (fresh) {
      if (shape !== shapeNow()) reshape(fresh);
      takeParts(fresh, "[data-fresh]");
      takeFaults(fresh);
      numbers = "same";
    }
    panel.removeAttribute("aria-busy");
  }

  // The new controls count as typed over the old ones, so that unsent.js keeps them.
  function reshape(fresh) {
    const controls = () => all("[data-reshaped] :is(input, select, textarea)[id]", form);
    const before = new Map(controls().map((control) => [control.id, control]));
    takeParts(fresh, "[data-reshaped]");
    for (const control of controls().filter((each) => before.has(each.id))) {
      const old = before.get(control.id);
      const { value, checked } = control;
      if (control.options) {
        const loaded = [...(old.options ?? [])].find((option) => option.defaultSelected)?.value;
        for (const option of control.options) option.defaultSelected = option.value === loaded;
      } else if (control.type === "checkbox" || control.type === "radio") {
        Object.assign(control, { defaultChecked: old.defaultChecked, checked });
      } else {
        control.defaultValue = old.defaultValue;
      }
      control.value = value;
    }
    shape = shapeNow();
    form.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function takeParts(fresh, selector) {
    const focused = document.activeElement;
    const nameOf = (details) => details.dataset.part || details.id;
    for (const part of all(selector, fresh)) {
      const old = document.getElementById(part.id);
      if (!old || old.innerHTML === part.innerHTML) continue;
      const wasOpen = new Map(all("details", old).filter(nameOf).map((details) => [nameOf(details), details.open]));
      old.innerHTML = part.innerHTML;
      for (const details of all("details", old)) details.open = wasOpen.get(nameOf(details)) ?? details.open;
    }
    if (!focused.isConnected) document.getElementById(focused.id)?.focus({ preventScroll: true });
  }

  function takeFaults(fresh) {
    const isLoose = (fault) => !fault.closest("[data-fresh]");
    all(".fault[id]", form).filter(isLoose).forEach((fault) => fault.remove());
    for (const twin of all(":is(input, select, textarea)[id]", fresh)) {
      const control = document.getElementById(twin.id);
      if (!control) continue;
      for (const name of ["aria-invalid", "aria-describedby"]) {
        if (twin.hasAttribute(name)) control.setAttribute(name, twin.getAttribute(name));
        else control.removeAttribute(name);
      }
      const fault = fresh.ownerDocument.getElementById(`${twin.id}-fault`);
      if (!fault || !isLoose(fault)) continue;
      (control.closest("label") || control).after(fault);
      for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    }
  }

  form.addEventListener("input", () => changed(shape === shapeNow() ? PAUSE : 0));
  form.addEventListener("focusin", (event) => {
    if (event.target.matches("input, textarea")) lastWritten = event.target;
  });
  form.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (button?.dataset.insert) {
      event.preventDefault();
      const isElsewhere = lastWritten?.isConnected && lastWritten.closest("[data-takes-inserts]");
      const control = isElsewhere ? lastWritten : document.getElementById(button.dataset.into);
      control.setRangeText(button.dataset.insert, control.selectionStart, control.selectionEnd, "end");
      control.focus();
      control.dispatchEvent(new Event("input", { bubbles: true }));
    } else if (button?.name === "preview") {
      event.preventDefault();
      numbers = button.value;
      changed(0);
    }
  });
}

document.querySelectorAll("form[data-previewed]").forEach(followChanges);
