// The maps' marks, lines and nodes, and their key. Each differs in shape as well as in colour.
/* global amount, BANDS, byId, chosen, data, html, IDLE, mostCapacity, OVERLOAD, rate, routed, shownCards,
   shownRoutes, stateOf, svg */
/* exported CHANGES, drawLegend, icon, mark, nodeShape, routeLine, ROUTES, strokes, UNCHANGED */

const INK = '#1c2430';
const UNCHANGED = '#b4bcc7';
const CHANGES = {
  NEW_ROUTE: { text: 'new route', colour: '#007f5c' },
  UPGRADE: { text: 'upgrade', colour: '#1f5fa8' },
  REPLACEMENT: { text: 'replacement', colour: '#b0307f' },
};

const SHAPES = {
  NEW_ROUTE: () => [
    svg('path', { d: 'M0-11L3.2-4.4L10.5-3.4L5.2 1.7L6.5 8.9L0 5.5L-6.5 8.9L-5.2 1.7L-10.5-3.4L-3.2-4.4Z', fill: CHANGES.NEW_ROUTE.colour, stroke: '#fff', 'stroke-width': 1.2 })],
  // A tiny plus would blur into a hole, and the mark would look like a site.
  UPGRADE: size => (size < 4 ? [svg('circle', { r: 7, fill: CHANGES.UPGRADE.colour })] : [
    svg('circle', { r: 7, fill: CHANGES.UPGRADE.colour, stroke: '#fff', 'stroke-width': 1.2 }),
    svg('path', { d: 'M-4 0H4M0-4V4', stroke: '#fff', 'stroke-width': 1.8 })]),
  REPLACEMENT: () => [
    svg('path', { d: 'M0-9.5L9.5 0L0 9.5L-9.5 0Z', fill: CHANGES.REPLACEMENT.colour, stroke: '#fff', 'stroke-width': 1.2 }),
    svg('path', { d: 'M-4-1.5H4L1.5-4M4 1.5H-4L-1.5 4', fill: 'none', stroke: '#fff', 'stroke-width': 1.3 })],
  over: () => [
    svg('path', { d: 'M0-10L10 7H-10Z', fill: OVERLOAD, stroke: '#fff', 'stroke-width': 1.5 }),
    svg('path', { d: 'M0-4V1.5M0 3V5', stroke: '#fff', 'stroke-width': 2 })],
  down: () => [
    svg('circle', { r: 9, fill: INK, stroke: '#fff' }),
    svg('path', { d: 'M-4-4L4 4M4-4L-4 4', stroke: '#fff', 'stroke-width': 2 })],
};
const mark = (kind, size) => svg('g', { 'data-mark': kind, transform: `scale(${size / 7})` }, ...SHAPES[kind](size));

/** A new route is a double line, and a replacement a line with a dashed core. */
function strokes(d, { colour, dashes = 'none', pattern = null }, width) {
  const cored = pattern === 'NEW_ROUTE' || pattern === 'REPLACEMENT';
  const outer = cored ? Math.max(width, 3.2) : width;
  const line = svg('path', { class: 'line', d, stroke: colour, 'stroke-width': outer, 'stroke-dasharray': dashes });
  return !cored ? [line] : [line,
    svg('path', { d, stroke: '#fff', 'stroke-width': 0.36 * outer, 'stroke-dasharray': pattern === 'REPLACEMENT' ? '4 4' : 'none' })];
}

/** A backup is narrower and dashed, so that it shows on top of a working path. */
const ROUTES = {
  working: { text: 'working path', colour: '#111111', width: 7, dashes: 'none' },
  backup: { text: 'backup path', colour: '#e6007e', width: 4, dashes: '9 5' },
};

function routeLine(d, role) {
  const { colour, width, dashes } = ROUTES[role];
  return svg('g', { class: `route ${role}` },
    svg('path', { d, stroke: '#fff', 'stroke-width': width + 1.5, 'stroke-dasharray': dashes }),
    svg('path', { d, stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashes }));
}

/** A site without transit is a square, one that gets cards has a ring, and one that is cut off a dashed ring. */
function nodeShape({ transit, cards, down, cutOff }, at, radius) {
  const shape = (size, style) => (transit
    ? svg('circle', { class: style, cx: at.x, cy: at.y, r: size })
    : svg('rect', { class: style, x: at.x - 0.8 * size, y: at.y - 0.8 * size, width: 1.6 * size, height: 1.6 * size }));
  return svg('g', {},
    ...(cutOff ? [shape(radius + 5, 'cut-off-ring')] : []),
    ...(cards ? [shape(1.45 * radius + 1.2, 'cards')] : []),
    shape(radius, down ? 'node down' : 'node'));
}

const icon = (width, ...shapes) =>
  svg('svg', { class: 'icon', width, height: 21, viewBox: `${-width / 2} -11 ${width} 21`, 'aria-hidden': true }, ...shapes);

function drawLegend() {
  const states = data.links.map((_, index) => stateOf(index));
  const line = (style, width) => strokes('M-20 0H20', style, width);
  const site = look => nodeShape({ transit: true, ...look }, { x: 0, y: 0 }, 5);
  const entry = (text, ...shapes) => byId('legend').append(html('li', {}, icon(42, ...shapes), text));
  byId('legend').replaceChildren();
  new Set(shownRoutes().map(route => route.role)).forEach(role => entry(ROUTES[role].text, routeLine('M-20 0H20', role)));
  for (const [kind, { text, colour }] of Object.entries(CHANGES)) {
    if (states.some(state => state.order?.change === kind)) {
      entry(text, ...(chosen.loads ? line({ colour: IDLE }, 2) : line({ colour, pattern: kind }, 5)), mark(kind, 7));
    }
  }
  if (!chosen.loads) entry(chosen.period === null ? 'unchanged' : 'unchanged in this period', ...line({ colour: UNCHANGED }, 4));
  if (routed && chosen.loads) BANDS.forEach(band => entry(band.text, ...line(band, 6)));
  if (states.some(state => state.over)) entry('over its ceiling', ...line({ colour: chosen.loads ? OVERLOAD : IDLE }, 4), mark('over', 7));
  if (!routed && data.bottleneck.length) entry('too small whatever is bought', ...line({ colour: OVERLOAD }, 3), mark('over', 7));
  if (states.some(state => state.capacity === 0)) entry('not built', ...line({ colour: IDLE, dashes: '2 4' }, 1.2));
  if (states.some(state => state.down)) entry('failed', ...line({ colour: IDLE, dashes: '6 4' }, 3), mark('down', 6));
  if (data.nodes.some(node => !node.transit)) entry('site without transit', site({ transit: false }));
  if (chosen.scenario?.failedNodes.length) entry('failed site', site({ down: true }));
  if (chosen.scenario?.cutOff?.sites.length) entry('site that is cut off', site({ cutOff: true }));
  if (shownCards().length) entry('site that gets line cards', site({ cards: true }));
  if (mostCapacity() > 0) {
    entry(`width: capacity, up to ${rate(amount(mostCapacity()))}`,
      svg('path', { d: 'M-20-1L20-5V5L-20 1Z', fill: IDLE }));
  }
}
