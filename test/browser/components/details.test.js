import { expect, oneEvent } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import 'tagwright/components/accordion';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { until } from '../support/time.js';
import {
  click,
  focusedNode,
  mount,
  namesOf,
  part,
  press,
  record,
  settle,
  typesOf,
  withRole,
} from './support.js';
import { has, needs } from '../support/browser.js';

const panelOf = (details) => details.shadowRoot.querySelector('#panel');
const opened = (root) => [...root.querySelectorAll('x-details[open]')].map(({ label }) => label);

async function goTo(hash) {
  location.hash = hash;
  await oneEvent(window, 'hashchange');
  await settle();
}

afterEach(async () => {
  if (location.hash) await goTo('');
  if (has('media emulation')) await emulateMedia({ reducedMotion: 'no-preference' });
});

describe('x-details', () => {
  const markup = '<x-details label="More"><a id="inner" href="#">Inside</a></x-details>';

  it('is a button that says whether it is expanded, and hides its content', async () => {
    const details = await mount(markup);
    expect((await withRole('button'))[0]).to.include({ name: 'More', expanded: false });
    expect([await namesOf('link'), await namesOf('heading')]).to.eql([[], []]);
    details.show();
    expect((await withRole('button'))[0].expanded).to.equal(true);
    await until(async () => (await namesOf('link')).includes('Inside'));
  });

  it('takes its name from the summary slot', async () => {
    await mount('<x-details label="No"><b slot="summary">Yes</b>Text</x-details>');
    expect(await namesOf('button')).to.eql(['Yes']);
  });

  it('toggles on Enter, Space and a click, with one event each that does not bubble', async () => {
    const details = await mount(markup);
    const events = record(details, 'x-open', 'x-close');
    details.focus();
    await press('Enter', 'Space');
    await click(part(details, 'control'));
    details.hide();
    await settle();
    details.open = true;
    details.open = false;
    await settle();
    expect(typesOf(events)).to.eql(['x-open', 'x-close', 'x-open', 'x-close']);
    expect(events.some(({ bubbles }) => bubbles)).to.equal(false);
  });

  it('stays shut when disabled', async () => {
    const details = await mount(
      '<x-details label="More" disabled><p id="deep">Text</p></x-details>',
    );
    await click(part(details, 'control'));
    await goTo('deep');
    expect(details.open).to.equal(false);
  });

  it('passes through the heights between, unless motion is reduced', async () => {
    const details = await mount(markup);
    const closed = details.offsetHeight;
    details.show();
    await details.updateComplete;
    const animations = panelOf(details).getAnimations();
    for (const animation of animations) animation.currentTime = 60;
    const between = details.offsetHeight;
    for (const animation of animations) animation.finish();
    expect(between).to.be.above(closed).and.below(details.offsetHeight);

    needs('media emulation');
    await emulateMedia({ reducedMotion: 'reduce' });
    details.hide();
    await details.updateComplete;
    expect(details.offsetHeight).to.equal(closed);
  });

  it('moves focus to its button when it closes around it', async () => {
    const details = await mount(markup.replace('label', 'open label'));
    details.firstChild.focus();
    details.hide();
    expect((await focusedNode()).name).to.equal('More');
  });

  it('opens for a link to what is inside, at any depth, and can be closed again', async () => {
    const page = await mount(
      `<div><x-details label="Outer"><div style="height: 3000px"></div>${markup}</x-details></div>`,
    );
    await goTo('inner');
    expect(opened(page)).to.eql(['Outer', 'More']);
    expect(page.querySelector('a').getBoundingClientRect().top).to.be.within(-1, innerHeight);
    page.firstChild.hide();
    await settle();
    expect(panelOf(page.firstChild).hidden).to.equal('until-found');
  });

  it('opens when the browser finds text inside', async () => {
    const page = await mount(
      `<div><x-details label="Outer"><x-details label="Inner">A rare marmalade</x-details></x-details></div>`,
    );
    // A text fragment uses the same search as find-in-page, which no script can start.
    location.hash = ':~:text=marmalade';
    await until(() => opened(page).length === 2);
  });

  it('opens for a link to itself, also if it arrives after the address', async () => {
    const details = await mount('<x-details id="self" label="More">Text</x-details>');
    await goTo('self');
    expect(details.open).to.equal(true);
    await goTo('late');
    expect(
      (await mount('<x-details label="Late"><p id="late">Text</p></x-details>')).open,
    ).to.equal(true);
  });
});

describe('x-accordion', () => {
  const markup = (attributes = '') => `<x-accordion ${attributes}>
    <x-details label="A" open><input aria-label="Field"></x-details>
    <x-details label="B"><p id="in-b">b</p></x-details>
    <x-details label="C" disabled>c</x-details>
    <x-details label="D">d</x-details>
  </x-accordion>`;

  it('has headings of the level it is given, and names the open region', async () => {
    const accordion = await mount(markup());
    const headings = async () => (await withRole('heading')).map(({ name, level }) => name + level);
    expect(await headings()).to.eql(['A3', 'B3', 'C3', 'D3']);
    expect(await namesOf('region')).to.eql(['A']);
    for (const [given, level] of [
      ['2', 2],
      ['9', 6],
      ['many', 3],
    ]) {
      accordion.setAttribute('heading-level', given);
      expect((await headings())[0]).to.equal(`A${level}`);
    }
  });

  it('keeps open only the section that opened last', async () => {
    const accordion = await mount(markup());
    const [a, b, , d] = accordion.children;
    const events = record(a, 'x-close');
    await click(part(d, 'control'));
    expect([opened(accordion), events.length]).to.eql([['D'], 1]);
    a.show();
    b.show();
    expect(opened(accordion)).to.eql(['B']);
    accordion.insertAdjacentHTML('beforeend', '<x-details label="E" open></x-details>');
    expect(opened(accordion)).to.eql(['E']);
  });

  it('lets several be open while it is multiple', async () => {
    const accordion = await mount(markup('multiple').replace('"D"', '"D" open'));
    expect(opened(accordion)).to.eql(['A', 'D']);
    accordion.multiple = false;
    expect(opened(accordion)).to.eql(['A']);
  });

  it('leaves alone a section inside a section', async () => {
    const accordion = await mount(
      '<x-accordion><x-details label="A" open><x-details label="In"></x-details></x-details></x-accordion>',
    );
    accordion.querySelector('[label=In]').show();
    expect([await namesOf('heading'), opened(accordion)]).to.eql([['A'], ['A', 'In']]);
  });

  it('moves between headings by arrows, Home and End, and not from the content', async () => {
    const accordion = await mount(markup());
    accordion.children[0].focus();
    const names = [];
    for (const key of [
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'Home',
      'End',
      'Shift+Tab',
      'Shift+Tab',
      'End',
    ]) {
      await press(key);
      names.push((await focusedNode()).name);
    }
    expect(names).to.eql(['B', 'D', 'A', 'D', 'A', 'D', 'B', 'Field', 'Field']);
  });

  it('prefers the section that the address points at', async () => {
    await goTo('in-b');
    expect(opened(await mount(markup()))).to.eql(['B']);
  });

  it('opens at once on the first error of a form', async () => {
    const form = await mount(
      `<x-form>${markup().replace('>d<', '><x-input name="city" label="City" required></x-input><')}</x-form>`,
    );
    let running;
    form.addEventListener('focusin', () => {
      running = [...form.querySelectorAll('x-details')].flatMap((one) =>
        panelOf(one).getAnimations(),
      );
    });
    form.form.requestSubmit();
    expect((await focusedNode()).name).to.match(/^City/);
    expect([opened(form), running]).to.eql([['D'], []]);
  });
});
