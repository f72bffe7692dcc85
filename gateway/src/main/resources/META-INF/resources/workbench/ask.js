// The page that takes a question to its answer.
import * as api from './api.js';
import { byId, fill, html, say } from './dom.js';
import { PasteBox } from './form/paste-box.js';
import { QuestionForm } from './form/question-form.js';
import { watch } from './job-watch.js';
import { byFamily } from './kind-options.js';
import { plainest } from './plainest.js';
import { article } from './result/article.js';
import { understood } from './understood.js';
import { titleOf } from './words.js';

const FIRST_KIND = 'invariants.generators';
const TYPING_PAUSE_MILLIS = 250;

/** On a narrow screen the answer lies below the form. */
function revealAnswer() {
  if (byId('answer').getBoundingClientRect().top > innerHeight * 0.75) byId('understood').scrollIntoView();
}

const showWarnings = (warnings = []) =>
  fill(byId('warnings'), warnings.map(({ detail }) => html('p', { class: 'warning' }, detail)));

const awaitAnswer = () => fill(byId('answer'), html('p', { class: 'placeholder' }, 'The answer will appear here.'));

export class AskPage {
  #kinds;
  #form = new QuestionForm(byId('fields'), byId('form-problem'));
  #paste = new PasteBox((question, signal) => this.#posePasted(question, signal), () => this.#compute());
  /** Until the form is edited: the request as it was typed, if that is known, and the warnings about that text. */
  #origin = {};
  #checking = new AbortController();
  #answering = new AbortController();
  #pause;
  #understoodKey;
  #answeredKey;

