import { expect, fixture } from '@open-wc/testing';
import { sendKeys, sendMouse, resetMouse } from '@web/test-runner-commands';
import { classMap } from 'lit-html/directives/class-map.js';
import { createRef, ref } from 'lit-html/directives/ref.js';
import { XElement, each, html, nothing, render, signal } from 'tagwright';
import 'tagwright/components/input';
import * as tags from 'tagwright/tags';

const { a, build, button, circle, div, input, li, p, span, svg, svgTag, tag, textarea, ul } = tags;

let container;
beforeEach(async () => (container = await fixture('<div></div>')));
afterEach(() => render(nothing, container));

function show(template) {
  render(template, container);
  return container.firstElementChild;
}

const markup = () => container.innerHTML.replace(/<!--.*?-->/g, '');

async function click(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.round) });
  await resetMouse();
}

describe('tag functions', () => {
  it('each make the element of their name', () => {
    const names = Object.keys(tags).filter((name) => !['build', 'tag', 'svgTag'].includes(name));
    for (const name of names) {
      const element = show(tags[name]({ id: 'it' }));
      expect([element.localName, element.id]).to.deep.equal([name, 'it']);
      expect(element.constructor.name, name).not.to.match(/^(HTMLUnknown|SVG)Element$/);
    }
  });

  it('take text, numbers, lists and templates as children, and skip what is empty', () => {
    show(div('<b>', 0, null, undefined, false, true, [span(1), [false, 2]], html`<hr />`));
    expect(markup()).to.equal('<div>&lt;b&gt;0<span>1</span>2<hr></div>');
  });

  it('write true and false as each attribute means them', () => {
    const props = { hidden: true, inert: false, title: null, tabindex: 0 };
    show(div({ ...props, 'aria-busy': false, draggable: true }));
    expect(markup()).to.equal(
      '<div hidden="" tabindex="0" aria-busy="false" draggable="true"></div>',
    );
  });

  it('update in place when values or the number of children change', () => {
    const list = (title, ...items) => ul({ title }, ...items.map((item) => li(item)));
    const element = show(list('one', 'a'));
    const first = element.firstElementChild;
    expect(show(list(undefined, 'b', 'c'))).to.equal(element);
    expect(element.firstElementChild).to.equal(first);
    expect(markup()).to.equal('<ul><li>b</li><li>c</li></ul>');
  });

  it('follow signals in attributes and children, until they are removed', () => {
    const [title, isOff, content] = [signal('a'), signal(true), signal('one')];
    const element = show(button({ title, disabled: isOff }, content));
    expect(markup()).to.equal('<button title="a" disabled="">one</button>');
    title.value = null;
    isOff.value = false;
    content.value = [false, span('two')];
    expect(markup()).to.equal('<button><span>two</span></button>');
    show(nothing);
    title.value = 'late';
    expect(element.title).to.equal('');
  });

  it('follow a signal after an element has rendered again, and without rendering it', async () => {
    const [text, round] = [signal('a'), signal(0)];
    let renders = 0;
    class Rounds extends XElement {
      render() {
        renders++;
        return div(round.value, text, build(span).class(text));
      }
    }
    Rounds.define('tag-rounds');
    const element = show(tag('tag-rounds')());
    await element.updateComplete;
    round.value++;
    await element.updateComplete;
    text.value = 'b';
    await element.updateComplete;
    expect([element.shadowRoot.textContent, renders]).to.deep.equal(['1b', 2]);
    expect(element.shadowRoot.querySelector('span').className).to.equal('b');
  });

  it('set what a control shows, also after the user has edited it', async () => {
    const [text, isOn] = [signal(''), signal(false)];
    const oninput = ({ target }) => (text.value = target.value);
    const onchange = ({ target }) => (isOn.value = target.checked);
    const [field, box, area] = show(
      div(
        input({ value: text, oninput }),
        input({ type: 'checkbox', checked: isOn, onchange }),
        textarea({ value: text }),
      ),
    ).children;
    field.focus();
    await sendKeys({ type: 'hi' });
    await click(box);
    expect([text.value, isOn.value, area.value]).to.deep.equal(['hi', true, 'hi']);
    text.value = null;
    isOn.value = false;
    expect([field.value, box.checked, area.value]).to.deep.equal(['', false, '']);
  });

  it('join the children of a textarea as text', () => {
    const name = signal('Ada');
    const element = show(textarea('<b>', name, 1));
    name.value = 'Bo';
    expect(element.value).to.equal('<b>Bo1');
  });

  it('give a custom element attributes, properties and listeners', async () => {
    const heard = [];
    const validators = [() => 'No'];
    const element = show(
      tag('x-input')({
        label: 'Name',
        required: true,
        '.validators': validators,
        '@myEvent': ({ type }) => heard.push(type),
      }),
    );
    element.dispatchEvent(new Event('myEvent'));
    expect([element.label, element.required, heard]).to.deep.equal(['Name', true, ['myEvent']]);
    expect(element.validators).to.equal(validators);
  });

  it('draw SVG', () => {
    const r = signal(2);
    const element = show(svg({ viewBox: '0 0 20 20' }, svgTag('a')(circle({ r }))));
    r.value = 5;
    expect(element.viewBox.baseVal.width).to.equal(20);
    expect(element.firstElementChild).to.be.instanceOf(SVGAElement);
    expect(element.querySelector('circle').getBBox().width).to.equal(10);
  });

  it('take directives and keyed lists', () => {
    const reference = createRef();
    const items = signal(['a', 'b']);
    const rows = each(items, String, (item) => li(item));
    const element = show(ul({ ref: ref(reference), class: classMap({ on: true }) }, rows));
    const [first, second] = element.children;
    items.value = ['b', 'a'];
    expect(element.children[0] === second && element.children[1] === first).to.equal(true);
    expect(reference.value).to.equal(element);
    expect([...element.classList]).to.deep.equal(['on']);
  });

  it('leave out a URL that would run script', () => {
    const href = signal('/home');
    const element = show(a({ href }));
    expect(element.getAttribute('href')).to.equal('/home');
    href.value = ' Java\tScript:alert(1)';
    expect(element.hasAttribute('href')).to.equal(false);
    expect(show(a({ '.href': href })).getAttribute('href')).to.equal('');
  });

  it('refuse names that would be markup', () => {
    for (const name of ['', 'a b', 'a>', 'a/', 'a="', "a'", 'a\n', 'a\0', '<a', '!--', '1']) {
      expect(() => tag(name), name).to.throw(TypeError, 'is not the name of an element');
      expect(() => svgTag(name), name).to.throw(TypeError, 'is not the name of an element');
      for (const prefix of ['', '.', '?', '@'])
        expect(() => div({ [prefix + name]: 1 }), name).to.throw(TypeError, 'is no name');
    }
  });

  const mistakes = {
    'into markup': () => div({ '.innerHTML': '<b>' }),
    'turn text into markup': () => tags.iframe({ srcDoc: '<b>' }),
    'must be a function': () => div({ ONCLICK: 'alert(1)' }),
    'cannot be made by a tag function': () => tag('SCRIPT'),
    'cannot have children': () => input('text'),
    'spelt in two ways': () => div({ onclick() {}, '@click'() {} }),
    'A function cannot be a child': () => div(span),
    'hold only text': () => textarea(span()),
    'one of its options': () => tags.select({ value: 'a' }),
    'takes a tag function': () => build('div'),
  };
  for (const [message, mistake] of Object.entries(mistakes))
    it(`say "${message}"`, () => expect(mistake).to.throw(TypeError, message));
});

describe('the builder', () => {
  it('is a template at every step, and no step changes an earlier one', () => {
    const base = build(p).props({ class: 'note', id: 'a' });
    show(div(base.class('wide', false).attr('id', 'b').children('x').children('y'), base));
    expect(markup()).to.equal(
      '<div><p id="b" class="note wide">xy</p><p id="a" class="note"></p></div>',
    );
  });

  it('takes a directive as its class, if that is the only one', () => {
    const chain = build(p).attr('class', classMap({ on: true, off: false }));
    expect([...show(chain).classList]).to.deep.equal(['on']);
    expect(() => chain.class('more')).to.throw(TypeError, 'must be the only class');
  });

  it('follows signals, and calls each listener in turn', async () => {
    const [count, tone] = [signal(1), signal('calm')];
    const element = show(
      build(button)
        .class('big', tone)
        .prop('value', count)
        .on('click', () => count.value++)
        .on('click', () => (count.value *= 10))
        .children(count),
    );
    await click(element);
    tone.value = null;
    expect(markup()).to.equal('<button value="20" class="big">20</button>');
  });
});
