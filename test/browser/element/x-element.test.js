import { expect, fixture, fixtureSync } from '@open-wc/testing';
import { css as litCss } from 'lit';
import { live } from 'lit-html/directives/live.js';
import { map } from 'lit-html/directives/map.js';
import {
  XElement,
  collection,
  computed,
  css,
  each,
  effect,
  filteredCollection,
  html,
  signal,
  state,
} from 'tagwright';
import { defineFresh, mountFresh } from '../support/elements.js';
import { uncaughtErrors } from '../support/errors.js';
import { isCollected } from '../support/garbage.js';

const text = (element) => element.shadowRoot.textContent.replace(/\s+/g, ' ').trim();

/** A class that renders `view`, and counts how often. */
const showing = (view) =>
  class extends XElement {
    renders = 0;
    render() {
      this.renders++;
      return view(this);
    }
  };

describe('XElement updates', () => {
  it('leave render() out for bound signals and lists', async () => {
    const todos = signal(['Milk']);
    const count = computed(() => todos.value.length);
    const element = await mountFresh(showing(() => html`${count}: ${each(todos, String, String)}`));
    todos.value = ['Tea', 'Milk'];
    expect(text(element)).to.equal('2: TeaMilk');
    await element.updateComplete;
    expect(element.renders).to.equal(1);
  });

  it('leave render() out for collections and the lists of a state', async () => {
    const todos = collection([
      { id: 1, isDone: false },
      { id: 2, isDone: false },
    ]);
    const open = filteredCollection(todos, ({ isDone }) => !isDone);
    const { letters } = state({ letters: ['a'] });
    const idOf = ({ id }) => id;
    const element = await mountFresh(
      showing(
        () =>
          html`${each(todos, idOf, idOf)}|${each(open, idOf, idOf)}|${each(letters, String, String)}`,
      ),
    );
    todos.add({ id: 3, isDone: false });
    todos.update(({ id }) => id === 1, { isDone: true });
    letters.unshift('b');
    await element.updateComplete;
    expect([text(element), element.renders]).to.eql(['123|23|ba', 1]);
  });

  it('render once, in a microtask, for signals that render() read', async () => {
    const count = signal(0);
    const element = await mountFresh(showing(() => count.value));
    count.value++;
    count.value++;
    expect(text(element)).to.equal('0');
    expect(await element.updateComplete).to.be.true;
    expect([text(element), element.renders]).to.eql(['2', 2]);
  });

  it('follow signals that a directive reads while the template is written', async () => {
    const word = signal('a');
    const element = await mountFresh(showing(() => map([1, 2], (number) => word.value + number)));
    word.value = 'b';
    await element.updateComplete;
    expect(text(element)).to.equal('b1b2');
  });

  it("do not follow a child's property that live() compares", async () => {
    class Child extends XElement {
      static properties = { value: {} };
    }
    Child.define('live-child');
    const element = await mountFresh(
      showing(() => html`<live-child .value=${live('bound')}></live-child>`),
    );
    element.requestUpdate();
    await element.updateComplete;
    element.shadowRoot.firstElementChild.value = 'typed';
    await element.updateComplete;
    expect(element.shadowRoot.firstElementChild.value).to.equal('typed');
  });

  it('do not fail in a binding that the same write removes', async () => {
    const user = signal({ name: 'Ada' });
    const name = computed(() => user.value.name);
    const element = await mountFresh(showing(() => (user.value ? html`<p>${name}</p>` : 'nobody')));
    expect(await uncaughtErrors(() => (user.value = null))).to.eql([]);
    expect(text(element)).to.equal('nobody');
  });

  it("call hooks and controllers in Lit's order", async () => {
    const log = [];
    const hooks = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
    const element = await mountFresh(
      class extends showing(() => log.push('render')) {
        static properties = { size: { type: Number } };
        constructor() {
          super();
          this.addController(Object.fromEntries(hooks.map((name) => [name, () => log.push(name)])));
        }
        willUpdate = () => log.push('willUpdate');
        firstUpdated = () => log.push('firstUpdated');
        updated = (changed) => log.push([...changed]);
      },
      'size="1"',
    );
    expect(log.splice(0)).to.eql([
      'hostConnected',
      'willUpdate',
      'hostUpdate',
      'render',
      'hostUpdated',
      'firstUpdated',
      [['size', undefined]],
    ]);
    element.size = 2;
    element.size = 3;
    await element.updateComplete;
    element.remove();
    expect(log.slice(-2)).to.eql([[['size', 1]], 'hostDisconnected']);
  });
});

