import { css } from 'tagwright';

export const styles = css`
  :host {
    display: block;
    font-family: system-ui, sans-serif;
  }
  ul {
    margin: 0 0 1em;
    padding: 0;
    list-style: none;
  }
  li,
  .line {
    display: flex;
    gap: 1em;
    align-items: center;
    justify-content: space-between;
    padding-block: 0.5em;
  }
  li + li {
    border-block-start: 1px solid light-dark(#e3e4ea, #33353f);
  }
  .line x-button {
    flex: none;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .card {
    margin-block-end: 1em;
    padding: 1em 1.25em;
    border: 1px solid light-dark(#d9dbe3, #3b3e4a);
    border-radius: 0.75em;
    background: light-dark(#fff, #1c1d24);
    color: light-dark(#1c1e26, #ececf1);
  }
  .figure {
    display: block;
    font-size: 1.75em;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }
  .note {
    margin-block: 0 0.5em;
    color: light-dark(#5d6170, #a3a7b7);
    font-size: 0.875em;
  }
`;
