// The page that searches the stored results.
import * as api from './api.js';
import { byId, fill, html } from './dom.js';
import { byFamily } from './kind-options.js';
import { galoisGroupName } from './math/groups.js';
import { subject } from './understood.js';
import { counted, duration, titleOf } from './words.js';

const PAGE_SIZE = 20;

function entry(kind, summary) {
  const facts = [
    summary.name && galoisGroupName(summary),
    summary.groupOrder && `order ${summary.groupOrder}`,
    Number.isInteger(summary.dimension) && `dimension ${summary.dimension}`,
    duration(summary.computeMillis),
    new Date(summary.createdAt).toLocaleDateString(undefined, { dateStyle: 'medium' }),
  ];
  return html('li', {},
    html('a', { href: `#/result/${summary.key}` }, titleOf(summary.kind)),
    html('span', { class: 'hint' }, facts.filter(Boolean).map((fact, i) => [i > 0 && ' · ', fact])),
    html('div', { class: 'subject' }, kind && subject(kind, summary.input)));
}

export class BrowsePage {
  #kinds;
  #loading = new AbortController();
  #query;

  constructor(kinds) {
    this.#kinds = kinds;
    const form = byId('search');
    form.elements.kind.append(...byFamily([...kinds.keys()].map((kind) => ({ kind, value: kind, label: titleOf(kind) }))));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
      history.pushState(null, '', `#/results?${query}`);
      this.open(query);
    });
    byId('more-found').addEventListener('click', () => this.#load());
  }

  open(query) {
    document.title = 'Stored results · Noether';
    for (const control of byId('search').querySelectorAll('[name]')) control.value = query.get(control.name) ?? '';
    this.#query = query;
    query.set('limit', PAGE_SIZE);
    fill(byId('found'));
    this.#load();
  }

  async #load() {
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    byId('more-found').hidden = true;
    fill(byId('search-status'), 'Searching…');
    try {
      const { items, next } = await api.search(this.#query, signal);
      byId('found').append(...items.map((summary) => entry(this.#kinds.get(summary.kind), summary)));
      const count = byId('found').children.length;
      const tally = next ? `The newest ${count} results` : counted(count, 'result');
      fill(byId('search-status'), count ? tally : 'No stored result matches.');
      byId('more-found').hidden = !next;
      if (next) this.#query.set('cursor', next);
    } catch (problem) {
      if (!signal.aborted) fill(byId('search-status'), problem.message);
    }
  }
}
