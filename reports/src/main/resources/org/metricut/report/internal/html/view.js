// Which part of the network the maps show, and the pointer and keys that move it.
/* global byId, chosen, compared, data, largest, nodeIndex */
/* exported createView */

const ZOOM_STEP = 1.5;
/** In pixels. */
const PAN_STEP = 60;
const PAN_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The maps share one view. It calls `draw` when it has moved, and `onChoose` with a clicked link. */
function createView(canvases, draw, onChoose) {
  const extent = { x: largest(data.nodes.map(node => node.x)), y: largest(data.nodes.map(node => node.y)) };
  const whole = { x: extent.x / 2, y: extent.y / 2, zoom: 1 };
  const view = { ...whole };
  let printing = false;

  /** Paper has no size that a script could measure in time, so a drawing of fixed size is scaled to it. */
  function frame() {
    const paper = { width: compared ? 660 : 1200, height: 720 };
    const { width, height } = printing ? paper : byId('map').getBoundingClientRect();
    const fit = Math.min((width - 100) / (extent.x || 1e-9), (height - 56) / (extent.y || 1e-9), 2000);
    const scale = Math.max(fit, 50) * view.zoom;
    const place = at => ({ x: width / 2 + (at.x - view.x) * scale, y: height / 2 + (at.y - view.y) * scale });
    const holds = at => at.x > 0 && at.y > 0 && at.x < width && at.y < height;
    return { width, height, scale, place, holds };
  }

  function middleOf(index) {
    const [a, b] = [data.links[index].source, data.links[index].target].map(id => data.nodes[nodeIndex.get(id)]);
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  }

  function shows(index) {
    const { place, holds } = frame();
    return holds(place(middleOf(index)));
  }

  function pan(dx, dy) {
    const { scale } = frame();
    view.x += dx / scale;
    view.y += dy / scale;
    draw();
  }

  /** Zooms while the point at this offset from the middle stays put. */
  function zoom(factor, dx = 0, dy = 0) {
    const before = frame().scale;
    view.zoom = Math.min(200, Math.max(0.5, view.zoom * factor));
    const shift = frame().scale / before - 1;
    pan(dx * shift, dy * shift);
  }

  /** On the chosen link, unless the reader has moved away from it. */
  function zoomIn() {
    if (chosen.link !== null && shows(chosen.link)) Object.assign(view, middleOf(chosen.link));
    zoom(ZOOM_STEP);
  }

  const zoomOut = () => zoom(1 / ZOOM_STEP);

  function fit() {
    Object.assign(view, whole);
    draw();
  }

  function listenToPointer(canvas) {
    let drag = null;
    canvas.addEventListener('pointerdown', event => {
      if (event.button !== 0) return;
      drag = { x: event.clientX, y: event.clientY, moved: false, link: event.target.closest('.link')?.dataset.link };
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', event => {
      if (!drag || !(drag.moved || Math.hypot(event.clientX - drag.x, event.clientY - drag.y) > 4)) return;
      pan(drag.x - event.clientX, drag.y - event.clientY);
      drag = { x: event.clientX, y: event.clientY, moved: true };
    });
    canvas.addEventListener('pointerup', () => {
      if (drag && !drag.moved) onChoose(drag.link === undefined ? null : Number(drag.link));
      drag = null;
    });
    canvas.addEventListener('pointercancel', () => { drag = null; });
    canvas.addEventListener('wheel', event => {
      // The maps span the page, so a plain wheel must still scroll it. A pinch comes with ctrlKey.
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const box = canvas.getBoundingClientRect();
      const pixels = event.deltaMode === 0 ? event.deltaY : 30 * event.deltaY;
      zoom(Math.exp(-pixels / 400), event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2);
    }, { passive: false });
  }

  function onKey(event) {
    const step = PAN_KEYS[event.key];
    const action = step ? () => pan(PAN_STEP * step[0], PAN_STEP * step[1]) : { '+': zoomIn, '=': zoomIn, '-': zoomOut, 0: fit }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  canvases.forEach(listenToPointer);
  canvases.forEach(canvas => canvas.addEventListener('keydown', onKey));
  byId('zoom-in').addEventListener('click', zoomIn);
  byId('zoom-out').addEventListener('click', zoomOut);
  byId('zoom-fit').addEventListener('click', fit);
  addEventListener('resize', draw);
  addEventListener('beforeprint', () => { printing = true; draw(); });
  addEventListener('afterprint', () => { printing = false; draw(); });
  return {
    frame,
    /** Brings a link into view, if it is not. */
    follow(index) {
      if (shows(index)) return;
      Object.assign(view, middleOf(index));
      draw();
    },
  };
}
