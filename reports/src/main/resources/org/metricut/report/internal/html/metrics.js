// What tuned metrics save, and the metrics to set.
/* global data, byId, html */
/* exported drawMetricWork */

function drawMetricWork() {
  const work = data.metricWork;
  byId('metric-work').hidden = work === null;
  if (work === null) return;
  const costs = Object.entries(work.costs);
  byId('comparison-section').hidden = costs.length === 0;
  byId('comparison').append(html('tbody', {}, ...costs.map(([way, cost]) =>
    html('tr', {}, html('td', {}, way), html('td', { class: 'number' }, cost)))));
  const row = (tag, cells) =>
    html('tr', {}, ...cells.map((cell, column) => html(tag, { class: column > 2 ? 'number' : '' }, cell)));
  byId('changes-title').textContent = work.title;
  byId('changes').hidden = work.rows.length === 0;
  byId('changes').append(
    html('thead', {}, row('th', ['Link', 'From', 'To', 'Old metric', 'New metric'])),
    html('tbody', {}, ...work.rows.map(cells => row('td', cells))));
}
