// A job's live progress, with its cancel button.
import * as api from './api.js';
import { fill, html } from './dom.js';
import { duration } from './words.js';

const RETRY_MILLIS = 1000;
const STATES = { queued: 'Waiting for a worker', running: 'Computing', succeeded: 'Done', failed: 'Failed' };

const isOver = (job) => job.state !== 'queued' && job.state !== 'running';

function panel(id) {
  const state = html('strong', { id: 'state' });
  const clock = html('span', { class: 'hint' });
  const news = html('p', { id: 'progress' });
  const cancel = () => api.cancel(id).catch((problem) => fill(news, problem.message));
  const element = html('div', { class: 'job' },
    html('div', { class: 'actions' },
      html('span', { role: 'status' }, state),
      clock,
      html('button', { id: 'cancel', type: 'button', click: cancel }, 'Cancel')),
    html('progress', { 'aria-label': 'At work' }),
    news,
    html('p', { class: 'hint' }, 'You may close this page: the job goes on, and this address leads back to it.'));
  const update = (job) => {
    const words = job.state === 'running' && job.workers > 1 ? `Computing on ${job.workers} workers` : STATES[job.state];
    if (state.textContent !== words) fill(state, words);
    fill(clock, job.computeMillis > 0 && duration(job.computeMillis));
    fill(news, job.progress);
  };
  return { element, update, news };
}

/** Shows the job in the element until it ends, and resolves to its last state. It outlasts a gateway's restart. */
export async function watch(started, element, signal) {
  const view = panel(started.id);
  let job = started;
  view.update(job);
  if (!isOver(job)) fill(element, view.element);
  while (!isOver(job)) {
    try {
      for await (job of api.events(started.id, signal)) view.update(job);
    } catch (problem) {
      if (signal.aborted || (problem.status < 500 && problem.status !== 429)) throw problem;
      fill(view.news, 'The connection broke. Reconnecting…');
    }
    if (!isOver(job)) await new Promise((resolve) => setTimeout(resolve, RETRY_MILLIS));
  }
  signal.throwIfAborted();
  if (job.state === 'cancelled') fill(element, html('p', { id: 'state', class: 'notice', role: 'status' }, 'Cancelled'));
  return job;
}
