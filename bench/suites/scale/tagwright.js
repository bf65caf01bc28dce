import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/form';
import 'tagwright/components/input';

export const markup = `<x-form>
  <x-input name="email" type="email" label="Email" required></x-input>
  <x-checkbox name="terms" required>I agree</x-checkbox>
  <x-button type="submit">Sign up</x-button>
</x-form>`;

export const isMounted = (container) =>
  'email' in container.querySelector('x-form').model.errors &&
  container.querySelector('x-input').shadowRoot.querySelector('input') !== null;
