import { expect, nextFrame } from '@open-wc/testing';
import { XElement, css, each, html } from 'tagwright';
import { VirtualScroll } from '../../../components/shared/virtual-scroll.ts';
import { isFirefox } from '../support/browser.js';
import { mount } from './support.js';

class LongList extends XElement {
  static properties = { count: { type: Number, default: 0 } };
  static styles = css`
    #scroller {
      max-block-size: 300px;
      overflow: auto;
    }
    p {
      block-size: var(--row, 50px);
      margin: 0;
    }
  `;

  view = new VirtualScroll(this, {
    scroller: () => this.scroller,
    count: () => this.count,
    sampleRow: () => this.renderRoot.querySelector('p'),
  });

  get scroller() {
    return this.renderRoot.querySelector('#scroller');
  }

  render() {
    const { start, end, before, after } = this.view.window;
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
    return html`<div id="scroller">
      <div .style=${`padding-block: ${before}px ${after}px`}>
        ${each(indexes, String, (index) => html`<p>${index}</p>`)}
      </div>
    </div>`;
  }
}
LongList.define('long-list');

async function drawn() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

/** The rows that can be seen whole. */
function onView(list) {
  const view = list.scroller.getBoundingClientRect();
  return [...list.renderRoot.querySelectorAll('p')]
    .filter((row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return top >= view.top - 1 && bottom <= view.bottom + 1;
    })
    .map((row) => Number(row.textContent));
}

async function scrollTo(list, top) {
  list.scroller.scrollTop = top;
  await drawn();
}

describe('VirtualScroll', () => {
  it('draws the rows on view and a few more', async () => {
    const list = await mount('<long-list count="10000"></long-list>');
    await scrollTo(list, 5000);
    expect(onView(list)).to.eql([100, 101, 102, 103, 104, 105]);
    expect(list.renderRoot.querySelectorAll('p').length).to.be.below(30);
    expect(list.scroller.scrollHeight).to.equal(500_000);
    expect([list.view.rowHeight, list.view.pageSize]).to.eql([50, 6]);
  });

  it('scrolls as little as it takes to reveal a row', async () => {
    const list = await mount('<long-list count="10000"></long-list>');
    for (const [index, first] of [
      [500, 495],
      [497, 495],
      [20, 20],
    ]) {
      list.view.reveal(index);
      await drawn();
      expect(onView(list)[0]).to.equal(first);
    }
  });

  it('reveals a row that has only just been added', async () => {
    const list = await mount('<long-list></long-list>');
    list.count = 1000;
    list.view.reveal(999);
    await drawn();
    expect(onView(list).at(-1)).to.equal(999);
  });

  it('reveals a row once it is shown, and then leaves scrolling alone', async () => {
    const list = await mount('<long-list count="1000" hidden></long-list>');
    list.view.reveal(999);
    list.hidden = false;
    await drawn();
    expect(onView(list).at(-1)).to.equal(999);
    await scrollTo(list, 0);
    expect(onView(list)[0]).to.equal(0);
  });

  it('shows the rows that are left when the list shrinks', async () => {
    const list = await mount('<long-list count="1000"></long-list>');
    await scrollTo(list, 40_000);
    list.count = 3;
    await drawn();
    expect(onView(list)).to.eql([0, 1, 2]);
  });

  it('follows scrolling after it is moved', async () => {
    const list = await mount('<long-list count="1000"></long-list>');
    await scrollTo(list, 40_000);
    list.parentNode.append(list);
    await drawn();
    // Firefox keeps the scroll position of an element that is moved.
    expect(onView(list)[0]).to.equal(isFirefox ? 800 : 0);
    await scrollTo(list, 500);
    expect(onView(list)[0]).to.equal(10);
  });

  for (const [count, height] of [
    [100_000, 33.3],
    [5_000_000, 50],
  ]) {
    it(`reaches any of ${count} rows of ${height}px`, async () => {
      const list = await mount(`<long-list count=${count} style="--row: ${height}px"></long-list>`);
      const { scrollHeight } = list.scroller;
      await scrollTo(list, scrollHeight);
      expect(onView(list).at(-1)).to.equal(count - 1);
      await scrollTo(list, scrollHeight / 2);
      expect(onView(list)[0]).to.be.closeTo(count / 2, count / 1000);
      for (const index of [count - 1, count - 30, 77_777, 77_776, 77_790, 15, 0]) {
        list.view.reveal(index);
        await drawn();
        expect(onView(list)).to.include(index);
        expect(list.scroller.scrollHeight).to.be.closeTo(scrollHeight, 20);
      }
    });
  }
});
