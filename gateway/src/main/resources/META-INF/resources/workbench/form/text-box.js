// A box that grows with its text, and shows a fault at its place.
import { fill, html } from '../dom.js';

const EXCERPT = 28;

/** The style sheet bounds the height. A box that is not shown cannot be measured, and is left alone. */
export function grow(box) {
  if (!box.offsetParent) return;
  box.style.height = '';
  box.style.height = `${box.scrollHeight + box.offsetHeight - box.clientHeight}px`;
}

/** The line around a fault, with the character at its place marked. */
function excerpt(text, place) {
  const before = text.slice(Math.max(0, place - EXCERPT), place).split('\n').at(-1);
  const [, at, after] = /^(\w+|[^\n]?)([^\n]*)/u.exec(text.slice(place, place + EXCERPT));
  return html('code', {}, before, html('mark', {}, at || ' '), after);
}

/** Writes a refusal into the note beside the control. Its offset, if it has one, counts from the start of the text. */
export function markFault(control, note, { message, offset }, focus) {
  const placed = Number.isInteger(offset) && 'setSelectionRange' in control && control.type !== 'checkbox';
  fill(note, placed && excerpt(control.value, offset), message).hidden = false;
  control.ariaInvalid = 'true';
  control.closest('details')?.setAttribute('open', '');
  if (focus) control.focus();
  if (focus && placed) control.setSelectionRange(offset, offset + 1);
}
