// Choosing a demand, and its working and backup paths in words. The map draws the same paths.
/* global amount, button, byId, chooseScenario, chosen, counted, data, hasPeriods, html, rate, redraw,
   scenarioNamed, setScenario, shortName, shownPeriod, traffic */
/* exported createDemandChooser, drawDemand, shownRoutes */

/** A longer list is slow to open, and of no use to scroll through. */
const MOST_OPTIONS = 200;
const MOST_FAILURES = 30;

/** The letters that do not come apart into a plain one and an accent. */
const PLAIN_LETTERS = { ł: 'l', ø: 'o', đ: 'd', ð: 'd', ħ: 'h', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' };

const matrices = data.paths?.matrices ?? [];
data.paths?.scenarios.forEach((state, index) => Object.assign(data.scenarios[index], state));
for (const matrix of matrices) {
  matrix.demands = matrix.demands.map(([id, from, to, volume, guarded, working, standby], index) =>
    ({ id, source: data.nodes[from].id, target: data.nodes[to].id, from, to, volume, guarded, working, standby, index, matrix }));
}

/** The demands of the scenario shown, or else those of the period's first matrix. */
function shownMatrix() {
  return chosen.scenario ? matrices[chosen.scenario.matrix] : matrices.find(matrix => data.periods[matrix.period] === shownPeriod());
}

/** Matrices may number their demands differently, so the ends count before the id. */
function shownDemand() {
  const wanted = chosen.demand;
  const alike = wanted ? shownMatrix()?.demands.filter(demand => demand.from === wanted.from && demand.to === wanted.to) : [];
  return alike?.find(demand => demand.id === wanted.id) ?? alike?.[0] ?? null;
}

function routesOf(demand, pairs, role) {
  return pairs.filter((_, at) => at % 2 === 0).map((position, at) => {
    const [km, ...links] = data.paths.list[position];
    const nodes = [demand.source];
    links.map(index => data.links[index]).forEach(link => nodes.push(link.source === nodes.at(-1) ? link.target : link.source));
    const broken = links.some(index => chosen.scenario?.failedLinks.includes(index));
    return { role, amount: pairs[2 * at + 1], km, links, nodes, broken };
  });
}

/** The chosen demand's working paths, then its dedicated backup or its paths in the chosen failure. */
function shownRoutes() {
  const demand = shownDemand();
  if (!demand) return [];
  const backups = data.paths.dedicated ? demand.standby : chosen.scenario?.moved?.[demand.index] ?? [];
  return [...routesOf(demand, demand.working, 'working'), ...routesOf(demand, backups, 'backup')];
}

/** What the chosen failure does to the demand. */
function fate(demand, routes) {
  const scenario = chosen.scenario;
  const hit = routes.some(route => route.role === 'working' && route.broken);
  const backed = routes.some(route => route.role === 'backup');
  if (scenario.moved?.[demand.index]?.length === 0) return 'This failure takes it off this exit. It goes to those that are left, if there are any.';
  if (scenario.failedNodes.includes(demand.from) || scenario.failedNodes.includes(demand.to)) return 'One of its ends is down, so it is dropped.';
  if (scenario.moved === null) return `This report does not hold the paths of this failure; ${data.allPaths}`;
  if (hit) return backed ? 'This failure moves it to the backup shown.' : 'It has no path in this failure.';
  return backed && !data.paths.dedicated ? 'This failure spares its paths, but it is rerouted.' : 'This failure leaves it on its working paths.';
}

/** The failures that move the demand, each as a button that shows it. */
function movingFailures(demand) {
  const own = data.scenarios.filter(scenario => matrices[scenario.matrix] === shownMatrix() && scenario.failedLinks.length > 0);
  const moving = own.filter(scenario => scenario.moved?.[demand.index]?.length);
  const missing = own.filter(scenario => scenario.moved === null).length;
  const buttons = moving.slice(0, MOST_FAILURES).flatMap((scenario, at) =>
    [at ? ', ' : 'It has backup paths for ', button(shortName(scenario.name, shownPeriod().name), () => chooseScenario(scenario))]);
  return [
    ...buttons,
    moving.length > MOST_FAILURES ? ` and ${moving.length - MOST_FAILURES} more. ` : moving.length ? '. ' : '',
    missing ? `This report leaves out the paths of ${counted(missing, 'failure')}; ${data.allPaths}` : '',
  ];
}

function routeText(route) {
  const facts = [rate(traffic(route.amount)), ...(route.km === null ? [] : [`${traffic(route.km)} km`]), ...(route.broken ? ['down'] : [])];
  return html('li', { class: route.role },
    html('strong', {}, route.role === 'working' ? 'Working' : 'Backup'), ` (${facts.join(', ')}): ${route.nodes.join(' → ')} `,
    html('span', { class: 'muted' }, `over ${route.links.map(index => data.links[index].id).join(', ')}`));
}

function drawDemand() {
  const panel = byId('demand-detail');
  const demand = shownDemand();
  panel.hidden = chosen.demand === null;
  if (!demand) {
    panel.replaceChildren(chosen.demand ? `This report has no demand from ${chosen.demand.source} to ${chosen.demand.target} in the scenario shown.` : '');
    return;
  }
  const routes = shownRoutes();
  const several = matrices.filter(matrix => matrix.period === shownMatrix().period).length > 1;
  const when = several ? ` in ${shownMatrix().scenario}` : hasPeriods ? ` in period ${shownPeriod().name}` : '';
  const notes = routes.length === 0 ? ['It has no path.']
    : !demand.guarded ? ['It is not protected, so no failure keeps room for it.']
      : [chosen.scenario?.failedLinks.length || chosen.scenario?.moved?.[demand.index] ? fate(demand, routes) + ' ' : '', ...movingFailures(demand)];
  panel.replaceChildren(
    html('h2', {}, demand.id), ' ',
    html('span', { class: 'muted' }, `${demand.source} → ${demand.target}, ${rate(traffic(demand.volume))}${when}`),
    html('ul', {}, ...routes.map(routeText)),
    html('p', {}, ...notes));
}

/** A text as it is typed on a keyboard without accents. */
const unaccented = text => text.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '').replace(/\P{ASCII}/gu, letter => PLAIN_LETTERS[letter] ?? letter);

