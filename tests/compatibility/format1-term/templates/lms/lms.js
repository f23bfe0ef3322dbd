// Where progress is kept: in the LMS through its SCORM 1.2 API, or else in this browser.
"use strict";

const SUSPEND_LIMIT = 4096;

function findApi() {
  for (const start of [() => window, () => window.opener, () => window.top.opener]) {
    try {
      for (let frame = start(); frame; frame = frame.parent === frame ? null : frame.parent) {
        if (frame.API) return frame.API;
      }
    } catch (error) {
      // A window of another site cannot be looked into.
    }
  }
  return null;
}

function duration(milliseconds) {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

function lmsStore(api) {
  const opened = Date.now();
  const done = (reply) => String(reply) === "true";
  const set = (name, value) => done(api.LMSSetValue(`cmi.${name}`, String(value)));
  let finished = false;
  return {
    connected: true,
    student: String(api.LMSGetValue("cmi.core.student_id")),
    saved: String(api.LMSGetValue("cmi.suspend_data")),
    save(state, percent, status) {
      if (finished) return false;
      // Without "suspend", an LMS may begin afresh next time.
      const values = { suspend_data: state, "core.lesson_status": status, "core.exit": "suspend" };
      if (percent !== null) Object.assign(values, { "core.score.min": 0, "core.score.max": 100, "core.score.raw": percent });
      const taken = Object.entries(values).map(([name, value]) => set(name, value));
      return done(api.LMSCommit("")) && taken.every(Boolean);
    },
    finish() {
      if (finished) return;
      finished = true;
      set("core.session_time", duration(Date.now() - opened));
      api.LMSFinish("");
    },
  };
}

function browserStore(name) {
  const quietly = (action) => {
    try {
      return action();
    } catch (error) {
      return null; // Storage may be switched off; practice goes on without it.
    }
  };
  return {
    connected: false,
    student: "",
    saved: quietly(() => localStorage.getItem(name)),
    save(state) {
      quietly(() => localStorage.setItem(name, state));
      return true;
    },
    finish() {},
  };
}

function openStore(code) {
  const api = findApi();
  return api && String(api.LMSInitialize("")) === "true" ? lmsStore(api) : browserStore(`grader-${code}`);
}
