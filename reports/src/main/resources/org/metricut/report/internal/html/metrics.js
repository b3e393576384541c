// What tuned metrics save, and the metrics to set.
/* global byId, cell, data, html */
/* exported drawMetricWork */

function drawMetricWork() {
  const work = data.metricWork;
  byId('metric-work').hidden = work === null;
  if (work === null) return;
  const costs = Object.entries(work.costs);
  byId('comparison-section').hidden = costs.length === 0;
  byId('comparison').append(html('tbody', {}, ...costs.map(([way, cost]) =>
    html('tr', {}, html('td', {}, way), html('td', { class: 'number' }, cost)))));
  const style = column => ({ class: column > 2 ? 'number' : '' });
  const headings = ['Link', 'From', 'To', 'Old metric', 'New metric'].map((text, column) => html('th', style(column), text));
  const row = cells => html('tr', {}, ...cells.map((text, column) => cell(style(column), text)));
  byId('changes-title').textContent = work.title;
  byId('changes').hidden = work.rows.length === 0;
  byId('changes').append(
    html('thead', {}, html('tr', {}, ...headings)),
    html('tbody', {}, ...work.rows.map(row)));
}
