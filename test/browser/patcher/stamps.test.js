// `each` clones rows and writes their text itself. `repeat` leaves all to lit-html, and so says what is right.
import { expect, fixtureSync } from '@open-wc/testing';
import fc from 'fast-check';
import { noChange } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { batch, computed, each, html, nothing, render, signal, svg } from 'tagwright';
import { uncaughtErrors } from '../support/errors.js';

const same = (item) => item;

// prettier-ignore
const templates = [
  (a, b) => html`<p title=${a}>${b}</p>`,
  (a, b) => html`<p>(${a}${b})</p>`,
  (a, b) => html`<p><i>1</i> <i><b></b><b>${a}</b></i> and ${b}<!-- end --></p>`,
  (a, b) => html` <p class="row ${a} ${b}"></p> `,
  (a, b) => html`<dt lang="x-${a}"></dt><dd>${b}</dd>`,
  (a, b) => html`${a}<hr>${b}`,
  (a, b) => html`<p ?hidden=${a} .data=${b}></p>`,
  (a, b) => html`<p><svg>${svg`<text x=${0} id=${a}>${b}</text>`}</svg></p>`,
  (a, b) => html`<p><!-- ${a} -->${b}</p>`,
  (a, b) => html`<p ${nothing} id=${a}>${b}</p>`,
  (a, b) => html`<textarea>${a}, ${b}</textarea>`,
];

const plainValues = ['a', 'b', '<b>', '', 0, 1, NaN, true, false, null, undefined, nothing];

