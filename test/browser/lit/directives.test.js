import { expect } from '@open-wc/testing';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { asyncReplace } from 'lit/directives/async-replace.js';
import { choose } from 'lit/directives/choose.js';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { join } from 'lit/directives/join.js';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { range } from 'lit/directives/range.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { until } from 'lit/directives/until.js';
import { when } from 'lit/directives/when.js';
import { XElement, html, signal } from 'tagwright';
import 'tagwright/components/input';
import { settle, type } from '../components/support.js';
import { mountFresh } from '../support/elements.js';

const mountRendering = (render) =>
  mountFresh(
    class extends XElement {
      render = render;
    },
  );

describe("lit-html's directives in an XElement", () => {
  it('classMap, styleMap and ifDefined follow a signal', async () => {
    const isOn = signal(true);
    const { shadowRoot } = await mountRendering(
      () =>
        html`<p
          class=${classMap({ on: isOn.value, always: true })}
          style=${styleMap({ color: isOn.value ? 'red' : null })}
          title=${ifDefined(isOn.value ? 'On' : undefined)}
        ></p>`,
    );
    const p = shadowRoot.querySelector('p');
    const read = () => [[...p.classList], p.style.color, p.getAttribute('title')];
    expect(read()).to.eql([['on', 'always'], 'red', 'On']);
    isOn.value = false;
    await settle();
    expect(read()).to.eql([['always'], '', null]);
  });

  it('when, choose, map, range and join follow a signal that only their callbacks read', async () => {
    const [a, b, c] = [signal('a'), signal('b'), signal('c')];
    const { shadowRoot } = await mountRendering(() => [
      when(true, () => a.value),
      choose(1, [[1, () => b.value]]),
      join(
        map(range(2), (index) => c.value + index),
        '-',
      ),
    ]);
    for (const [source, text] of [
      [a, 'Abc0-c1'],
      [b, 'ABc0-c1'],
      [c, 'ABC0-C1'],
    ]) {
      source.value = source.value.toUpperCase();
      await settle();
      expect(shadowRoot.textContent).to.equal(text);
    }
  });

  it('repeat keeps its nodes, and follows a signal that a row reads', async () => {
    const [ids, unit] = [signal([1, 2]), signal('g')];
    const { shadowRoot } = await mountRendering(() =>
      repeat(
        ids.value,
        (id) => id,
        (id) => html`<b>${id}${unit.value}</b>`,
      ),
    );
    const first = shadowRoot.firstElementChild;
    ids.value = [2, 1];
    await settle();
    unit.value = 'kg';
    await settle();
    expect(shadowRoot.textContent).to.equal('2kg1kg');
    expect(shadowRoot.lastElementChild).to.equal(first);
  });

  it('ref finds a tag, and live takes back what was typed into it', async () => {
    const input = createRef();
    const host = await mountRendering(
      () => html`<x-input label="Name" ${ref(input)} .value=${live('')}></x-input>`,
    );
    input.value.focus();
    await type('Ada');
    expect(input.value.value).to.equal('Ada');
    host.requestUpdate();
    await settle();
    expect(input.value.control.value).to.equal('');
  });

  it('until and asyncReplace show what arrives', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const stream = (async function* () {
      yield `/${await promise}`;
    })();
    const { shadowRoot } = await mountRendering(
      () => html`${until(promise, 'Waiting')}${asyncReplace(stream)}`,
    );
    expect(shadowRoot.textContent).to.equal('Waiting');
    resolve('Here');
    await settle();
    expect(shadowRoot.textContent).to.equal('Here/Here');
  });

  it('an async directive hears of removal and return', async () => {
    const heard = [];
    const listen = directive(
      class extends AsyncDirective {
        render() {}
        disconnected = () => heard.push('disconnected');
        reconnected = () => heard.push('reconnected');
      },
    );
    const host = await mountRendering(() => html`${listen()}`);
    host.parentNode.append(host);
    expect(heard).to.eql(['disconnected', 'reconnected']);
  });
});
