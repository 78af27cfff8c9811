// The script of the page that explores an answer. It runs after figure_script, whose `views`,
// `add`, `show` and `search` it uses. Names reach the page only through textContent and attributes,
// and reach the command only as the shell words that were made for them.
#pragma once

#include <array>
#include <string_view>

namespace kith::detail {

inline constexpr std::string_view explorer_state_script = R"js('use strict';
/**
 * A vertex is known by its row. A level's members are the first `size` rows.
 * @typedef {{size: number, likelihood: ?number, isGuess: boolean, drawn: number[]}} Level
 * @typedef {{names: string[], words: (string|0|null)[], confidence: (?number)[], levels: Level[],
 *   openingSize: number, isSteerable: boolean, seeds: number[], seedWeights: string[],
 *   excluded: number[], yes: number[], no: number[], questions: number[], straySeeds: number[],
 *   command: string, unsizedCommand: string, why: string[]}} Answer
 * @typedef {'in'|'out'} Mark
 */
/** @type {(id: string) => HTMLElement} */
const byId = id => document.getElementById(id);
/** @type {Answer} */
const answer = JSON.parse(byId('answer').textContent);
/** @type {Map<number, Mark>} */
const firstMarks = new Map([...[...answer.yes, ...answer.seeds].map(row => [row, 'in']),
  ...[...answer.excluded, ...answer.no].map(row => [row, 'out'])]);
/** A mark on one of these answers a question, and is no seed. @type {Set<number>} */
const asked = new Set([...answer.questions, ...answer.yes, ...answer.no].filter(row => !answer.seeds.includes(row)));
const firstLevel = answer.levels.findIndex(level => level.size === answer.openingSize);
const state = {marks: new Map(firstMarks), level: firstLevel, page: 0};

/** @type {(row: number) => boolean} */
const isMember = row => row < answer.levels[state.level].size;
/** @type {(row: number) => boolean} */
const wasSeed = row => firstMarks.get(row) === 'in' && !asked.has(row);
/** @type {(row: number, mark: Mark) => boolean} */
const canMark = (row, mark) => answer.words[row] !== null && (mark === 'in' || answer.isSteerable || wasSeed(row));
/** @type {(mark: Mark, isAsked?: boolean) => number[]} */
const rowsMarked = (mark, isAsked = false) =>
  [...state.marks.keys()].filter(row => state.marks.get(row) === mark && asked.has(row) === isAsked);
/** @type {(count: number) => string} */
const inDigits = count => count.toLocaleString('en');
/** @type {(share: number) => string} */
const percent = share => `${Math.round(100 * share)}%`;

/** The next query as lists of names, for a page that was given no command. @returns {string} */
function nextQuery() {
  const lists = [['Seeds', rowsMarked('in')], ['Excluded', answer.isSteerable ? rowsMarked('out') : []],
    ['Answered yes', rowsMarked('in', true)], ['Answered no', rowsMarked('out', true)]];
  const lines = lists.filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => `${title}: ${rows.map(row => JSON.stringify(answer.names[row])).join(', ')}`);
  if (state.level !== firstLevel) lines.push(`Size: about ${answer.levels[state.level].size}`);
  return lines.join('\n');
}

/** @returns {string} Empty if no seed is left. */
function nextCommand() {
  const seeds = rowsMarked('in');
  if (seeds.length === 0) return '';
  if (!answer.command) return nextQuery();
  const wordOf = row => answer.words[row] || answer.names[row];
  const weights = new Map(answer.seeds.map((row, i) => [row, answer.seedWeights[i]]));
  const isResized = state.level !== firstLevel;
  return [
    ...(isResized ? [answer.unsizedCommand, `--about=${answer.levels[state.level].size}`] : [answer.command]),
    ...seeds.map(row => `--seed=${wordOf(row)}`),
    ...(answer.seedWeights.length > 0 ? seeds : []).map(row => `--seed-weight=${weights.get(row) ?? 1}`),
    ...(answer.isSteerable ? rowsMarked('out') : []).map(row => `--exclude=${wordOf(row)}`),
    ...rowsMarked('in', true).map(row => `--yes=${wordOf(row)}`),
    ...rowsMarked('out', true).map(row => `--no=${wordOf(row)}`),
  ].filter(Boolean).join(' ');
}

/** @param {number} row @param {Mark|undefined} mark */
function setMark(row, mark) {
  if (mark) state.marks.set(row, mark); else state.marks.delete(row);
  showMarks();
}

/** It is about the answer, whichever level is shown. @param {number} row */
const showWhy = row => byId('why').replaceChildren(`${answer.names[row]}, in the answer of ${inDigits(answer.openingSize)}: `,
  answer.why[row] ?? 'This page explains only the first vertices; kith find --why explains any.');

/** The first click on a member marks it as out, and on any other vertex as in. @param {number} row */
function cycleMark(row) {
  const cycle = (isMember(row) ? ['out', 'in'] : ['in', 'out']).filter(mark => canMark(row, mark));
  const next = cycle[cycle.indexOf(state.marks.get(row)) + 1];
  setMark(row, next ?? (wasSeed(row) ? cycle[0] : undefined));
}
)js";

