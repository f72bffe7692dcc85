// Groups, by name and by generators.
import { html } from '../dom.js';
import { folded } from '../fold.js';
import { counted } from '../words.js';
import { toTex } from './notation.js';
import { formula, inline, matrix } from './typeset.js';

/** S5 with its subscript, and C2 x C2 with its sign; a label such as 4T2 stays as it is. */
export function groupName(name) {
  const signs = name.replace(/ x /g, ' × ').replace(/ wr /g, ' ≀ ').replace(/ : /g, ' ⋊ ');
  const parts = signs.split(/(\b[A-Z][A-Za-z]{0,2}\d+\b|\^\d+)/).map((part, i) => {
    if (i % 2 === 0) return part;
    const [, letters, number] = /(\D+)(\d+)/.exec(part);
    return letters === '^' ? html('sup', {}, number) : [html('i', {}, letters), html('sub', {}, number)];
  });
  return html('span', { class: 'group-name' }, parts);
}

/** A Galois group by its name or else its structure, with its label as a link to the LMFDB. */
export function galoisGroupName({ name, label, structure, lmfdb }) {
  const called = name === label ? structure ?? name : name;
  const link = html('a', { class: 'lmfdb', href: lmfdb, target: '_blank', rel: 'noreferrer', title: 'In the LMFDB' }, label);
  return [groupName(called), label && label !== called && [' (', lmfdb ? link : label, ')']];
}

export const permutation = (cycles) =>
  inline(String(cycles).replace(/[^\d(),]/g, '').replaceAll(',', '\\;\\allowbreak ').replaceAll(')(', ')\\allowbreak('));

export const generated = (generators, render, size = '') => [
  inline(`${size}\\langle\\,`),
  folded(generators, (generator, i) => html('span', {}, i > 0 && inline(',\\ '), render(generator, i)), { first: 4, tag: 'span' }),
  inline(`\\,${size}\\rangle`),
];

export function diagonalGroup({ orders, weights }) {
  const entry = (order, weight) => (weight === 0 ? '1' : toTex(`E(${order})${weight === 1 ? '' : `^${weight}`}`));
  const generator = (order, i) =>
    inline(`\\operatorname{diag}(${weights[i].map((weight) => entry(order, weight)).join(',\\allowbreak ')})`);
  return generated(orders, generator);
}

function classicalGroup({ classical, forms = [], vectors, operators }) {
  const degrees = forms.length > 1 ? `forms of degrees ${forms.join(', ')}` : `a form of degree ${forms[0]}`;
  const space = [forms.length > 0 && degrees, vectors && counted(vectors, 'vector'), operators && counted(operators, 'operator')];
  return [groupName(classical), ` on ${space.filter(Boolean).join(' and ')}`];
}

const algebraicGroup = ({ equations, matrix: rows }) =>
  [matrix(rows), equations.map((equation, i) => [i ? ', ' : ' where ', formula(equation), inline('{}=0')])];

/** The group of a request. */
export function group(given) {
  const { permutations, degree, matrices, diagonal, name, torus } = given;
  if (torus) return ['The torus with weights ', matrix(torus), diagonal && [' and ', diagonalGroup(diagonal)]];
  if (given.classical) return classicalGroup(given);
  if (given.algebraic) return algebraicGroup(given.algebraic);
  if (permutations) return [generated(permutations, permutation), degree && ` on ${counted(degree, 'point')}`];
  if (matrices) return generated(matrices, matrix, '\\bigg');
  return diagonal ? diagonalGroup(diagonal) : groupName(name);
}
