import { expect, fixtureSync } from '@open-wc/testing';
import { classMap } from 'lit-html/directives/class-map.js';
import { createRef, ref } from 'lit-html/directives/ref.js';
import { when } from 'lit-html/directives/when.js';
import { computed, html, nothing, render, signal, svg } from 'tagwright';

function mount(template) {
  const container = fixtureSync('<div></div>');
  render(template, container);
  return container.firstElementChild;
}

describe('a signal in a template', () => {
  it('writes the same text node, and keeps text as text', () => {
    const text = signal('a');
    const paragraph = mount(html`<p>${text}</p>`);
    const node = paragraph.lastChild;
    text.value = '<b>b</b>';
    expect(paragraph.lastChild).to.equal(node);
    expect(node.data).to.equal('<b>b</b>');
  });

  it('writes attributes, whole or in part', () => {
    const [title, first, second] = [signal('a'), signal('b'), signal('c')];
    const paragraph = mount(html`<p title=${title} class="${first} ${'fixed'} ${second}"></p>`);
    second.value = 'C';
    first.value = 'B';
    second.value = 'D';
    title.value = nothing;
    expect([paragraph.className, paragraph.hasAttribute('title')]).to.eql(['B fixed D', false]);
  });

  it('writes boolean attributes and properties', () => {
    const [isOff, text] = [signal(false), signal('a')];
    const input = mount(html`<input ?disabled=${isOff} .value=${text} />`);
    expect([input.disabled, input.value]).to.eql([false, 'a']);
    isOff.value = true;
    text.value = 'b';
    expect([input.disabled, input.value]).to.eql([true, 'b']);
  });

  it('swaps event listeners', () => {
    const log = [];
    const listener = signal(() => log.push('first'));
    const button = mount(html`<button @click=${listener}></button>`);
    button.click();
    listener.value = () => log.push('second');
    button.click();
    listener.value = undefined;
    button.click();
    expect(log).to.eql(['first', 'second']);
  });

  it('can hold directives, on an element too', () => {
    const [first, second] = [createRef(), createRef()];
    const target = signal(ref(first));
    const isOn = signal(false);
    const paragraph = mount(
      html`<p ${target} class=${computed(() => classMap({ on: isOn.value }))}></p>`,
    );
    target.value = ref(second);
    isOn.value = true;
    expect([first.value, second.value, paragraph.className.trim()]).to.eql([
      undefined,
      paragraph,
      'on',
    ]);
  });

  it('works in arrays, in directives, in other signals and in SVG', () => {
    const size = signal(1);
    const outer = signal(size);
    const box = mount(
      html`<div>
        ${[size, '-']}${when(true, () => size)}${outer}<svg>${svg`<circle r=${size} />`}</svg>
      </div>`,
    );
    size.value = 2;
    expect([box.textContent.trim(), box.querySelector('circle').getAttribute('r')]).to.eql([
      '2-22',
      '2',
    ]);
  });

  it('lets go of a signal that is no longer bound', () => {
    const [first, second] = [signal('a'), signal('b')];
    const view = (content) => html`<p>${content}</p>`;
    const paragraph = mount(view(first));
    render(view(second), paragraph.parentNode);
    first.value = 'A';
    expect(paragraph.textContent).to.equal('b');
    render(view('plain'), paragraph.parentNode);
    second.value = 'B';
    expect(paragraph.textContent).to.equal('plain');
  });
});
