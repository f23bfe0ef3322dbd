// Without this script, the instructor presses the form's button.
"use strict";

document.querySelector("[data-send-now]")?.submit();
