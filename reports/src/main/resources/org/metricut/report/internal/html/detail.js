// The words around the maps: their captions, and the facts of the chosen scenario and link.
/* global amount, buys, byId, causeList, CHANGES, chosen, counted, data, hasPeriods, html, metrics, money, percent,
   percentOver, purchases, rate, routed, scenarioButton, shortName, shownPeriod, stateOf, traffic */
/* exported drawCaptions, drawDetail, drawScenarioFacts */

function drawCaptions() {
  const period = shownPeriod();
  const size = capacities => `${counted(capacities.filter(capacity => capacity > 0).length, 'link')} with `
    + `${rate(amount(capacities.reduce((sum, capacity) => sum + capacity, 0)))} in all`;
  const changes = data.links.map((_, index) => stateOf(index).order?.change);
  const counts = Object.entries(CHANGES).filter(([kind]) => changes.includes(kind))
    .map(([kind, { text }]) => counted(changes.filter(change => change === kind).length, text));
  const when = !hasPeriods || !routed ? '' : chosen.period === null && buys ? ` by period ${period.name}` : ` in period ${period.name}`;
  byId('today-facts').textContent = size(data.links.map(link => link.today));
  byId('map-title').textContent = (buys ? 'Planned' : routed ? 'Network' : 'Network as installed') + when;
  byId('map-facts').textContent = size(period.states.map(([capacity]) => capacity)) + (counts.length ? `: ${counts.join(', ')}` : '');
  byId('links-title').textContent = hasPeriods && routed ? `Links, with the loads of period ${period.name}` : 'Links';
}

/** What a scenario leaves without a path. */
function cutOffFacts({ sites, words }) {
  return [...(sites.length ? [`Cut off: ${sites.map(index => data.nodes[index].id).join(', ')}.`] : []), words];
}

function drawScenarioFacts() {
  const scenario = chosen.scenario;
  const facts = [];
  if (scenario) {
    const down = scenario.failedLinks.map(index => data.links[index].id);
    facts.push(`Loads in ${shortName(scenario.name, shownPeriod().name)}.`, down.length ? `Down: ${down.join(', ')}.` : 'No link is down.');
    if (scenario.cutOff) facts.push(...cutOffFacts(scenario.cutOff));
    if (scenario.dropped !== null) facts.push(`Dropped at the failed node: ${rate(amount(scenario.dropped))}.`);
    if (scenario.ceiling < 1) facts.push(`Links may be filled to ${amount(100 * scenario.ceiling)}%.`);
    if (scenario.headroom !== null) facts.push(`Headroom: ${scenario.headroom} × traffic.`);
  } else if (routed && chosen.loads) {
    facts.push(`Each link at its largest load${hasPeriods ? ` in period ${shownPeriod().name}` : ''}.`);
    if (shownPeriod().overloaded.length) facts.push('One that passes a ceiling is shown where it does so most.');
    const cutting = data.scenarios.filter(other => other.cutOff && data.periods[other.period] === shownPeriod());
    if (cutting.length) {
      facts.push(html('span', {}, `Traffic is cut off in ${counted(cutting.length, 'scenario')}${cutting.length > 1 ? ', such as' : ':'} `,
        scenarioButton(cutting[0].name, shownPeriod().name), '.'));
    }
    if (data.scenarios.length < data.scenarioCount) {
      facts.push(`To stay small, this report holds ${data.scenarios.length} of the ${data.scenarioCount} scenarios.`);
    }
  }
  byId('scenario-facts').replaceChildren(...facts.flatMap(fact => [fact, ' ']));
}

function drawDetail() {
  const panel = byId('detail');
  panel.className = chosen.link === null ? 'empty muted' : '';
  if (chosen.link === null) {
    panel.replaceChildren('Choose a link, on a map or in a table, to see what is bought there and why.');
    return;
  }
  const link = data.links[chosen.link];
  const state = stateOf(chosen.link);
  const list = html('dl');
  const fact = (name, ...value) => list.append(html('dt', {}, name), html('dd', {}, ...value));
  const load = value => rate(traffic(value)) + (state.capacity > 0 ? ` (${percent(value / state.capacity)})` : '');
  fact('Installed', rate(amount(link.installedCapacity)) + (link.availableFrom === null ? '' : ` from period ${link.availableFrom}`));
  if (data.ecmp) fact('Metric', metrics(link));
  if (link.modules.length === 0) fact('Bought', 'nothing');
  for (const period of data.periods) {
    const order = period.orderOf.get(link.id);
    if (!order) continue;
    const retired = order.retiredCapacity > 0 ? `, in place of ${rate(amount(order.retiredCapacity))}` : '';
    const setup = order.setup > 0 ? `, and ${money(amount(order.setup))} of setup` : '';
    fact(hasPeriods ? `Period ${period.name}` : 'Bought', `${purchases(order)} for ${money(amount(order.moduleCost))}${setup}${retired}`,
      ...(order.neededFor.length ? ['; needed for ', ...causeList(order.neededFor, chosen.link)] : []));
  }
  if (routed) {
    fact('Capacity', rate(amount(state.capacity)) + (hasPeriods ? ` in period ${shownPeriod().name}` : ''));
    fact('Normal load', load(state.normalLoad));
    fact('Worst load', load(state.worstLoad),
      ...(state.worstScenario === null ? [] : [' in ', scenarioButton(state.worstScenario, shownPeriod().name)]));
    if (state.breach) {
      const share = percentOver(state.breach.load / state.capacity, state.breach.ceiling);
      fact('Over its ceiling', `${rate(traffic(state.breach.load))} (${share}, against ${amount(100 * state.breach.ceiling)}%) in `,
        scenarioButton(state.breach.scenario, shownPeriod().name));
    }
    if (chosen.scenario) fact('Load shown', state.down ? 'failed' : load(state.load));
  }
  panel.replaceChildren(
    html('h2', {}, link.id), ' ',
    html('span', { class: 'muted' }, `${link.source} ${data.directed ? '→' : '–'} ${link.target}`),
    list);
}
