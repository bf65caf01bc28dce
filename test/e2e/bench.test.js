// The benchmark must refuse a wrong result. These tests need none of its peers.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openBrowser } from '../../bench/runner/browser.js';

const faulty = new URL('fixtures/faulty-contender.js', import.meta.url);

const faults = [
  ['table', 'swap', 'rows out of order', /Row 1 is/],
  ['table', 'clear', 'rows left over', /The number of rows is 1000, not 0/],
  ['table', 'select', 'work put off to a timer', /class is "", not "on"/],
  ['table', 'update every 10th', 'a row made anew', /row 999 kept its element is false/],
  ['mount', 'mount 500 inputs', 'a missing label', /Field 0 shows is false/],
  ['edit', 'edit among 100', 'a rule that never runs', /wrong verdicts/],
  ['signals', 'wide', 'an effect that runs only once', /wrong sums/],
  ['patch', 'given a node', 'a page left as it was', /markup is right is false/],
  ['patch', 'given text', 'a page made anew', /lost their element is 500/],
];

describe('the benchmark', () => {
  let browser;
  before(async () => (browser = await openBrowser({ source: true })));
  after(() => browser.close());

  async function sample(suiteName, operation) {
    const { suite } = await import(`../../bench/suites/${suiteName}/index.js`);
    const tab = await browser.open({ ...suite, contenders: { faulty } }, 'faulty');
    return tab.call('sample', operation).finally(tab.close);
  }

  it('times a right result', async () => {
    const { script, total } = await sample('table', 'append 1,000');
    assert.ok(script > 0 && total > script);
  });

  for (const [suite, operation, fault, message] of faults) {
    it(`refuses ${fault}`, () => assert.rejects(sample(suite, operation), message));
  }
});
