import { samples } from '../browser/components/samples.js';
import { mount, same, settle } from './support.js';

const inside = (node) =>
  [...(node.shadowRoot?.children ?? []), ...node.children].flatMap((child) => [
    child,
    ...inside(child),
  ]);

function handle(element) {
  const init = { bubbles: true, composed: true, cancelable: true };
  element.focus?.();
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
    element.dispatchEvent(new window.MouseEvent(type, init));
  if (element.matches('input:not([type]), input[type=text], textarea')) {
    const edit = { ...init, inputType: 'insertText', data: '1 2' };
    element.dispatchEvent(new window.InputEvent('beforeinput', edit));
    element.value = '1 2';
    element.dispatchEvent(new window.InputEvent('input', edit));
  }
  if (!element.matches('input, button, [tabindex]')) return;
  for (const key of ['ArrowDown', 'End', 'Enter', 'Escape'])
    for (const type of ['keydown', 'keypress', 'keyup'])
      element.dispatchEvent(new window.KeyboardEvent(type, { ...init, key }));
}

const variants = {
  'a toast that times out': '<x-toast open duration="300">Text</x-toast>',
  'a masked input': '<x-input label="Code" mask="99-99"></x-input>',
  'a dialog with a toast': '<x-dialog open label="A"><x-toast open>Text</x-toast></x-dialog>',
  'a form that keeps a draft': `<x-form id="a:1" persist="draft"><x-error-summary></x-error-summary>
    <x-input name="a" required></x-input><input name="b"><x-button>Go</x-button><button>Go</button></x-form>`,
  'a form that sends by fetch':
    '<x-form fetch action="data:," method="post" lang="de"><x-input name="a" required></x-input></x-form>',
  'rows in a form': `<x-form><x-field-array name="rows" min="1" reorderable>
    <template><x-input name="a"></x-input><input type="radio" name="b"></template></x-field-array></x-form>`,
};

export const markups = { ...samples, ...variants };

/** Renders markup, changes its tags, opens them and clicks all that is in them. Leaves them busy. */
export async function exercise(markup) {
  const container = (await mount(markup)).parentElement;
  const tags = () => inside(container).filter(({ localName }) => localName.includes('-'));
  for (const tag of tags()) await window.customElements.whenDefined(tag.localName);
  await settle();
  same(tags().filter((tag) => !tag.hasUpdated).length, 0);

  for (const tag of tags()) {
    if ('label' in tag) tag.label = 'Changed';
    if ('required' in tag) tag.required = true;
    if ('files' in tag) tag.files = [new window.File(['a'], 'a.png', { type: 'image/png' })];
    void [tag.form, tag.labels, tag.validity, tag.validationMessage, tag.values];
    for (const method of ['focus', 'click', 'reportValidity', 'show', 'showPicker'])
      tag[method]?.();
  }
  await settle();
  // A calendar's days are all alike.
  for (const element of inside(container).slice(0, 30)) handle(element);
  await settle();
  for (const tag of tags())
    for (const method of ['requestSubmit', 'reset', 'hide', 'show']) tag[method]?.();
}

export function describeEveryTag() {
  describe('every tag', () => {
    for (const [name, markup] of Object.entries(markups))
      it(`renders and is used with no error: ${name}`, () => exercise(markup));
  });
}
