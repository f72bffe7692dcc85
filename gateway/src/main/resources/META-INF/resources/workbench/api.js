// The gateway's routes.
import { apiKey, askForKey } from './api-key.js';

/** A refusal, with the fields of the gateway's problem document: code, detail, pointer, offset. */
export class Problem extends Error {
  constructor(fields) {
    super(fields.detail);
    Object.assign(this, fields);
  }
}

async function call(path, { method = 'GET', body, text, signal } = {}) {
  for (;;) {
    const key = apiKey();
    const headers = { ...(key && { Authorization: `Bearer ${key}` }), ...(body && { 'Content-Type': 'application/json' }) };
    const response = await fetch(`api/v1/${path}`, { method, headers, signal, body: body ? JSON.stringify(body) : text })
      .catch((failure) => {
        signal?.throwIfAborted();
        throw new Problem({ detail: 'The server does not answer. Try again in a moment.', cause: failure });
      });
    if (response.ok) return response;
    // The refusal of an earlier key may arrive after a new one was entered.
    if (response.status === 401 && apiKey() !== key) continue;
    const reason = key ? 'That key was not accepted.' : 'Whoever runs this server can give you one.';
    if (response.status !== 401 || !(await askForKey(reason))) {
      const fields = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
      throw new Problem({ ...fields, status: response.status });
    }
  }
}

const json = async (path, options) => (await call(path, options)).json();
const jobPath = (id) => `jobs/${encodeURIComponent(id)}`;
const resultPath = (key) => `results/${encodeURIComponent(key)}`;

export const kinds = () => json('kinds');
export const examples = () => json('examples');
export const check = (request, signal) => json('requests/check', { method: 'POST', body: request, signal });
export const suggest = (text, signal) => json('requests/suggest', { method: 'POST', text, signal });
export const submit = (request, signal) => json('jobs', { method: 'POST', body: request, signal });
export const job = (id, signal) => json(jobPath(id), { signal });
export const cancel = (id) => json(jobPath(id), { method: 'DELETE' });
export const search = (query, signal) => json(`results?${query}`, { signal });
export const summary = (key, signal) => json(`${resultPath(key)}/summary`, { signal });
export const result = (key, signal) => json(resultPath(key), { signal });
export const exported = (key, format) => call(`${resultPath(key)}?format=${format}`);

/** The job as each event reports it. EventSource cannot send a key, so the stream is read by hand. */
export async function* events(id, signal) {
  const response = await call(`${jobPath(id)}/events`, { signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop();
    for (const line of lines) {
      if (line.startsWith('data:')) yield JSON.parse(line.slice('data:'.length));
    }
  }
}
