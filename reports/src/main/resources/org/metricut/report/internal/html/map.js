// The maps of today's network and of the planned one, which pan and zoom together. They are drawn
// in screen units, so that zooming spreads nodes without thickening anything.
/* global amount, byId, CHANGES, chosen, compared, COMPASS, createView, data, fill, IDLE, labeller, mark,
   mostCapacity, nodeIndex, nodeShape, OVERLOAD, rate, routed, routeLine, ROUTES, shownCards, shownRoutes, stateOf,
   strokes, svg, traffic, UNCHANGED */
/* exported createMaps */

/** From the bottom up. An alarm lies over the sites, which would hide that of a short link. */
const LAYERS = ['lines', 'changedLines', 'urgentLines', 'routes', 'marks', 'nodes', 'alarms', 'texts'];
/** The pixels between parallel links. */
const LANE = 19;
/** More would not find room, and take long to try. */
const MOST_NAMES = 300;

/** How today's map draws a link, if it is there. */
function todayLook(link) {
  const capacity = link.today;
  return capacity === 0 ? null : { capacity, excess: 0, colour: IDLE, kind: null, text: amount(capacity), tip: rate(amount(capacity)) };
}

/** How the planned map draws a link: in the colour of its load, or of what changes. A quiet one has its text only when chosen. */
function plannedLook(link, index) {
  const state = stateOf(index);
  const blamed = !routed && data.bottleneck.includes(link.id);
  const change = state.order?.change ?? null;
  const look = {
    capacity: state.capacity,
    excess: state.excess,
    dashes: state.down ? '6 4' : state.capacity > 0 ? 'none' : '2 4',
    kind: state.down ? 'down' : state.over || blamed ? 'over' : change,
    tip: `${traffic(state.load)} of ${rate(amount(state.capacity))}`,
  };
  const size = state.capacity > 0 ? amount(state.capacity) : 'not built';
  if (!chosen.loads) {
    return { ...look, colour: CHANGES[change]?.colour ?? UNCHANGED, pattern: change, text: state.over ? state.useText : size, quiet: state.capacity === 0 };
  }
  const text = state.down ? 'failed' : state.idle ? size : state.useText;
  return { ...look, colour: blamed ? OVERLOAD : state.colour, text, quiet: state.idle || state.load === 0 };
}

