// Fills the page, and keeps its parts in step with what the reader chooses.

function drawTerms(id, terms) {
  for (const [name, value] of Object.entries(terms)) {
    byId(id).append(html('div', {}, html('dt', {}, name), html('dd', {}, value)));
  }
}

function drawHeader() {
  document.title = `${data.name}: ${data.headline}`;
  byId('verdict').className = data.good ? '' : 'bad';
  byId('subject').textContent = `${data.name} · ${data.size}`;
  byId('headline').textContent = data.headline;
  byId('sentences').textContent = data.sentences.join(' ');
  byId('routing-note').textContent = data.routingNote;
  byId('version').textContent = `Written by metricut ${data.version}.`;
  drawTerms('figures', data.figures);
  byId('warnings-section').hidden = data.warnings.length === 0;
  data.warnings.forEach(warning => byId('warnings').append(html('li', {}, warning)));
  drawTerms('assumptions', data.assumptions);
  drawTerms('search', data.search);
  byId('skipped-section').hidden = data.skipped.length === 0;
  data.skipped.forEach(line => byId('skipped').append(html('li', {}, line)));
}

function createPeriodButtons() {
  const choices = [...(buys ? [null] : []), ...data.periods.keys()];
  const buttons = choices.map(index => {
    const element = html('button', { type: 'button' }, index === null ? 'Whole plan' : `Period ${data.periods[index].name}`);
    element.addEventListener('click', () => choosePeriod(index));
    return element;
  });
  byId('periods').hidden = !hasPeriods;
  byId('periods').append(...buttons);
  const pressed = () => (buys ? chosen.period : chosen.period ?? data.periods.length - 1);
  return () => buttons.forEach((element, at) => element.setAttribute('aria-pressed', choices[at] === pressed()));
}

/** The choices are those of the period shown. */
function drawScenarioChooser() {
  const period = shownPeriod();
  const option = (value, text) => html('option', { value }, text);
  const verdict = scenario => (scenario.fits ? '' : scenario.fits === null ? ' (not known)' : ' (does not fit)');
  const select = byId('scenario');
  select.replaceChildren(...(buys ? [option('changes', 'What changes')] : []), option('worst', 'Worst of all scenarios'));
  data.scenarios.forEach((scenario, index) => {
    if (data.periods[scenario.period] === period) select.append(option(index, shortName(scenario.name, period.name) + verdict(scenario)));
  });
  select.value = chosen.scenario ? data.scenarios.indexOf(chosen.scenario) : chosen.loads ? 'worst' : 'changes';
}

/** The same failure stays chosen, if the other period has it. */
function choosePeriod(index) {
  const failure = chosen.scenario && shortName(chosen.scenario.name, shownPeriod().name);
  chosen.period = index;
  chosen.scenario = failure && (scenarioNamed.get(`${failure}@period:${shownPeriod().name}`) ?? null);
  redraw();
}

function chooseScenario(scenario) {
  if (data.periods[scenario.period] !== shownPeriod()) chosen.period = scenario.period;
  Object.assign(chosen, { scenario, loads: true });
  redraw();
  byId('network').scrollIntoView({ block: 'nearest' });
}

function chooseLink(index) {
  chosen.link = index;
  redraw();
}

function revealLink(index) {
  chooseLink(index);
  byId('network').scrollIntoView({ block: 'nearest' });
}

function redraw() {
  drawPeriodButtons();
  drawScenarioChooser();
  drawCaptions();
  drawScenarioFacts();
  drawLegend();
  drawDetail();
  drawDemandChooser();
  drawDemand();
  filterOrders();
  drawLinkTable();
  drawMaps();
}

drawHeader();
drawLists();
drawMetricWork();
drawPlot();
byId('network').classList.toggle('compared', compared);
byId('today-frame').hidden = !compared;
byId('chooser').hidden = !routed;
byId('scenario').addEventListener('change', ({ target: { value } }) => {
  Object.assign(chosen, { loads: value !== 'changes', scenario: data.scenarios[Number(value)] ?? null });
  redraw();
});
const drawPeriodButtons = createPeriodButtons();
const drawDemandChooser = createDemandChooser();
const drawMaps = createMaps(chooseLink);
const drawLinkTable = createLinkTable(revealLink);
redraw();
