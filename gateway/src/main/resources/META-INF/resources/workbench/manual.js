// The manual, from the Markdown files that the gateway serves. They become elements token by token, never markup.
import { byId, fill, html } from './dom.js';

const FRONT_PAGE = 'README';

const anchorOf = (heading) => heading.toLowerCase().replace(/[^\p{L}\p{N} -]/gu, '').replaceAll(' ', '-');

/** Nothing for a file of the sources, which the gateway does not have. */
function addressOf(href, page) {
  if (/^https?:/.test(href)) return href;
  const [, name = page, anchor] = /^(?:(?:docs\/|\.\.\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [undefined, null];
  return name && `#/manual/${name}${anchor ? `?${anchor}` : ''}`;
}

function elements(tokens, page) {
  const inner = (token) => (token.tokens ? elements(token.tokens, page) : token.text);
  const row = (tag) => (cells) => html('tr', {}, cells.map((cell) => html(tag, { class: cell.align }, inner(cell))));
  const makers = {
    heading: (token) => html(`h${token.depth + 1}`, { id: `manual-${anchorOf(token.text)}` }, inner(token)),
    paragraph: (token) => html('p', {}, inner(token)),
    code: (token) => html('pre', { tabindex: 0 }, token.text),
    codespan: (token) => html('code', {}, token.text),
    strong: (token) => html('strong', {}, inner(token)),
    em: (token) => html('em', {}, inner(token)),
    list: (token) => html(token.ordered ? 'ol' : 'ul', {}, token.items.map((item) => html('li', {}, inner(item)))),
    table: (token) => html('table', {}, row('th')(token.header), token.rows.map(row('td'))),
    link: (token) => html('a', { href: addressOf(token.href, page) }, inner(token)),
    image: (token) => html('img', { src: `manual/${token.href.replace('docs/', '')}`, alt: token.text }),
    html: (token) => !token.text.startsWith('<!--') && token.text,
  };
  return tokens.map((token) => (makers[token.type] ?? inner)(token));
}

let loading = new AbortController();

export async function openManual(name, anchor) {
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  const page = /^[\w-]+$/.test(name ?? '') ? name : FRONT_PAGE;
  document.title = 'Manual · Noether';
  try {
    const [{ marked }, response] = await Promise.all([
      import('../webjars/marked/lib/marked.esm.js'), fetch(`manual/${page}.md`, { signal })]);
    if (!response.ok) throw new Error('The manual has no such page.');
    fill(byId('manual'), elements(marked.lexer(await response.text()), page));
    (byId(`manual-${decodeURIComponent(anchor)}`) ?? document.body).scrollIntoView();
  } catch (problem) {
    if (!signal.aborted) fill(byId('manual'), html('p', { class: 'notice', role: 'alert' }, problem.message));
  }
}
