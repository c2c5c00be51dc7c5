// Links each objection in the list to its line in the picture.

const frame = document.getElementById("frame");
const viewport = createViewport(frame);
document.getElementById("closer").addEventListener("click", () => viewport.zoom(1.4));
document.getElementById("further").addEventListener("click", () => viewport.zoom(1 / 1.4));
document.getElementById("fit").addEventListener("click", () => viewport.fit());

document.querySelector("main").addEventListener("click", (event) => {
  const rank = event.target.closest("[data-rank]")?.dataset.rank;
  if (!rank) return;
  for (const element of document.querySelectorAll("[data-rank]")) {
    element.classList.toggle("chosen", element.dataset.rank === rank);
  }
  const line = frame.querySelector(".edge.chosen");
  if (line) viewport.reveal([line]);
  document.querySelector("li.chosen")?.scrollIntoView({ block: "nearest" });
});
