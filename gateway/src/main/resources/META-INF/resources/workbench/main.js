// Starts the page and follows the address: #/ask/KIND, #/job/ID, #/result/KEY, #/results?SEARCH, #/manual/PAGE.
import * as api from './api.js';
import { apiKey, askForKey } from './api-key.js';
import { AskPage } from './ask.js';
import { BrowsePage } from './browse.js';
import { byId, say } from './dom.js';
import { openManual } from './manual.js';

function showPage(name) {
  for (const page of ['ask', 'browse', 'manual']) {
    byId(page).hidden = page !== name;
    byId(`to-${page}`).ariaCurrent = page === name ? 'page' : null;
  }
}

async function start() {
  const [kindList, examples] = await Promise.all([api.kinds(), api.examples()]);
  const kinds = new Map(kindList.map((entry) => [entry.kind, entry]));
  const ask = new AskPage(kinds, examples);
  const browse = new BrowsePage(kinds);
  const route = () => {
    const [path, query] = location.hash.split('?');
    const [, place, name] = path.split('/');
    showPage({ results: 'browse', manual: 'manual' }[place] ?? 'ask');
    if (place === 'results') browse.open(new URLSearchParams(query));
    else if (place === 'manual') openManual(name, query);
    else ask.open(place, name);
  };
  addEventListener('hashchange', route);
  route();
}

byId('change-key').hidden = !apiKey();
byId('change-key').addEventListener('click', async () => {
  await askForKey('Enter another key, or forget the present one.');
  if (byId('key-dialog').returnValue) location.reload();
});
start().catch((problem) => say(byId('trouble'), problem.message));
