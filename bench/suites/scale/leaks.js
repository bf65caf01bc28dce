const suite = { folder: import.meta.url, contenders: { Tagwright: 'tagwright.js' } };

const SAMPLES = 20;
/** Templates, style sheets and optimized code are made once, and are no leak. */
const WARM_UP_SAMPLES = 12;

async function census(tab) {
  const { script } = await tab.heap();
  const { nodes, jsEventListeners } = await tab.devTools.send('Memory.getDOMCounters');
  return { nodes, listeners: jsEventListeners, heap: script };
}

/** The nodes, listeners and bytes that 10,000 mount-and-remove cycles of a form leave behind. */
export async function measureLeaks(browser) {
  const tab = await browser.open(suite, 'Tagwright');
  async function cycle(samples) {
    for (let done = 0; done < samples; done++) await tab.call('sample', '500 cycles');
    return census(tab);
  }
  const before = await cycle(WARM_UP_SAMPLES);
  const after = await cycle(SAMPLES);
  await tab.close();
  return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
}
