// The spend, the bill of materials and the order lists. The workbook holds the same.
/* global byId, cell, CHANGES, chooseScenario, chosen, data, drawItems, fill, html, icon, linkIndex, mark,
   revealLink, scenarioNamed, shortName */
/* exported button, causeList, drawList, drawLists, filterOrders, scenarioButton */

/** A phone shows no more side by side. */
const MOST_NARROW_COLUMNS = 4;

function button(text, onClick) {
  const element = html('button', { type: 'button', class: 'plain' }, text);
  element.addEventListener('click', onClick);
  return element;
}

/** Shows a scenario, and with it the link of the line on which it stands. */
function scenarioButton(name, period, link = chosen.link) {
  const scenario = scenarioNamed.get(name);
  const text = shortName(name, period);
  return scenario ? button(text, () => chooseScenario(scenario, link)) : text;
}

function causeList(causes, link) {
  return causes.flatMap((cause, index) =>
    [index ? '; ' : '', scenarioButton(cause.scenario, cause.period, link), cause.proved ? '' : ' (not proved)']);
}

function cellContent(column, value, link) {
  switch (column.kind) {
    case 'CAUSES':
      return causeList(value, link);
    case 'LINK':
      return [button(value, () => revealLink(link))];
    case 'CHANGE':
      return [icon(22, mark(Object.keys(CHANGES).find(kind => CHANGES[kind].text === value), 6)), value];
    default:
      return value === '' ? [] : [value];
  }
}

/** A list with a column of periods gets a table for each instead, whose head every printed page repeats. */
function drawList(id, list) {
  byId(`${id}-section`).hidden = !list?.rows.length;
  if (!list?.rows.length) return;
  const shown = list.columns.map((column, index) => ({ ...column, index })).filter(column => column.kind !== 'PERIOD');
  const linkColumn = list.columns.findIndex(column => column.kind === 'LINK');
  const style = column => ({ class: column.numeric ? 'number' : column.kind.toLowerCase() + '-cell' });
  const row = ({ cells, total }) => html('tr', { class: total ? 'total' : '' }, ...shown.map(column =>
    cell({ ...style(column), 'data-heading': column.heading },
      ...cellContent(column, cells[column.index], linkIndex.get(cells[linkColumn]) ?? null))));
  const headings = () => html('tr', { class: 'headings' }, ...shown.map(column => html('th', { scope: 'col', ...style(column) }, column.heading)));
  const table = (head, rows) => html('table', { class: shown.length > MOST_NARROW_COLUMNS ? 'wide' : '' },
    html('thead', {}, ...head), fill(html('tbody'), {}, rows.map(row)));
  const ofPeriod = (period, index) => {
    const rows = list.rows.filter(other => other.period === index);
    const title = html('tr', { class: 'group' }, html('th', { colspan: shown.length }, `Period ${period.name}${rows.length ? '' : ': nothing to order'}`));
    return fill(table(rows.length ? [title, headings()] : [title], rows), { 'data-period': index }, []);
  };
  byId(id).append(...(shown.length < list.columns.length ? data.periods.map(ofPeriod) : [table([headings()], list.rows)]));
}

function drawLists() {
  drawList('spend', data.spend);
  drawList('bill', data.bill);
  drawList('by-link', data.byLink);
  drawList('by-site', data.bySite);
  drawItems('skipped', data.skipped);
  byId('needs-note').textContent = data.needsNote;
}

/** Only the screen leaves the other periods out. */
function filterOrders() {
  for (const group of document.querySelectorAll('table[data-period]')) {
    group.classList.toggle('other-period', chosen.period !== null && Number(group.dataset.period) !== chosen.period);
  }
}
