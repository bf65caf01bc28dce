// Each is rendered twice, in Node and in the browser. Only the browser's data can hold functions.
import { asyncAppend } from 'lit-html/directives/async-append.js';
import { cache } from 'lit-html/directives/cache.js';
import { classMap } from 'lit-html/directives/class-map.js';
import { guard } from 'lit-html/directives/guard.js';
import { ifDefined } from 'lit-html/directives/if-defined.js';
import { keyed } from 'lit-html/directives/keyed.js';
import { live } from 'lit-html/directives/live.js';
import { ref } from 'lit-html/directives/ref.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { styleMap } from 'lit-html/directives/style-map.js';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { until } from 'lit-html/directives/until.js';
import { each, html, nothing, signal, svg, trustedHTML } from 'tagwright';
import { createForm } from 'tagwright/form';
import * as tags from 'tagwright/tags';

const same = (item) => item;
const bold = (text) => html`<b>${text}</b>`;
const italic = (text) => html`<i>${text}</i>`;
const asSignal = (value) => (value?.peek ? value : signal(value));

/** JSON for any content: `{ b }` and `{ i }` are templates, and `{ each }` and its like directives. */
function content(spec) {
  if (Array.isArray(spec)) return spec.map(content);
  if (typeof spec !== 'object' || !spec) return spec;
  const [[kind, inner]] = Object.entries(spec);
  return {
    b: () => bold(content(inner)),
    i: () => italic(content(inner)),
    signal: () => signal(content(inner)),
    each: () => each(inner, (_, index) => index, content),
    repeat: () => repeat(inner, content),
    cache: () => cache(content(inner)),
    keyed: () => keyed(1, content(inner)),
    guard: () => guard([inner], () => content(inner)),
    trusted: () => trustedHTML(`<u>${inner}</u>`),
    unsafe: () => unsafeHTML(`<s>${inner}</s>`),
  }[kind]();
}

const templates = new Map();

function fromMarkup(markup) {
  if (!templates.has(markup)) templates.set(markup, Object.assign([markup], { raw: [markup] }));
  return html(templates.get(markup));
}

