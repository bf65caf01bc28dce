import { expect } from '@open-wc/testing';
import { patch } from 'tagwright';
import { forbid, show } from './patch-support.js';

describe('patch on a page that does not allow its Trusted Types policy', () => {
  it('says what to allow, and needs nothing for a TrustedHTML', function () {
    if (!window.trustedTypes) this.skip();
    forbid("require-trusted-types-for 'script'; trusted-types own");
    const root = document.createElement('div');
    expect(() => show(root, 'a')).to.throw(TypeError, /Add "tagwright" to the trusted-types/);
    const policy = window.trustedTypes.createPolicy('own', { createHTML: (text) => text });
    patch(root, policy.createHTML('<b>a</b>'));
    expect(root.innerHTML).to.equal('<b>a</b>');
  });
});
