// Copying a result in each format, and its permanent link.
import * as api from '../api.js';
import { fill, html } from '../dom.js';

const FORMATS = ['LaTeX', 'LaTeX fragment', 'Sage', 'Singular', 'Macaulay2', 'Magma', 'GAP', 'Text', 'JSON'];
const LONGEST_PREVIEW = 20_000;

async function download(key) {
  const address = URL.createObjectURL(await (await api.exported(key, 'json')).blob());
  html('a', { href: address, download: `noether-${key.slice(0, 12)}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(address));
}

/** Browsers allow the clipboard only on secure pages, and Safari only if it is claimed before the text arrives. */
async function toClipboard(pendingText) {
  try {
    const blob = pendingText.then((text) => new Blob([text], { type: 'text/plain' }));
    blob.catch(() => {});
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return false;
  }
}

export function exportBar(key, copyable) {
  const outcome = html('div', { id: 'copied' });
  const report = (text) => html('p', { class: 'hint', role: 'status' }, text);
  const failed = (problem) => fill(outcome, report(problem.message));
  const copy = async (name, pendingText) => {
    const [copied, text] = await Promise.all([toClipboard(pendingText), pendingText]);
    const preview = html('pre', { tabindex: 0 }, copied ? text.slice(0, LONGEST_PREVIEW) : text);
    fill(outcome, report(copied ? `Copied ${name}.` : 'The browser keeps the clipboard closed. Press Ctrl C.'), preview);
    if (!copied) getSelection().selectAllChildren(preview);
  };
  const button = (label, action) => html('button', { type: 'button', click: () => action().catch(failed) }, label);
  const copyAs = (format) =>
    button(format, () => {
      const pending = api.exported(key, format.toLowerCase().replace(' ', '-'));
      return copy(`as ${format}`, pending.then((response) => response.text()));
    });
  const link = html('a', { id: 'permalink', href: `#/result/${key}` }, 'Permanent link');
  return [
    copyable && html('div', { class: 'toolbar' }, html('span', {}, 'Copy as'), html('div', {}, FORMATS.map(copyAs))),
    html('div', { class: 'toolbar' },
      html('span', {}, 'Keep'),
      html('div', {},
        button('Copy link', () => copy('the link', Promise.resolve(link.href))),
        button('Download', () => download(key)),
        link)),
    outcome,
  ];
}
