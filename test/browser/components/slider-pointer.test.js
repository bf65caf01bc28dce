import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import 'tagwright/components/slider';
import { needs } from '../support/browser.js';
import {
  centreOf,
  click,
  focusedNode,
  hover,
  mount,
  part,
  parts,
  record,
  settle,
  typesOf,
} from './support.js';

/** The thumbs travel 400px, so a step is 4px. */
const slider = (attributes = '') =>
  mount(`<x-slider label="Price" style="width: 420px; margin: 40px" ${attributes}></x-slider>`);

/** The point that is this far from the left, in hundredths of the thumbs' path. */
function at(control, percent) {
  const [x, y] = centreOf(part(control, 'track'));
  return [x + (percent - 50) * 4, y];
}

async function drag(control, from, ...stops) {
  await hover(at(control, from));
  await sendMouse({ type: 'down' });
  for (const stop of stops) await hover(at(control, stop));
  await sendMouse({ type: 'up' });
  await settle();
}

/** The test runner has no real touch. */
function touch(control, type, percent, drop = 0) {
  const [clientX, y] = at(control, percent);
  const clientY = y + drop;
  const init = { clientX, clientY, pointerId: 9, pointerType: 'touch', isPrimary: true };
  part(control, 'track').dispatchEvent(new PointerEvent(type, { ...init, bubbles: true }));
}

describe('x-slider under a pointer', () => {
  afterEach(() => resetMouse());

  it('jumps to a press on the track, and takes focus', async () => {
    const control = await slider();
    const events = record(control, 'input', 'change');
    await click(at(control, 20));
    expect([control.value, typesOf(events)]).to.eql(['20', ['input', 'change']]);
    expect(centreOf(part(control, 'thumb'))).to.eql(at(control, 20));
    expect((await focusedNode()).role).to.equal('slider');
  });

  it('fires input while it moves and change once, also past its end', async () => {
    const control = await slider();
    const events = record(control, 'input', 'change');
    await drag(control, 50, 60, 70, 110, 115);
    expect([control.value, typesOf(events)]).to.eql(['100', ['input', 'input', 'input', 'change']]);
    await hover(at(control, 30));
    expect(control.value).to.equal('100');
  });

  it('stays put when a thumb is pressed off its middle, and fires no change on coming back', async () => {
    const control = await slider();
    const events = record(control, 'input', 'change');
    await click(at(control, 52));
    expect(events).to.eql([]);
    await drag(control, 52, 62, 52);
    expect([control.value, typesOf(events)]).to.eql(['50', ['input', 'input']]);
  });

  it('runs from the right in right-to-left text', async () => {
    const control = await slider('dir=rtl');
    await drag(control, 50, 20);
    expect(control.value).to.equal('80');
    expect(centreOf(part(control, 'thumb'))).to.eql(at(control, 20));
  });

  it('ignores the right button', async () => {
    needs('the right button');
    const control = await slider();
    await sendMouse({ type: 'click', position: at(control, 20), button: 'right' });
    expect(control.value).to.equal('50');
  });

  it('ignores a drag while disabled', async () => {
    const control = await slider();
    control.disabled = true;
    await drag(control, 20, 30);
    expect(control.value).to.equal('50');
  });

  it('moves the nearer thumb, and stops it at the other', async () => {
    const control = await slider('range value="20,80"');
    await click(at(control, 60));
    expect([control.value, (await focusedNode()).name]).to.eql(['20,60', 'Price Maximum']);
    await drag(control, 20, 90);
    expect(control.value).to.equal('60,60');
    expect(parts(control, 'thumb').map(centreOf)).to.eql([at(control, 60), at(control, 60)]);
  });

  for (const [value, from, stops, expected] of [
    ['50,50', 50, [30], '30,50'],
    ['50,50', 50, [70], '50,70'],
    ['0,0', 0, [-5, 30], '0,30'],
    ['100,100', 100, [105, 70], '70,100'],
    ['99,100', 101, [71], '69,100'],
    ['50,50', 10, [], '10,50'],
    ['50,50', 90, [], '50,90'],
  ]) {
    it(`pulls thumbs at ${value} apart to ${expected}`, async () => {
      const control = await slider(`range value="${value}"`);
      await drag(control, from, ...stops);
      expect(control.value).to.equal(expected);
    });
  }

  it('follows a tap and a swipe', async () => {
    const control = await slider();
    const events = record(control, 'input', 'change');
    for (const type of ['pointerdown', 'pointerup']) touch(control, type, 20);
    expect(control.value).to.equal('20');
    touch(control, 'pointerdown', 30);
    for (const type of ['pointermove', 'pointerup']) touch(control, type, 70);
    expect([control.value, typesOf(events)]).to.eql(['70', ['input', 'change', 'input', 'change']]);
  });

  it('keeps its value when a finger on it scrolls the page', async () => {
    const control = await slider();
    const events = record(control, 'input', 'change');
    touch(control, 'pointerdown', 20);
    for (const type of ['pointermove', 'pointercancel']) touch(control, type, 21, 20);
    expect([control.value, events]).to.eql(['50', []]);
  });

  it('goes back when the browser takes a swipe over', async () => {
    const control = await slider();
    const changes = record(control, 'change');
    touch(control, 'pointerdown', 20);
    for (const type of ['pointermove', 'pointercancel']) touch(control, type, 21);
    expect([control.value, changes]).to.eql(['50', []]);
  });
});
