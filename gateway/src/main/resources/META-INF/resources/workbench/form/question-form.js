// The form of one kind, derived from its input schema.
import { fill, html, say } from '../dom.js';
import { field } from './fields.js';
import { grow } from './text-box.js';

const TIME_LIMIT = { type: 'number', description: 'Seconds after which the computation stops' };

/** The values of the fields that are filled in. */
const readAll = (fields) =>
  Object.fromEntries([...fields].map(([name, part]) => [name, part.read()]).filter(([, value]) => value !== undefined));

export class QuestionForm {
  /** The entry of /kinds that is shown. */
  kind;
  /** Whether the input is the user's own and no example. */
  edited = false;

  #container;
  #problem;
  #fields;
  #timeLimit;
  #ownVariables;

  /** @param problem the element for faults that belong to no field */
  constructor(container, problem) {
    this.#container = container;
    this.#problem = problem;
    container.addEventListener('input', ({ target }) => this.#typedIn(target));
    container.addEventListener('toggle', () => this.#growBoxes(), { capture: true });
  }

  /** Variables that came with one group say nothing about the next, and would silently give it more points. */
  #typedIn(control) {
    if (control.matches('textarea')) grow(control);
    if (control.id === 'input-variables') this.#ownVariables = true;
    if (control.id === 'input-group' && !this.#ownVariables) this.#fields.get('variables')?.clear();
  }

  #growBoxes() {
    this.#container.querySelectorAll('textarea').forEach(grow);
  }

  show(kind, { input, limits }) {
    this.kind = kind;
    this.edited = false;
    this.#ownVariables = false;
    // A script goes in the box for pastes.
    const properties = Object.entries(kind.inputSchema.properties).filter(([name]) => name !== 'source');
    this.#fields = new Map(properties.map(([name, schema]) => [name, field(`input-${name}`, name, schema, input[name])]));
    this.#timeLimit = field('time-limit', 'timeLimit', TIME_LIMIT, limits?.seconds);
    // An option that is set stays in sight, or it would silently apply to whatever is typed next.
    const { required } = kind.inputSchema;
    const inSight = ([name, part]) => required.includes(name) || part.read() !== undefined;
    const all = [...this.#fields, ['limits', this.#timeLimit]];
    const elements = (entries) => entries.map(([, part]) => part.element);
    fill(this.#container,
      elements(all.filter(inSight)),
      html('details', {}, html('summary', {}, 'Options'), elements(all.filter((entry) => !inSight(entry)))));
    this.#growBoxes();
    this.unmark();
  }

  request() {
    const seconds = this.#timeLimit.read();
    return { kind: this.kind.kind, input: readAll(this.#fields), ...(seconds && { limits: { seconds } }) };
  }

  /** What of the present input another kind takes in the same sense. */
  inputFor({ inputSchema }) {
    const sense = (schema) => `${schema?.type} ${schema?.['x-syntax']}`;
    return Object.fromEntries(
      Object.entries(readAll(this.#fields)).filter(([name]) =>
        name !== 'method' && name in inputSchema.properties
          && sense(inputSchema.properties[name]) === sense(this.kind.inputSchema.properties[name])));
  }

  isComplete() {
    return !this.#missing();
  }

  focusMissing() {
    this.#missing().focus();
  }

  /** Shows a refusal at the place that its pointer and offset name. */
  mark(problem, { focus = false } = {}) {
    this.unmark();
    const [, part, name] = (problem.pointer ?? '').split('/');
    const blamed = part === 'limits' ? this.#timeLimit : this.#fields.get(name);
    if (blamed) blamed.mark(problem, focus);
    else say(this.#problem, problem.message);
  }

  unmark() {
    say(this.#problem);
    this.#container.querySelectorAll('.problem').forEach((problem) => say(problem));
    this.#container.querySelectorAll('[aria-invalid]').forEach((control) => control.removeAttribute('aria-invalid'));
  }

  #missing() {
    return this.kind.inputSchema.required.map((name) => this.#fields.get(name)).find((part) => part.read() === undefined);
  }
}
