// A value as the text that a user would type for it. Reading such text is left to the server.

const plain = (item) => (typeof item === 'object' ? JSON.stringify(item) : String(item));
const rowByRow = (rows) => rows.map((row) => row.join(', ')).join('\n');
const bracketed = (rows) => `[${rows.map((row) => `[${row.join(', ')}]`).join(',\n ')}]`;

function writtenGroup(group) {
  const { name, permutations, degree, matrices, diagonal } = group;
  if (name) return name;
  if (group.torus) return diagonal ? plain(group) : `torus ${bracketed(group.torus)}`;
  if (group.classical) {
    const parts = ['forms', 'vectors', 'operators'].filter((part) => String(group[part] ?? ''));
    return [group.classical, ...parts.map((part) => `${part} ${group[part]}`)].join(' ');
  }
  if (matrices) return matrices.map(bracketed).join(',\n');
  if (permutations && !degree) return permutations.map(plain).join('\n');
  return diagonal?.orders.length === 1 ? `1/${diagonal.orders[0]}(${diagonal.weights[0]})` : plain(group);
}

/** @param shape 'text', 'words', 'formulas', 'matrix' or 'group' */
export function written(value, shape) {
  if (shape === 'group' && typeof value === 'object') return writtenGroup(value);
  if (!Array.isArray(value) || shape === 'text') return plain(value);
  if (shape === 'words' && value.some(Array.isArray)) return value.map(bracketed).join(', ');
  return shape === 'matrix' ? rowByRow(value) : value.map(plain).join(shape === 'words' ? ', ' : '\n');
}
