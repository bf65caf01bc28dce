import { html } from 'tagwright';
import '../elements/prime-counter.js';

// No route needs a server, so the build is files for any static host.
export const rendering = 'client';

export const head = { title: 'Counter' };

export default () => html`
  <h1>Counter</h1>
  <p class="lead">A signal holds the count, and WebAssembly finds the primes.</p>
  <prime-counter></prime-counter>
  <p class="note">
    The tag is <code>prime-counter.ts</code>, and its arithmetic is <code>primes.as.ts</code>. Both
    are in <code>app/elements</code>.
  </p>
`;
