import { css } from '../../src/index.js';
import {
  element,
  isScriptUrl,
  looks,
  meanwhile,
  onServer,
  placeStandIn,
  textIn,
  type ServerElement,
} from '../../src/server/render/tag-kit.js';
import { XButton } from './button.js';

const look = css`
  :host {
    position: relative;
  }
  ${looks.slot} {
    display: contents;
  }
  ::slotted(${looks.native}) {
    all: unset !important;
    position: absolute !important;
    inset: 0 !important;
    inline-size: 100% !important;
    border-radius: var(--_radius) !important;
    cursor: pointer !important;
  }
  ::slotted(${looks.native}:enabled:hover) {
    background: color-mix(in srgb, var(--_text) 10%, transparent) !important;
  }
  ::slotted(${looks.native}:disabled) {
    cursor: not-allowed !important;
  }
  ::slotted(${looks.native}:focus-visible) {
    outline: 2px solid var(--_accent) !important;
    outline-offset: 2px !important;
  }
`;

const BUTTON_ATTRIBUTES = /^(name|value|form(|action|enctype|method|novalidate|target))$/;

export default onServer(XButton, {
  /** Lays an unseen native button over one that submits or resets. */
  prepareInForm(tag) {
    if (tag.type === 'button' || isScriptUrl(tag.getAttribute('formaction'))) return;
    const inner = (tag as ServerElement).shadowRoot!.querySelector('button')!;
    const copied = (tag as ServerElement).attributes.filter(({ name }) =>
      BUTTON_ATTRIBUTES.test(name),
    );
    const native = element('button', {
      type: tag.type,
      ...Object.fromEntries(copied.map(({ name, value }) => [name, value])),
      disabled: tag.matches(':disabled'),
      'aria-label': inner.getAttribute('aria-label') || textIn(tag, 'button'),
    });
    meanwhile(inner, { inert: '' });
    placeStandIn(tag, { natives: [native], styles: look });
  },
});
