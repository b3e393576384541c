// The first page. The screen has all of it. Paper gets a copy that is cut down to one sheet.
/* global amount, byId, data, drawList, html */
/* exported drawFirstPage, drawItems, drawTerms */

/** In points: the sheet's type shrinks through these before anything is left out. */
const SHEET_SIZES = [10, 9, 8];
/** No part of a sheet could hold more, so the rest need not be measured. */
const MOST_ITEMS = 80;
/** A text of more characters is shortened before its neighbours are left out. */
const LONG_TEXT = 400;
const ITEMS = 'h1, li, dl > div, tbody tr:not(.total)';

function drawTerms(id, terms) {
  byId(id).append(...Object.entries(terms).map(([name, value]) => html('div', {}, html('dt', {}, name), html('dd', {}, value))));
}

/** Fills a list, whose section is hidden if it is empty. */
function drawItems(id, texts) {
  byId(`${id}-section`).hidden = texts.length === 0;
  texts.forEach(text => byId(id).append(html('li', {}, text), ' '));
}

function drawFirstPage() {
  const page = data.firstPage;
  document.title = `${data.name}: ${data.headline}`;
  byId('verdict').className = page.good ? '' : 'bad';
  byId('subject').textContent = page.subject;
  byId('headline').textContent = page.decision;
  drawItems('sentences', page.sentences);
  drawList('money', page.money);
  drawTerms('worst', page.worstLink);
  byId('worst-section').hidden = byId('worst').children.length === 0;
  drawItems('risks', page.risks);
  drawItems('warnings', page.warnings);
  drawTerms('assumptions', page.assumptions);
  drawItems('unread', page.unread);
  drawSheet();
}

/** A part of the sheet, which gives up its last items or the end of a long one, and says so. */
function cuttable(part, original) {
  const items = [...part.querySelectorAll(ITEMS)];
  const count = items.length;
  const note = html('p', { class: 'more' });
  const textOf = item => item.querySelector('dd, td') ?? item;
  const length = item => textOf(item).textContent.length;
  function tell() {
    const more = count - items.length;
    note.textContent = more ? `And ${amount(more)} more: all are listed after this page.` : 'The full text follows this page.';
    part.append(note);
    original.classList.add('continued');
  }
  items.splice(MOST_ITEMS).forEach(item => item.remove());
  if (count > MOST_ITEMS) tell();
  return {
    part,
    canBeCut: () => items.length > 1 || items.some(item => length(item) > LONG_TEXT / 4),
    cut() {
      const longest = items.reduce((a, b) => (length(b) > length(a) ? b : a));
      if (items.length > 1 && length(longest) <= LONG_TEXT) {
        items.pop().remove();
      } else {
        textOf(longest).textContent = textOf(longest).textContent.slice(0, 0.75 * length(longest)).toWellFormed() + '…';
      }
      tell();
    },
  };
}

/** Fonts differ between readers, so only the browser can tell how much fits. */
function drawSheet() {
  const sheet = byId('sheet');
  sheet.prepend(...byId('first-page').cloneNode(true).children);
  sheet.querySelectorAll('[id]').forEach(element => element.removeAttribute('id'));
  const originals = byId('first-page').querySelectorAll('.part');
  const parts = [...sheet.querySelectorAll('.part')].map((part, index) => cuttable(part, originals[index]));
  const overflows = () => sheet.scrollHeight > sheet.clientHeight;
  const tallestFirst = (a, b) => b.offsetHeight - a.offsetHeight;
  const shorterColumn = () => [...sheet.querySelector('.columns').children].sort(tallestFirst)[1];
  const warnings = sheet.querySelector('.warnings');
  sheet.classList.add('measured');
  warnings.remove();
  shorterColumn().prepend(warnings);
  for (const size of SHEET_SIZES) {
    sheet.style.fontSize = `${size}pt`;
    if (!overflows()) break;
  }
  while (overflows()) {
    const shorter = shorterColumn();
    const [tallest] = parts.filter(({ part, canBeCut }) => !shorter.contains(part) && canBeCut())
      .sort((a, b) => tallestFirst(a.part, b.part));
    if (!tallest) break;
    tallest.cut();
  }
  sheet.classList.remove('measured');
}
