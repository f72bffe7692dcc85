// The control for one property of a JSON Schema. A field is { element, read(), clear(), mark(problem, focus), focus() },
// and reads as undefined while it is empty. Text goes to the server exactly as it was typed.
import { html } from '../dom.js';
import { spelt } from '../words.js';
import { markFault } from './text-box.js';
import { written } from './text-values.js';

const LAYOUTS = {
  formulas: 'One to a line, or with commas.',
  matrix: 'A row to a line.',
  group: 'A name such as S4, W(B3) or 1/7(1,3), permutations such as (1,2)(3,4), or matrices such as [[0,-1],[1,0]].',
};

export const isGroup = (schema) => Boolean(schema.properties?.permutations);

function shapeOf(schema) {
  if (isGroup(schema)) return 'group';
  if (schema.type !== 'array') return 'text';
  if (schema.items.type === 'array') return 'matrix';
  return schema['x-syntax'] ? 'formulas' : 'words';
}

function labelled(id, name, control, hint, read) {
  const note = html('p', { id: `${id}-problem`, class: 'problem', role: 'alert', hidden: true });
  const label = html('label', { for: id }, spelt(name));
  const ticked = control.type === 'checkbox';
  control.id = id;
  control.setAttribute('aria-describedby', `${id}-hint ${id}-problem`);
  const element = html('div', { class: ticked ? 'field check' : 'field' },
    ticked ? [control, label] : [label, control],
    note,
    html('p', { id: `${id}-hint`, class: 'hint' }, hint));
  return {
    element,
    read,
    clear: () => { control.value = ''; },
    mark: (problem, focus) => markFault(control, note, problem, focus),
    focus: () => control.focus(),
  };
}

function textField(id, name, schema, initial) {
  const shape = shapeOf(schema);
  const tall = shape in LAYOUTS || Boolean(schema['x-syntax']);
  const control = html(tall ? 'textarea' : 'input', { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' });
  control.value = initial === undefined ? '' : written(initial, shape);
  const hint = [shape !== 'group' && schema.description && `${schema.description}.`, LAYOUTS[shape]];
  return labelled(id, name, control, hint.filter(Boolean).join(' '), () => (control.value.trim() ? control.value : undefined));
}

function selectField(id, name, schema, initial) {
  const control = html('select', {},
    html('option', { value: '' }, 'default'),
    schema.enum.map((choice) => html('option', { selected: choice === initial }, choice)));
  return labelled(id, name, control, schema.description, () => control.value || undefined);
}

function checkField(id, name, schema, initial) {
  const control = html('input', { type: 'checkbox', checked: initial === true });
  return labelled(id, name, control, schema.description, () => control.checked || undefined);
}

export function field(id, name, schema, initial) {
  if (schema.type === 'boolean') return checkField(id, name, schema, initial);
  return (schema.enum ? selectField : textField)(id, name, schema, initial);
}
