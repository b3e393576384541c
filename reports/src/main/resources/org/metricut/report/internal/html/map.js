// The maps of today's network and of the planned one, which pan and zoom together. They are drawn
// in screen units, so that zooming spreads nodes without thickening anything.

/** How today's map draws a link, if it is there. */
function todayLook(link) {
  const capacity = link.installedCapacity;
  return capacity === 0 ? null : { capacity, colour: IDLE, kind: null, text: amount(capacity), tip: rate(amount(capacity)) };
}

/** How the planned map draws a link: in the colour of its load, or of what changes. */
function plannedLook(link, index) {
  const state = stateOf(index);
  const blamed = !routed && data.bottleneck.includes(link.id);
  const change = state.order?.change ?? null;
  const look = {
    capacity: state.capacity,
    dashes: state.down ? '6 4' : state.capacity > 0 ? 'none' : '2 4',
    kind: state.down ? 'down' : state.over || blamed ? 'over' : change,
    tip: `${traffic(state.load)} of ${rate(amount(state.capacity))}`,
  };
  return chosen.loads
    ? { ...look, colour: blamed ? OVERLOAD : state.colour, text: !state.idle && state.load > 0 ? state.useText : '' }
    : { ...look, colour: CHANGES[change]?.colour ?? UNCHANGED, pattern: change, text: state.capacity > 0 ? amount(state.capacity) : '' };
}

