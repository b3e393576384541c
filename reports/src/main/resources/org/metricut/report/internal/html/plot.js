// The best cost and the lower bound over the time of the search.
/* global amount, byId, data, heading, largest, svg */
/* exported drawPlot */

function ticks(low, high) {
  const rough = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough * 0.999);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

function drawPlot() {
  const last = data.history.at(-1);
  byId('plot-section').hidden = !(last?.cost > 0);
  if (byId('plot-section').hidden) return;

  byId('plot-title').textContent = heading('Cost and bound over time', data.currency);

  // The first designs and bounds are far off. The plot keeps to the range where the search ends.
  const bound = last.lowerBound ?? 0;
  const reach = Math.max(2 * (last.cost - bound), 0.25 * last.cost);
  const top = Math.min(largest(data.history.map(point => point.cost ?? 0)), last.cost + reach);
  const bottom = Math.max(data.history.find(point => point.lowerBound > 0)?.lowerBound ?? 0, bound - reach);
  const margin = Math.max(0.08 * (top - bottom), 0.002 * last.cost);
  const [low, high] = [Math.max(0, bottom - margin), top + margin];
  const end = Math.max(last.seconds, 0.001);
  const area = { left: 84, right: 590, top: 26, bottom: 196 };
  const x = seconds => area.left + (area.right - area.left) * seconds / end;
  const y = value => area.bottom - (area.bottom - area.top) * (value - low) / (high - low);
  const plot = byId('plot');

  plot.append(svg('clipPath', { id: 'plot-area' },
    svg('rect', { x: area.left - 2, y: area.top, width: area.right - area.left + 8, height: area.bottom - area.top + 1 })));
  for (const value of ticks(low, high)) {
    plot.append(
      svg('path', { d: `M${area.left} ${y(value)}H${area.right}`, stroke: '#e3e7ec' }),
      svg('text', { x: area.left - 6, y: y(value) + 4, 'text-anchor': 'end', fill: '#566170' }, amount(value)));
  }
  for (const seconds of ticks(0, end)) {
    plot.append(svg('text', { x: Math.min(x(seconds), area.right - 8), y: area.bottom + 16, 'text-anchor': 'middle', fill: '#566170' }, amount(seconds) + ' s'));
  }
  plot.append(svg('path', { d: `M${area.left} ${area.bottom}H${area.right}`, stroke: '#566170' }));
  const series = [
    { key: 'cost', title: 'Best design', stroke: '#1f5fa8', dashes: 'none' },
    { key: 'lowerBound', title: 'Lower bound', stroke: '#b26a00', dashes: '5 3' },
  ];
  series.forEach(({ key, title, stroke, dashes }, index) => {
    const style = { fill: 'none', stroke, 'stroke-width': 2, 'stroke-dasharray': dashes };
    const inView = value => Math.min(area.bottom + 9, Math.max(area.top - 9, y(value)));
    const steps = data.history.filter(point => point[key] !== null)
      .map((point, i) => `${i ? 'H' : 'M'}${x(point.seconds)}${i ? 'V' : ' '}${inView(point[key])}`);
    const left = area.left + 130 * index;
    plot.append(
      svg('path', { ...style, d: steps.join(''), 'clip-path': 'url(#plot-area)' }),
      svg('circle', { cx: x(end), cy: y(last[key] ?? 0), r: 3, fill: stroke }),
      svg('path', { ...style, d: `M${left} 10h24` }),
      svg('text', { x: left + 30, y: 14 }, title));
  });
}
