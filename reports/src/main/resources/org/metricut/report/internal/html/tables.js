// The table of links.
/* global amount, buys, byId, cell, chosen, data, fill, heading, html, metrics, purchases, routed, shortName,
   shownPeriod, stateOf, traffic */
/* exported createLinkTable */

function createLinkTable(onChoose) {
  const text = (title, value) => ({ title, value, show: value });
  const number = (title, value, format) => ({ title, value, show: (link, index) => format(value(link, index)), numeric: true });
  const where = ({ breach, worstScenario }) =>
    (!chosen.scenario && breach && breach.scenario !== worstScenario ? ` in ${shortName(breach.scenario, shownPeriod().name)}` : '');
  const shownUse = (link, index) => {
    const state = stateOf(index);
    if (state.idle) return state.down ? 'failed' : '';
    const chip = html('span', { class: 'chip' });
    chip.style.background = state.colour;
    return html('span', {}, (state.over ? 'over: ' : '') + state.useText + where(state), chip);
  };
  const columns = [
    text('Link', link => link.id),
    text('From', link => link.source),
    text('To', link => link.target),
    ...(data.ecmp ? [{ title: 'Metric', value: link => link.metric, show: metrics, numeric: true }] : []),
    number(heading('Installed', data.unit), link => link.installedCapacity, amount),
    ...(buys ? [
      text('Bought', (_, index) => purchases(stateOf(index).order ?? { modules: [] })),
      number(heading('Module cost', data.currency), (_, index) => stateOf(index).order?.moduleCost ?? 0, cost => (cost > 0 ? amount(cost) : '')),
      number(heading('Capacity', data.unit), (_, index) => stateOf(index).capacity, amount),
    ] : []),
    ...(routed ? [
      number(heading('Normal load', data.unit), (_, index) => stateOf(index).normalLoad, traffic),
      number(heading('Worst load', data.unit), (_, index) => stateOf(index).worstLoad, traffic),
      text('Worst in', (_, index) => shortName(stateOf(index).worstScenario ?? '', shownPeriod().name)),
      number(heading('Load shown', data.unit), (_, index) => stateOf(index).load, traffic),
      { title: 'Use shown', value: (_, index) => stateOf(index).use, show: shownUse, numeric: true },
    ] : []),
  ];
  const collator = new Intl.Collator('en', { numeric: true });
  const body = html('tbody');
  let order = null;
  // The rows outlive a redraw, so that the focus can come back to one. Only one is a tab stop.
  const rows = data.links.map((_, index) => {
    const row = html('tr', { tabindex: index ? -1 : 0 });
    row.addEventListener('click', () => onChoose(index));
    row.addEventListener('focus', () => rows.forEach(other => { other.tabIndex = other === row ? 0 : -1; }));
    row.addEventListener('keydown', event => {
      const next = { ArrowUp: row.previousSibling, ArrowDown: row.nextSibling, Home: body.firstChild, End: body.lastChild }[event.key];
      if (next || event.key === 'Enter') event.preventDefault();
      if (event.key === 'Enter') onChoose(index);
      next?.focus();
    });
    return row;
  });

  const heads = columns.map(column => {
    const head = html('th', { scope: 'col', class: column.numeric ? 'number' : '' }, html('button', { type: 'button' }, column.title));
    head.addEventListener('click', () => {
      order = { column, sign: order?.column === column ? -order.sign : column.numeric ? -1 : 1 };
      heads.forEach(other => other.removeAttribute('aria-sort'));
      head.setAttribute('aria-sort', order.sign > 0 ? 'ascending' : 'descending');
      draw();
    });
    return head;
  });
  byId('links').append(html('thead', {}, html('tr', {}, ...heads)), body);

  function draw() {
    const indices = data.links.map((_, index) => index);
    if (order) {
      const keys = data.links.map(order.column.value);
      const compare = order.column.numeric ? (a, b) => a - b : collator.compare;
      indices.sort((a, b) => order.sign * compare(keys[a], keys[b]));
    }
    rows.forEach((row, index) => {
      row.className = index === chosen.link ? 'chosen' : '';
      row.replaceChildren(...columns.map(column =>
        cell({ class: column.numeric ? 'number' : '' }, column.show(data.links[index], index))));
    });
    // A row that is moved loses the focus.
    if (indices.some((index, at) => body.children[at] !== rows[index])) fill(body, {}, indices.map(index => rows[index]));
  }
  return draw;
}
