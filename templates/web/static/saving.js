// Saves a homework or a mock exam as it is typed. Without this script the Save button does the same.
"use strict";

(() => {
  const PAUSE = 800; // after the last key, in ms
  const LONGEST_PAUSE = 5000;
  const PATIENCE = 10000; // for a reply
  const RETRIES = [1000, 2000, 4000];
  const SLOW_RETRY = 30000;
  const tab = crypto.getRandomValues(new Uint32Array(4)).join("-");

  const within = (root, selector) => [...root.querySelectorAll(selector)];
  const isSame = (one = "", other = "") => one.trim() === other.trim();
  const differing = (mine, theirs) => Object.keys(mine).filter((label) => !isSame(mine[label], theirs[label]));

  // What the server has not confirmed waits in the browser, apart for each tab. A browser may forbid that.
  const unsent = {
    keep(draft, entry) {
      try {
        if (entry) localStorage.setItem(`unsent ${draft} ${tab}`, JSON.stringify({ ...entry, time: Date.now() }));
        else localStorage.removeItem(`unsent ${draft} ${tab}`);
        return true;
      } catch {
        return false;
      }
    },
    newestFirst(draft) {
      try {
        return Object.keys(localStorage)
          .filter((key) => key.startsWith(`unsent ${draft} `))
          .map((key) => ({ ...JSON.parse(localStorage.getItem(key)), forget: () => localStorage.removeItem(key) }))
          .sort((one, other) => other.time - one.time);
      } catch {
        return [];
      }
    },
  };

  // Ticks and pairs are joined as the server joins them. `asLoaded` gives what the server put in the page.
  function textOf(ask, asLoaded) {
    const box = ask.querySelector("textarea, .entry input");
    if (box) return asLoaded ? box.defaultValue : box.value;
    return within(ask, "input, option")
      .filter((one) => (asLoaded ? one.defaultChecked || one.defaultSelected : one.checked || one.selected))
      .map((one) => one.value)
      .filter(Boolean)
      .join(",");
  }

  function put(ask, text = "") {
    const box = ask.querySelector("textarea, .entry input");
    const isChosen = (one) => one.value === text || text.split(",").includes(one.value);
    if (box) box.value = text;
    for (const tick of within(ask, "fieldset input")) tick.checked = isChosen(tick);
    for (const list of within(ask, "select")) list.value = [...list.options].findLast(isChosen)?.value ?? "";
    tell(ask);
  }

  function tell(ask, echo) {
    const told = ask.querySelector(".told");
    if (told.textContent.trim() === (echo?.text ?? "")) return;
    told.replaceChildren();
    if (!echo) return;
    const line = told.appendChild(document.createElement("p"));
    line.className = echo.needs_mending ? "echo doubt" : "echo";
    line.textContent = echo.text;
  }

  class Saver {
    constructor(form) {
      this.form = form;
      this.address = form.getAttribute("action");
      this.asks = Object.fromEntries(within(form, "[data-label]").map((ask) => [ask.dataset.label, ask]));
      this.status = form.querySelector("#saving");
      this.refusal = form.querySelector("#refusal");
      this.question = form.querySelector("#asking");
      form.querySelector("#plain-asking").remove();
      form.elements.hand_in.hidden = false;
      this.confirmed = this.answers(true);
      this.revision = form.elements.revision.value;
      this.touched = new Set();
      this.queue = Promise.resolve();
      this.counter = this.failures = this.underWay = 0;
      this.listen();
      this.restore();
      if (form.dataset.seconds) this.runClock();
    }

    answers(asLoaded = false) {
      return Object.fromEntries(Object.entries(this.asks).map(([label, ask]) => [label, textOf(ask, asLoaded)]));
    }

    // A save whose reply was lost may have arrived, so even a return to the confirmed text must be sent.
    get isUnsent() {
      return this.failures > 0 || this.changed.length > 0;
    }

    get changed() {
      return differing(this.answers(), this.confirmed);
    }

    // The answers that this window has a say in: not those that it only loaded, nor a blank that it saved long ago.
    get own() {
      const now = this.answers();
      return [...this.changed, ...[...this.touched].filter((label) => now[label].trim())];
    }

    listen() {
      this.form.addEventListener("input", (event) => {
        const ask = event.target.closest("[data-label]");
        tell(ask);
        this.touched.add(ask.dataset.label);
        this.question.hidden = true;
        this.typed();
      });
      this.form.addEventListener("submit", (event) => {
        event.preventDefault();
        this.press(event.submitter);
      });
      this.form.addEventListener("click", (event) => {
        if (event.target.closest("[data-discard]")) this.leave();
        if (event.target.closest("[data-not-yet]")) this.closeQuestion();
        if (event.target.closest("[data-yes]")) this.handIn();
      });
      addEventListener("online", () => this.isUnsent && this.save());
      document.addEventListener("visibilitychange", () => document.hidden && this.isUnsent && this.save());
      addEventListener("beforeunload", (event) => {
        if (!this.isLeaving && this.changed.length && (this.failures || !this.isKept)) event.preventDefault();
      });
    }

    async press(button) {
      if (button?.name === "hand_in") return this.ask();
      if (button?.name === "overwrite") this.merge(button.value);
      const isSaved = await this.save();
      if (isSaved && button?.dataset.then) location.assign(button.dataset.then);
      if (!isSaved && this.refusal.childElementCount) this.refusal.focus();
    }

    typed() {
      this.remember();
      if (!this.failures && !this.refusal.childElementCount) this.say("saving");
      this.firstKey ??= Date.now();
      const isUrgent = this.end - Date.now() < LONGEST_PAUSE;
      this.saveAfter(isUrgent ? 0 : Math.min(PAUSE, this.firstKey + LONGEST_PAUSE - Date.now()));
    }

    saveAfter(wait) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => (this.underWay ? this.saveAfter(PAUSE / 4) : this.save()), wait);
    }

    remember() {
      const now = this.answers();
      const texts = Object.fromEntries(this.changed.map((label) => [label, now[label]]));
      const entry = this.changed.length ? { texts, before: this.confirmed, revision: this.revision } : null;
      this.isKept = unsent.keep(this.form.dataset.draft, this.isLeaving ? null : entry);
    }

    restore() {
      for (const entry of unsent.newestFirst(this.form.dataset.draft)) {
        const labels = differing(entry.texts, this.confirmed).filter((label) => label in this.asks);
        for (const label of labels) put(this.asks[label], entry.texts[label]);
        // Where another window has written since, the old revision makes the server offer the choice.
        if (labels.some((label) => !isSame(entry.before[label], this.confirmed[label]))) this.revision = entry.revision;
        entry.forget();
        if (labels.length) break;
      }
      if (this.changed.length) this.typed();
    }

    // One request at a time, so that they arrive in order. It gives whether the server took the answers.
    save(isHandIn = false) {
      clearTimeout(this.timer);
      this.firstKey = null;
      this.underWay += 1;
      this.queue = this.queue.then(() => this.send(isHandIn)).finally(() => (this.underWay -= 1));
      return this.queue;
    }

    async send(isHandIn) {
      if (this.isLeaving) return false;
      const sent = this.answers();
      const body = new URLSearchParams(new FormData(this.form));
      const stamp = { quietly: 1, tab, counter: ++this.counter, revision: this.revision };
      for (const [name, value] of Object.entries(stamp)) body.set(name, value);
      if (isHandIn) body.set("hand_in", 1);
      let reply, told;
      try {
        // A request that outlives its page may hold only 64 kB.
        const keepalive = document.hidden && body.toString().length < 60000;
        reply = await fetch(this.address, { method: "POST", body, keepalive, signal: AbortSignal.timeout?.(PATIENCE) });
        if (!reply.ok && reply.status !== 409) throw new Error(reply.status);
        told = reply.status === 204 ? {} : await reply.json();
      } catch {
        this.failed(reply);
        return false;
      }
      this.failures = 0;
      if (reply.ok) this.taken(sent, told, isHandIn);
      else this.refused(told);
      return reply.ok;
    }

    taken(sent, told, isHandIn) {
      this.confirmed = sent;
      this.isOver = false;
      this.revision = told.revision ?? this.revision;
      this.remember();
      if (isHandIn) return this.reload();
      this.refusal.replaceChildren();
      const changed = this.changed;
      for (const [label, ask] of Object.entries(this.asks)) if (!changed.includes(label)) tell(ask, told.echoes?.[label]);
      if (told.seconds != null) this.end = Date.now() + 1000 * told.seconds;
      const lateness = this.form.querySelector("#lateness");
      if (lateness) lateness.textContent = told.lateness;
      if (changed.length) this.typed();
      else this.say("saved");
    }

    failed(reply) {
      const isRejected = reply?.status >= 400 && reply.status < 500;
      this.say(isRejected ? "rejected" : "offline");
      this.saveAfter(isRejected ? SLOW_RETRY : (RETRIES[this.failures] ?? RETRIES.at(-1)));
      this.failures += 1;
    }

    refused(told) {
      const mine = this.answers();
      const wouldLose = this.changed.some((label) => !isSame(mine[label], told.answers[label]));
      this.isOver = told.kind === "over";
      if (this.isOver && !wouldLose) return this.leave();
      this.theirs = told.answers;
      if (this.shown !== told.notice || !this.refusal.childElementCount) this.refusal.innerHTML = this.shown = told.notice;
      const own = this.own.map((label) => this.asks[label].dataset.printed);
      for (const head of within(this.refusal, "tbody th")) head.parentElement.hidden = !own.includes(head.textContent);
      for (const table of within(this.refusal, "table")) table.hidden = !table.querySelector("tbody tr:not([hidden])");
      this.say(told.kind);
    }

    // What was typed here stands, and every other answer becomes the saved one.
    merge(revision) {
      const own = this.own;
      for (const [label, ask] of Object.entries(this.theirs ? this.asks : {})) {
        if (!own.includes(label)) put(ask, this.theirs[label]);
      }
      this.confirmed = this.theirs ?? this.confirmed;
      this.revision = revision;
    }

    ask() {
      const blank = Object.values(this.asks).filter((ask) => !textOf(ask).trim());
      const unclear = Object.values(this.asks).filter((ask) => ask.querySelector(".echo.doubt"));
      for (const [name, asks] of Object.entries({ blank, unclear })) {
        const line = this.question.querySelector(`[data-${name}]`);
        line.hidden = !asks.length;
        line.querySelector("b").textContent = asks.map((ask) => ask.dataset.printed).join(", ");
      }
      this.question.querySelector("[role=alert]").hidden = true;
      this.question.hidden = false;
      this.question.querySelector("[data-not-yet]").focus();
    }

    closeQuestion() {
      this.question.hidden = true;
      this.form.elements.hand_in.focus();
    }

    // A hand-in that failed is never repeated unasked, as the student may have gone back to work.
    async handIn() {
      // Whatever were typed now would not be in the hand-in.
      for (const ask of Object.values(this.asks)) ask.inert = true;
      const isTaken = await this.save(true);
      if (isTaken || this.isLeaving) return;
      for (const ask of Object.values(this.asks)) ask.inert = false;
      this.question.querySelector("[role=alert]").hidden = false;
      if (this.failures) return;
      this.question.hidden = true;
      this.refusal.focus();
    }

    // The server keeps the time. At the end this only asks it, and it may answer with an extension.
    runClock() {
      const timer = this.form.querySelector("[role=timer]");
      const two = (number) => String(number).padStart(2, "0");
      let asked = 0;
      this.end = Date.now() + 1000 * this.form.dataset.seconds;
      setInterval(() => {
        const left = Math.max(0, Math.ceil((this.end - Date.now()) / 1000));
        timer.textContent = `${Math.floor(left / 3600)}:${two(Math.floor(left / 60) % 60)}:${two(left % 60)}`;
        if (left || this.isOver || this.underWay || this.failures || Date.now() - asked < 2000) return;
        asked = Date.now();
        this.save("handInAtEnd" in this.form.dataset);
      }, 250);
    }

    say(state) {
      this.status.className = state;
      if (this.status.textContent !== this.status.dataset[state]) this.status.textContent = this.status.dataset[state];
    }

    leave() {
      unsent.keep(this.form.dataset.draft, null);
      this.reload();
    }

    reload() {
      this.isLeaving = true;
      scrollTo(0, 0);
      // With an anchor in the address, going to the same page would not load it.
      history.replaceState(null, "", this.address);
      location.reload();
    }
  }

  // When the work is over, the student must still learn what never reached the server.
  function showUnsent(box) {
    const received = JSON.parse(box.dataset.received);
    const printed = JSON.parse(box.dataset.labels);
    const ticks = JSON.parse(box.dataset.ticks);
    const asTicked = (text, words) => (words ? (words[text] ?? text.split(",").map((one) => words[one] ?? one).join(",")) : text);
    const entries = unsent.newestFirst(box.dataset.unsent);
    for (const entry of entries) {
      const labels = differing(entry.texts, received);
      if (!labels.length) entry.forget();
      for (const label of labels) {
        const row = box.querySelector("ul").appendChild(document.createElement("li"));
        row.textContent = `${printed[label]}: ${asTicked(entry.texts[label], ticks[label]) || "–"}`;
        box.hidden = false;
      }
    }
    box.querySelector("button").addEventListener("click", () => {
      for (const entry of entries) entry.forget();
      box.hidden = true;
    });
  }

  for (const form of within(document, "form[data-draft]")) new Saver(form);
  within(document, "[data-unsent]").forEach(showUnsent);
  for (const button of within(document, "[data-print]")) {
    button.hidden = false;
    button.addEventListener("click", () => print());
  }
})();
