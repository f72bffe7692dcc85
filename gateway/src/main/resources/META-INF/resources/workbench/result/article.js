// A stored result as a short paper: the statement, its sections, and what to do with it next.
import * as api from '../api.js';
import { html } from '../dom.js';
import { keepApart } from '../math/notation.js';
import { duration, titleOf } from '../words.js';
import { exportBar } from './exports.js';
import { nextQuestions } from './next-questions.js';
import { sections } from './sections.js';
import { statement } from './statements.js';

const LARGEST_SHOWN_BYTES = 16 << 20;

function next(kinds, summary, result, ask) {
  const buttons = nextQuestions(kinds, summary, result).map(({ label, request }) =>
    html('button', { type: 'button', click: () => ask(request) }, label));
  return buttons.length > 0 && html('div', { id: 'next', class: 'toolbar' }, html('span', {}, 'Ask next'), html('div', {}, buttons));
}

function body(kind, input, result) {
  keepApart(result);
  const [sentence, stated] = statement(kind.kind, result);
  return [sentence && html('p', { class: 'statement' }, sentence), sections(kind, input, result, stated)];
}

/** @param ask poses a request to the page */
export async function article({ kinds, summary, stored, ask }, signal) {
  const result = summary.bytes <= LARGEST_SHOWN_BYTES ? await api.result(summary.key, signal) : undefined;
  const caveat = result?.proof === 'probable' && 'A random check stood in for a proof. Choose Certify to prove it.';
  return html('article', {},
    html('div', { class: 'heading' },
      html('h2', {}, titleOf(summary.kind)),
      result && html('span', { class: `badge ${result.proof}`, title: caveat }, result.proof),
      html('span', { class: 'hint' }, `${stored ? 'stored; it took' : 'computed in'} ${duration(summary.computeMillis)}`)),
    result
      ? body(kinds.get(summary.kind), summary.input, summary.lmfdb ? { structure: summary.structure, lmfdb: summary.lmfdb, ...result } : result)
      : html('p', {}, `At ${Math.round(summary.bytes / 2 ** 20)} MB this result is too large to show. Download it below.`),
    html('footer', {}, exportBar(summary.key, Boolean(result)), result && next(kinds, summary, result, ask)));
}
