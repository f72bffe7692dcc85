// The input as the server understood it, typeset.
import { html } from './dom.js';
import { folded } from './fold.js';
import { isGroup } from './form/fields.js';
import { group } from './math/groups.js';
import { keepApart } from './math/notation.js';
import { formula, inline, polynomialRing } from './math/typeset.js';
import { facts, value } from './math/values.js';
import { spelt } from './words.js';

const RING = ['variables', 'field', 'order'];
const SUBJECT_ITEMS = 4;
const SUBJECT_TERMS = 6;

function describe(schema, given) {
  if (isGroup(schema)) return group(given);
  if (schema['x-syntax'] && schema.items?.type === 'string') {
    return folded(given, (text) => html('div', { class: 'line' }, formula(text)), { first: 6 });
  }
  return value(schema, given);
}

function ringOf({ variables, field, order }) {
  if (!variables) return field && field !== 'QQ' && polynomialRing(field);
  const named = typeof order === 'string' ? order : order && JSON.stringify(order).replace(/["{}]/g, '').replace(':', ' ');
  return [polynomialRing(field ?? 'QQ', variables), named && variables.length > 1 && `, ordered by ${named}`];
}

export function understood(kind, input) {
  keepApart(input);
  const rows = Object.entries(kind.inputSchema.properties)
    .filter(([name, schema]) => name in input && schema.type !== 'boolean' && !RING.includes(name))
    .map(([name, schema]) => [spelt(name), describe(schema, input[name])]);
  const switches = Object.keys(input).filter((name) => input[name] === true);
  rows.push(['Over', ringOf(input)], ['Options', switches.join(', ')]);
  return [html('h2', {}, 'Understood as'), facts(rows.filter(([, shown]) => shown))];
}

/** What the question is about, in about a line. */
export function subject(kind, input) {
  const [name] = kind.inputSchema.required;
  const schema = kind.inputSchema.properties[name];
  if (!input?.[name]) return null;
  keepApart(input);
  if (!schema['x-syntax']) return describe(schema, input[name]);
  const texts = [input[name]].flat();
  return [
    texts.slice(0, SUBJECT_ITEMS).map((text, i) => [i > 0 && ',  ', formula(text, SUBJECT_TERMS)]),
    texts.length > SUBJECT_ITEMS && inline(',\\ \\ldots'),
  ];
}
