import { expect } from '@open-wc/testing';
import { defineAll } from 'tagwright/elements';
import { describeForms } from './forms.js';
import { failOnReports } from './support.js';

defineAll();

describe("the helpers for users' tests", () => {
  failOnReports();
  describeForms();

  it('come with a set-up that leaves a browser alone', async () => {
    const members = () => [FormData, HTMLElement.prototype.attachInternals, getComputedStyle];
    const before = members();
    await import('tagwright/testing/setup');
    expect(members()).to.have.ordered.members(before);
  });
});