inline constexpr std::string_view explorer_list_script = R"js(
// Only one page of rows is in the document, so a list of any length stays quick.
const pageLength = 100;
const lowerNames = answer.names.map(name => name.toLowerCase());

/** @type {(parent: Element, tag: string, className: string, text?: string) => HTMLElement} */
const append = (parent, tag, className, textContent = '') =>
  parent.appendChild(Object.assign(document.createElement(tag), {className, textContent}));

/** @param {HTMLElement} list @param {number} row */
function appendRow(list, row) {
  const item = append(list, 'li', '');
  const name = answer.names[row];
  item.dataset.row = row;
  append(item, 'span', 'name', name.replaceAll('\n', '↵')).title = name;
  append(item, 'span', 'tag');
  const confidence = answer.confidence[row] ?? null;
  if (confidence !== null) {
    const chance = append(item, 'span', 'chance', percent(confidence));
    chance.style.setProperty('--share', percent(confidence));
    chance.title = 'The chance that it is a member';
  }
  for (const [mark, text] of [['in', 'In'], ['out', 'Out']]) {
    const button = append(item, 'button', mark, text);
    button.tabIndex = item === list.firstChild ? 0 : -1;
    button.setAttribute('aria-label', `${text}: ${name}`);
    button.setAttribute('aria-disabled', !canMark(row, mark));
    if (canMark(row, mark)) button.onclick = () => setMark(row, state.marks.get(row) === mark ? undefined : mark);
  }
  for (const kind of ['click', 'focusin']) item.addEventListener(kind, () => showWhy(row));
  item.onmouseenter = () => pointAt(row);
  item.onmouseleave = search;
}

/** @param {HTMLElement} item */
function refreshRow(item) {
  const row = Number(item.dataset.row);
  const mark = state.marks.get(row);
  item.className = `${mark ?? ''} ${isMember(row) ? '' : 'outside'}`;
  const tag = item.querySelector('.tag');
  const words = asked.has(row) ? {in: 'yes', out: 'no'} : {in: 'seed', out: answer.isSteerable ? 'excluded' : ''};
  tag.textContent = words[mark] || (isMember(row) ? '' : 'outside');
  tag.hidden = !tag.textContent;
  for (const button of item.querySelectorAll('button')) button.setAttribute('aria-pressed', button.className === mark);
}

/** A search looks through every row, whatever the view. @returns {number[]} */
function listedRows() {
  const text = byId('search').value.trim().toLowerCase();
  const view = byId('view').value;
  const rows = [...answer.names.keys()];
  if (text) return rows.filter(row => lowerNames[row].includes(text));
  if (view === 'marked') return [...state.marks.keys()];
  if (view === 'outside') return rows.filter(row => !isMember(row));
  return view === 'last' ? rows.filter(isMember).reverse() : rows.filter(isMember);
}

/** @param {number} page It is brought into range. */
function showList(page) {
  const rows = listedRows();
  const lastPage = Math.max(Math.ceil(rows.length / pageLength) - 1, 0);
  state.page = Math.min(Math.max(page, 0), lastPage);
  const first = state.page * pageLength;
  const shown = rows.slice(first, first + pageLength);
  const list = byId('list');
  list.replaceChildren();
  list.scrollTop = 0;
  for (const row of shown) appendRow(list, row);
  [...list.children].forEach(refreshRow);
  byId('status').textContent = rows.length === 0 ? 'None found'
    : `${inDigits(first + 1)} to ${inDigits(first + shown.length)} of ${inDigits(rows.length)}`;
  for (const [id, end] of [['previous', 0], ['next', lastPage]]) {
    byId(id).hidden = lastPage === 0;
    byId(id).setAttribute('aria-disabled', state.page === end);
  }
}

/** The Tab key stops at one row of a list, and the arrows move on. @param {KeyboardEvent} event */
function moveInList(event) {
  const item = event.target.closest('li');
  const list = event.currentTarget;
  const targets = {ArrowDown: item?.nextSibling, ArrowUp: item?.previousSibling, Home: list.firstChild, End: list.lastChild};
  const target = targets[event.key];
  if (!item || !target) return;
  event.preventDefault();
  for (const button of list.querySelectorAll('button')) button.tabIndex = button.parentNode === target ? 0 : -1;
  target.querySelector(`button.${event.target.className}`).focus();
}
)js";

inline constexpr std::string_view explorer_view_script = R"js(
const pictures = answer.levels.map((level, i) =>
  ({view: views[i], rows: level.drawn, marks: add(views[i].svg, 'g', {class: 'marks'})}));

/** Highlights a vertex and its neighbours in the picture, if it is there. @param {number} row */
function pointAt(row) {
  const {view, rows} = pictures[state.level];
  const v = view.vertices[rows.indexOf(row)];
  if (v) show(view, [v, ...v.dataset.near.split(' ').filter(Boolean).map(i => view.vertices[i])], v);
}

