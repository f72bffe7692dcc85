// The natural next questions about the object of a result.
import { exponents, terms } from '../math/notation.js';
import { titleOf } from '../words.js';

const ABOUT_GROUP = ['molien', 'generators', 'hironaka', 'presentation', 'basis', 'rewrite', 'group'];
const ABOUT_IDEAL = ['basis', 'solve', 'components', 'radical', 'reduce', 'eliminate', 'syzygies'];
const MAKING_AN_IDEAL = ['toric', 'eliminate', 'saturate', 'quotient', 'intersect', 'radical'];
const ABOUT_GRADED_IDEAL = ['hilbert', 'resolution'];

const ask = (kind, input, label = titleOf(kind)) => ({ label, request: { kind, input } });

function isHomogeneous(polynomial, variables, weights) {
  const degree = (term) => exponents(term, variables).reduce((sum, power, i) => sum + power * (weights?.[i] ?? 1), 0);
  return new Set(terms(polynomial).map(degree)).size === 1;
}

function aboutGroup({ group, variables, field, order }, result) {
  const input = { group, variables, field, order };
  return [
    ...ABOUT_GROUP.map((name) => ask(`invariants.${name}`, input)),
    result.secondary?.length > 1 && !result.products
      && ask('invariants.hironaka', { ...input, products: true }, 'Multiplication table'),
    result.relations && !result.betti && ask('invariants.presentation', { ...input, betti: true }, 'Betti table'),
  ];
}

function aboutIdeal(polynomials, { variables, field, order, weights }) {
  const input = { polynomials, variables, field, order, weights };
  const graded = polynomials.every((polynomial) => isHomogeneous(polynomial, variables, weights));
  return [
    ...[...ABOUT_IDEAL, ...(graded ? ABOUT_GRADED_IDEAL : [])].map((name) => ask(`groebner.${name}`, input)),
    order !== 'lex' && ask('groebner.basis', { ...input, order: 'lex' }, 'Basis in lex'),
  ];
}

function aboutPolynomial({ polynomial, field }, { generators, irreducible, solvable, factors = [] }) {
  const rational = field === 'QQ';
  const base = rational ? {} : { field };
  const group = generators?.length > 0 && { permutations: generators };
  return [
    group && ask('invariants.generators', { group }, 'Invariants of this group'),
    group && ask('invariants.molien', { group }),
    ask('galois.group', { polynomial, ...base }),
    rational && irreducible && ask('galois.subfields', { polynomial }),
    rational && irreducible && solvable && ask('galois.radicals', { polynomial }),
    rational && ask('galois.resolvent', { polynomial }),
    ...(factors.length > 1 ? factors.slice(-3) : []).map((factor, i, last) =>
      ask('galois.group', { polynomial: factor.polynomial, ...base }, `Group of factor ${factors.length - last.length + i + 1}`)),
  ];
}

function aboutPoints({ points, dimension, field, shorten }, { expression, polynomial, zero, terms: count }) {
  const input = { points, dimension, field, expression, polynomial };
  const open = expression && !zero;
  return [
    open && !shorten && count > 1 && ask('brackets.straighten', { ...input, shorten: true }, 'A shorter form'),
    open && shorten && ask('brackets.straighten', input, 'The standard form'),
    open && ask('brackets.expand', input),
    polynomial && ask('brackets.rewrite', input),
    ask('brackets.syzygies', input),
  ];
}

function candidates(kind, input, result) {
  if (kind.startsWith('brackets.')) return aboutPoints(input, result);
  if (input.group) return aboutGroup({ ...input, group: input.subgroup ?? input.group }, result);
  if (kind.startsWith('galois.')) return aboutPolynomial(input, result);
  const makesIdeal = MAKING_AN_IDEAL.some((name) => kind === `groebner.${name}`);
  const generators = makesIdeal ? result.basis : input.polynomials;
  return generators?.length > 0 ? aboutIdeal(generators, makesIdeal ? result : input) : [];
}

/** Each is { label, request }. A request may lack a required input, which the user then fills in. */
export function nextQuestions(kinds, { kind, input }, result) {
  return candidates(kind, input, result)
    .filter((question) => question && kinds.has(question.request.kind) && question.label !== titleOf(kind));
}
