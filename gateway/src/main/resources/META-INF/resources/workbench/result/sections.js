// The body of a result. Fields with a known meaning get their own layout; all others follow their schema.
import { html } from '../dom.js';
import { folded } from '../fold.js';
import { galoisGroupName } from '../math/groups.js';
import { nameToTex, terms, toTex } from '../math/notation.js';
import { tableaux } from '../math/tableaux.js';
import { formula, inline, matrix } from '../math/typeset.js';
import { facts, numbered, value } from '../math/values.js';
import { spelt } from '../words.js';
import { bettiTable } from './betti-table.js';
import { descent } from './descent.js';
import { radicals, subfields } from './fields.js';
import { seriesPlot } from './series-plot.js';
import { solutionPlot } from './solution-plot.js';
import { complexPoints, components, exactPoints, parametrisation, realPoints } from './solutions.js';
import { staircase } from './staircase.js';

const ECHOES = ['variables', 'field', 'order', 'proof', 'symbols'];
const LONGEST_FRACTION = 400;

/** Lists of polynomials, each with the field that holds its degrees and the letter that names its members. */
const GRADED = {
  generators: { degrees: 'degrees', letter: 'f' },
  primary: { degrees: 'primaryDegrees', letter: '\\theta', title: 'Primary invariants' },
  secondary: { degrees: 'secondaryDegrees', letter: '\\eta', title: 'Secondary invariants' },
  missing: { degrees: 'missingDegrees', letter: 'g', title: 'Missing invariants' },
  relations: { degrees: 'relationDegrees' },
};

const section = (title, ...content) => html('section', {}, html('h3', {}, title), content);

function graded(name, result) {
  const { degrees: field, letter, title = spelt(name) } = GRADED[name];
  const degrees = result[field];
  const irreducible = new Set(name === 'secondary' ? result.irreducibleSecondary : []);
  const symbol = (i) => (name === 'generators' && result.symbols ? nameToTex(result.symbols[i]) : `${letter}_{${i + 1}}`);
  const line = (text, i) =>
    html('div', { class: 'graded' },
      html('span', {}, degrees && degrees[i] !== degrees[i - 1] && `degree ${degrees[i]}`),
      html('div', {},
        letter && inline(`${symbol(i)}${irreducible.has(i) ? '^{*}' : ''}={}`), formula(text, 12), !letter && inline('{}=0')));
  return result[name].length > 0 && section(title,
    folded(result[name], line),
    irreducible.size > 0 && html('p', { class: 'hint' }, 'Those with a star are irreducible: no products of others.'));
}

/** The degrees 2, 2, 3 as (1 - t^2)^2*(1 - t^3). */
function productOfFactors(degrees) {
  const power = (exponent) => (exponent > 1 ? `^${exponent}` : '');
  const factors = [...new Set(degrees)].map((d) => `(1 - t${power(d)})${power(degrees.filter((e) => e === d).length)}`);
  return factors.join('*') || '1';
}

/** A series is read from its constant term up. */
function ascending(polynomial) {
  const signed = terms(polynomial).map((term) => term.replace(/^([+-]?) ?/, (_, sign) => `${sign || '+'} `));
  return signed.reverse().join(' ').replace(/^\+ /, '').replace(/^- /, '-');
}

function series(kind, { numerator, denominator, degreeNumerator, denominatorDegrees, coefficients }) {
  const over = ascending(degreeNumerator ?? numerator);
  const under = denominatorDegrees ? productOfFactors(denominatorDegrees) : ascending(denominator);
  const quotient = under === '1' ? toTex(over) : `\\dfrac{${toTex(over)}}{${toTex(under)}}`;
  return section('Series',
    over.length + under.length <= LONGEST_FRACTION
      ? html('div', { class: 'scrolls display', tabindex: 0 }, inline(`H(t)=${quotient}`))
      : facts([['Numerator', formula(over)], ['Denominator', formula(under)]]),
    coefficients.length > 0 && seriesPlot(coefficients, kind.startsWith('invariants.') ? 'invariants' : 'quotient ring'));
}

