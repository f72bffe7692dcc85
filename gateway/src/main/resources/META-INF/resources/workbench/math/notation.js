// Reads the server's output notation and turns it into TeX. Only the tokens named here reach KaTeX.

const GREEK = new Set(`alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi
  chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega`.split(/\s+/));
const TOKEN = /E\((\d+)\)|\[([\w,']+)\]|join\(([\w,']+)\)|(join|meet)\(|\^(\d+)|(\d+)\/(\d+)|(\d+)|([A-Za-z_][\w']*)|([\s\S])/g;
const NAME = /^([A-Za-z]+)(?![A-Za-z])_?([A-Za-z0-9]+(?:_[A-Za-z0-9]+)*)?(?<!_)('*)$/;
const QUOTIENT = /\((?:\(([^()]+)\)|([^()/ ]+))\/(?:\(([^()]+)\)|([\w^]+))\)/;
const FIELD = /^(?:QQ|GF\((\d+)\))(?:\[(.+?)\]\/)?(.*)$/;
const OPERATORS = { join: '\\vee ', meet: '\\wedge ' };
const LONGEST_NUMBER = 60;

const asTyped = (name) => `\\mathit{${name.replace(/[^\w']/g, '').replaceAll('_', '\\_')}}`;

/** x10 as x_{10}, x3_1 as x_{3,1}, x_prime as x', alpha as a Greek letter. */
function indexed(name) {
  const [, stem, index, primes] = NAME.exec(name.replaceAll('_prime', '') + "'".repeat(name.split('_prime').length - 1)) ?? [];
  if (!stem) return /^\d+'*$/.test(name) ? name : asTyped(name);
  const letter = GREEK.has(stem) ? `\\${stem}` : stem.length > 1 ? `\\mathit{${stem}}` : stem;
  return `${letter}${index ? `_{${index.replaceAll('_', ',')}}` : ''}${primes} `;
}

let lookAlikes = new Set();

/** From now on, names of this input or result that would look like another, as x_1 does x1, are set as typed. */
export function keepApart({ variables = [], symbols = [], points = [], field = '' }) {
  // The points of a bracket expression are names, and those of a system are lists.
  const labels = points.filter((point) => typeof point === 'string');
  const root = /E\((\d+)\)/.exec(field)?.[1];
  const names = [...new Set([...variables, ...symbols, ...labels, ...(field.match(/[A-Za-z_][\w']*/g) ?? [])])];
  const uses = new Map();
  names.map(indexed).forEach((tex) => uses.set(tex, (uses.get(tex) ?? 0) + 1));
  const isRoot = (name) => indexed(name) === `\\zeta_{${root}} `;
  lookAlikes = new Set(names.filter((name) => isRoot(name) || (name.includes('_') && uses.get(indexed(name)) > 1)));
}

export const nameToTex = (name) => (lookAlikes.has(name) ? asTyped(name) : indexed(name));

function numberToTex(digits) {
  if (digits.length <= LONGEST_NUMBER) return digits;
  return `${digits.slice(0, 12)}\\underset{${digits.length}\\text{ digits}}{\\ldots}${digits.slice(-12)}`;
}

function labelsToTex(list) {
  const labels = list.split(',');
  return labels.map(nameToTex).join(labels.some((label) => /^\d\d/.test(label)) ? '\\;' : '\\,');
}

/** A coefficient that is a quotient of polynomials in parameters becomes a fraction. */
export function toTex(text) {
  const [start, ...rest] = text.split(QUOTIENT);
  let tex = tokensToTex(start);
  for (let i = 0; i < rest.length; i += 5) {
    const [over, under] = [rest[i] ?? rest[i + 1], rest[i + 2] ?? rest[i + 3]];
    tex += `\\frac{${tokensToTex(over)}}{${tokensToTex(under)}}${tokensToTex(rest[i + 4])}`;
  }
  return tex;
}

function tokensToTex(text) {
  const separators = [];
  const punctuation = (character, offset) => {
    if (character === '(') separators.push(',');
    if (character === ')') separators.pop();
    if (character === ',') return separators.at(-1) ?? ',';
    if (character === '*') return /[\d-]/.test(text[offset + 1]) ? '\\cdot ' : '';
    return "()+-/= '".includes(character) ? character : '?';
  };
  return text.replace(TOKEN, (_, root, bracket, span, call, power, over, under, digits, name, other, offset) => {
    if (root) return root === '4' && text[offset + 'E(4)'.length] !== '^' ? '\\mathrm{i}' : `\\zeta_{${root}}`;
    if (bracket) return `[${labelsToTex(bracket)}]`;
    if (span) return `\\overline{${labelsToTex(span)}}`;
    if (call) {
      separators.push(OPERATORS[call]);
      return '(';
    }
    if (power) return `^{${power}}`;
    if (over) return `\\tfrac{${numberToTex(over)}}{${numberToTex(under)}}`;
    if (digits) return numberToTex(digits);
    return name ? nameToTex(name) : punctuation(other, offset);
  });
}

/** The terms of a sum, each after the first with its sign. */
export function terms(text) {
  const found = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(/[()]| [+-] /g)) {
    if (mark === '(') depth++;
    else if (mark === ')') depth--;
    else if (depth === 0) {
      found.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...found, text.slice(start)];
}

/** The exponents of the variables in one term. */
export function exponents(term, variables) {
  const factors = term.replace(/^[+-] ?/, '').split('*').map((factor) => factor.split('^'));
  return variables.map((variable) => {
    const factor = factors.find(([base]) => base === variable);
    return factor ? Number(factor[1] ?? 1) : 0;
  });
}

/** An extension stands in parentheses where variables follow. */
export function fieldToTex(field, beforeVariables = false) {
  const [, prime, root, adjoined] = FIELD.exec(field);
  const base = prime ? `\\mathbb{F}_{${numberToTex(prime)}}` : '\\mathbb{Q}';
  if (!root) return base + tokensToTex(adjoined);
  const extension = `${base}[${nameToTex(root)}]/${tokensToTex(adjoined)}`;
  return beforeVariables ? `\\bigl(${extension}\\bigr)` : extension;
}
