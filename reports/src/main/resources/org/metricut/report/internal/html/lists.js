// The spend, the bill of materials and the order lists. The workbook holds the same.
/* global byId, CHANGES, chooseScenario, chosen, data, fill, html, icon, linkIndex, mark,
   revealLink, scenarioNamed, shortName */
/* exported drawLists, filterOrders */

function button(text, onClick) {
  const element = html('button', { type: 'button', class: 'plain' }, text);
  element.addEventListener('click', onClick);
  return element;
}

function scenarioButton(name, period) {
  const scenario = scenarioNamed.get(name);
  const text = shortName(name, period);
  return scenario ? button(text, () => chooseScenario(scenario)) : text;
}

function causeList(causes) {
  return causes.flatMap((cause, index) =>
    [index ? '; ' : '', scenarioButton(cause.scenario, cause.period), cause.proved ? '' : ' (not proved)']);
}

function cellContent(column, cell) {
  switch (column.kind) {
    case 'CAUSES':
      return causeList(cell);
    case 'LINK':
      return [button(cell, () => revealLink(linkIndex.get(cell)))];
    case 'CHANGE':
      return [icon(22, mark(Object.keys(CHANGES).find(kind => CHANGES[kind].text === cell), 6)), cell];
    default:
      return [cell];
  }
}

/** A list with a column of periods gets a group of rows for each instead. */
function drawList(id, list) {
  byId(`${id}-section`).hidden = !list?.rows.length;
  if (!list?.rows.length) return;
  const shown = list.columns.map((column, index) => ({ ...column, index })).filter(column => column.kind !== 'PERIOD');
  const style = column => ({ class: column.numeric ? 'number' : column.kind.toLowerCase() + '-cell' });
  const row = ({ cells, total }) => html('tr', { class: total ? 'total' : '' },
    ...shown.map(column => html('td', style(column), ...cellContent(column, cells[column.index]))));
  const group = (period, index) => {
    const rows = list.rows.filter(other => other.period === index);
    const title = `Period ${period.name}${rows.length ? '' : ': nothing to order'}`;
    return html('tbody', { 'data-period': index },
      html('tr', { class: 'group' }, html('th', { colspan: shown.length, scope: 'rowgroup' }, title)), ...rows.map(row));
  };
  byId(id).append(
    html('thead', {}, html('tr', {}, ...shown.map(column => html('th', { scope: 'col', ...style(column) }, column.heading)))),
    ...(shown.length < list.columns.length ? data.periods.map(group) : [fill(html('tbody'), {}, list.rows.map(row))]));
}

function drawLists() {
  drawList('spend', data.spend);
  drawList('bill', data.bill);
  drawList('by-link', data.byLink);
  drawList('by-site', data.bySite);
  byId('needs-note').textContent = 'Each purchase names a scenario that does not fit with less: normal operation, '
    + `or the failure of a link, node or risk group. ${data.notProved}`;
}

/** Only the screen leaves the other periods out. */
function filterOrders() {
  for (const group of document.querySelectorAll('tbody[data-period]')) {
    group.classList.toggle('other-period', chosen.period !== null && Number(group.dataset.period) !== chosen.period);
  }
}
