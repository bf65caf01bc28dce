import { computed, each, html, signal, type TemplateResult } from 'tagwright';
import 'tagwright/components/input';
import { a, build, button, circle, div, input, li, svg, tag, td, ul } from 'tagwright/tags';
import { classMap } from 'lit-html/directives/class-map.js';
import { createRef, ref } from 'lit-html/directives/ref.js';

const count = signal(0);
const name = signal('');
const isBusy = computed(() => count.value > 0);

export const accepted: TemplateResult[] = [
  div(),
  div('text', 1, null, isBusy.value && div(), count, html`<hr />`, [div(), [div()]]),
  div({ class: classMap({ on: true }), id: name, 'data-count': count, 'aria-busy': isBusy }),
  div({ ref: ref(createRef()), hidden: isBusy, tabindex: 0, '?inert': count }),
  a({ href: '/', download: true }),
  td({ colspan: 2 }),
  input({
    value: name,
    maxlength: 5,
    oninput: (event) => (name.value = event.currentTarget.value),
  }),
  button({ type: 'submit', disabled: isBusy, onclick: (event) => event.clientX }),
  ul(each([1], String, (item) => li(item))),
  svg({ viewBox: '0 0 2 2' }, circle({ r: count, onclick: (event) => event.currentTarget.r })),
  tag('x-input')({
    label: 'Name',
    required: true,
    '.value': name,
    '@x-ready': (event) => event.detail,
  }),
  tag('not-declared')({ anything: 1, '.at': ['all'] }),
  build(button)
    .class('a', name)
    .attr('disabled', isBusy)
    .prop('value', name)
    .on('keydown', (event) => event.key)
    .children(build(div)),
];

// @ts-expect-error A misspelt attribute.
div({ clas: 'a' });
// @ts-expect-error An attribute of another element.
div({ href: '/' });
// @ts-expect-error A boolean attribute given text.
button({ disabled: 'yes' });
// @ts-expect-error A signal of the wrong type.
button({ disabled: name });
// @ts-expect-error A listener as text.
button({ onclick: 'save()' });
// @ts-expect-error A listener for another event.
button({ onclick: (event: KeyboardEvent) => event.key });
// @ts-expect-error A property of the wrong type.
input({ '.valueAsNumber': 'one' });
// @ts-expect-error A misspelt attribute of a custom element.
tag('x-input')({ lable: 'Name' });
// @ts-expect-error A function as a child.
div(() => 'text');
// @ts-expect-error A misspelt attribute in a chain.
build(div).attr('clas', 'a');
// @ts-expect-error A property of the wrong type in a chain.
build(input).prop('checked', 'yes');
