import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bubbles, isCustomEvent, readTags } from '../../scripts/editors/tags.mjs';
import { usageReader } from '../../scripts/editors/usage/index.mjs';

const jsDocTags = {
  slots: '@slot',
  cssParts: '@csspart',
  cssStates: '@cssstate',
  events: '@fires',
};

/** In a tag's code, and not for a page to use. */
const internal = {
  // Passed to the native button inside.
  'x-button': { events: ['click'] },
  // Shared chips, of which only those of <x-tag-input> can be invalid. The slot lets Tab leave them.
  'x-combobox': { cssParts: ['invalid-tag'], slots: ['after-chips'] },
  'x-tag-input': { slots: ['after-chips'] },
  // The slot of a text field, which stays hidden where no native input can be the control.
  'x-date': { slots: ['', 'after-toggle'] },
  'x-number': { slots: [''] },
  'x-otp': { slots: [''] },
  'x-field-array': { slots: ['row-*'] },
  // Fired on an item, and on the target of its command.
  'x-menu': { events: ['x-change', 'command'] },
  // Sent for a button, where the browser does not.
  'x-dialog': { events: ['command'] },
  'x-drawer': { events: ['command'] },
  'x-popover': { events: ['command'] },
  'x-toast': { events: ['command'] },
  'x-table': { slots: ['_'] },
};

/** What is fired for htmx alone, and `x-reveal`, which is documented once, on <x-form>. */
const firedForOthers = /\/hypermedia\/|\/platform\/reveal\.ts/;

/** Its children are read as data, and so it renders no slot for them. */
const unrendered = { 'x-combobox': { slots: [''] } };

/** Tags whose events are fired by the code of another. */
const firedBy = { 'x-menu-item': 'x-menu' };

const tags = readTags();
const sourceOf = ({ path }) => path.replace(/^dist\/lib\/(.*)\.js$/, '$1.ts');
const fixture = 'test/node/fixtures/components/sample.ts';
const readUsage = usageReader([...tags.map(sourceOf), fixture]);
const usages = new Map(tags.map((tag) => [tag.tagName, readUsage(sourceOf(tag), tag.name)]));

describe('the doc comment of', () => {
  for (const tag of tags) {
    const { tagName } = tag;
    const usage = usages.get(tagName);
    const firedEvents = usages.get(firedBy[tagName] ?? tagName).events;

    it(`<${tagName}> tells of what it renders and fires, and of nothing else`, () => {
      const faults = Object.entries(jsDocTags).flatMap(([list, jsDocTag]) => {
        const documented = tag[list].map(({ name }) => name);
        const known = [...documented, ...(internal[tagName]?.[list] ?? [])];
        const present = [
          ...(list === 'events' ? firedEvents : usage[list]).keys(),
          ...(unrendered[tagName]?.[list] ?? []),
        ];
        return [
          ...[...usage[list]]
            .filter(([name]) => !known.includes(name))
            .filter(([, { place }]) => !firedForOthers.test(place))
            .map(([name, { place }]) => `Add "${jsDocTag} ${name}", for ${place}.`),
          ...known
            .filter((name) => !present.includes(name))
            .map((name) => `"${jsDocTag} ${name}" is no longer in the tag's code.`),
        ];
      });
      for (const event of tag.events.filter(isCustomEvent)) {
        const fired = firedEvents.get(event.name);
        if (fired && fired.bubbles !== bubbles(event))
          faults.push(`"@fires ${event.name}" and ${fired.place} differ on whether it bubbles.`);
      }
      assert.ok(!faults.length, `In ${sourceOf(tag)}:\n${faults.join('\n')}`);
    });
  }
});

describe('reading what a tag uses', () => {
  const usage = readUsage(fixture, 'Sample');
  const namesIn = (list) => [...usage[list].keys()].sort();

  it('finds conditional, passed and computed parts, and not those of code that cannot run', () => {
    assert.deepEqual(namesIn('cssParts'), [
      'back',
      'cell',
      'column-*',
      'frame',
      'on',
      'row',
      'wide',
    ]);
  });

  it('finds the slots of a base class', () => {
    assert.deepEqual(namesIn('slots'), ['', 'end']);
  });

  it('finds the states and events of a controller', () => {
    assert.deepEqual(namesIn('cssStates'), ['busy']);
    assert.deepEqual([...usage.events].map(([name, event]) => [name, event.bubbles]).sort(), [
      ['x-done', true],
      ['x-start', false],
    ]);
  });

  it('refuses a name that it cannot work out, and says where that is', () => {
    assert.throws(() => readUsage(fixture, 'Vague'), /sample\.ts:\d+: cannot tell/);
  });
});