describe('XElement properties', () => {
  class Card extends showing((card) => card.heading) {
    static properties = {
      heading: { reflect: true },
      maxItems: { type: Number, attribute: 'max-items' },
      open: { type: Boolean, reflect: true, default: false },
      tone: { reflect: true, useDefault: true },
      data: { type: Object },
      tags: { converter: (list) => list.split(' ') },
      secret: { state: true },
      point: { attribute: false, hasChanged: (a, b) => a?.x !== b?.x },
    };
    constructor() {
      super();
      this.heading = 'Untitled';
      this.tone = 'plain';
    }
  }

  it('are read from attributes', async () => {
    const card = await mountFresh(
      Card,
      `heading="Hi" max-items="3" open data='{"a":1}' tags="a b" secret="x"`,
    );
    expect(card).to.deep.include({
      heading: 'Hi',
      maxItems: 3,
      open: true,
      data: { a: 1 },
      tags: ['a', 'b'],
      secret: undefined,
    });
  });

  it('reflect, also what a constructor set, but not a default', () => {
    const card = document.createElement(defineFresh(Card));
    card.open = true;
    expect(card.getAttributeNames()).to.eql(['open']);
    fixtureSync('<div></div>').append(card);
    expect(card.getAttribute('heading')).to.equal('Untitled');
    Object.assign(card, { heading: null, open: false, tone: 'loud' });
    expect(card.getAttributeNames()).to.eql(['tone']);
    card.removeAttribute('tone');
    expect(card.tone).to.equal('plain');
  });

  it('are signals, filtered by hasChanged', async () => {
    const card = await mountFresh(Card);
    const seen = [];
    const stop = effect(() => seen.push(card.point?.y));
    card.point = { x: 1, y: 1 };
    card.point = { x: 1, y: 2 };
    stop();
    expect([seen, card.point.y]).to.eql([[undefined, 1], 2]);
  });

  it("keep a class's own accessor, and are inherited", async () => {
    const card = await mountFresh(
      class extends Card {
        get heading() {
          return `${super.heading}!`;
        }
        set heading(value) {
          super.heading = value.trim();
        }
      },
      'max-items="2"',
    );
    card.heading = ' Hi ';
    await card.updateComplete;
    expect([text(card), card.maxItems]).to.eql(['Hi!', 2]);
  });

  it('set before the element is defined take effect', async () => {
    const card = await fixture('<late-card heading="From markup"></late-card>');
    card.heading = 'From script';
    Card.define('late-card');
    await card.updateComplete;
    expect(text(card)).to.equal('From script');
    card.heading = 'Later';
    await card.updateComplete;
    expect(text(card)).to.equal('Later');
  });
});

describe('XElement lifetime', () => {
  const shared = signal('a');
  class Watcher extends XElement {
    log = [];
    upper = computed(() => shared.value.toUpperCase() + this.localName[0]);
    constructor() {
      super();
      this.effect(() => this.log.push(shared.value));
    }
    render() {
      return html`${shared.value} ${this.upper} ${each([1], String, () => shared.value)}`;
    }
  }
  beforeEach(() => (shared.value = 'a'));

  it('stops on removal and catches up on return', async () => {
    const element = await mountFresh(Watcher);
    const parent = element.parentNode;
    element.remove();
    shared.value = 'b';
    await element.updateComplete;
    expect([text(element), element.log]).to.eql(['a At a', ['a']]);
    parent.append(element);
    await element.updateComplete;
    expect(text(element)).to.equal('b Bt b');
    shared.value = 'c';
    await element.updateComplete;
    expect([text(element), element.log]).to.eql(['c Ct c', ['a', 'b', 'c']]);
  });

  it('is not tied to an effect that happens to insert it', async () => {
    const element = document.createElement(defineFresh(Watcher));
    const parent = fixtureSync('<div></div>');
    effect(() => parent.append(element))();
    shared.value = 'b';
    expect(element.log).to.eql(['a', 'b']);
  });

  it('is collected once removed, while the signals it read live on', async () => {
    const ref = await (async () => {
      const element = document.body.appendChild(document.createElement(defineFresh(Watcher)));
      await element.updateComplete;
      element.remove();
      element.requestUpdate();
      await element.updateComplete;
      return new WeakRef(element);
    })();
    expect(await isCollected(ref)).to.be.true;
  });
});

describe('XElement set-up', () => {
  it("shares constructed style sheets, and takes Lit's", async () => {
    const width = css`
      ${3}px
    `;
    const tag = defineFresh(
      class extends XElement {
        static styles = [
          css`
            :host {
              display: block;
              width: ${width};
            }
          `,
          [litCss`:host { height: 4px }`],
        ];
      },
    );
    const [first, second] = (await fixture(`<div><${tag}></${tag}><${tag}></${tag}></div>`))
      .children;
    expect([first.offsetWidth, first.offsetHeight]).to.eql([3, 4]);
    expect(first.shadowRoot.adoptedStyleSheets[0]).to.equal(
      second.shadowRoot.adoptedStyleSheets[0],
    );
  });

  it('may be defined twice, and under a second tag', () => {
    const Twice = showing(() => '');
    for (const tag of ['defined-twice', 'defined-twice', 'defined-again']) Twice.define(tag);
    expect(document.createElement('defined-again')).to.be.instanceOf(Twice);
  });

  it('adopts a shadow root from the server, and leaves one copy of the content', async () => {
    const parent = fixtureSync('<div></div>');
    parent.setHTMLUnsafe(
      '<from-server><template shadowrootmode="open">Server</template></from-server>',
    );
    const element = parent.firstChild;
    const root = element.shadowRoot;
    showing(() => 'Client').define('from-server');
    await element.updateComplete;
    expect(element.shadowRoot).to.equal(root);
    expect(text(element)).to.equal('Client');
  });
});
