import { render } from '@lit-labs/ssr/lib/render.js';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { XElement, computed, css, each, html, signal } from 'tagwright';
import * as elements from 'tagwright/elements';
import { entryPoints } from '../../scripts/entry-points.mjs';

function markupOf(element) {
  // The renderer takes a <slot> only inside some host.
  const markup = collectResultSync(render(element.render(), { customElementHostStack: [{}] }));
  return markup.replace(/<!--.*?-->|<\?>/g, '');
}

const { XErrorSummary, XSkeleton, defineAll, ...withContent } = elements;

describe('without a DOM', () => {
  it('every entry point imports, and sets no DOM globals', () => {
    const script = `
      for (const name of ${JSON.stringify(Object.keys(entryPoints))}) await import(name);
      console.log(typeof HTMLElement, typeof document, typeof customElements);`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
      encoding: 'utf8',
    });
    assert.equal(output.trim(), 'undefined undefined undefined');
  });

  it('an element renders its properties, signals and lists', () => {
    class TodoList extends XElement {
      static properties = { heading: { type: String, reflect: true } };
      static styles = css`
        b {
          color: red;
        }
      `;
      todos = signal([{ id: 1, text: '<Milk>' }]);
      count = computed(() => this.todos.value.length);
      render() {
        return html`<b title=${this.count}>${this.heading} ${this.count}</b>${each(
            this.todos,
            ({ id }) => id,
            ({ text }) => text,
          )}`;
      }
    }
    const list = new TodoList();
    list.setAttribute('heading', 'Shop');
    assert.match(markupOf(list), /^<b title="1">Shop 1<\/b>\s*&lt;Milk&gt;$/);
    assert.match(TodoList.styles.cssText, /color: red/);
  });

  it('defineAll has nothing to register, and still checks its prefix', () => {
    assert.doesNotThrow(() => defineAll('acme'));
    assert.throws(() => defineAll('acme-'), /"acme-" cannot be the prefix of a tag/);
  });

  it('XErrorSummary renders nothing, as nothing has been refused', () => {
    assert.equal(markupOf(new XErrorSummary()), '');
  });

  it('XSkeleton renders a shape', () => {
    assert.match(markupOf(new XSkeleton()), /part="shape"/);
  });

  it('a control has slots for its label, hint and input, since its children cannot be seen', () => {
    const markup = markupOf(new elements.XInput());
    for (const slot of [/<slot name="label"/, /<slot name="hint"/, /<slot\s+hidden/])
      assert.match(markup, slot);
  });

  for (const [name, Element] of Object.entries(withContent)) {
    it(`${name} renders`, () => {
      const element = new Element();
      element.setAttribute('label', 'A label');
      element.setAttribute('value', 'a');
      const hasLabel = Element.observedAttributes.includes('label');
      assert.match(markupOf(element), hasLabel ? /A label/ : /<slot\s*>/);
    });
  }
});
