// A polynomial in brackets as a sum of Young tableaux, one bracket to a row.
import { html } from '../dom.js';
import { folded } from '../fold.js';
import { nameToTex, terms, toTex } from './notation.js';
import { inline } from './typeset.js';

const BRACKET = /\*?\[([\w,']+)\](?:\^(\d+))?/g;
const MOST_CELLS = 60;

function term(text, index) {
  const powers = [...text.matchAll(BRACKET)].map(([, labels, power]) => [labels.split(','), Number(power ?? 1)]);
  const cells = powers.reduce((sum, [labels, power]) => sum + labels.length * power, 0);
  const spaced = (part) => inline(`${index ? '{}' : ''}${toTex(part)}{}`);
  if (cells === 0 || cells > MOST_CELLS) return spaced(text);
  const cell = (label) => html('td', {}, /^\d+$/.test(label) ? label : inline(nameToTex(label)));
  const rows = powers.flatMap(([labels, power]) => Array.from({ length: power }, () => html('tr', {}, labels.map(cell))));
  return html('span', { class: 'term' }, spaced(text.replace(BRACKET, '')), html('table', { class: 'tableau' }, rows));
}

export const tableaux = (text) => html('div', { class: 'tableaux' }, folded(terms(text), term, { first: 16, noun: 'more terms' }));
