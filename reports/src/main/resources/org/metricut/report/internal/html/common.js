'use strict';
// The report's data, what the reader has chosen, and helpers that only ever insert text.
/* exported amount, BANDS, buys, byId, cell, chosen, compared, counted, data, fill, hasPeriods, heading, html,
   IDLE, largest, linkIndex, metrics, money, mostCapacity, nodeIndex, OVERLOAD, percent, percentOver, purchases,
   rate, routed, scenarioNamed, shortName, shownCards, shownPeriod, stateOf, svg, traffic */

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const routed = data.scenarios.length > 0;

data.links.forEach((link, index) => {
  link.availableFrom = data.later[index];
  link.today = link.availableFrom === null ? link.installedCapacity : 0;
});

const hasPeriods = data.periods.length > 1;
const buys = data.links.some(link => link.modules.length > 0);
/** Whether there is a network today, and a plan that differs from it. */
const compared = buys && data.links.some(link => link.today > 0);
const linkIndex = new Map(data.links.map((link, index) => [link.id, index]));
const nodeIndex = new Map(data.nodes.map((node, index) => [node.id, index]));
const scenarioNamed = new Map(data.scenarios.map(scenario => [scenario.name, scenario]));
const firstOverloaded = data.periods.findIndex(period => period.overloaded.length > 0);
/** A check opens on the first period that does not fit, but a plan on all its orders, if it ends overloaded. */
const opensWhole = data.solved && buys && data.periods.at(-1).overloaded.length > 0;
data.periods.forEach(period => { period.orderOf = new Map(period.orders.map(order => [order.id, order])); });

/**
 * The index of the period (null for the whole plan), whether the map shows loads or what changes,
 * the scenario (null for each link's worst), the index of the link, and the demand.
 */
const chosen = {
  period: hasPeriods && firstOverloaded >= 0 && !opensWhole ? firstOverloaded : null,
  loads: !compared || firstOverloaded >= 0,
  scenario: null,
  link: null,
  demand: null,
};

/** The whole plan ends in the network, and has the loads, of its last period. */
const shownPeriod = () => data.periods.at(chosen.period ?? -1);
const shownCards = () => (chosen.period === null ? data.periods.flatMap(period => period.cards) : shownPeriod().cards);
const mostCapacity = () => largest(data.links.map(link => Math.max(link.capacity, link.installedCapacity)));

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

/** A table could not keep a longer text in each column on one line, and still fit on A4. */
const LONGEST_UNBROKEN = 16;

/** A table's cell. A long text, such as a router's host name, may break anywhere. */
function cell(attributes, ...children) {
  const element = html('td', attributes, ...children);
  element.classList.toggle('wraps', element.textContent.length > LONGEST_UNBROKEN);
  return element;
}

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
/** A share that is over a ceiling, with the decimals that show it to be. */
function percentOver(fraction, ceiling) {
  const decimals = [0, 1, 2, 3, 4].find(digits => Number((100 * fraction).toFixed(digits)) > 100 * ceiling + 1e-9) ?? 5;
  return (100 * fraction).toFixed(decimals) + '%';
}
const moduleName = module => module.name ?? rate(amount(module.capacity));
const purchases = link => link.modules.map(module => `${amount(module.count)} × ${moduleName(module)}`).join(', ');
const metrics = link => (link.reverseMetric === null || link.reverseMetric === link.metric
  ? String(link.metric ?? '') : `${link.metric} from ${link.source}, ${link.reverseMetric} from ${link.target}`);
const largest = values => values.reduce((most, value) => Math.max(most, value), 0);

const counted = (count, thing) => `${amount(count)} ${thing}${count === 1 ? '' : 's'}`;

/** A scenario's name without its period. */
function shortName(name, period) {
  const suffix = `@period:${period}`;
  return period && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}

/** How a link fares in the period and the scenario shown, and what is then bought for it. */
function stateOf(index) {
  const link = data.links[index];
  const period = shownPeriod();
  const [capacity, normalLoad, worstLoad, worstScenario, breach] = period.states[index];
  const order = chosen.period === null ? (link.modules.length ? link : null) : period.orderOf.get(link.id) ?? null;
  const scenario = chosen.scenario;
  // Failures may have a higher ceiling, so the load that is over need not be the largest.
  const load = scenario ? scenario.loads[index] : breach?.load ?? worstLoad;
  const use = capacity > 0 ? load / capacity : 0;
  const over = (scenario ?? period).overloaded.includes(index);
  const ceiling = (scenario ?? breach)?.ceiling;
  const useText = over && ceiling ? percentOver(use, ceiling) : percent(use);
  const excess = over ? use / (ceiling ?? 1) : 0;
  const down = scenario !== null && scenario.failedLinks.includes(index);
  const idle = down || !routed || capacity === 0;
  const colour = over ? OVERLOAD : idle ? IDLE : BANDS.find(band => use <= band.upTo + 1e-5).colour;
  return { capacity, normalLoad, worstLoad, worstScenario, breach, order, load, use, useText, over, excess, down, idle, colour };
}