function createMaps(onChoose) {
  const canvases = compared ? [byId('today'), byId('map')] : [byId('map')];
  const widest = mostCapacity();
  const view = createView(canvases, draw, onChoose);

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
    const crowding = side => angles.reduce((most, angle) => Math.max(most, Math.cos(angle) * side.x + Math.sin(angle) * side.y), -1);
    return [...COMPASS].sort((a, b) => crowding(a) - crowding(b));
  }

  /** Draws the links and their marks. Returns their figures, and the points that they cover. */
  function drawLinks({ planned, layers, labels, places, room, holds }) {
    const figures = [];
    const inked = [];
    const onLinks = data.nodes.map(() => []);
    const placed = (shape, at, turn = 0) => svg('g', { transform: `translate(${at.x} ${at.y}) rotate(${turn})` }, shape);
    for (const edge of edges) {
      const { link, index } = edge;
      const look = planned ? plannedLook(link, index) : todayLook(link);
      if (look === null) continue;
      const path = curve(edge, places, LANE * room);
      const thickness = look.capacity > 0 ? 1.3 + 9 * room * look.capacity / widest : 1.2;
      const urgent = look.excess > 0 || index === chosen.link;
      (urgent ? layers.urgentLines : look.pattern ? layers.changedLines : layers.lines).append(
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
        (kind === 'over' ? layers.alarms : layers.marks).append(placed(mark(kind, size), middle));
        labels.reserve(middle, size);
      }
      if (data.directed) {
        const arrow = svg('path', { d: 'M5 0L-4-4V4Z', fill: look.colour, transform: `scale(${0.5 + thickness / 5})` });
        layers.marks.append(placed(arrow, path.at(0.72), path.angle));
      }
      const roomy = room > 0.7;
      const steps = roomy && look.capacity > 0 ? Math.min(150, Math.ceil(path.length / 10)) : 0;
      for (let step = 1; step < steps; step++) {
        const at = path.at(step / steps);
        if (holds(at)) inked.push({ ...at, index });
      }
      if (holds(middle) && (urgent || (roomy && !look.quiet && path.length > 60))) {
        const gap = Math.max(kind ? size * 1.45 : 0, thickness / 2) + 2;
        figures.push({ index, text: look.text, urgent, excess: look.excess, middle, sides: path.sides, gap });
      }
    }
    return { figures, inked, onLinks };
  }

  /** Draws the paths of the chosen demand over the faded links. Returns the nodes that they pass. */
  function drawRoutes({ planned, layers, places, room }) {
    const routes = planned ? shownRoutes() : [];
    for (const role of Object.keys(ROUTES)) {
      for (const index of new Set(routes.filter(route => route.role === role).flatMap(route => route.links))) {
        layers.routes.append(fill(routeLine(curve(edges[index], places, LANE * room).d, role), { 'data-over': index }, []));
      }
    }
    [layers.lines, layers.changedLines, layers.urgentLines].forEach(layer => layer.classList.toggle('faded', routes.length > 0));
    return routes.flatMap(route => route.nodes).map(id => nodeIndex.get(id));
  }

  /** Draws the sites. Returns how far from each its name must stand. */
  function drawNodes({ planned, layers, labels, places, room, cutOff }) {
    const radius = 5 * room + 0.7;
    const ordered = planned ? shownCards() : [];
    return data.nodes.map((node, index) => {
      const cards = ordered.filter(card => card.node === node.id);
      const look = {
        transit: node.transit,
        cards: cards.length > 0,
        down: planned && chosen.scenario?.failedNodes.includes(index),
        cutOff: cutOff.includes(index),
      };
      const shape = nodeShape(look, places[index], radius);
      shape.append(svg('title', {}, [node.id, ...cards.map(card => `${card.count} × ${card.name}`)].join('\n')));
      layers.nodes.append(shape);
      const outer = look.cutOff ? radius + 5 : look.cards ? 1.45 * radius + 1.2 : radius;
      labels.reserve(places[index], outer);
      return 1.45 * outer + 1;
    });
  }

  function drawOn(canvas, { width, height, scale, place, holds }) {
    const planned = canvas.id === 'map';
    const places = data.nodes.map(place);
    // Symbols shrink where many nodes share the screen.
    const room = Math.min(1, Math.max(0.4, scale / Math.sqrt(data.nodes.length) / 110));
    const layers = Object.fromEntries(LAYERS.map(name => [name, svg('g', name === 'marks' || name === 'alarms' ? { class: 'mark' } : {})]));
    const labels = labeller(layers.texts, width, height);
    const cutOff = (planned && chosen.scenario?.cutOff?.sites) || [];
    const drawing = { planned, layers, labels, places, room, holds, cutOff };
    const { figures, inked, onLinks } = drawLinks(drawing);
    const passed = drawRoutes(drawing);
    const gaps = drawNodes(drawing);
    const others = index => inked.filter(at => at.index !== index);

    // Room goes first to the chosen link, then to what is wrong, and then to the sites of a chosen demand.
    const rank = figure => (figure.index === chosen.link ? Number.MAX_VALUE : figure.excess);
    for (const { index, text, excess, middle, sides, gap } of figures.filter(figure => figure.urgent).sort((a, b) => rank(b) - rank(a))) {
      labels.insist(text, excess > 0 ? 'load urgent over' : 'load urgent', 8.5 + 3 * room, middle, gap, sides, others(index));
    }
    const nameSize = 7.5 + 4.5 * room;
    for (const index of [...new Set([...cutOff, ...passed, ...byWeight])].filter(v => holds(places[v])).slice(0, MOST_NAMES)) {
      const where = [nameSize, places[index], gaps[index], openSides(index, places), onLinks[index]];
      if (cutOff.includes(index)) labels.insist(data.nodes[index].id, 'label cut-off', ...where);
      else labels.write(data.nodes[index].id, 'label', ...where);
    }
    for (const { index, text, middle, sides, gap } of figures.filter(figure => !figure.urgent)) {
      labels.write(text, 'load', 10.5, middle, gap, sides, others(index));
    }
    canvas.setAttribute('viewBox', `0 0 ${width} ${height}`);
    canvas.replaceChildren(...Object.values(layers));
  }

  function draw() {
    const frame = view.frame();
    canvases.forEach(canvas => drawOn(canvas, frame));
  }

  return { draw, follow: view.follow };
}
