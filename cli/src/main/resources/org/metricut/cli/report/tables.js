// The table of links and the bill of modules.

function createLinkTable(onChoose) {
  const text = (title, value) => ({ title, value, show: value });
  const number = (title, value, format) => ({ title, value, show: (link, index) => format(value(link, index)), numeric: true });
  const shownUse = (link, index) => {
    const state = stateOf(index);
    if (state.idle) return state.down ? 'failed' : '';
    const chip = html('span', { class: 'chip' });
    chip.style.background = state.colour;
    return html('span', {}, (state.over ? 'over: ' : '') + percent(state.use), chip);
  };
  const columns = [
    text('Link', link => link.id),
    text('From', link => link.source),
    text('To', link => link.target),
    ...(data.ecmp ? [{ title: 'Metric', value: link => link.metric, show: metrics, numeric: true }] : []),
    number(heading('Installed', data.unit), link => link.installedCapacity, amount),
    ...(data.links.some(link => link.modules.length) ? [
      text('Bought', purchases),
      number(heading('Module cost', data.currency), link => link.moduleCost, cost => (cost > 0 ? amount(cost) : '')),
      number(heading('Capacity', data.unit), link => link.capacity, amount),
    ] : []),
    ...(routed ? [
      number(heading('Normal load', data.unit), link => link.normalLoad, traffic),
      number(heading('Worst load', data.unit), link => link.worstLoad, traffic),
      text('Worst in', link => link.worstScenario ?? ''),
      number(heading('Load shown', data.unit), (_, index) => stateOf(index).load, traffic),
      { title: 'Use shown', value: (_, index) => stateOf(index).use, show: shownUse, numeric: true },
    ] : []),
  ];
  const collator = new Intl.Collator('en', { numeric: true });
  const body = html('tbody');
  let order = null;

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
    body.replaceChildren();
    for (const index of indices) {
      const row = html('tr', { tabindex: 0, class: index === chosen.link ? 'chosen' : '' },
        ...columns.map(column => html('td', { class: column.numeric ? 'number' : '' }, column.show(data.links[index], index))));
      row.addEventListener('click', () => onChoose(index));
      row.addEventListener('keydown', event => event.key === 'Enter' && onChoose(index));
      body.append(row);
    }
  }
  return draw;
}

function drawBill() {
  const kinds = new Map();
  for (const module of data.links.flatMap(link => link.modules)) {
    const key = JSON.stringify([module.name, module.capacity]);
    const kind = kinds.get(key) ?? { name: module.name, capacity: module.capacity, links: 0, count: 0, cost: 0 };
    kinds.set(key, { ...kind, links: kind.links + 1, count: kind.count + module.count, cost: kind.cost + module.count * module.unitCost });
  }
  const bill = [...kinds.values()].sort((a, b) => a.capacity - b.capacity);
  const sum = value => amount(bill.reduce((total, kind) => total + value(kind), 0));
  const row = (tag, cells, style = '') =>
    html('tr', { class: style }, ...cells.map((cell, column) => html(tag, { class: column ? 'number' : '' }, cell)));
  byId('bill-section').hidden = bill.length === 0;
  byId('bill').append(
    html('thead', {}, row('th', ['Module', 'Count', 'On links', heading('Capacity added', data.unit), heading('Cost', data.currency)])),
    html('tbody', {},
      ...bill.map(kind => row('td', [moduleName(kind), ...[kind.count, kind.links, kind.count * kind.capacity, kind.cost].map(amount)])),
      row('td', ['Total', sum(kind => kind.count), amount(data.links.filter(link => link.modules.length).length),
        sum(kind => kind.count * kind.capacity), sum(kind => kind.cost)], 'total')));
}