function factor(found) {
  const notes = [`, order ${found.groupOrder}`, found.multiplicity > 1 && `; multiplicity ${found.multiplicity}`];
  return [formula(found.polynomial), html('div', { class: 'note' }, galoisGroupName(found), notes)];
}

const map = (rows, i) => html('div', { class: 'line' }, inline(`d_{${i + 1}}={}`), matrix(rows));

const GENERIC = ['genericForms', 'genericVectors', 'genericOperators'];

/** What a classical group acts on, with the variables in their places. */
function genericElement({ genericForms = [], genericVectors = [], genericOperators = [] }) {
  const shown = [
    ...genericForms.map((form) => () => formula(form)),
    ...[...genericVectors.map((vector) => [vector]), ...genericOperators].map((rows) => () => matrix(rows)),
  ];
  return shown.length > 0 && section('The group acts on', folded(shown, (show) => html('div', { class: 'line' }, show())));
}

/** The layout of one field and the other fields that it shows, or nothing if the schema's layout will do. */
function special(kind, name, schema, input, result) {
  const given = result[name];
  const syntax = schema['x-syntax'];
  if (name in GRADED && syntax !== 'permutation') {
    return [graded(name, result), GRADED[name].degrees, name === 'secondary' && 'irreducibleSecondary'];
  }
  if (syntax === 'brackets') {
    return [Array.isArray(given) ? numbered(given, tableaux) : !result.zero && tableaux(given), 'dimension'];
  }
  const layouts = {
    numerator: () => [series(kind, result), 'denominator', 'degreeNumerator', 'denominatorDegrees', 'coefficients'],
    points: () => [kind === 'groebner.solve' && given.length > 0 && section('In the field itself', exactPoints(given, result.variables))],
    real: () => [[
      given.length > 0 && section('Real solutions', realPoints(given, result.variables)),
      result.dimension === 0 && solutionPlot(result, input?.polynomials ?? []),
    ]],
    complex: () => [given.length > 0 && section('Complex solutions', complexPoints(given, result.variables))],
    parametrisation: () => [result.count > 0 && section('Parametrisation', parametrisation(given, result.variables))],
    components: () => [given.length > 0 && section('Components', components(given))],
    groupDescription: () => [genericElement(result), ...GENERIC],
    assumption: () => [html('p', { class: 'hint' }, `Taken on trust: ${given}.`)],
    betti: () => [section('Betti table', bettiTable(given))],
    maps: () => [given.length > 0 && section('Differentials', folded(given, map, { first: 3 }))],
    steps: () => [given.length > 0 && section('Descent', descent(given, result.name))],
    subfields: () => [given.length > 0 && section('Subfields', subfields(given))],
    tower: () => [section('Root', radicals(result)), 'root'],
    factors: () => [!result.irreducible && section('Factors', numbered(given, factor))],
    basis: () => [[section('Basis', value(schema, given)), kind.startsWith('groebner.') && staircase(given, result.variables)]],
  };
  return layouts[name]?.();
}

/** @param stated the fields that need no showing */
export function sections({ kind, resultSchema }, input, result, stated) {
  // For a group the dimension only repeats the number of variables.
  const done = new Set([...ECHOES, ...stated, kind.startsWith('invariants.') && 'dimension']);
  const present = Object.entries(resultSchema.properties).filter(([name]) => name in result);
  const layouts = new Map(present.map(([name, schema]) => [name, special(kind, name, schema, input, result)]));
  layouts.forEach((layout) => layout?.slice(1).forEach((name) => done.add(name)));
  const plain = [];
  const parts = present.filter(([name]) => !done.has(name)).map(([name, schema]) => {
    if (layouts.get(name)) return layouts.get(name)[0];
    if (schema['x-syntax']) return section(spelt(name), value(schema, result[name]));
    plain.push([html('span', { title: schema.description }, spelt(name)), value(schema, result[name])]);
    return null;
  });
  return [parts, plain.length > 0 && facts(plain)];
}
