// Finds room for the texts on a map.
/* global svg */
/* exported labeller */

/** Writes a text at the free spot that covers least, or leaves it out until zooming makes room. */
function labeller(layer, width, height) {
  const taken = [];
  const ruler = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(document.body).fontFamily;
  const free = box => box.x >= 0 && box.y >= 0 && box.x + box.w <= width && box.y + box.h <= height
    && !taken.some(t => box.x < t.x + t.w && t.x < box.x + box.w && box.y < t.y + t.h && t.y < box.y + box.h);
  return {
    reserve(at, radius) {
      if (at.x > 0 && at.y > 0 && at.x < width && at.y < height) {
        taken.push({ x: at.x - radius, y: at.y - radius, w: 2 * radius, h: 2 * radius });
      }
    },
    write(text, kind, size, at, gap, directions, avoid = []) {
      ruler.font = `600 ${size}px ${family}`;
      const w = ruler.measureText(text).width + 2;
      const h = size + 1;
      const covered = b => avoid.filter(p => p.x > b.x - 4 && p.x < b.x + w + 4 && p.y > b.y - 4 && p.y < b.y + h + 4).length;
      // A name touches its node with a corner or an edge. A figure keeps clear of its slanting link,
      // and of all others, to which it might seem to belong.
      const shiftOf = d => {
        const clear = (Math.abs(d.x) * w + Math.abs(d.y) * h) / 2;
        return kind === 'load' ? { x: d.x * clear, y: d.y * clear } : { x: Math.round(d.x) * w / 2, y: Math.round(d.y) * h / 2 };
      };
      const box = directions
        .map(d => ({ d, shift: shiftOf(d) }))
        .map(({ d, shift }) => ({ x: at.x + d.x * gap + shift.x - w / 2, y: at.y + d.y * gap + shift.y - h / 2, w, h }))
        .filter(b => free(b) && (kind !== 'load' || covered(b) === 0))
        .sort((a, b) => covered(a) - covered(b))[0];
      if (box) {
        taken.push(box);
        layer.append(svg('text', { class: kind, x: box.x + 1, y: box.y + size - 2, 'font-size': size }, text));
      }
    },
  };
}
