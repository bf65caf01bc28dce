import { css } from '../../src/index.js';

export const styles = css`
  :host {
    --_track: 2.25em;
    --_knob: light-dark(var(--_surface), var(--_text));
    /* The track and the gap, in the smaller font of the hint and the error. */
    --_indent: calc((var(--_track) + 0.6em) / 0.8125);
  }
  .mark {
    inline-size: var(--_track);
    border-radius: 1em;
    background: var(--_border);
  }
  :host(:not(:state(checked), :state(user-invalid))) .row:hover .mark {
    border-color: var(--_border);
  }
  /* Filled with the colour of an error, it would look on. */
  :host(:state(user-invalid):not(:state(checked))) .row {
    --_border: var(--_wash);
    --_knob: var(--_tone);
  }
  :host(:state(user-invalid)) .mark {
    border-color: var(--_tone);
  }
  .row:not(.disabled):hover .mark {
    box-shadow: var(--_halo);
  }
  [part='thumb'] {
    position: absolute;
    inset-block-start: 0.25em;
    inset-inline-start: 0.125em;
    inline-size: 1em;
    block-size: 1em;
    border-radius: 50%;
    background: var(--_knob);
    box-shadow: 0 1px 2px #0003;
    pointer-events: none;
    transition:
      margin var(--_ease),
      background var(--_ease);
  }
  :host(:state(checked)) [part='thumb'] {
    margin-inline-start: calc(var(--_track) - 1.25em);
  }
  :host(:state(checked)) .row:not(.disabled) [part='thumb'] {
    background: color-mix(in srgb, var(--_on-accent) 85%, var(--_tone));
  }
  .disabled [part='thumb'] {
    box-shadow: none;
    opacity: 0.8;
  }
  [part='hint'],
  [part='error']:not(:empty) {
    padding-inline: var(--_indent) 0;
  }

  :host([label-position='start']) {
    inline-size: auto;
  }
  :host([label-position='start']) .row {
    flex-direction: row-reverse;
    justify-content: space-between;
  }
  :host([label-position='start']) [part='thumb'] {
    inset-inline-start: calc(100% - var(--_track) + 0.125em);
  }
  :host([label-position='start']) :is([part='hint'], [part='error']) {
    padding-inline: 0 var(--_indent);
  }

  @media (forced-colors) {
    [part='thumb'] {
      background: CanvasText;
      box-shadow: none;
      forced-color-adjust: none;
    }
    :host(:state(checked)) .row:not(.disabled) {
      --_tone: Highlight;
      --_on-accent: HighlightText;
    }
    .disabled [part='thumb'] {
      background: GrayText;
    }
  }
`;
