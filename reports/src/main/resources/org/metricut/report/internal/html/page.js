// Fills the page, and keeps its parts in step with what the reader chooses.
/* global buys, byId, chosen, compared, createDemandChooser, createLinkTable, createMaps, data, drawCaptions,
   drawDemand, drawDetail, drawFirstPage, drawLegend, drawLists, drawMetricWork, drawPlot, drawScenarioFacts,
   drawTerms, filterOrders, hasPeriods, html, routed, scenarioNamed, shortName, shownPeriod, stateOf */
/* exported chooseScenario, redraw, revealLink, setScenario */

/** What last led from a list to the maps. */
let cameFrom = null;

function drawSolverDetails() {
  byId('conclusion').textContent = [`${data.headline}.`, ...data.sentences].join(' ');
  drawTerms('search', data.search);
  drawPlot();
  byId('routing-note').textContent = routed ? data.routingNote : '';
  byId('version').textContent = `Written by metricut ${data.version}.`;
}

function createPeriodButtons() {
  const choices = [...(buys ? [null] : []), ...data.periods.keys()];
  const buttons = choices.map(index => {
    const element = html('button', { type: 'button' }, index === null ? 'Whole plan' : `Period ${data.periods[index].name}`);
    element.addEventListener('click', () => choosePeriod(index));
    return element;
  });
  byId('periods').hidden = !hasPeriods || !routed;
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

function setScenario(scenario) {
  if (data.periods[scenario.period] !== shownPeriod()) chosen.period = scenario.period;
  Object.assign(chosen, { scenario, loads: true });
}

function chooseScenario(scenario, link = chosen.link) {
  setScenario(scenario);
  revealLink(link);
}

function chooseLink(index) {
  chosen.link = index;
  redraw();
}

/** Takes the reader to the maps. The focus goes along, and Escape leads back. */
function revealLink(index) {
  if (!byId('network').contains(document.activeElement)) cameFrom = document.activeElement;
  chooseLink(index);
  if (index !== null) maps.follow(index);
  byId('network').scrollIntoView({ block: 'nearest' });
  byId('map').scrollIntoView({ block: 'nearest' });
  byId('map').focus({ preventScroll: true });
}

/** The link that is furthest over its ceiling, if any is. */
function worstLink() {
  return shownPeriod().overloaded.reduce((worst, index) => (worst === null || stateOf(index).excess > stateOf(worst).excess ? index : worst), null);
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
  maps.draw();
}

drawFirstPage();
drawLists();
drawMetricWork();
drawSolverDetails();
byId('network').classList.toggle('compared', compared);
byId('today-frame').hidden = !compared;
byId('chooser').hidden = !routed;
byId('scenario').addEventListener('change', ({ target: { value } }) => {
  Object.assign(chosen, { loads: value !== 'changes', scenario: data.scenarios[Number(value)] ?? null });
  redraw();
});
byId('network').addEventListener('keydown', event => {
  if (event.key === 'Escape' && event.target !== byId('demand-filter')) cameFrom?.focus();
});
chosen.link = worstLink();
const drawPeriodButtons = createPeriodButtons();
const drawDemandChooser = createDemandChooser();
const maps = createMaps(chooseLink);
const drawLinkTable = createLinkTable(revealLink);
redraw();
