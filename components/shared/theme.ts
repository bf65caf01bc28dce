import { css } from '../../src/index.js';

/** Resolves each public `--x-*` property to a private one that has its default. */
export const theme = css`
  :host {
    --_accent: var(--x-accent, light-dark(#4f46e5, #8f8cff));
    --_on-accent: var(--x-on-accent, light-dark(#fff, #14122e));
    --_text: var(--x-text, light-dark(#1c1e26, #ececf1));
    --_muted: var(--x-muted, light-dark(#5d6170, #a3a7b7));
    --_surface: var(--x-surface, light-dark(#fff, #1c1d24));
    --_border: var(--x-border, light-dark(#8f93a2, #6b6f80));
    --_danger: var(--x-danger, light-dark(#c22535, #ff8f97));
    --_radius: var(--x-radius, 0.5em);
    --_height: var(--x-control-height, 2.5em);

    --_tone: var(--_accent);
    --_halo: 0 0 0 3px color-mix(in srgb, var(--_tone) 22%, transparent);
    --_tint: color-mix(in srgb, var(--_text) 6%, var(--_surface));
    --_faint: color-mix(in srgb, var(--_border) 45%, var(--_surface));
    --_ease: 120ms ease-out;

    font-family: var(--x-font, system-ui, sans-serif);
    overflow-wrap: break-word;
  }
  :host(:state(user-invalid)) {
    --_tone: var(--_danger);
    --_border: var(--_danger);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  svg {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media (prefers-reduced-motion) {
    :host {
      --_ease: 0s;
    }
  }
`;
