import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { cases } from './control-cases.js';
import {
  centreOf,
  click,
  errorOf,
  mount,
  part,
  parts,
  press,
  record,
  setLanguage,
  settle,
  type,
} from './support.js';

function propertiesOf({ constructor }) {
  const names = [];
  for (let type = constructor; type.properties; type = Object.getPrototypeOf(type))
    names.push(...Object.keys(type.properties));
  return names;
}

describe('inside a label', () => {
  for (const { name, markup } of cases) {
    it(`a click on the hint is heard once: ${name}`, async () => {
      const label = await mount(`<label>Around ${markup('hint="Help"')}</label>`);
      const clicks = record(label, 'click');
      await click(part(label.firstElementChild, 'hint'));
      expect(clicks).to.have.length(1);
    });
  }
});

describe('under a framework', () => {
  for (const { name, markup } of cases) {
    it(`every property takes null and undefined: ${name}`, async () => {
      const control = await mount(markup(''));
      for (const nothing of [null, undefined]) {
        for (const property of propertiesOf(control)) control[property] = nothing;
        control.performUpdate();
        expect(control.checkValidity()).to.be.true;
        expect(control.shadowRoot.innerHTML).not.to.match(/null|undefined|NaN/);
      }
    });
  }

  it('a code may be set before its length and its alphabet', async () => {
    const control = await mount('<x-otp></x-otp>');
    Object.assign(control, { value: 'ab12cd34', length: 8, alphanumeric: true });
    await settle();
    expect([control.value, part(control, 'control').value]).to.eql(['AB12CD34', 'AB12CD34']);
  });

  it('a date and a code lack the settings that would do nothing', () => {
    const has = (tag, names) => names.filter((name) => name in document.createElement(tag));
    expect(has('x-date', ['minLength', 'maxLength', 'dirName'])).to.eql([]);
    expect(has('x-otp', ['minLength', 'maxLength', 'dirName', 'placeholder'])).to.eql([]);
  });

  it('a mistyped date stays when the value is echoed on change', async () => {
    const control = await mount('<x-date lang="en-GB" value="2025-03-10"></x-date>');
    control.after(document.createElement('button'));
    control.addEventListener('change', () => queueMicrotask(() => (control.value = '')));
    control.focus();
    await press('Control+a');
    await type('31/02/2025');
    await press('Tab');
    expect(part(control, 'control').value).to.equal('31/02/2025');
    expect(errorOf(control)).to.include('dd/mm/yyyy');
    control.value = '';
    expect(part(control, 'control').value).to.equal('');
  });

  it('equal options that are given anew keep the active one, and a click under way', async () => {
    const control = await mount('<x-combobox label="City"></x-combobox>');
    const render = () => (control.options = ['Oslo', { value: 'rome', label: 'Rome' }]);
    const activeId = () => part(control, 'control').getAttribute('aria-activedescendant');
    render();
    control.focus();
    await press('ArrowDown');
    const before = activeId();
    render();
    await settle();
    expect(activeId()).to.equal(before);

    await sendMouse({ type: 'move', position: centreOf(parts(control, 'option')[1]) });
    await sendMouse({ type: 'down' });
    render();
    await sendMouse({ type: 'up' });
    expect(control.value).to.equal('rome');

    control.options = [{ value: 'rome', label: 'Roma' }];
    await settle();
    expect(part(control, 'control').value).to.equal('Roma');
  });

  it('an option finds its form through a select of another name', async () => {
    customElements.get('x-select').define('app-select');
    const form = await mount('<form><app-select><x-option>One</x-option></app-select></form>');
    expect(form.querySelector('x-option').form === form).to.be.true;
  });
});

describe('on a page', () => {
  const long = 'x'.repeat(200);

  for (const { name, markup } of cases) {
    it(`long unbroken text widens nothing: ${name}`, async () => {
      const own = markup(`hint="${long}" value="${long}"`).replace(/Field|One/g, long);
      for (const display of ['block', 'grid', 'flex']) {
        const box = await mount(`<div style="width: 300px; display: ${display}">${own}</div>`);
        if (/select|combobox/.test(name)) box.firstChild.value = '1';
        await settle();
        // The unseen target of a slider's thumb stands out by two pixels.
        expect(box.scrollWidth, display).to.be.at.most(302);
      }
    });
  }

  it('a long option wraps', async () => {
    const control = await mount(`<x-select><x-option>${long}</x-option></x-select>`);
    control.showPicker();
    const list = part(control, 'listbox');
    expect(list.scrollWidth).to.equal(list.clientWidth);
  });

  it("a reset of margins, padding and borders leaves a select's list as it is", async () => {
    const control = await mount(`<x-select><x-option>One</x-option><hr><x-option>Two</x-option>
      <x-optgroup label="More"><x-option>Three</x-option></x-optgroup></x-select>`);
    control.showPicker();
    const list = part(control, 'listbox');
    const layout = () =>
      control.options.map((option) => {
        const [label, outer] = [part(option, 'label'), list].map((box) =>
          box.getBoundingClientRect(),
        );
        return [label.x - outer.x, label.y - outer.y, outer.height].map(Math.round);
      });
    await Promise.all(list.getAnimations().map(({ finished }) => finished));
    const before = layout();
    await mount('<style>* { margin: 0; padding: 0; border: 0 solid }</style>');
    expect(layout()).to.eql(before);
  });

  for (const [tag, ringOf] of Object.entries({
    'x-file': (control) => part(control, 'zone'),
    'x-calendar': (control) => control.shadowRoot.activeElement,
  })) {
    it(`the focus ring has the colour of the error: ${tag}`, async () => {
      const control = await mount(`<${tag} required></${tag}>`);
      await press('Shift');
      control.reportValidity();
      await settle();
      const { color } = getComputedStyle(part(control, 'error'));
      expect(getComputedStyle(ringOf(control)).outlineColor).to.equal(color);
    });
  }

  for (const [lang, words] of Object.entries({
    ar: ['يوم', 'شهر', 'سنة'],
    he: ['יום', 'חודש', 'שנה'],
  })) {
    it(`each word of a date's format stands where its figures will: ${lang}`, async () => {
      const box = await mount('<div dir="rtl"><x-date value="2025-03-14"></x-date></div>');
      await setLanguage(box, lang);
      const { placeholder, value } = part(box.firstChild, 'control');
      function leftToRight(text, pieces) {
        const node = box.appendChild(document.createElement('p')).appendChild(new Text(text));
        const leftOf = (piece) => {
          const range = new Range();
          range.setStart(node, text.indexOf(piece));
          range.setEnd(node, text.indexOf(piece) + piece.length);
          return range.getBoundingClientRect().left;
        };
        return [0, 1, 2].sort((a, b) => leftOf(pieces[a]) - leftOf(pieces[b]));
      }
      expect(leftToRight(placeholder, words)).to.eql(leftToRight(value, value.match(/\p{Nd}+/gu)));
    });
  }
});
