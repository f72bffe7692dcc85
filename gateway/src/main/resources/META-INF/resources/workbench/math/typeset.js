// Formulas as elements, set by KaTeX.
import { html } from '../dom.js';
import { folded } from '../fold.js';
import { fieldToTex, nameToTex, terms, toTex } from './notation.js';

const LISTED_VARIABLES = 8;
const LARGEST_MATRIX = { entries: 400, characters: 6000 };

export function inline(tex) {
  const element = html('span', { class: 'math' });
  katex.render(tex, element, { throwOnError: false, trust: false });
  return element;
}

/** A polynomial that wraps between its terms and folds when it has many. */
export function formula(text, first = 24) {
  const all = terms(text);
  if (all.length <= first + 2) return inline(toTex(text));
  return folded(all, (term, i) => inline(`${i ? '{}' : ''}${toTex(term)}`), { first, tag: 'span', noun: 'more terms' });
}

export function polynomialRing(field, variables = []) {
  const names = variables.map(nameToTex);
  const listed = names.length > LISTED_VARIABLES ? [names[0], names[1], '\\ldots', names.at(-1)] : names;
  return inline(fieldToTex(field, names.length > 0) + (names.length ? `[${listed.join(',')}]` : ''));
}

/** A matrix, or its rows one by one where it is too large to take in. */
export function matrix(rows) {
  const entries = rows.flat().map(String);
  if (entries.length === 0) return inline('0');
  if (entries.length <= LARGEST_MATRIX.entries && entries.join('').length <= LARGEST_MATRIX.characters) {
    const body = rows.map((row) => row.map((entry) => toTex(String(entry))).join('&')).join('\\\\');
    return html('span', { class: 'scrolls', tabindex: 0 }, inline(`\\begin{pmatrix}${body}\\end{pmatrix}`));
  }
  const entry = (text, j) => html('span', {}, j > 0 && ',  ', formula(String(text), 4));
  const line = (row) => html('div', { class: 'line' }, '( ', folded(row, entry, { tag: 'span' }), ' )');
  return folded(rows, line, { first: 4, noun: 'more rows' });
}
