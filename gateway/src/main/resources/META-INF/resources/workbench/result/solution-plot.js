// Real solutions as dots: on a line, among their curves in the plane, or projected to the first two unknowns.
import { html, svg } from '../dom.js';
import { exponents, terms } from '../math/notation.js';

const [WIDTH, HEIGHT, MARGIN] = [480, 340, 36];
const CELLS = 160;
const [MOST_CURVES, MOST_TERMS] = [4, 400];

/** Numerator and denominator may each pass the range of a double. */
function coefficient(term) {
  const [, sign, top = '1', bottom = '1'] = /^([+-]?) ?(?:(\d+)(?:\/(\d+))?)?/.exec(term);
  const leading = (digits) => Number(`0.${digits.slice(0, 17)}`);
  return (sign === '-' ? -1 : 1) * (leading(top) / leading(bottom)) * 10 ** (top.length - bottom.length);
}

function asFunction(polynomial, variables) {
  const parts = terms(polynomial).map((term) => [coefficient(term), ...exponents(term, variables)]);
  return (x, y) => parts.reduce((sum, [c, a, b]) => sum + c * x ** a * y ** b, 0);
}

/** An interval around the values, with room for the curves. */
function around(values) {
  const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [-2, 2];
  const room = 0.4 * (most - least) || Math.abs(least) || 2;
  return [least - room, most + room];
}

/** Where the function changes sign, by marching squares, as an SVG path. */
function curve(f, [left, right], [bottom, top]) {
  // The grid is a little askew, so that simple curves miss its corners.
  const value = (i, j) => f(left + ((i + 0.0123) / CELLS) * (right - left), top - ((j + 0.0071) / CELLS) * (top - bottom));
  const grid = Array.from({ length: CELLS + 1 }, (_, i) => Array.from({ length: CELLS + 1 }, (__, j) => value(i, j)));
  function crossing([i, j], [k, l]) {
    const share = grid[i][j] / (grid[i][j] - grid[k][l]);
    if (!(share >= 0 && share < 1)) return null;
    const at = (from, to, side) => (((from + share * (to - from)) / CELLS) * side).toFixed(1);
    return `${at(i, k, WIDTH)} ${at(j, l, HEIGHT)}`;
  }
  let path = '';
  for (let i = 0; i < CELLS; i += 1) {
    for (let j = 0; j < CELLS; j += 1) {
      const corners = [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]];
      const ends = corners.map((corner, k) => crossing(corner, corners[(k + 1) % 4])).filter(Boolean);
      for (let k = 1; k < ends.length; k += 2) path += `M${ends[k - 1]}L${ends[k]}`;
    }
  }
  return path;
}

function caption(variables, drawn, equations) {
  if (variables.length === 1) return 'The real solutions.';
  if (variables.length > 2) return `The real solutions, projected to ${variables[0]} and ${variables[1]}.`;
  return `The real solutions, with the curves where ${drawn < equations ? `${drawn} of ` : ''}the equations change sign.`;
}

/** Nothing where there is nothing to draw, or the numbers pass the range of a double. */
export function solutionPlot({ real, variables }, polynomials) {
  const points = real.map(([x, y = '0']) => [Number(x), Number(y)]);
  const curves = variables.length === 2 ? polynomials.filter((f) => terms(f).length <= MOST_TERMS).slice(0, MOST_CURVES) : [];
  const [across, up] = [0, 1].map((i) => around(points.map((point) => point[i])));
  if (variables.length === 0 || points.length + curves.length === 0 || ![...across, ...up].every(Number.isFinite)) return null;
  const height = variables.length === 1 ? 0 : HEIGHT;
  const x = (a) => ((a - across[0]) / (across[1] - across[0])) * WIDTH;
  const y = (b) => ((up[1] - b) / (up[1] - up[0])) * height;
  const label = (style, left, top, text) => svg('text', { class: style, x: left, y: top }, text);
  const short = (number) => String(Number(number.toPrecision(3)));
  const box = `${-2 * MARGIN} ${-MARGIN / 2} ${WIDTH + 3 * MARGIN} ${height + 1.5 * MARGIN}`;
  return html('figure', {},
    svg('svg', { class: 'solutions', width: WIDTH + 3 * MARGIN, viewBox: box, role: 'img', 'aria-label': 'The real solutions' },
      svg('path', { class: 'axis', d: `M0 0V${height}H${WIDTH}` }),
      curves.map((f, i) => svg('path', { class: `curve curve-${i}`, d: curve(asFunction(f, variables), across, up) })),
      points.map(([a, b], i) => svg('circle', { class: 'solution', cx: x(a), cy: y(b), r: 4 }, svg('title', {}, `(${real[i].join(', ')})`))),
      across.map((a) => label('tick', x(a), height + 19, short(a))),
      label('variable', WIDTH / 2, height + 24, variables[0]),
      height > 0 && [up.map((b) => label('tick', -MARGIN, y(b) + 4, short(b))), label('variable', -MARGIN, height / 2, variables[1])]),
    html('figcaption', {}, caption(variables, curves.length, polynomials.length)));
}