/** A filter and a list of the largest demands that pass it. Returns what redraws them. */
function createDemandChooser() {
  const [filter, select] = [byId('demand-filter'), byId('demand')];
  const label = demand => `${demand.source} → ${demand.target} (${demand.id})`;
  const key = demand => (demand.key ??= unaccented(label(demand)));
  let listed = [];
  byId('demand-chooser').hidden = !matrices.some(matrix => matrix.demands.length > 0);

  /** Those of the matrix shown, and then those that only others have. */
  function offered(own) {
    const known = new Set();
    return [own, ...matrices.map(matrix => matrix.demands)].flat().filter(demand => !known.has(label(demand)) && known.add(label(demand)));
  }

  function draw() {
    const shown = shownMatrix();
    const { demands, count } = shown ?? { demands: [], count: 0 };
    const words = unaccented(filter.value).split(/\s+/);
    const passing = offered(demands).filter(demand => words.every(word => key(demand).includes(word)));
    const current = shownDemand();
    listed = passing.slice(0, MOST_OPTIONS);
    if (current && !listed.includes(current)) listed.unshift(current);
    const more = passing.length - MOST_OPTIONS;
    select.replaceChildren(
      html('option', { value: '' }, passing.length ? 'None' : 'None passes the filter'),
      ...listed.map((demand, at) => html('option', { value: at }, label(demand) + (demand.matrix === shown ? '' : ` in ${demand.matrix.scenario}`))),
      ...(more > 0 ? [html('option', { disabled: '' }, `${amount(more)} more: narrow the filter`)] : []));
    select.value = current ? listed.indexOf(current) : '';
    byId('demand-note').textContent = demands.length < count
      ? `To stay small, this report holds the paths of the ${amount(demands.length)} largest of ${amount(count)} demands; ${data.allPaths}` : '';
  }

  filter.addEventListener('input', draw);
  select.addEventListener('change', () => {
    chosen.demand = select.value === '' ? null : listed[Number(select.value)];
    if (chosen.demand && chosen.demand.matrix !== shownMatrix()) setScenario(scenarioNamed.get(chosen.demand.matrix.scenario));
    redraw();
  });
  return draw;
}
