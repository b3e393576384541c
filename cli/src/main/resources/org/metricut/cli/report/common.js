'use strict';
// The report's data, what the reader has chosen, and helpers that only ever insert text.

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const routed = data.scenarios.length > 0;

/** The scenario shown (null for each link's worst) and the index of the chosen link. */
const chosen = { scenario: null, link: null };

// The bands darken as they fill, so that they keep their order in grey and for colour-blind eyes.
const BANDS = [
  { upTo: 0.5, colour: '#a3cfb4', text: 'up to 50% used' },
  { upTo: 0.7, colour: '#4aa8b8', text: '50 to 70%' },
  { upTo: 0.9, colour: '#2a6db0', text: '70 to 90%' },
  { upTo: Infinity, colour: '#1b2260', text: 'over 90%' },
];
const OVERLOAD = '#d55e00';
const IDLE = '#9aa3af';

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}
const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS(byId('map').namespaceURI, tag), attributes, children);

const CENTS = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' });
const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const SIX_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });
const FOUR_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });
const amount = value => (value >= 1000 ? CENTS : SIX_DIGITS).format(value);
const traffic = value => (value >= 1000 ? WHOLE : FOUR_DIGITS).format(value);
const withUnit = (text, unit) => (unit ? `${text} ${unit}` : text);
const rate = text => withUnit(text, data.unit);
const money = text => withUnit(text, data.currency);
const heading = (title, unit) => withUnit(title, unit && `(${unit})`);
const percent = fraction => Math.round(100 * fraction) + '%';
const moduleName = module => module.name ?? rate(amount(module.capacity));
const purchases = link => link.modules.map(module => `${amount(module.count)} × ${moduleName(module)}`).join(', ');
const metrics = link => [...new Set([link.metric, link.reverseMetric])].filter(metric => metric !== null).join('/');
const largest = values => values.reduce((most, value) => Math.max(most, value), 0);

/** How a link fares in the scenario shown. */
function stateOf(index) {
  const link = data.links[index];
  const scenario = chosen.scenario;
  const load = scenario ? scenario.loads[index] : link.worstLoad;
  const use = link.capacity > 0 ? load / link.capacity : 0;
  const over = (scenario ?? data).overloaded.includes(index);
  const down = scenario !== null && scenario.failedLinks.includes(index);
  const idle = down || !routed || link.capacity === 0;
  const colour = over ? OVERLOAD : idle ? IDLE : BANDS.find(band => use <= band.upTo + 1e-5).colour;
  return { load, use, over, down, idle, colour };
}
