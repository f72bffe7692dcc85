// Small pieces of English.

const FAMILIES = {
  groebner: 'Gröbner bases',
  invariants: 'Invariants of finite groups',
  galois: 'Galois theory',
  brackets: 'Projective geometry',
};

const TITLES = {
  'groebner.basis': 'Gröbner basis',
  'groebner.solve': 'Solutions',
  'groebner.saturate': 'Saturation',
  'groebner.quotient': 'Ideal quotient',
  'groebner.intersect': 'Intersection',
  'groebner.radical': 'Radical',
  'groebner.components': 'Irreducible components',
  'groebner.divide': 'Division with remainder',
  'groebner.reduce': 'Normal forms and membership',
  'groebner.eliminate': 'Elimination',
  'groebner.radical-member': 'Radical membership',
  'groebner.hilbert': 'Hilbert series',
  'groebner.relations': 'Algebraic relations',
  'groebner.subalgebra': 'Subalgebra membership',
  'groebner.resolution': 'Free resolution',
  'groebner.toric': 'Toric ideal',
  'invariants.group': 'Facts about the group',
  'invariants.molien': 'Molien series',
  'invariants.reynolds': 'Reynolds operator',
  'invariants.basis': 'Invariants of one degree',
  'invariants.generators': 'Generators of the invariant ring',
  'invariants.hironaka': 'Hironaka decomposition',
  'invariants.presentation': 'Generators and relations',
  'invariants.complete': 'Complete a set of invariants',
  'invariants.rewrite': 'An invariant in the generators',
  'invariants.covariants': 'Covariants and semi-invariants',
  'invariants.symmetric': 'Symmetric polynomials',
  'galois.group': 'Galois group',
  'galois.subfields': 'Subfields',
  'galois.radicals': 'Roots in radicals',
  'brackets.expand': 'Brackets to coordinates',
  'brackets.straighten': 'Straightening',
  'brackets.rewrite': 'Coordinates to brackets',
  'brackets.syzygies': 'Plücker relations',
  'brackets.cayley': 'Joins and meets',
};

/** groupOrder and relative-invariant as "Group order" and "Relative invariant". */
export function spelt(name) {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('-', ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const familyOf = (kind) => FAMILIES[kind.split('.')[0]] ?? spelt(kind.split('.')[0]);

export const titleOf = (kind) => TITLES[kind] ?? spelt(kind.split('.')[1]);

export const counted = (count, one, many = `${one}s`) => `${count} ${String(count) === '1' ? one : many}`;

export function duration(millis) {
  if (millis < 1000) return millis < 1 ? 'under 1 ms' : `${millis} ms`;
  return millis < 120_000 ? `${(millis / 1000).toFixed(1)} s` : `${Math.round(millis / 60_000)} min`;
}
