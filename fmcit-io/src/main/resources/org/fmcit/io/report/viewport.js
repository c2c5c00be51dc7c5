// Moves and zooms the picture by changing its viewBox.

function createViewport(frame) {
  const picture = frame.querySelector("svg");
  const whole = { x: 0, y: 0, width: picture.viewBox.baseVal.width, height: picture.viewBox.baseVal.height };
  const view = { x: 0, y: 0, scale: 1 };
  let dragged = false;

  function draw() {
    const width = frame.clientWidth / view.scale;
    const height = frame.clientHeight / view.scale;
    picture.setAttribute("viewBox", `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
  }

  function scaleToHold(box, margin) {
    return Math.min(frame.clientWidth / (box.width + margin), frame.clientHeight / (box.height + margin));
  }

  function show(box, scale) {
    Object.assign(view, { x: box.x + box.width / 2, y: box.y + box.height / 2, scale });
    draw();
  }

  function fit() {
    show(whole, Math.min(1.5, scaleToHold(whole, 0)));
  }

  // Comes close enough to read these elements, unless they are already legible and in sight.
  function reveal(elements) {
    const boxes = elements.map((element) => element.getBBox());
    const x = Math.min(...boxes.map((box) => box.x));
    const y = Math.min(...boxes.map((box) => box.y));
    const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
    const seen = picture.viewBox.baseVal;
    const inSight = x >= seen.x && y >= seen.y && x + width <= seen.x + seen.width && y + height <= seen.y + seen.height;
    const box = { x, y, width, height };
    if (!inSight || view.scale < 0.8) show(box, Math.min(1.1, scaleToHold(box, 80)));
  }

  // The point dx, dy pixels from the middle of the frame stays where it is.
  function zoom(factor, dx = 0, dy = 0) {
    const scale = Math.min(6, Math.max(Math.min(1, scaleToHold(whole, 0)) / 2, view.scale * factor));
    view.x += dx / view.scale - dx / scale;
    view.y += dy / view.scale - dy / scale;
    view.scale = scale;
    draw();
  }

  function move(dx, dy) {
    view.x -= dx / view.scale;
    view.y -= dy / view.scale;
    draw();
  }

  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top, width, height } = frame.getBoundingClientRect();
    const factor = Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 120);
    zoom(factor, event.clientX - left - width / 2, event.clientY - top - height / 2);
  }, { passive: false });

  let last = null;
  frame.addEventListener("pointerdown", (event) => {
    last = event.button === 0 && event.isPrimary ? event : null;
    dragged = false;
  });
  window.addEventListener("pointermove", (event) => {
    if (!last || !event.isPrimary) return;
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    dragged ||= Math.hypot(dx, dy) > 4;
    if (dragged) {
      move(dx, dy);
      last = event;
    }
  });
  for (const end of ["pointerup", "pointercancel"]) window.addEventListener(end, () => (last = null));
  frame.addEventListener("click", (event) => {
    if (dragged) event.stopImmediatePropagation();
    dragged = false;
  }, { capture: true });

  const keys = {
    ArrowLeft: () => move(60, 0),
    ArrowRight: () => move(-60, 0),
    ArrowUp: () => move(0, 60),
    ArrowDown: () => move(0, -60),
    "+": () => zoom(1.4),
    "=": () => zoom(1.4),
    "-": () => zoom(1 / 1.4),
    0: fit,
  };
  frame.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  });

  new ResizeObserver(draw).observe(frame);
  fit();
  return { fit, zoom, reveal };
}
