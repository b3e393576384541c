// Finds room for the texts on a map.
/* global svg */
/* exported COMPASS, labeller */

/** How far from its link, in pixels, a figure that must be shown looks for room. */
const CALLOUT_GAPS = [0, 14, 28, 44, 62];
const COMPASS = [0, 1, 2, 3, 4, 5, 6, 7].map(step => ({ x: Math.cos(step * Math.PI / 4), y: Math.sin(step * Math.PI / 4) }));

/** Writes a text at the free spot that covers least, or leaves it out until zooming makes room. */
function labeller(layer, width, height) {
  const taken = [];
  const ruler = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(document.body).fontFamily;
  const free = box => box.x >= 0 && box.y >= 0 && box.x + box.w <= width && box.y + box.h <= height
    && !taken.some(t => box.x < t.x + t.w && t.x < box.x + box.w && box.y < t.y + t.h && t.y < box.y + box.h);
  const covered = (b, points) => points.filter(p => p.x > b.x - 4 && p.x < b.x + b.w + 4 && p.y > b.y - 4 && p.y < b.y + b.h + 4).length;

  /** The places for a text on each of these sides of a point. */
  function boxes(text, size, at, gap, directions, isFigure) {
    ruler.font = `700 ${size}px ${family}`;
    const w = ruler.measureText(text).width + 2;
    const h = size + 1;
    return directions.map(d => {
      // A name touches its node with a corner or an edge. A figure keeps clear of its slanting link.
      const clear = (Math.abs(d.x) * w + Math.abs(d.y) * h) / 2;
      const shift = isFigure ? { x: d.x * clear, y: d.y * clear } : { x: Math.round(d.x) * w / 2, y: Math.round(d.y) * h / 2 };
      return { x: at.x + d.x * gap + shift.x - w / 2, y: at.y + d.y * gap + shift.y - h / 2, w, h, gap };
    });
  }

  function put(text, kind, size, box) {
    taken.push(box);
    layer.append(svg('text', { class: kind, x: box.x + 1, y: box.y + size - 2, 'font-size': size }, text));
  }

  return {
    reserve(at, radius) {
      if (at.x > 0 && at.y > 0 && at.x < width && at.y < height) {
        taken.push({ x: at.x - radius, y: at.y - radius, w: 2 * radius, h: 2 * radius });
      }
    },
    write(text, kind, size, at, gap, directions, avoid = []) {
      // A figure keeps clear of all other links, to which it might seem to belong.
      const box = boxes(text, size, at, gap, directions, kind === 'load')
        .filter(b => free(b) && (kind !== 'load' || covered(b, avoid) === 0))
        .sort((a, b) => covered(a, avoid) - covered(b, avoid))[0];
      if (box) put(text, kind, size, box);
    },
    /** Never leaves the text out. Where it must stand off, a line leads to it. */
    insist(text, kind, size, at, gap, directions, avoid) {
      const all = CALLOUT_GAPS.flatMap(more => boxes(text, size, at, gap + more, [...directions, ...COMPASS], true));
      const box = all.find(b => free(b) && covered(b, avoid) === 0) ?? all.find(free) ?? all[0];
      if (box.gap > gap) {
        const within = (value, from, span) => Math.min(from + span, Math.max(from, value));
        layer.prepend(svg('path', { class: 'leader', d: `M${at.x} ${at.y}L${within(at.x, box.x, box.w)} ${within(at.y, box.y, box.h)}` }));
      }
      put(text, kind, size, box);
    },
  };
}
