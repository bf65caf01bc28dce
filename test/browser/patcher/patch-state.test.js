import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mount, placed, show } from './patch-support.js';

async function typeInto(field, text) {
  field.focus();
  await sendKeys({ type: text });
}

function stateSuite() {
  const around = {
    'a sibling is put ahead': ['<input>', '<p>a</p><input class="b">'],
    'a field is put ahead': ['<input name="q">', '<input name="a"><input name="q" class="b">'],
    'a wrapper is put ahead': [
      '<div><input name="q"></div>',
      '<div><input name="a"></div><div class="b"><input name="q" value="v"><i></i></div>',
    ],
    'it is wrapped': ['<input name="q">', '<div><label><input name="q"></label></div>'],
    'it is unwrapped': ['<div><p><input id="q"></p></div>', '<input id="q">'],
    'its row goes last': [
      '<p key="1"><input></p><p key="2"></p><p key="3"></p>',
      '<p key="2"></p><p key="3"></p><p key="1"><input></p>',
    ],
    'its row is numbered anew': [
      '<p key="0"></p><p key="1"><input name="items.1.qty"></p>',
      '<p key="1"><input name="items.0.qty"></p>',
    ],
    'a textarea gets other text': ['<textarea></textarea>', '<p><textarea>v</textarea></p>'],
  };
  for (const [change, [before, after]] of Object.entries(around)) {
    it(`keeps focus, caret and text when ${change}`, async () => {
      const root = mount(before);
      const field = root.querySelector('input, textarea');
      await typeInto(field, 'ac');
      await sendKeys({ press: 'ArrowLeft' });
      show(root, after);
      await sendKeys({ type: 'b' });
      expect([field.isConnected, field.value]).to.deep.equal([true, 'abc']);
    });
  }

  it('moves the other rows round the one with the focus', () => {
    const rows = (keys) => [...keys].map((key) => `<button key="${key}"></button>`).join('');
    const root = mount(rows('abcd'));
    const [focused, ...others] = root.children;
    focused.focus();
    expect(placed(root, () => show(root, rows('bcda')))).to.have.members(others);
  });

  it('keeps the focus on a button whose wrapper has no key', () => {
    const root = mount('<div><button>Go</button></div>');
    const button = root.querySelector('button');
    button.focus();
    show(root, '<div>a</div><div class="b"><button>Go</button><i></i></div><div>c</div>');
    expect(document.activeElement).to.equal(button);
  });

  it('keeps the focus in another frame', () => {
    const page = mount('<iframe></iframe>').firstChild.contentDocument;
    show(page.body, '<p><input id="a"></p>');
    const field = page.querySelector('input');
    field.focus();
    show(page.body, '<div><input id="a"></div>');
    expect(page.activeElement === field).to.be.true;
  });

  it('keeps scroll positions through a move', () => {
    const box = '<div id="a" style="height: 50px; overflow: auto"><p style="height: 500px"></div>';
    const root = mount(`<section>${box}</section>`);
    const scroller = root.querySelector('#a');
    scroller.scrollTop = 120;
    show(root, `<main>${box}</main>`);
    expect(scroller.scrollTop).to.equal(120);
  });
}

describe('patch and the user', () => {
  stateSuite();

  describe('without moveBefore', () => {
    const descriptor = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
    before(() => delete Element.prototype.moveBefore);
    after(() => descriptor && Object.defineProperty(Element.prototype, 'moveBefore', descriptor));
    stateSuite();
  });

  const options = (chosen, values = 'abc') =>
    [...values].map((v) => `<option value=${v} ${v === chosen ? 'selected' : ''}>${v}`).join('');
  const radios = (chosen) =>
    [...'abc'].map((v) => `<input type=radio name=r value=${v} ${v === chosen ? 'checked' : ''}>`);
  const form = (chosen) => `<form>
    <input name=text value=${chosen}><textarea name=area>${chosen}</textarea>
    <input type=checkbox name=box ${chosen === 'c' ? 'checked' : ''}>
    <select name=select>${options(chosen)}</select>${radios(chosen).join('')}</form>`;
  const sent = (root) => [...new FormData(root.firstChild).values()].join();

  it('an untouched control follows the markup', () => {
    const root = mount(form('a'));
    show(root, form('c'));
    expect(sent(root)).to.equal('c,c,on,c,c');
    show(root, form('b'));
    expect(sent(root)).to.equal('b,b,b,b');
  });

  it('a touched one keeps what was typed, ticked and selected', async () => {
    const root = mount(form('a'));
    const { text, area, box, select, r } = root.firstChild.elements;
    for (const field of [text, area]) {
      field.select();
      await typeInto(field, 'x');
    }
    await typeInto(select, 'b');
    for (const choice of [box, box, r[1]]) await typeInto(choice, ' ');
    show(root, form('c'));
    expect(sent(root)).to.equal('x,x,b,b');
  });

  it('a choice that the markup has taken up follows it again', async () => {
    const root = mount(form('a'));
    const { select, r } = root.firstChild.elements;
    await typeInto(select, 'b');
    await typeInto(r[1], ' ');
    for (const chosen of 'bab') {
      show(root, form(chosen));
      expect([select.value, r.value]).to.deep.equal([chosen, chosen]);
    }
  });

  it('a radio ticked by hand is cleared along with its default', async () => {
    const root = mount(form('a'));
    const { r } = root.firstChild.elements;
    await typeInto(r[1], ' ');
    show(root, form('b'));
    show(root, form('none'));
    expect(r.value).to.equal('');
  });

  it('a select keeps its value as options come, go and move', async () => {
    const root = mount(`<select>${options('', 'bc')}</select>`);
    const select = root.firstChild;
    show(select, options('', 'abc'));
    expect(select.value).to.equal('a');
    await typeInto(select, 'c');
    show(select, `<optgroup>${options('', 'dcb')}</optgroup>`);
    expect(select.value).to.equal('c');
    show(select, options('b', 'ab'));
    expect(select.value).to.equal('b');
  });

  it('a select keeps its value when it is disabled', () => {
    const root = mount(`<select>${options()}</select>`);
    show(root, `<select disabled>${options()}</select>`);
    expect(root.firstChild.value).to.equal('a');
  });

  it('what was entered never turns up in another field', async () => {
    const root = mount('<input name="email"><input type="checkbox" name="id" value="1">');
    await typeInto(root.firstChild, 'a');
    await typeInto(root.lastChild, ' ');
    show(root, '<input name="code"><input type="checkbox" name="id" value="2">');
    expect([root.firstChild.value, root.lastChild.checked]).to.deep.equal(['', false]);
  });

  it('a modal dialog that the markup closes no longer blocks the page', () => {
    const root = mount();
    show(root, '<dialog></dialog><button></button>');
    root.firstChild.showModal();
    show(root, '<dialog open></dialog><button></button>');
    show(root, '<dialog></dialog><button></button>');
    root.lastChild.focus();
    expect(document.activeElement === root.lastChild).to.be.true;
  });

  it('a slider takes a value beyond its old limit', () => {
    const root = mount('<input type="range" value="5">');
    show(root, '<input type="range" value="150" max="200">');
    expect(root.firstChild.value).to.equal('150');
  });

  it('an editable element is left alone while it has the focus', async () => {
    const root = mount('<div contenteditable></div>');
    await typeInto(root.firstChild, 'ab');
    show(root, '<div contenteditable title="c">d</div>');
    expect([root.textContent, root.firstChild.title]).to.deep.equal(['ab', 'c']);
    root.firstChild.blur();
    show(root, '<div contenteditable>d</div>');
    expect(root.textContent).to.equal('d');
  });
});
