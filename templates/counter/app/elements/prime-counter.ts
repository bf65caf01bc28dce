import { XElement, computed, html, signal } from 'tagwright';
import 'tagwright/components/badge';
import 'tagwright/components/button';
import 'tagwright/components/card';
import styles from './prime-counter.css';
import { isPrime, primeAfter } from './primes.as.js';

export class PrimeCounter extends XElement {
  static styles = styles;

  count = signal(0);
  verdict = computed(() => (isPrime(this.count.value) ? 'Prime' : 'Not prime'));
  variant = computed(() => (isPrime(this.count.value) ? 'success' : 'neutral'));

  // This runs once. Each signal in the template then updates its own node.
  render() {
    return html`
      <x-card
        ><div role="status">
          <div class="count">${this.count}</div>
          <x-badge variant=${this.variant}>${this.verdict}</x-badge>
        </div>
        <div class="buttons">
          <x-button variant="secondary" aria-label="Subtract one" @click=${() => this.count.value--}
            >−</x-button
          >
          <x-button variant="secondary" aria-label="Add one" @click=${() => this.count.value++}
            >+</x-button
          >
          <x-button @click=${this.skipToPrime}>Next prime</x-button>
        </div>
      </x-card>
    `;
  }

  skipToPrime = () => {
    this.count.value = primeAfter(this.count.value);
  };
}

PrimeCounter.define('prime-counter');
