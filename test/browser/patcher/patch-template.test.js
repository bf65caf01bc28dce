import { expect } from '@open-wc/testing';
import { keyed } from 'lit-html/directives/keyed.js';
import { XElement, each, html, nothing, render, signal, svg, trustedHTML } from 'tagwright';
import { mountFresh } from '../support/elements.js';
import { mount } from './patch-support.js';

const shown = (root) => root.innerHTML.replace(/<!--.*?-->|\n */g, '');

describe('trustedHTML in a template', () => {
  it('patches an element whose render() returns it', async () => {
    const count = signal(1);
    const element = await mountFresh(
      class extends XElement {
        render() {
          return trustedHTML(`${'<p>a</p>'.repeat(count.value)}<input>`);
        }
      },
    );
    const input = element.shadowRoot.querySelector('input');
    input.focus();
    count.value = 2;
    await element.updateComplete;
    expect(shown(element.shadowRoot)).to.equal('<p>a</p><p>a</p><input>');
    expect(element.shadowRoot.activeElement).to.equal(input);
  });

  it('changes only its own part, also at the top of a template', () => {
    const root = mount();
    const view = (a, b) =>
      html`${trustedHTML(a)}
        <hr />
        ${trustedHTML(b)}<br />`;
    render(view('<p>a</p>', ''), root);
    const paragraph = root.querySelector('p');
    render(view('<p>b</p>c', '<i>d</i>'), root);
    expect(shown(root)).to.equal('<p>b</p>c<hr><i>d</i><br>');
    expect(root.querySelector('p')).to.equal(paragraph);
  });

  it('gives way to any other value, and takes over from it', () => {
    const root = mount();
    const list = each(['b'], String, String);
    const others = [html`b`, 'b', ['b'], list, signal('b'), new Text('b'), nothing];
    for (const other of others) {
      render(trustedHTML('<p>a</p>'), root);
      expect(shown(root)).to.equal('<p>a</p>');
      render(other, root);
      expect(shown(root)).to.equal(other === nothing ? '' : 'b');
    }
  });

  it('is patched from a signal, and made anew by keyed', () => {
    const root = mount();
    const markup = signal(trustedHTML('<p>a</p>'));
    render(html`<div>${markup}</div>`, root);
    const paragraph = root.querySelector('p');
    markup.value = trustedHTML('<p>b</p>');
    expect([paragraph.isConnected, paragraph.textContent]).to.deep.equal([true, 'b']);

    render(keyed(1, trustedHTML('<p>a</p>')), root);
    const first = root.querySelector('p');
    render(keyed(2, trustedHTML('<p>a</p>')), root);
    expect([first.isConnected, shown(root)]).to.deep.equal([false, '<p>a</p>']);
  });

  it('moves with its row', () => {
    const root = mount();
    const items = signal(['a', 'b']);
    const bare = (item) => trustedHTML(`<b>${item}</b>!`);
    render(
      [each(items, String, bare), each(items, String, (item) => html`<p>${bare(item)}</p>`)],
      root,
    );
    items.value = ['b', 'c', 'a'];
    expect(root.textContent).to.equal('b!c!a!b!c!a!');
  });

  it('parses in the context that it will be in', () => {
    const root = mount();
    const rows = html`${trustedHTML('<tr><td>a')}`;
    render(
      html`<table>
          <tbody>
            ${rows}
          </tbody>
        </table>
        <svg>${svg`${trustedHTML('<g/>')}`}</svg>`,
      root,
    );
    expect(root.querySelector('tbody > tr > td').textContent).to.equal('a');
    expect(root.querySelector('g')).to.be.instanceOf(SVGGElement);
  });

  it('leaves a custom element around it what that has rendered into itself', () => {
    const box = mount();
    const show = (markup) => render(html`<any-list>${trustedHTML(markup)}</any-list>`, box);
    show('<p>a</p>');
    const showOwn = (markup) => render(trustedHTML(markup), box.firstElementChild);
    showOwn('<i>1</i>');
    show('<p>b</p><p>c</p>');
    showOwn('<i>1</i><i>2</i>');
    expect(box.textContent).to.equal('bc12');
  });

  it('is refused in an attribute', () => {
    const template = html`<p title=${trustedHTML('a')}></p>`;
    expect(() => render(template, mount())).to.throw(
      TypeError,
      /between tags, not in an attribute/,
    );
  });
});
