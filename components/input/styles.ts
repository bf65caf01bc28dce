import { css } from '../../src/index.js';

// prettier-ignore
const leftToRight = css`:is([type='email'], [type='url'], [type='tel'], [inputmode='numeric'], [inputmode='decimal'], [autocomplete*='cc-number'])`;

/** Numbers and addresses run left to right in any language. Otherwise their groups change places. */
export const styles = css`
  :host(:dir(rtl)) #control${leftToRight}, :host(:dir(rtl)) ::slotted(${leftToRight}),
  :host(:dir(rtl)[mask]:not([mask=''])) #control,
  :host(:dir(rtl)[mask]:not([mask=''])) ::slotted(input) {
    direction: ltr;
    /* For a placeholder in words that run right to left. */
    unicode-bidi: plaintext;
    text-align: right;
  }
  ::placeholder {
    unicode-bidi: inherit;
  }
`;