/** A page of rows, and all that can be observed of it. */
function createPage(list) {
  const box = document.body.appendChild(document.createElement('div'));
  const signals = [signal('s'), signal('t')];
  const connected = new Set();
  const witness = directive(
    class extends AsyncDirective {
      render() {
        if (this.isConnected) connected.add(this);
        return 'seen';
      }
      disconnected = () => connected.delete(this);
      reconnected = () => connected.add(this);
    },
  );
  const values = [...plainValues, witness(), ['x', 'y'], noChange, ...signals];
  const row = ([, template, a, b]) => templates[template](values[a], values[b]);
  const numbers = new Map();
  let part = render(nothing, box);
  let isConnected = true;

  function describe(node) {
    if (node instanceof Text) return node.data;
    if (!numbers.has(node)) numbers.set(node, numbers.size);
    return {
      number: numbers.get(node),
      name: `${node.namespaceURI} ${node.localName}`,
      attributes: [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      data: String(node.data),
      children: [...node.childNodes].filter((child) => !(child instanceof Comment)).map(describe),
    };
  }

  return {
    show: (items) =>
      (part = render(
        list(items, ([key]) => key, row),
        box,
      )),
    write: ([which, value]) => (signals[which].value = values[value]),
    connect: (state) => part.setConnected((isConnected = state)),
    // Which signal values a page shows while it is disconnected is left open.
    observe: () => ({ page: isConnected && describe(box), connected: connected.size }),
    remove: () => (render(nothing, box), box.remove()),
  };
}

describe('the rows of each()', () => {
  it('are what lit-html makes of the same templates and values, step by step', () => {
    const value = fc.nat(plainValues.length + 4);
    const item = fc.tuple(fc.nat(3), fc.nat(templates.length - 1), value, value);
    // A few templates at a time, so that a row often keeps its own.
    const stepsFor = (first) =>
      fc.array(
        fc.oneof(
          {
            weight: 3,
            arbitrary: fc
              .uniqueArray(item, { selector: ([key]) => key })
              .map((items) => items.map((row) => row.with(1, row[1] < 9 ? first : row[2] % 11)))
              .map((items) => ['show', items]),
          },
          {
            weight: 2,
            arbitrary: fc.tuple(
              fc.constant('write'),
              fc.tuple(fc.nat(1), fc.nat(plainValues.length + 1)),
            ),
          },
          { weight: 1, arbitrary: fc.tuple(fc.constant('connect'), fc.boolean()) },
        ),
        { minLength: 4, maxLength: 12 },
      );

    fc.assert(
      fc.property(fc.nat(templates.length - 1).chain(stepsFor), (steps) => {
        const pages = [createPage(each), createPage(repeat)];
        try {
          for (const [method, argument] of steps) {
            for (const page of pages) page[method](argument);
            const [stamped, general] = pages.map((page) => JSON.stringify(page.observe()));
            if (stamped !== general) throw new Error(`each: ${stamped}\nrepeat: ${general}`);
          }
        } finally {
          for (const page of pages) page.remove();
        }
      }),
      { seed: 11, numRuns: 600, includeErrorInReport: true },
    );
  });

  function mount(items, row, options) {
    const box = fixtureSync('<div></div>');
    render(each(items, same, row), box, options);
    return box;
  }

  it('have no markers when they are one element that holds text', () => {
    const comments = (count) => {
      const items = Array.from({ length: count }, (_, index) => index);
      const box = mount(items, (item) => html`<p id=${item}>${signal(item)}</p>`);
      return box.innerHTML.split('<!--').length;
    };
    expect(comments(20)).to.equal(comments(0));
  });

  it('write only the binding whose signal changed', () => {
    const [title, text] = [signal('a'), signal('b')];
    const box = mount([1], () => html`<p title=${title}>${text}</p>`);
    const observer = new MutationObserver(() => {});
    observer.observe(box, {
      subtree: true,
      attributes: true,
      characterData: true,
      childList: true,
    });
    text.value = 'c';
    expect(observer.takeRecords().map(({ type }) => type)).to.eql(['characterData']);
  });

  it('go on following one signal while another throws, and recover', async () => {
    const name = signal('ada');
    const upper = computed(() => name.value.toUpperCase());
    const count = signal(1);
    const box = mount([1], () => html`<p>${upper} ${count}</p>`);
    const errors = await uncaughtErrors(() => batch(() => ((name.value = null), count.value++)));
    expect([errors.length, box.textContent]).to.eql([1, 'ADA 2']);
    name.value = 'bo';
    expect(box.textContent).to.equal('BO 2');
  });

  it('call listeners with the host as this', () => {
    const host = {};
    const calls = [];
    function listener() {
      calls.push(this);
    }
    mount([1], () => html`<p @click=${listener}></p>`, { host }).children[0].click();
    expect(calls.length === 1 && calls[0] === host).to.be.true;
  });

  it('make each custom element once, and set its properties before it is connected', () => {
    const log = [];
    customElements.define(
      'stamped-row',
      class extends HTMLElement {
        made = log.push('made');
        set size(size) {
          log.push(`size ${size}`);
        }
        connectedCallback() {
          log.push(`connected ${this.textContent}`);
        }
      },
    );
    mount([1], (item) => html`<stamped-row .size=${item}>${item}</stamped-row>`);
    expect(log).to.eql(['made', 'size 1', 'connected 1']);
  });

  it("show a slot's fallback for empty text", () => {
    const text = signal('a');
    const [row] = mount([1], () => html`<p>${text}</p>`).children;
    const slot = row.attachShadow({ mode: 'open' }).appendChild(document.createElement('slot'));
    text.value = '';
    expect(slot.assignedNodes()).to.have.length(0);
  });

  it('keep their order round an element that has taken itself out', () => {
    const items = signal([1, 2, 3]);
    const isBold = signal(false);
    const box = mount(items, (item) =>
      item === 2 && isBold.value ? html`<b>${item}</b>` : html`<p>${item}</p>`,
    );
    box.children[1].remove();
    items.value = [3, 2, 4, 1];
    expect(box.textContent).to.equal('341');
    isBold.value = true;
    expect(box.textContent).to.equal('3241');
  });

  it('leave their neighbours in place when they all go', () => {
    const many = Array.from({ length: 30 }, (_, index) => index);
    for (const neighbour of ['text', html`<input />`]) {
      const items = signal(many);
      const box = fixtureSync('<div></div>');
      render([neighbour, each(items, same, (item) => html`<p>${item}</p>`), 'end'], box);
      box.querySelector('input')?.focus();
      const focused = document.activeElement;
      items.value = [];
      items.value = ['new'];
      expect(box.textContent).to.equal(neighbour === 'text' ? 'textnewend' : 'newend');
      expect(document.activeElement === focused).to.be.true;
    }
  });
});
