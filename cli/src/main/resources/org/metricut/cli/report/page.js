// Fills the page, and keeps its parts in step with what the reader chooses.

function drawHeader() {
  document.title = `${data.name}: ${data.headline}`;
  byId('verdict').className = data.good ? '' : 'bad';
  byId('subject').textContent = `${data.name} · ${data.size}`;
  byId('headline').textContent = data.headline;
  byId('sentences').textContent = data.sentences.join(' ');
  byId('routing-note').textContent = data.ecmp
    ? 'Loads are those of shortest paths under the metrics shown, with traffic split equally at each node.'
    : 'Loads are those of one routing that splits traffic over paths, as MPLS-TE or a controller can. '
      + 'Plain shortest-path routing may need more capacity.';
  byId('version').textContent = `Written by metricut ${data.version}.`;
  for (const [name, value] of Object.entries(data.figures)) {
    byId('figures').append(html('div', {}, html('dt', {}, name), html('dd', {}, value)));
  }
  byId('warnings-section').hidden = data.warnings.length === 0;
  data.warnings.forEach(warning => byId('warnings').append(html('li', {}, warning)));
  for (const [topic, words] of Object.entries(data.assumptions)) {
    byId('assumptions').append(html('div', {}, html('dt', {}, topic), html('dd', {}, words)));
  }
  byId('skipped-section').hidden = data.skipped.length === 0;
  data.skipped.forEach(line => byId('skipped').append(html('li', {}, line)));
}

function drawScenarioFacts() {
  const scenario = chosen.scenario;
  const facts = [];
  if (scenario) {
    const down = scenario.failedLinks.map(index => data.links[index].id);
    facts.push(down.length ? `Down: ${down.join(', ')}.` : 'No link is down.');
    if (scenario.dropped !== null) facts.push(`Dropped at the failed node: ${rate(amount(scenario.dropped))}.`);
    if (scenario.ceiling < 1) facts.push(`Links may be filled to ${amount(100 * scenario.ceiling)}%.`);
    if (scenario.headroom !== null) facts.push(`Headroom: ${FOUR_DIGITS.format(scenario.headroom)} × traffic.`);
  } else {
    facts.push('Each link at its largest load. Choose a scenario to see where its traffic goes.');
    if (data.scenarios.length < data.scenarioCount) {
      facts.push(`To stay small, this report holds ${data.scenarios.length} of the ${data.scenarioCount} scenarios.`);
    }
  }
  byId('scenario-facts').textContent = facts.join(' ');
}

function scenarioButton(name) {
  const index = data.scenarios.findIndex(scenario => scenario.name === name);
  if (index < 0) return name;
  const button = html('button', { type: 'button', class: 'plain' }, name);
  button.addEventListener('click', () => chooseScenario(index));
  return button;
}

/** The scenario that presses hardest on a link's ceiling. */
function need(index) {
  const needs = data.scenarios.map(scenario => scenario.loads[index] / scenario.ceiling);
  const most = largest(needs);
  return most > data.links[index].installedCapacity * 1.0001
    ? scenarioButton(data.scenarios[needs.indexOf(most)].name)
    : 'no scenario of this routing';
}

function drawDetail() {
  const panel = byId('detail');
  panel.className = chosen.link === null ? 'empty muted' : '';
  if (chosen.link === null) {
    panel.replaceChildren('Choose a link, on the map or in the table, to see what is bought there and why.');
    return;
  }
  const link = data.links[chosen.link];
  const state = stateOf(chosen.link);
  const list = html('dl');
  const fact = (name, ...value) => list.append(html('dt', {}, name), html('dd', {}, ...value));
  const load = value => rate(traffic(value)) + (link.capacity > 0 ? ` (${percent(value / link.capacity)})` : '');
  fact('Installed', rate(amount(link.installedCapacity)));
  if (data.ecmp) fact('Metric', metrics(link));
  fact('Bought', link.modules.length ? `${purchases(link)} for ${money(amount(link.moduleCost))}` : 'nothing');
  if (routed) {
    if (link.modules.length) fact('Needed for', need(chosen.link));
    fact('Capacity', rate(amount(link.capacity)));
    fact('Normal load', load(link.normalLoad));
    fact('Worst load', load(link.worstLoad));
    if (link.worstScenario !== null) fact('Worst in', scenarioButton(link.worstScenario));
    if (chosen.scenario) fact('Load shown', state.down ? 'failed' : load(state.load));
  }
  panel.replaceChildren(
    html('h2', {}, link.id),
    html('p', { class: 'muted' }, `${link.source} ${data.directed ? '→' : '–'} ${link.target}`),
    list);
}

function chooseScenario(index) {
  chosen.scenario = data.scenarios[index] ?? null;
  byId('scenario').value = index;
  redraw();
}

function chooseLink(index) {
  chosen.link = index;
  redraw();
}

function redraw() {
  drawScenarioFacts();
  drawDetail();
  drawLinkTable();
  drawMap();
}

drawHeader();
drawLegend();
drawBill();
drawMetricWork();
drawPlot();
byId('chooser').hidden = !routed;
byId('scenario').append(html('option', { value: -1 }, 'Worst of all scenarios'));
data.scenarios.forEach((scenario, index) =>
  byId('scenario').append(html('option', { value: index }, scenario.name + (scenario.fits ? '' : scenario.fits === null ? ' (not known)' : ' (does not fit)'))));
byId('scenario').addEventListener('change', event => chooseScenario(Number(event.target.value)));
const drawMap = createMap(chooseLink);
const drawLinkTable = createLinkTable(index => {
  chooseLink(index);
  byId('detail').scrollIntoView({ block: 'center' });
});
redraw();
