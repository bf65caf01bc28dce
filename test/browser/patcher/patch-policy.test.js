import { expect } from '@open-wc/testing';
import { html, patch, render, trustedHTML } from 'tagwright';
import { forbid, show } from './patch-support.js';

const root = document.body.appendChild(document.createElement('div'));
const colorOf = (selector) => getComputedStyle(root.querySelector(selector)).color;

describe('patch under a strict policy', () => {
  before(() =>
    forbid("style-src 'self'; require-trusted-types-for 'script'; trusted-types tagwright own"),
  );

  it('gives effect to style attributes, new and changed', () => {
    show(root, '<p style="color: rgb(1, 0, 0)"><b style="color: rgb(2, 0, 0)"></b></p>');
    expect([colorOf('p'), colorOf('b')]).to.deep.equal(['rgb(1, 0, 0)', 'rgb(2, 0, 0)']);
    show(root, '<p style="color:rgb(3,0,0)"><b></b></p>');
    expect([colorOf('p'), colorOf('b')]).to.deep.equal(['rgb(3, 0, 0)', 'rgb(3, 0, 0)']);
  });

  it('sets attributes that take trusted values, and odd ones', () => {
    show(root, '<p></p><iframe></iframe>');
    const markup = '<p onclick="void 0" @a="b"></p><iframe srcdoc="c"></iframe>';
    show(root, markup);
    expect(root.innerHTML).to.equal(markup);
  });

  it('takes a TrustedHTML, bare or wrapped', function () {
    if (!window.trustedTypes) this.skip();
    expect(() => (root.innerHTML = 'a')).to.throw(TypeError);
    const policy = window.trustedTypes.createPolicy('own', { createHTML: (text) => text });
    patch(root, policy.createHTML('<b>a</b>'));
    expect(root.innerHTML).to.equal('<b>a</b>');
    render(html`<p>${trustedHTML(policy.createHTML('<i>b</i>'))}</p>`, root);
    expect(root.querySelector('p > i').textContent).to.equal('b');
  });
});
