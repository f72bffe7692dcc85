// One box for any paste, and the questions that fit it. The server does the reading.
import * as api from '../api.js';
import { byId, fill, html, say } from '../dom.js';
import { titleOf } from '../words.js';
import { grow, markFault } from './text-box.js';

const TYPING_PAUSE_MILLIS = 250;

export class PasteBox {
  #box = byId('paste');
  #reading = new AbortController();
  #pause;
  #pose;
  #ask;

  /**
   * @param pose shows a question of the server's without computing it; it gets nothing when none fits
   * @param ask computes the question that is shown
   */
  constructor(pose, ask) {
    this.#pose = pose;
    this.#ask = ask;
    this.#box.addEventListener('input', () => {
      grow(this.#box);
      this.release();
      this.#pause = setTimeout(() => this.#read(), TYPING_PAUSE_MILLIS);
    });
    this.#box.addEventListener('keydown', async (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      if (await this.#read({ focus: true })) this.#ask();
    });
  }

  /** For when the question no longer comes from the paste. */
  release() {
    clearTimeout(this.#pause);
    this.#reading.abort();
    this.#press(undefined);
  }

  /** Resolves to whether some question fits. */
  async #read({ focus = false } = {}) {
    this.release();
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    try {
      const reply = this.#box.value.trim() ? await api.suggest(this.#box.value, signal) : { questions: [] };
      this.#offer(reply);
      if (reply.questions.length === 0) return false;
      await this.#choose(reply.questions[0], byId('suggestions').querySelector('button'), signal);
      return true;
    } catch (problem) {
      if (signal.aborted) return false;
      this.#offer({ questions: [] });
      markFault(this.#box, byId('paste-problem'), problem, focus);
      await this.#pose(undefined, signal);
      return false;
    }
  }

  #offer({ system, questions }) {
    say(byId('paste-problem'));
    this.#box.removeAttribute('aria-invalid');
    const button = (question) => {
      const click = async ({ currentTarget }) => {
        await this.#choose(question, currentTarget, new AbortController().signal);
        this.#ask();
      };
      return html('button', { type: 'button', title: question.summary, click }, titleOf(question.kind));
    };
    fill(byId('suggestions'),
      questions.length > 0 && html('p', { class: 'hint', role: 'status' }, system ? `Read as ${system}. Compute:` : 'Compute:'),
      questions.map(button));
  }

  async #choose(question, button, signal) {
    await this.#pose(question, signal);
    this.#press(button);
  }

  #press(chosen) {
    for (const button of byId('suggestions').querySelectorAll('button')) button.ariaPressed = String(button === chosen);
  }
}
