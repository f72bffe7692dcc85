// The solutions of a system, and the components of a variety.
import { html } from '../dom.js';
import { folded } from '../fold.js';
import { nameToTex, toTex } from '../math/notation.js';
import { formula, inline } from '../math/typeset.js';
import { facts, numbered } from '../math/values.js';
import { counted } from '../words.js';

const decimal = (text) => text.replace(/e\+?(.*)/, '\\cdot 10^{$1}');

export function complexNumber([re, im]) {
  if (im === '0') return decimal(re);
  const imaginary = `${decimal(im)}\\,i`;
  return re === '0' ? imaginary : `${decimal(re)}${im.startsWith('-') ? '' : '+'}${imaginary}`;
}

/** One solution to a line. Each coordinate is set by itself, so that a long line can break. */
function listed(points, variables, coordinateToTex) {
  const coordinate = (x, i) => [i > 0 && ',\u2003', inline(`${nameToTex(variables[i])}=${coordinateToTex(x)}`)];
  return numbered(points, (point) => point.map(coordinate));
}

export const exactPoints = (points, variables) => listed(points, variables, toTex);
export const realPoints = (points, variables) => listed(points, variables, decimal);
export const complexPoints = (points, variables) => listed(points, variables, complexNumber);

export function parametrisation({ symbol, eliminant, denominator, numerators }, variables) {
  const t = nameToTex(symbol);
  return [
    html('p', {}, 'Each root ', inline(t), ' of the eliminant gives one solution, with the denominator ', inline(`q(${t})`), '.'),
    facts([
      ['Eliminant', formula(eliminant)],
      [inline(`q(${t})`), formula(denominator)],
      ...numerators.map((numerator, i) => [inline(`q(${t})\\,${nameToTex(variables[i])}`), formula(numerator)]),
    ]),
  ];
}

/** They come by descending dimension and ascending degree. */
export function components(all) {
  const generator = (text, i) => [i > 0 && ',\u2003', formula(text, 12)];
  const line = ({ basis, dimension, degree }) =>
    html('div', { class: 'component' },
      html('div', { class: 'note' }, `dimension ${dimension}, degree ${degree}`),
      basis.length ? folded(basis, generator, { tag: 'span' }) : inline('0'));
  return numbered(all, line);
}

export function aboutSolutions({ dimension, solutions, count, realCount }) {
  if (dimension < 0) return 'The equations have no common solution.';
  if (dimension > 0) {
    return `There are infinitely many solutions: they form a set of dimension ${dimension}. `
      + 'Ask for its components, or eliminate variables to see its projections.';
  }
  const repeats = solutions > count ? `, or ${solutions} counted with multiplicity` : '';
  const real = realCount === undefined ? '' : ` Of the distinct ones, ${realCount} ${realCount === 1 ? 'is' : 'are'} real.`;
  return `Over the algebraic closure the equations have ${counted(count, 'solution')}${repeats}.${real}`;
}

export function aboutComponents({ components: all }) {
  if (all.length === 0) return 'This is the unit ideal, which has no component.';
  const dimensions = [...new Set(all.map((component) => component.dimension))];
  const ofDimension = (d) => `${all.filter((component) => component.dimension === d).length} of dimension ${d}`;
  return `Over its field the variety has ${counted(all.length, 'irreducible component')}: ${dimensions.map(ofDimension).join(', ')}.`;
}
