import { expect } from '@open-wc/testing';
import { effect, patch, signal, trustedHTML } from 'tagwright';
import { member, outline, outlineOf } from './patch-outline.js';
import { mount, mutations, placed, show } from './patch-support.js';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

let count = 0;
function define(elementClass) {
  customElements.define(`patched-tag-${++count}`, elementClass);
  return `patched-tag-${count}`;
}

describe('what patch takes', () => {
  it('an element with the same tag stands for the root', () => {
    const root = mount('<p>a</p>');
    root.title = 'old';
    const { firstChild } = root;
    patch(root, make('div', { className: 'new', innerHTML: '<p>b</p>' }));
    expect(root.outerHTML).to.equal('<div class="new"><p>b</p></div>');
    expect(root.firstChild).to.equal(firstChild);
  });

  it('any other node becomes the only child, as a copy', () => {
    const root = mount('<p>a</p><hr>');
    const next = make('span', { textContent: 'b' });
    patch(root, next);
    expect([root.innerHTML, next.parentNode]).to.deep.equal(['<span>b</span>', null]);
    patch(root, new Text('<c>'));
    expect(root.innerHTML).to.equal('&lt;c&gt;');
  });

  it('a fragment or a shadow root gives the children, and keeps its own', () => {
    const root = mount().attachShadow({ mode: 'open' });
    const { content } = make('template', { innerHTML: '<p>a</p>b' });
    patch(root, content);
    const other = mount('<p>c</p>');
    patch(other, root);
    expect([root.innerHTML, other.innerHTML]).to.deep.equal(['<p>a</p>b', '<p>a</p>b']);
    expect(content.childNodes).to.have.length(2);
  });

  it('a document stands for its root element, also in another frame', () => {
    const page = mount('<iframe></iframe>').firstChild.contentDocument;
    const markup = '<html lang="de"><title>A</title><body class="b">c';
    const next = new DOMParser().parseFromString(markup, 'text/html');
    patch(page.documentElement, next);
    expect(page.documentElement.outerHTML).to.equal(next.documentElement.outerHTML);
  });

  it('a node from inside the root', () => {
    const root = mount('<section><p>a</p></section><hr>');
    patch(root, root.querySelector('p'));
    expect(root.innerHTML).to.equal('<p>a</p>');
  });

  it('parses in the context of the root', () => {
    const root = mount('<table><tbody></table><svg></svg><template></template><textarea>');
    const [body, svg, template, area] = root.querySelectorAll('tbody, svg, template, textarea');
    show(body, '<tr><td>a');
    show(svg, '<circle r="1"/><foreignObject><p>b</p></foreignObject>');
    show(template, '<td>c');
    show(area, '<b>d');
    expect(body.innerHTML).to.equal('<tr><td>a</td></tr>');
    expect(svg.firstChild).to.be.instanceOf(SVGCircleElement);
    expect(svg.querySelector('p')).to.be.instanceOf(HTMLParagraphElement);
    expect([template.innerHTML, area.value]).to.deep.equal(['<td>c</td>', '<b>d']);
  });

  it('refuses anything else, with the cause', () => {
    const root = mount('a');
    expect(() => patch(root, '<p>')).to.throw(TypeError, /plain string.*trustedHTML\(text\)/);
    expect(() => patch(root, null)).to.throw(TypeError, /a node or trustedHTML.*got null/);
    const forged = JSON.parse(JSON.stringify(trustedHTML('<p>')));
    expect(() => patch(root, forged)).to.throw(TypeError, /got object/);
    expect(() => patch(null, root)).to.throw(TypeError, /an element or a shadow root.*got null/);
    expect(() => patch(document, root)).to.throw(TypeError, /got #document/);
    expect(() => trustedHTML(undefined)).to.throw(TypeError, /a string.*got undefined/);
    expect(root.innerHTML).to.equal('a');
  });

  it('refuses excessive depth before it changes anything', () => {
    const root = mount('<p>a</p>');
    const records = mutations(root, () => {
      for (const depth of [257, 2000]) {
        const markup = `<p>b</p>${'<span>'.repeat(depth)}`;
        expect(() => show(root, markup)).to.throw(RangeError, /at most 256 levels/);
      }
    });
    expect(records).to.have.length(0);
    show(root, `${'<span>'.repeat(255)}a`);
    show(root, `${'<span>'.repeat(255)}b`);
    expect(root.textContent).to.equal('b');
  });
});

describe('which nodes patch keeps', () => {
  it('touches only what differs', () => {
    const page = (n) => `<h1>a</h1><ul><li>1</li><li class="c${n}">2</li><li>n${n}</li></ul>`;
    const root = mount(page(1));
    const types = mutations(root, () => show(root, page(2))).map(({ type }) => type);
    expect(types).to.deep.equal(['attributes', 'characterData']);
  });

  it('a node with an id, wherever it goes', () => {
    const root = mount('<section><div id="a"><div id="b">x</div></div></section>');
    const [a, b] = root.querySelectorAll('div');
    show(root, '<main><div id="b"><p><div id="a">y</div></div></main>');
    expect([...root.querySelectorAll('div')]).to.have.ordered.members([b, a]);
    expect(root.textContent).to.equal('y');
  });

  it('every node with a duplicate id or key', () => {
    const root = mount('<p id="a">1</p><p id="a">2</p><p key="k">3</p><p key="k">4</p>');
    const before = [...root.children];
    show(root, '<p key="k">5</p><p key="k">6</p><p id="a">7</p><p id="a">8</p><p id="a">9</p>');
    expect(root.textContent).to.equal('56789');
    expect([...root.children]).to.include.members(before);
  });

  it('unkeyed rows, when one is put ahead and one drops off the end', () => {
    const rows = (names) => [...names].map((name) => `<p>${name}<input></p>`).join('\n');
    const root = mount(rows('abc'));
    const [a, b] = root.children;
    expect(placed(root, () => show(root, rows('zab')))).to.have.length(1);
    expect([...root.children].slice(1)).to.have.ordered.members([a, b]);
  });

  it('equal rows in their places, when some of them change', () => {
    const rows = (marks) => [...marks].map((mark) => `<p><input>${mark}</p>`).join('');
    const root = mount(rows('......'));
    const inputs = [...root.querySelectorAll('input')];
    show(root, rows('.!..!.'));
    expect([...root.querySelectorAll('input')]).to.have.ordered.members(inputs);
  });

  it('not one whose key or tag has changed', () => {
    const root = mount('<p key="1"><input name="a"></p><i id="b"></i>');
    const before = [...root.querySelectorAll('*')];
    show(root, '<p key="2"><input name="a"></p><b id="b"></b>');
    expect(before.filter((node) => node.isConnected)).to.have.length(0);
  });
});

describe('awkward markup', () => {
  const cases = {
    'a change only inside a template': [
      '<p><template><template><b>a</b></template></template></p>',
      '<p><template><template><b>b</b></template></template></p>',
    ],
    'one tag in two namespaces': ['<a id="a">x</a>', '<svg><a id="a">x</a></svg>'],
    'odd names': ['<p @a="1" b:c="1" =d>', '<p @a="2" [e]="3" 1f x:y="4" "g><o:p></o:p>'],
    'attributes that spell alike': ['<p a="1 b 0 1 2">', '<p a="1" b="2">'],
    'text for a comment': ['a<!--b-->', '<!--a-->b'],
    'a noscript': ['', '<noscript><b>a</b></noscript>'],
  };
  for (const [name, pages] of Object.entries(cases)) {
    it(name, () => {
      const root = mount(pages[0]);
      for (const markup of pages.toReversed()) {
        show(root, markup);
        expect(outline(root)).to.deep.equal(outlineOf(markup));
      }
    });
  }

  it('attributes with a namespace or capitals', () => {
    const root = mount('<svg><use/></svg>');
    const use = root.querySelector('use');
    show(root, '<svg viewBox="0 0 4 4"><use xlink:href="#a"/></svg>');
    expect([use.namespaceURI, use.getAttributeNS(XLINK, 'href')]).to.deep.equal([SVG, '#a']);
    expect(root.firstChild.viewBox.baseVal.width).to.equal(4);
    show(root, '<svg><use/></svg>');
    expect(use.attributes).to.have.length(0);
  });

  it('a form whose controls hide all its members', () => {
    const names = [];
    for (const name in HTMLFormElement.prototype) names.push(name);
    const controls = names.map((name) => `<input name="${name}">`).join('');
    const page = (start, end) => `<form id="a" ${start}>${controls}${end}</form>`;
    const root = mount(`${page('title="a"', '<b>a</b>')}<p id="b"></p>`);
    const form = root.firstChild;
    for (const markup of [
      `<p id="b"></p><div>${page('style="color: red" @a', '<i>b</i>')}</div>`,
      page('', '<p id="b"></p>'),
    ]) {
      show(root, markup);
      expect(outline(root)).to.deep.equal(outlineOf(markup));
      expect(member(form, 'isConnected')).to.equal(true);
    }
    show(form, controls);
    expect(outline(form)).to.deep.equal(outlineOf(controls));
  });

  it('scripts do not run, however they arrive', () => {
    window.runs = 0;
    const root = mount();
    root.append(make('script'));
    show(root, '<script>runs++</script><svg><script>runs++</script></svg>');
    show(root, '<script>runs += 2</script><p><script>runs++</script></p>');
    const next = make('div');
    next.append(make('script', { text: 'runs += 3' }), make('section'));
    next.lastChild.append(make('script', { text: 'runs += 4' }));
    patch(root, next);
    expect(root.querySelectorAll('script')).to.have.length(2);
    expect(window.runs).to.equal(0);
  });
});

describe('patch and scripts that change the page', () => {
  it('leaves an attribute alone until its markup changes', async () => {
    const root = mount();
    const page = (attributes) => `<p><span ${attributes}></span></p>`;
    show(root, page('class="a"'));
    const span = root.querySelector('span');
    span.className = 'b';
    span.hidden = true;
    await null;
    show(root, page('class="a" title="c"'));
    expect([span.className, span.hidden]).to.deep.equal(['b', true]);
    // The markup catches up with the page, and then goes its own way.
    show(root, page('class="b" hidden="" title="c"'));
    show(root, page('class="a"'));
    expect(root.innerHTML).to.equal(page('class="a"'));
  });

  it('puts text and children right', () => {
    for (const root of [mount(), mount('', 'some-tag')]) {
      show(root, '<p>a</p><p>b</p>');
      root.firstChild.firstChild.data = 'x';
      root.lastChild.append(make('hr'));
      show(root, '<p>a</p><p>b</p>');
      expect(root.innerHTML).to.equal('<p>a</p><p>b</p>');
      root.innerHTML = '<b>c</b>';
      show(root, '<p>a</p>');
      expect(root.innerHTML).to.equal('<p>a</p>');
    }
  });
});

describe('patch and custom elements', () => {
  it('constructs only those that it adds, and keeps what they give themselves', () => {
    let made = 0;
    const tag = define(
      class extends HTMLElement {
        number = ++made;
        connectedCallback() {
          if (this.shadowRoot) return;
          this.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
          this.role = 'note';
          this.prepend(make('hr'));
        }
      },
    );
    const root = mount();
    show(root, `<${tag}>a</${tag}>`);
    show(root, `<p></p><${tag} title="b"><b>c</b></${tag}>`);
    expect(root.lastChild.outerHTML).to.equal(
      `<${tag} role="note" title="b"><hr><b>c</b></${tag}>`,
    );
    expect([made, root.lastChild.shadowRoot.innerHTML]).to.deep.equal([1, '<slot></slot>']);
  });

  it('lets one patch its shadow root, itself or the root meanwhile', () => {
    const root = mount();
    const tag = define(
      class extends HTMLElement {
        static observedAttributes = ['n'];
        attributeChangedCallback(_name, _old, n) {
          show(this.shadowRoot ?? this.attachShadow({ mode: 'open' }), `<i>${n}</i>`);
          expect(this.shadowRoot.textContent).to.equal(n);
          show(this, `<b>${n}</b>`);
          if (n === '2') show(root, page(3));
        }
      },
    );
    const page = (n) => `<${tag} n="${n}"></${tag}><p>${n}</p>`;
    show(root, page(1));
    const bold = root.querySelector('b');
    show(root, page(2));
    expect(root.innerHTML).to.equal(`<${tag} n="3"><b>3</b></${tag}><p>3</p>`);
    expect(root.querySelector('b')).to.equal(bold);
  });

  it('stops patches that cause each other without end', () => {
    const root = mount();
    const tag = define(
      class extends HTMLElement {
        static observedAttributes = ['n'];
        attributeChangedCallback(_name, _old, n) {
          show(root, `<${tag} n="${Number(n) + 1}"></${tag}>`);
        }
      },
    );
    expect(() => show(root, `<${tag} n="0"></${tag}>`)).to.throw(/causes another/);
    show(root, 'a');
    expect(root.innerHTML).to.equal('a');
  });

  it('goes on when one takes a sibling away', () => {
    const tag = define(
      class extends HTMLElement {
        connectedCallback() {
          this.nextSibling.remove();
        }
      },
    );
    const root = mount('<hr>');
    show(root, `<${tag}></${tag}><p>a</p><hr>`);
    expect(root.querySelector('p').textContent).to.equal('a');
  });

  it('does not make an effect depend on what they read', () => {
    const read = signal(0);
    const tag = define(
      class extends HTMLElement {
        value = read.value;
      },
    );
    const root = mount();
    let runs = 0;
    const stop = effect(() => show(root, `<${tag}>${++runs}</${tag}>`));
    read.value++;
    stop();
    expect(root.textContent).to.equal('1');
  });
});
