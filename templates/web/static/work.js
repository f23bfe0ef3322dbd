// Zooming and turning the pictures of what a student handed in.
"use strict";

const work = document.getElementById("work");

function zoom(steps) {
  const level = Math.min(8, Math.max(-2, Number(sessionStorage.zoom ?? 0) + steps));
  sessionStorage.zoom = level;
  work.style.setProperty("--zoom", 1.25 ** level);
}

function rotate(figure) {
  const image = figure?.querySelector("img");
  if (!image) return;
  const url = new URL(image.src);
  url.searchParams.set("turn", (Number(url.searchParams.get("turn")) + 1) % 4);
  image.src = figure.querySelector("a").href = url;
}

for (const button of document.querySelectorAll("[data-zoom]")) {
  button.addEventListener("click", () => zoom(Number(button.dataset.zoom)));
}
for (const link of document.querySelectorAll("[data-turn]")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    rotate(link.closest("figure"));
  });
}
if (work) zoom(0);