function createMaps(onChoose) {
  const canvases = compared ? [byId('today'), byId('map')] : [byId('map')];
  const nodeIndex = new Map(data.nodes.map((node, index) => [node.id, index]));
  const extent = { x: largest(data.nodes.map(node => node.x)), y: largest(data.nodes.map(node => node.y)) };
  const widest = mostCapacity();
  const view = { x: extent.x / 2, y: extent.y / 2, zoom: 1 };
  let printing = false;

  // Links between the same two nodes each get a lane of their own.
  const bundles = new Map();
  const edges = data.links.map((link, index) => {
    const from = nodeIndex.get(link.source);
    const to = nodeIndex.get(link.target);
    const key = Math.min(from, to) + ' ' + Math.max(from, to);
    if (!bundles.has(key)) bundles.set(key, []);
    const bundle = bundles.get(key);
    return { link, index, from, to, bundle, lane: bundle.push(index) - 1 };
  });
  const weight = data.nodes.map(() => 0);
  for (const { link, from, to } of edges) {
    weight[from] += link.capacity;
    weight[to] += link.capacity;
  }
  const byWeight = data.nodes.map((_, index) => index).sort((a, b) => weight[b] - weight[a]);

  /** Paper has no size that a script could measure in time, so a drawing of fixed size is scaled to it. */
  function frame() {
    const paper = { width: compared ? 660 : 1200, height: 720 };
    const { width, height } = printing ? paper : byId('map').getBoundingClientRect();
    const fit = Math.min((width - 100) / (extent.x || 1e-9), (height - 56) / (extent.y || 1e-9), 2000);
    return { width, height, scale: Math.max(fit, 50) * view.zoom };
  }

  /** The curve of a link, the point at a fraction of the way along it, and the sides open to a label. */
  function curve(edge, places, spacing) {
    const a = places[edge.from];
    const b = places[edge.to];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const side = edge.from < edge.to ? 1 : -1;
    const normal = { x: side * (a.y - b.y) / length, y: side * (b.x - a.x) / length };
    const bend = 2 * spacing * (edge.lane - (edge.bundle.length - 1) / 2);
    const c = { x: (a.x + b.x) / 2 + bend * normal.x, y: (a.y + b.y) / 2 + bend * normal.y };
    const along = (t, axis) => (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * c[axis] + t * t * b[axis];
    return {
      d: `M${a.x} ${a.y}Q${c.x} ${c.y} ${b.x} ${b.y}`,
      at: t => ({ x: along(t, 'x'), y: along(t, 'y') }),
      angle: Math.atan2(b.y - a.y, b.x - a.x) * 180 / Math.PI,
      length,
      sides: (bend ? [Math.sign(bend)] : [1, -1]).map(sign => ({ x: sign * normal.x, y: sign * normal.y })),
    };
  }

  /** The eight sides of a node, those furthest from its links first. */
  function openSides(index, places) {
    const angles = edges.filter(edge => edge.from === index || edge.to === index)
      .map(edge => places[edge.from + edge.to - index])
      .map(other => Math.atan2(other.y - places[index].y, other.x - places[index].x));
    const crowding = side => angles.reduce((most, angle) => Math.max(most, Math.cos(angle - side)), -1);
    return [0, 1, 2, 3, 4, 5, 6, 7].map(step => step * Math.PI / 4)
      .sort((a, b) => crowding(a) - crowding(b))
      .map(side => ({ x: Math.cos(side), y: Math.sin(side) }));
  }

  function drawOn(canvas, { width, height, scale }) {
    const planned = canvas.id === 'map';
    const places = data.nodes.map(node => ({
      x: width / 2 + (node.x - view.x) * scale,
      y: height / 2 + (node.y - view.y) * scale,
    }));
    // Symbols shrink where many nodes share the screen.
    const room = Math.min(1, Math.max(0.4, scale / Math.sqrt(data.nodes.length) / 110));
    const radius = 5 * room + 0.7;
    const [lines, changedLines, marks, dots, texts] = [svg('g'), svg('g'), svg('g', { class: 'mark' }), svg('g'), svg('g')];
    const labels = labeller(texts, width, height);
    const figures = [];
    const inked = [];
    const inView = at => at.x > 0 && at.y > 0 && at.x < width && at.y < height;
    const onLinks = data.nodes.map(() => []);
    const put = (shape, at, turn = 0) =>
      marks.append(svg('g', { transform: `translate(${at.x} ${at.y}) rotate(${turn})` }, shape));

    for (const edge of edges) {
      const { link, index } = edge;
      const look = planned ? plannedLook(link, index) : todayLook(link);
      if (look === null) continue;
      const path = curve(edge, places, 19 * room);
      const thickness = look.capacity > 0 ? 1.3 + 9 * room * look.capacity / widest : 1.2;
      (look.pattern ? changedLines : lines).append(
        svg('g', { class: index === chosen.link ? 'link chosen' : 'link', 'data-link': index },
          svg('title', {}, `${link.id}: ${link.source} – ${link.target}, ${look.tip}`),
          svg('path', { class: 'reach', d: path.d, 'stroke-width': thickness + 9 }),
          ...strokes(path.d, look, thickness)));
      for (let step = 6; step < Math.min(90, path.length); step += 6) {
        onLinks[edge.from].push(path.at(step / path.length));
        onLinks[edge.to].push(path.at(1 - step / path.length));
      }
      const middle = path.at(0.5);
      const isChange = look.kind in CHANGES;
      // On a crowded map of loads, these marks would hide the colours.
      const kind = isChange && chosen.loads && room < (compared ? 0.6 : 1) ? null : look.kind;
      const size = isChange ? Math.min((look.kind === 'UPGRADE' ? 5.5 : 7) * room + 0.5, path.length / 6) : Math.max(5, 7 * room);
      if (kind) {
        put(mark(kind, size), middle);
        labels.reserve(middle, size);
      }
      if (data.directed) {
        const arrow = svg('path', { d: 'M5 0L-4-4V4Z', fill: look.colour, transform: `scale(${0.5 + thickness / 5})` });
        put(arrow, path.at(0.72), path.angle);
      }
      if (room <= 0.7) continue;
      const steps = Math.min(150, Math.ceil(path.length / 10));
      for (let step = 1; step < steps; step++) {
        const at = path.at(step / steps);
        if (inView(at) && look.capacity > 0) inked.push({ ...at, index });
      }
      if (look.text && path.length > 60 && inView(middle)) {
        figures.push({ index, text: look.text, middle, sides: path.sides, gap: Math.max(kind ? size * 1.45 : 0, thickness / 2) + 2 });
      }
    }
    const routes = planned ? shownRoutes() : [];
    const overlay = svg('g');
    for (const role of Object.keys(ROUTES)) {
      for (const index of new Set(routes.filter(route => route.role === role).flatMap(route => route.links))) {
        overlay.append(fill(routeLine(curve(edges[index], places, 19 * room).d, role), { 'data-over': index }, []));
      }
    }
    [lines, changedLines].forEach(layer => layer.classList.toggle('faded', routes.length > 0));
    const ordered = planned ? shownCards() : [];
    const reach = data.nodes.map((node, index) => {
      const cards = ordered.filter(card => card.node === node.id);
      const down = planned && chosen.scenario?.failedNodes.includes(index);
      const shape = nodeShape({ transit: node.transit, cards: cards.length > 0, down }, places[index], radius);
      shape.append(svg('title', {}, [node.id, ...cards.map(card => `${card.count} × ${card.name}`)].join('\n')));
      dots.append(shape);
      const outer = cards.length ? 1.45 * radius + 1.2 : radius;
      labels.reserve(places[index], outer);
      return outer;
    });
    // The sites of a chosen demand's paths get their names first.
    const passed = routes.flatMap(route => route.nodes).map(id => nodeIndex.get(id));
    const visible = [...new Set([...passed, ...byWeight])].filter(v => inView(places[v]));
    for (const index of visible.slice(0, 300)) {
      labels.write(data.nodes[index].id, 'label', 7.5 + 4.5 * room, places[index], reach[index] * 1.45 + 1, openSides(index, places), onLinks[index]);
    }
    for (const { index, text, middle, sides, gap } of figures) {
      labels.write(text, 'load', 10.5, middle, gap, sides, inked.filter(at => at.index !== index));
    }
    canvas.setAttribute('viewBox', `0 0 ${width} ${height}`);
    canvas.replaceChildren(lines, changedLines, overlay, marks, dots, texts);
  }

  function draw() {
    const size = frame();
    canvases.forEach(canvas => drawOn(canvas, size));
  }

  /** Zooms while the point at this offset from the middle stays put. */
  function zoom(factor, dx = 0, dy = 0) {
    const before = frame().scale;
    view.zoom = Math.min(200, Math.max(0.5, view.zoom * factor));
    const shift = 1 / before - 1 / frame().scale;
    view.x += dx * shift;
    view.y += dy * shift;
    draw();
  }

  function listen(canvas) {
    let drag = null;
    canvas.addEventListener('pointerdown', event => {
      if (event.button !== 0) return;
      drag = { x: event.clientX, y: event.clientY, moved: false, link: event.target.closest('.link')?.dataset.link };
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', event => {
      if (!drag || !(drag.moved || Math.hypot(event.clientX - drag.x, event.clientY - drag.y) > 4)) return;
      const { scale } = frame();
      view.x -= (event.clientX - drag.x) / scale;
      view.y -= (event.clientY - drag.y) / scale;
      drag = { x: event.clientX, y: event.clientY, moved: true };
      draw();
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

  canvases.forEach(listen);
  byId('zoom-in').addEventListener('click', () => zoom(1.5));
  byId('zoom-out').addEventListener('click', () => zoom(1 / 1.5));
  byId('zoom-fit').addEventListener('click', () => {
    Object.assign(view, { x: extent.x / 2, y: extent.y / 2, zoom: 1 });
    draw();
  });
  addEventListener('resize', draw);
  addEventListener('beforeprint', () => { printing = true; draw(); });
  addEventListener('afterprint', () => { printing = false; draw(); });
  return draw;
}
