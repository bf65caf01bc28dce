// Pages that are hard on a tag: a CSS reset, long words, large text and missing data.
import { expect, fixture } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { drawnInside } from '../../../components/shared/overlay/top-layer.ts';
import { needs } from '../support/browser.js';
import { boxOf, frames, reportedBy } from './overlay-support.js';
import { mount, settle } from './support.js';

/** With `…` for a user's text. The first element is opened if it can be. */
const samples = [
  '<x-alert heading="…" closable>…<x-button slot="actions">Retry</x-button></x-alert>',
  '<x-badge>…</x-badge>',
  '<x-tag removable>…</x-tag>',
  '<x-avatar label="…"></x-avatar>',
  '<x-card><b slot="header">…</b>…<p slot="footer">…</p><x-button slot="footer">Go</x-button></x-card>',
  '<x-divider label="…"></x-divider>',
  '<x-progress label="…" value="3" value-text="…"></x-progress>',
  '<x-skeleton lines="2"></x-skeleton>',
  '<x-button-group><x-button>A</x-button><x-button>B</x-button></x-button-group>',
  '<x-breadcrumb><a href="#top">…</a><span>…</span></x-breadcrumb>',
  '<x-pagination page="4" pages="5"></x-pagination>',
  '<x-accordion><x-details label="…" open>…</x-details></x-accordion>',
  '<x-tabs orientation="vertical"><x-tab slot="tab">…</x-tab><x-tab-panel>…</x-tab-panel></x-tabs>',
  '<x-tree><x-tree-item label="…" open><x-tree-item label="…"></x-tree-item></x-tree-item></x-tree>',
  `<x-table columns='[{"key":"id"}]' rows='[{"id":"…"}]'></x-table>`,
  '<x-dialog label="…" description="…">…<x-button slot="footer">Go</x-button></x-dialog>',
  '<x-drawer label="…">…</x-drawer>',
  '<x-popover label="…"><x-button slot="trigger">A</x-button>…</x-popover>',
  '<x-tooltip text="…"><x-button>A</x-button></x-tooltip>',
  '<x-toast heading="…" action="Undo" variant="success">…</x-toast>',
  '<x-menu><x-button slot="trigger">A</x-button><x-menu-item>…</x-menu-item><hr><x-menu-item>B</x-menu-item><x-divider></x-divider></x-menu>',
  '<x-select label="A"><x-option>B</x-option><x-optgroup label="C"><x-option>D</x-option></x-optgroup></x-select>',
];

async function mountSample(markup, text) {
  for (const name of markup.match(/(?<=<x-)[a-z-]+/g)) await import(`/components/${name}/index.ts`);
  const element = (await mount(`<div>${markup.replaceAll('…', text)}</div>`)).firstChild;
  (element.show ?? element.showPicker)?.call(element);
  await frames();
  for (const { shadowRoot } of [element, ...element.children])
    for (const animation of shadowRoot?.getAnimations() ?? [])
      if (animation instanceof CSSTransition) animation.finish();
  return element;
}

const addStyle = (rules) => fixture(`<style>${rules}</style>`);
const drawn = (element) =>
  [element, ...drawnInside(element)].filter((one) => one.checkVisibility());

afterEach(() => setViewport({ width: 800, height: 600 }));

for (const markup of samples) {
  describe(`<${markup.match(/x-[a-z-]+/)}>`, () => {
    it('is the same under a CSS reset', async () => {
      await addStyle('body { margin: 0 }');
      const element = await mountSample(markup, 'Text');
      const measure = () =>
        drawn(element).map((one) => {
          const { x, y, width, height } = boxOf(one);
          return `${one.localName} ${[x, y, width, height].map(Math.round)}`;
        });
      const before = measure();
      await addStyle(
        '*, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }',
      );
      await frames();
      expect(measure()).to.eql(before);
    });

    it('fits a long word at 200% into 320px', async () => {
      needs('a narrow window');
      await setViewport({ width: 320, height: 600 });
      await addStyle('html { font-size: 200% }');
      const element = await mountSample(markup, 'Unbroken'.repeat(8));
      const panels = drawn(element).filter((one) => one.matches('dialog, [popover], [part=body]'));
      const overflowing = [document.documentElement, ...panels].filter(
        (one) => one.scrollWidth > one.clientWidth || boxOf(one).left < 0 || boxOf(one).right > 320,
      );
      expect(overflowing.map(({ localName }) => localName)).to.eql([]);
    });

    it('takes null and undefined for any property', async () => {
      const element = await mountSample(markup, 'Text');
      const errors = await reportedBy(async () => {
        for (const blank of [null, undefined]) {
          for (const one of [element, ...element.querySelectorAll(':not(x-button, x-option)')])
            for (const name in one.constructor.properties) one[name] = blank;
          await settle();
        }
      });
      expect(errors).to.eql([]);
      expect(element.shadowRoot.innerHTML).not.to.match(/null|undefined|NaN/);
    });
  });
}

for (const [tag, name] of [
  ...['alert', 'badge', 'tag', 'progress'].map((tag) => [tag, 'variant']),
  ['avatar', 'shape'],
  ['skeleton', 'shape'],
  ['divider', 'orientation'],
]) {
  it(`<x-${tag}> reports an unknown ${name}`, async () => {
    const errors = await reportedBy(() => mountSample(`<x-${tag} ${name}="error"></x-${tag}>`));
    expect(errors.join()).to.contain(`<x-${tag}> has no ${name} "error"`);
  });
}
