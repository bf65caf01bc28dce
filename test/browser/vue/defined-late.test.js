import { expect } from '@open-wc/testing';
import { ref } from 'vue';
import { cases } from './hydration.js';
import { cleanUp, defineTags, serve, show } from './support.js';

// A tag is defined once for a page, so everything is rendered first and checked afterwards.
describe('tags that are defined late', () => {
  const starts = {
    mounting: show,
    hydrating: async (...given) => (await serve(...given)).hydrate(),
  };
  const pages = new Map();
  const isOn = ref(false);
  let cached;

  before(async function () {
    this.timeout(120_000);
    for (const [way, start] of Object.entries(starts)) {
      for (const { title, template, given, settings } of cases)
        pages.set(way + title, await start(template, given, settings));
    }
    const Page = { template: '<x-switch v-model="isOn" />', setup: () => ({ isOn }) };
    cached = await show(
      '<KeepAlive><Page v-if="isShown" /></KeepAlive>',
      { isShown: true },
      { components: { Page } },
    );
    await cached.set({ isShown: false });
    isOn.value = true;
    expect(customElements.get('x-input')).to.equal(undefined);
    await defineTags();
  });

  for (const way in starts) {
    for (const { title, check } of cases)
      it(`take up ${title} after ${way}`, () => check(pages.get(way + title)));
  }

  it('take up the newest model, also while KeepAlive has put them away', async () => {
    await cached.set({ isShown: true });
    expect(cached.find('x-switch').checked).to.equal(true);
  });

  it('have caused no warning', cleanUp);
});
