// A form's preview follows each change. See instructor/live_preview.html for the attributes.
"use strict";

function followChanges(form) {
  const PAUSE = 350;
  const panel = form.querySelector(".live-preview");
  const within = (root, selector) => [...root.querySelectorAll(selector)];
  let changes = 0;
  let isAsking = false;
  let mustReshape = false;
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
    const reply = await fetch(form.getAttribute("action") || location.href, { method: "POST", body });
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
      takeParts(fresh, mustReshape ? "[data-fresh], [data-reshaped]" : "[data-fresh]");
      takeFaults(fresh);
      mustReshape = false;
      numbers = "same";
    }
    panel.removeAttribute("aria-busy");
  }

  function takeParts(fresh, selector) {
    const focused = document.activeElement;
    const nameOf = (details) => details.dataset.part || details.id;
    for (const part of within(fresh, selector)) {
      const old = document.getElementById(part.id);
      if (!old || old.innerHTML === part.innerHTML) continue;
      const wasOpen = new Map(within(old, "details").filter(nameOf).map((details) => [nameOf(details), details.open]));
      old.innerHTML = part.innerHTML;
      for (const details of within(old, "details")) details.open = wasOpen.get(nameOf(details)) ?? details.open;
    }
    if (!focused.isConnected) document.getElementById(focused.id)?.focus({ preventScroll: true });
    showScriptedControls();
  }

  function takeFaults(fresh) {
    const isLoose = (fault) => !fault.closest("[data-fresh]");
    within(form, ".fault[id]").filter(isLoose).forEach((fault) => fault.remove());
    for (const twin of within(fresh, ":is(input, select, textarea)[id]")) {
      const control = document.getElementById(twin.id);
      if (!control) continue;
      for (const name of ["aria-invalid", "aria-describedby"]) {
        if (twin.hasAttribute(name)) control.setAttribute(name, twin.getAttribute(name));
        else control.removeAttribute(name);
      }
      const fault = fresh.ownerDocument.getElementById(`${twin.id}-fault`);
      if (fault && isLoose(fault)) (control.closest("label") || control).after(fault);
    }
  }

  function showScriptedControls() {
    within(form, "[data-without-script]").forEach((control) => (control.hidden = true));
    within(form, "[data-with-script]").forEach((control) => (control.hidden = false));
  }

  form.addEventListener("input", (event) => {
    const reshapes = event.target.matches("[data-reshapes]");
    mustReshape ||= reshapes;
    changed(reshapes ? 0 : PAUSE);
  });
  form.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (button?.dataset.insert) {
      event.preventDefault();
      const control = document.getElementById(button.dataset.into);
      control.setRangeText(button.dataset.insert, control.selectionStart, control.selectionEnd, "end");
      control.focus();
      control.dispatchEvent(new Event("input", { bubbles: true }));
    } else if (button?.name === "preview") {
      event.preventDefault();
      numbers = button.value;
      changed(0);
    }
  });
  showScriptedControls();
}

document.querySelectorAll("form[data-previewed]").forEach(followChanges);
