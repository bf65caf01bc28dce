import { expect } from '@open-wc/testing';
import { computed, state } from 'tagwright/signals';

describe('the methods that compare Sets of a state', () => {
  it('follow both Sets', () => {
    const { chosen, allowed } = state({ chosen: new Set([1]), allowed: new Set() });
    const isAllowed = computed(() => chosen.isSubsetOf(allowed));
    expect(isAllowed.value).to.be.false;
    allowed.add(1);
    expect(isAllowed.value).to.be.true;
  });

  it('find the same object in a plain Set, raw or not', () => {
    const raw = {};
    const items = state(new Set([raw]));
    const others = [new Set([raw]), new Set(items)];
    expect(others.map((other) => items.intersection(other).size)).to.eql([1, 1]);
  });

  it('give the reactive items that a loop gives', () => {
    const items = state(new Set([{}]));
    expect([...items.union(new Set())][0]).to.equal([...items][0]);
  });
});