/** Shapes carry the marks too, for those who cannot tell the colours apart. */
function markPicture() {
  const {view, rows, marks} = pictures[state.level];
  marks.replaceChildren();
  view.vertices.forEach((v, i) => {
    const mark = state.marks.get(rows[i]);
    const isAdded = mark === 'in' && !wasSeed(rows[i]);
    v.classList.toggle('in', mark === 'in');
    v.classList.toggle('out', mark === 'out');
    v.classList.toggle('added', isAdded);
    if (!isAdded && mark !== 'out') return;
    const [cx, cy] = v.dataset.at.split(' ');
    const r = Number(v.querySelector('circle').getAttribute('r'));
    const arm = Math.max(0.7 * r, 3.5);
    const d = `M${cx - arm} ${cy - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
    if (isAdded) add(marks, 'circle', {cx, cy, r: r + 2.5, stroke: '#111'});
    else add(marks, 'path', {d, stroke: '#c24e00'});
  });
}

function showMarks() {
  document.querySelectorAll('li').forEach(refreshRow);
  markPicture();
  const command = nextCommand();
  const marked = new Set([...firstMarks.keys(), ...state.marks.keys()]);
  const changes = [...marked].filter(row => firstMarks.get(row) !== state.marks.get(row)).length;
  const news = [
    changes > 0 && `${changes} ${changes === 1 ? 'mark' : 'marks'} changed.`,
    state.level !== firstLevel && 'It asks for about the size that is shown.',
  ].filter(Boolean).join(' ');
  byId('command').textContent = command;
  byId('changes').textContent = command ? news || 'This repeats the answer.'
    : `${answer.seeds.length > 0 ? 'No seed is left.' : 'There is no seed yet.'} Mark a vertex as in.`;
  byId('copy').textContent = 'Copy';
  byId('copy').setAttribute('aria-disabled', !command);
  byId('reset').setAttribute('aria-disabled', !news);
}

/** @param {number} index */
function showLevel(index) {
  const {size, likelihood, isGuess} = answer.levels[index];
  const summary = `${inDigits(size)} ${size === 1 ? 'member' : 'members'}`;
  state.level = byId('level').value = index;
  byId('level').setAttribute('aria-valuetext', summary);
  byId('summary').textContent = summary;
  byId('guess').hidden = !isGuess;
  byId('likelihood').textContent = answer.levels.length < 2 ? '' : [
    index === firstLevel && 'The answer.',
    likelihood !== null && `This level is ${percent(likelihood)} likely to be the one you mean.`,
  ].filter(Boolean).join(' ');
  pictures.forEach(({view}, i) => { view.svg.parentNode.hidden = i !== index; });
  [...byId('ticks').children].forEach((tick, i) => tick.classList.toggle('now', i === index));
  showList(0);
  showMarks();
}

function setUpSlider() {
  const last = answer.levels.length - 1;
  byId('level').max = last;
  byId('level').oninput = event => showLevel(Number(event.target.value));
  if (last === 0) return;
  byId('levels').hidden = false;
  const mostLabels = 12;
  answer.levels.forEach(({size, likelihood}, i) => {
    const tick = append(byId('ticks'), 'span', '', `${inDigits(size)}\n${likelihood === null ? '' : percent(likelihood)}`);
    tick.style.left = `${100 * i / last}%`;
    tick.hidden = i % Math.ceil(last / mostLabels) !== 0;
    tick.onclick = () => showLevel(i);
  });
}

async function copyCommand() {
  const command = nextCommand();
  if (!command) return;
  try {
    await navigator.clipboard.writeText(command);
    byId('copy').textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(byId('command'));
    byId('changes').textContent = 'The browser refused to copy. The text is selected for you.';
  }
}

for (const [id, rows] of [['strays', answer.straySeeds], ['questions', answer.questions]]) {
  byId(id).hidden = rows.length === 0;
  for (const row of rows) appendRow(byId(id).querySelector('ul'), row);
}
for (const list of document.querySelectorAll('ul')) list.onkeydown = moveInList;
for (const {view, rows} of pictures) view.vertices.forEach((v, i) => { v.onclick = () => { showWhy(rows[i]); cycleMark(rows[i]); }; });
byId('why').hidden = answer.why.length === 0;
const nextStep = answer.command ? 'Then run the command below.' : 'Your marks are listed below, for the next query.';
byId('hint').textContent = answer.isSteerable
  ? `Click a vertex to mark it as in (a ring) or out (a cross). ${nextStep}`
  : `Click a vertex to make it a seed, or click a seed to drop it. ${nextStep} Only the default method can exclude a vertex.`;
if (!answer.command) byId('command').ariaLabel = byId('heading').textContent = 'The next query';
byId('search').oninput = () => showList(0);
byId('view').onchange = () => { byId('search').value = ''; search(); showList(0); };
byId('previous').onclick = () => showList(state.page - 1);
byId('next').onclick = () => showList(state.page + 1);
byId('reset').onclick = () => { state.marks = new Map(firstMarks); showLevel(firstLevel); };
byId('copy').onclick = copyCommand;
setUpSlider();
showLevel(firstLevel);
)js";

/// The script is in pieces, because some compilers limit the length of a literal.
inline constexpr std::array explorer_script = {explorer_state_script, explorer_list_script,
                                               explorer_view_script};

}  // namespace kith::detail