export const pages = {
  tagFunctions: ({ text, isOn, onClick }) =>
    tags.div(
      { title: asSignal(text), hidden: false, lang: null },
      tags.p(asSignal(text), isOn && tags.b('!')),
      tags.input({ value: asSignal(text) }),
      tags.input({ type: 'checkbox', checked: isOn, required: isOn }),
      tags.select(tags.option('A'), tags.option({ selected: isOn }, 'B')),
      tags.textarea(asSignal(text)),
      tags.textarea({ value: asSignal(text) }),
      tags.table(tags.tbody(tags.tr(tags.td(asSignal(text))))),
      tags.svg({ viewBox: '0 0 2 2' }, tags.circle({ r: 1 }, tags.svgTag('title')(asSignal(text)))),
      tags.tag('x-badge')({ tone: 'success' }, asSignal(text)),
      tags.build(tags.button).class('big').on('click', onClick).children('Go'),
    ),
  markup: fromMarkup,

  content: (spec) =>
    html`<p>Before</p>
      <div>${content(spec)}</div>
      <p>After</p>`,

  bindings: ({ text, title, isHidden, item, onClick, element }) =>
    html`<h1 title=${title ?? nothing} class="a ${text} ${title}" ?hidden=${isHidden}>${text}</h1>
      <!-- A comment counts as a node. -->
      <button .item=${item} @click=${onClick} ${ref(element)}>${bold(text)}</button>
      <svg>${svg`<text x=${text.length}>${text}</text>`}</svg>
      <table>
        <tr title=${text}>
          <td>${text}</td>
        </tr>
      </table>`,

  signals: ({ text, view }) =>
    html`<p title=${asSignal(text)} class="a ${asSignal(text)}">${asSignal(text)}</p>
      ${view}`,

  list: ({ items }) =>
    html`<ul>
      ${each(items, same, (item) => html`<li>${item}<input /></li>`)}
    </ul>`,

  directives: ({ items, isOn }) =>
    html`<ul
        class=${classMap({ on: isOn, off: !isOn })}
        style=${styleMap({ color: isOn ? 'red' : 'blue' })}
        title=${ifDefined(isOn ? 'On' : undefined)}
      >
        ${repeat(items, same, (item) => html`<li>${item}</li>`)}
      </ul>
      ${cache(isOn ? bold('On') : italic('Off'))}`,

  late: ({ isReady, onInput }) => {
    const field = html`<input .value=${'Server'} @input=${onInput} />`;
    return html`<div>${isReady ? until(isReady.then(() => field)) : field}</div>`;
  },

  promised: ({ isBrowser }) => {
    const field = html`<input title=${'Late'} />`;
    return html`<p>${isBrowser ? field : Promise.resolve(field)}</p>`;
  },

  trustedTags: () =>
    html`<div>${trustedHTML('<x-input label="Name" value="Ada"></x-input>')}</div>`,

  stream: ({ items }) => html`<p>${items ? asyncAppend(items) : 'Waiting'}</p>`,

  frame: ({ source }) => html`<iframe src=${source}></iframe><iframe .src=${source}></iframe>`,

  rawText: ({ text }) =>
    html`<textarea>${text}</textarea>
      <p title=${text}>${text}</p>`,

  repaired: ({ text }) =>
    html`<h1>${text}</h1>
      ${html`<p>${html`<div>${text}</div>`}</p>`}`,

  natives: ({ text = 'Server', onEvent }) =>
    html`<form @input=${onEvent} @change=${onEvent}>
        <input name="text" .value=${text} />
        <input name="live" .value=${live(text)} />
        <input name="number" type="number" .value=${'1'} />
        <input name="range" type="range" />
        <input name="color" type="color" />
        <input name="file" type="file" />
        <textarea name="area">Server</textarea>
        <input name="off" type="checkbox" ?checked=${false} />
        <input name="on" type="checkbox" .checked=${true} />
        <input name="radio" type="radio" value="a" .checked=${true} />
        <input name="radio" type="radio" value="b" />
        <select name="select" .value=${'a'}>
          <option>a</option>
          <option>b</option>
        </select>
      </form>
      <details ?open=${false}><summary>More</summary></details>`,

  changed: ({ isNew, onInput }) => {
    const fields = html`<input name="city" .value=${'Rome'} @input=${onInput} />
      <input type="radio" name="size" value="s" /><input type="radio" name="size" value="m" />
      <input class="nameless" /><x-input name="note" label="Note"></x-input>`;
    return isNew ? html`<section>${fields}</section>` : html`<div>${fields}</div>`;
  },

  rows: () =>
    html`<x-form
      .model=${createForm({
        rows: [
          { a: 'a0', b: 'b0' },
          { a: 'a1', b: 'b1' },
        ],
      })}
    >
      <x-field-array name="rows">
        <template><x-input name="a" label="A"></x-input><input name="b" /></template>
      </x-field-array>
    </x-form>`,

  notes: ({ notes }) => html`<note-list .notes=${notes}></note-list>`,

  controls: ({ onInput }) =>
    html`<x-input id="text" label="Text" .value=${'Server'} @input=${onInput}></x-input>
      <x-input id="idle" label="Idle" .value=${'Server'} @input=${onInput}></x-input>
      <x-input id="masked" label="Masked" mask="00-00"></x-input>
      <x-textarea id="area" label="Area"></x-textarea>
      <x-number id="number" label="Number" lang="de"></x-number>
      <x-date id="date" label="Date" lang="de"></x-date>
      <x-otp id="otp" label="Code"></x-otp>
      <x-checkbox id="checkbox" .checked=${true}>Box</x-checkbox>
      <x-switch id="switch">Switch</x-switch>
      <x-slider id="slider" label="Slider" value="5"></x-slider>
      <x-rating id="rating" label="Rating" value="2"></x-rating>
      <x-tag-input id="tags" label="Tags"></x-tag-input>
      <x-combobox id="combobox" label="Fruit"><x-option>Fig</x-option></x-combobox>
      <x-file id="file" label="File"></x-file>`,

  form: () => {
    const model = createForm({ name: 'Ada', city: 'Rome', note: 'Old', zip: '1', terms: true });
    return html`<x-form .model=${model}>
      <x-input name="name" label="Name"></x-input>
      <x-input name="city" label="City"></x-input>
      <x-input label="Note"><input name="note" value="Old" /></x-input>
      <input name="zip" value="1" />
      <x-checkbox name="terms">Terms</x-checkbox>
    </x-form>`;
  },
};
