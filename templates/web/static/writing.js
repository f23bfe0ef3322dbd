// The form for writing a problem. Each preview also keeps the draft, so only the last keystrokes need care here.
"use strict";

(() => {
  const form = document.querySelector("form.writing");
  const picture = form.elements.picture;
  let isSent = false;

  form.addEventListener("submit", () => (isSent = true));
  addEventListener("pagehide", () => {
    if (isSent || !form.querySelector('[aria-busy="true"]')) return;
    const body = new FormData(form);
    body.set("leaving", "yes");
    navigator.sendBeacon(form.getAttribute("action"), body);
  });
  // A picture is sent once, and not again with each preview.
  picture.addEventListener("input", (event) => event.stopPropagation());
  picture.addEventListener("change", () => form.querySelector('[value="upload:picture"]').click());
  // A new row is ready for typing.
  [...form.querySelectorAll(".row[autofocus] input")].find((input) => input.offsetParent)?.focus();
})();
