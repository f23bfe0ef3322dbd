// Keeps what was typed in a <form data-keep> across links, Back and reloading, until the server has taken it.
// The attribute's value tells apart the forms of one address. `kept_note` of controls.html says that input came back.
"use strict";

(() => {
  const SENT = "kept-form-sent";
  const arrival = performance.getEntriesByType("navigation")[0];
  const isRefusal = arrival?.responseStatus >= 400;

  // For this tab alone. A browser may forbid it.
  const store = {
    read(key) {
      try {
        return JSON.parse(sessionStorage.getItem(key));
      } catch {
        return null;
      }
    },
    write(key, value) {
      try {
        if (value) sessionStorage.setItem(key, JSON.stringify(value));
        else sessionStorage.removeItem(key);
      } catch {
        // The form works as it does without this script.
      }
    },
  };

  const isTick = (field) => field.type === "checkbox" || field.type === "radio";
  const valueOf = (field) => (isTick(field) ? field.checked : field.value);

  function loadedValue(field) {
    if (isTick(field)) return field.defaultChecked;
    if (!field.options) return field.defaultValue;
    return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value ?? "";
  }

  // Each with a key, as several fields may share a name.
  function fieldsOf(form) {
    const seen = {};
    return [...form.elements]
      .filter((field) => field.name && field.matches("textarea, select, input:not([type=hidden], [type=file], [type=password])"))
      .map((field) => {
        seen[field.name] = (seen[field.name] ?? 0) + 1;
        return [`${field.name} ${isTick(field) ? field.value : seen[field.name]}`, field];
      });
  }

  function restore(form, place) {
    const kept = store.read(place) ?? {};
    const lost = fieldsOf(form).filter(([key, field]) => key in kept && kept[key] !== loadedValue(field));
    if (!isRefusal) store.write(place, Object.fromEntries(lost.map(([key]) => [key, kept[key]])));
    for (const [key, field] of lost) {
      field[isTick(field) ? "checked" : "value"] = kept[key];
      for (let fold = field.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    }
    for (const note of form.querySelectorAll("[data-kept-note]")) note.hidden = !lost.length;
    for (const type of ["input", "change"]) lost[0]?.[1].dispatchEvent(new Event(type, { bubbles: true }));
  }

  // A chosen file cannot be put back, so a <form data-keep-files> is sent before a link is followed.
  function sendFilesBeforeLeaving(form, place) {
    addEventListener("click", async (event) => {
      const link = event.target.closest("a[href]");
      const hasFile = [...form.elements].some((field) => field.files?.length);
      if (!link || !hasFile || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      if (link.getAttribute("href").startsWith("#")) return;
      event.preventDefault();
      const sending = fetch(form.getAttribute("action") || location.href, { method: "POST", body: new FormData(form) });
      if ((await sending.catch(() => null))?.ok) store.write(place, null);
      location.assign(link.href);
    });
  }

  function keep(form) {
    const place = `kept-form ${location.pathname} ${form.dataset.keep}`;
    const remember = (event) => {
      const kept = store.read(place) ?? {};
      for (const [key, field] of fieldsOf(form)) {
        // A refused form comes back with the typed text as its own, and that text is still unsent.
        const isUnsent = valueOf(field) !== loadedValue(field) || (key in kept && isRefusal);
        if (isUnsent) kept[key] = valueOf(field);
        else delete kept[key];
      }
      store.write(place, kept);
      if (event.type === "submit" && !event.defaultPrevented) store.write(SENT, place);
    };
    restore(form, place);
    // On the window, so that the page's own script has had its say.
    for (const type of ["input", "change", "submit"]) {
      addEventListener(type, (event) => (event.target.form ?? event.target) === form && remember(event));
    }
    form.querySelector("[data-kept-note] button")?.addEventListener("click", () => {
      store.write(place, null);
      form.reset();
      location.reload();
    });
    if ("keepFiles" in form.dataset) sendFilesBeforeLeaving(form, place);
  }

  // This page is the reply to the form that was last sent, unless the user came back because there was none.
  const sent = store.read(SENT);
  if (sent && arrival?.type !== "back_forward" && !isRefusal) store.write(sent, null);
  store.write(SENT, null);
  addEventListener("DOMContentLoaded", () => document.querySelectorAll("form[data-keep]").forEach(keep));
})();