  constructor(kinds, examples) {
    this.#kinds = kinds;
    fill(byId('kind'), byFamily([...kinds.keys()].map((kind) => ({ kind, value: kind, label: titleOf(kind) }))));
    const offered = [...kinds.keys()].flatMap((kind) => examples.filter(({ request }) => request.kind === kind));
    fill(byId('example'),
      html('option', { value: '' }, 'Choose one…'),
      byFamily(offered.map(({ name, title, request }) => ({ kind: request.kind, value: name, label: title }))));

    byId('kind').addEventListener('change', ({ target }) => this.#changeKind(target.value));
    byId('example').addEventListener('change', ({ target }) => {
      const example = offered.find(({ name }) => name === target.value);
      if (example) this.#pose(example.request, { example });
    });
    byId('fields').addEventListener('input', () => this.#edited());
    byId('question').addEventListener('submit', (event) => {
      event.preventDefault();
      this.#compute();
    });
    byId('question').addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        this.#compute();
      }
    });
  }

  /** Shows what the address names; without a name, whatever was there before. */
  open(place, name) {
    const kind = place === 'ask' && this.#kinds.has(name) ? name : undefined;
    if (place === 'result' || place === 'job') {
      if (!this.#form.kind) this.#show({ kind: FIRST_KIND, input: {} });
      this.#answer((signal) => (place === 'job' ? this.#openJob(name, signal) : this.#openResult(name, signal)));
    } else if (!this.#form.kind || (kind && kind !== this.#form.kind.kind)) {
      this.#pose(this.#kinds.get(kind ?? FIRST_KIND).example);
    }
  }

  #show(request, { example, ...origin } = {}) {
    this.#origin = origin;
    this.#paste.release();
    const kind = this.#kinds.get(request.kind);
    document.title = `${titleOf(kind.kind)} · Noether`;
    byId('kind').value = kind.kind;
    byId('summary').textContent = kind.summary;
    byId('example').value = example?.name ?? '';
    say(byId('statement'), example?.statement);
    this.#form.show(kind, request);
    this.#understoodKey = undefined;
    showWarnings(origin.warnings);
    fill(byId('understood'));
    this.#check();
  }

  #pose(request, origin) {
    this.#answer(awaitAnswer);
    this.#show(request, origin);
    // A result stays in the history; merely choosing among questions leaves no trail.
    const keep = /^#\/(result|job)\//.test(location.hash);
    history[keep ? 'pushState' : 'replaceState'](null, '', `#/ask/${request.kind}`);
  }

  /** A paste that cannot be read leaves an empty form, so that no earlier question is taken for it. */
  async #posePasted(question, signal) {
    const shown = question ? await plainest(question, signal) : { kind: this.#form.kind.kind, input: {} };
    this.#pose(shown, question && { typed: question.request, warnings: question.warnings });
    this.#form.edited = true;
  }

  /** Keeps what the user typed where the new question is about the same thing. */
  #changeKind(name) {
    const kind = this.#kinds.get(name);
    const typed = this.#form.inputFor(kind);
    const fits = this.#form.edited && kind.inputSchema.required.some((field) => field in typed);
    this.#pose(fits ? { kind: name, input: typed } : kind.example);
    this.#form.edited = fits;
  }

  #edited() {
    this.#form.edited = true;
    this.#origin = {};
    this.#paste.release();
    byId('example').value = '';
    say(byId('statement'));
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#check(), TYPING_PAUSE_MILLIS);
  }

  async #check() {
    clearTimeout(this.#pause);
    this.#checking.abort();
    this.#checking = new AbortController();
    const { signal } = this.#checking;
    try {
      const reply = this.#form.isComplete() ? await api.check(this.#form.request(), signal) : undefined;
      this.#form.unmark();
      this.#understoodKey = reply?.key;
      showWarnings(this.#origin.warnings ?? reply?.warnings);
      fill(byId('understood'), reply && understood(this.#form.kind, reply.input));
    } catch (problem) {
      if (signal.aborted) return;
      this.#understoodKey = undefined;
      showWarnings();
      this.#form.mark(problem);
    }
    this.#dimOutdated();
  }

  #dimOutdated() {
    byId('understood').classList.toggle('outdated', !this.#understoodKey);
    byId('answer').classList.toggle('outdated', Boolean(this.#answeredKey) && this.#answeredKey !== this.#understoodKey);
  }

  /** Lets one task at a time write the answer; a later one abandons the earlier. */
  async #answer(task) {
    this.#answering.abort();
    this.#answering = new AbortController();
    const { signal } = this.#answering;
    this.#answeredKey = undefined;
    this.#dimOutdated();
    try {
      await task(signal);
    } catch (problem) {
      if (signal.aborted) return;
      fill(byId('answer'), html('p', { class: 'notice', role: 'alert' }, problem.message));
    }
  }

  #compute() {
    this.#check();
    this.#answer(async (signal) => {
      fill(byId('answer'), html('p', { class: 'placeholder' }, 'Sending…'));
      const job = await api.submit(this.#origin.typed ?? this.#form.request(), signal).catch((problem) => {
        signal.throwIfAborted();
        awaitAnswer();
        // The form says what is wrong, and the check must not take that away.
        this.#checking.abort();
        this.#form.mark(problem, { focus: true });
      });
      if (!job) return;
      history.pushState(null, '', `#/job/${job.id}`);
      revealAnswer();
      await this.#follow(job, signal);
    });
  }

  async #openJob(id, signal) {
    const job = await api.job(id, signal);
    this.#show(await plainest(job, signal), { warnings: job.warnings });
    await this.#follow(job, signal);
  }

  async #follow(started, signal) {
    const job = await watch(started, byId('answer'), signal);
    if (job.state === 'failed') throw new api.Problem(job.error);
    if (job.state !== 'succeeded') return;
    if (location.hash === `#/job/${job.id}`) history.replaceState(null, '', `#/result/${job.key}`);
    await this.#read(await api.summary(job.key, signal), job.cached, signal);
  }

  async #openResult(key, signal) {
    const summary = await api.summary(key, signal);
    this.#show(await plainest(summary, signal));
    await this.#read(summary, true, signal);
    revealAnswer();
  }

  async #read(summary, stored, signal) {
    const ask = (request) => this.#askNext(request);
    fill(byId('answer'), await article({ kinds: this.#kinds, summary, stored, ask }, signal));
    this.#answeredKey = summary.key;
    if (this.#understoodKey) this.#dimOutdated();
    // Someone who is typing on keeps the cursor.
    if (!document.activeElement.matches('input, textarea, select')) byId('answer').focus({ preventScroll: true });
  }

  #askNext({ kind, input }) {
    const { properties } = this.#kinds.get(kind).inputSchema;
    const taken = Object.fromEntries(Object.entries(input).filter(([name]) => name in properties));
    this.#answer(async (signal) => {
      this.#pose(await plainest({ kind, input: taken }, signal));
      scrollTo(0, 0);
      if (this.#form.isComplete()) this.#compute();
      else this.#form.focusMissing();
    });
  }
}
