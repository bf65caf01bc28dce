import { Task } from '@lit/task';
import { expect } from '@open-wc/testing';
import { XElement, signal } from 'tagwright';
import { settle } from '../components/support.js';
import { mountFresh } from '../support/elements.js';

/** An element whose task waits for the test to end each of its `runs`. */
async function mountWithTask(readArgument) {
  const runs = [];
  const element = await mountFresh(
    class extends XElement {
      static properties = { query: { default: 'a' } };
      task = new Task(this, {
        args: () => [readArgument(this)],
        task: ([query], { signal }) =>
          new Promise((resolve, reject) => runs.push({ query, signal, resolve, reject })),
      });
      render() {
        return this.task.render({
          pending: () => 'Waiting',
          complete: (value) => value,
          error: ({ message }) => message,
        });
      }
    },
  );
  return { element, runs, shown: () => settle().then(() => element.shadowRoot.textContent) };
}

describe('@lit/task in an XElement', () => {
  it('shows that it waits, then its value, then a failure', async () => {
    const { element, runs, shown } = await mountWithTask(({ query }) => query);
    expect(await shown()).to.equal('Waiting');
    runs[0].resolve('Found');
    expect(await shown()).to.equal('Found');
    element.query = 'b';
    expect(await shown()).to.equal('Waiting');
    runs[1].reject(new Error('Lost'));
    expect(await shown()).to.equal('Lost');
  });

  it('aborts the run for an older property, and ignores its answer', async () => {
    const { element, runs, shown } = await mountWithTask(({ query }) => query);
    element.query = 'b';
    await settle();
    expect(runs.map(({ query, signal }) => [query, signal.aborted])).to.eql([
      ['a', true],
      ['b', false],
    ]);
    runs[1].resolve('New');
    runs[0].resolve('Old');
    expect(await shown()).to.equal('New');
  });

  it('runs for a signal in its arguments, once an effect asks for the update', async () => {
    const query = signal('a');
    const { element, runs } = await mountWithTask(() => query.value);
    element.effect(() => {
      query.value;
      element.requestUpdate();
    });
    await settle();
    query.value = 'b';
    await settle();
    expect(runs.map((run) => run.query)).to.eql(['a', 'b']);
  });
});
