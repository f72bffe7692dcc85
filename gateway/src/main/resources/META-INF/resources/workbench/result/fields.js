// The subfields of a number field as a lattice, and a root as nested radicals.
import { html, svg } from '../dom.js';
import { nameToTex, toTex } from '../math/notation.js';
import { formula, inline } from '../math/typeset.js';
import { numbered } from '../math/values.js';
import { complexNumber } from './solutions.js';

const MOST_DRAWN = 80;
const LONGEST_NESTING = 1500;
const [COLUMN, ROW, RADIUS, MARGIN] = [38, 64, 13, 90];

/** An upright one that passes a row bends, so that it does not seem to end at a field there. */
function edge(upper, lower) {
  const passed = Math.round((lower.y - upper.y) / ROW) - 1;
  const bend = passed > 0 && upper.x === lower.x ? (passed % 2 ? 1.1 : -1.3) * COLUMN : 0;
  return svg('path', { d: `M${upper.x} ${upper.y}Q${(upper.x + lower.x) / 2 + bend} ${(upper.y + lower.y) / 2} ${lower.x} ${lower.y}` });
}

/** QQ is at the bottom and the whole field at the top, with a row for each degree between. */
function lattice(subfields) {
  const inner = new Set(subfields.flatMap((field) => field.contains));
  const largest = subfields.map((_, i) => i + 1).filter((place) => !inner.has(place));
  const nodes = [
    { name: 'ℚ', degree: 1, contains: [] },
    ...subfields.map((field, i) => ({ ...field, name: String(i + 1), contains: field.contains.length ? field.contains : [0] })),
    { name: 'K', degree: Infinity, contains: largest },
  ];
  const degrees = [...new Set(nodes.map((node) => node.degree))].reverse();
  const rows = degrees.map((degree) => nodes.filter((node) => node.degree === degree));
  const width = COLUMN * Math.max(4, ...rows.map((row) => row.length));
  rows.forEach((row, r) => row.forEach((node, i) => Object.assign(node, { x: MARGIN + (width * (i + 0.5)) / row.length, y: ROW * (r + 0.5) })));
  const dot = ({ x, y, name, polynomial }) =>
    svg('g', {}, polynomial && svg('title', {}, polynomial), svg('circle', { cx: x, cy: y, r: RADIUS }), svg('text', { x, y }, name));
  const caption = ([{ degree, y }]) => degree > 1 && degree < Infinity && svg('text', { class: 'degree', x: MARGIN / 2, y }, `degree ${degree}`);
  return html('div', { class: 'scrolls', tabindex: 0 },
    svg('svg', { class: 'lattice', width: MARGIN + width, height: ROW * rows.length, role: 'img', 'aria-label': 'The lattice of subfields' },
      nodes.map((node) => node.contains.map((place) => edge(node, nodes[place]))), nodes.map(dot), rows.map(caption)));
}

export function subfields(all) {
  const line = ({ polynomial, element }) => [formula(polynomial), html('div', { class: 'note' }, 'with the root ', formula(element, 6))];
  return [all.length <= MOST_DRAWN && lattice(all), numbered(all, line)];
}

const radical = (degree, tex) => `\\sqrt${degree === 2 ? '' : `[${degree}]`}{${tex}}`;

/** Nothing if it would be too long to take in. */
function nested({ tower, root }) {
  let tex = toTex(root);
  for (const { symbol, degree, radicand } of tower.toReversed()) {
    tex = tex.replaceAll(nameToTex(symbol), () => `{${radical(degree, toTex(radicand))}}`);
    if (tex.length > LONGEST_NESTING) return null;
  }
  return html('div', { class: 'scrolls display', tabindex: 0 }, inline(`\\displaystyle ${tex}`));
}

export function radicals(result) {
  const line = ({ symbol, degree, radicand, value }) => [
    inline(`${nameToTex(symbol)}^{${degree}}={}`), formula(radicand),
    html('div', { class: 'note' }, 'such as ', inline(complexNumber(value))),
  ];
  const inSymbols = result.tower.length > 0 && [html('div', { class: 'line' }, formula(result.root), ', where'), numbered(result.tower, line)];
  return [nested(result), inSymbols];
}
