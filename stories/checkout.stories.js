import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/error-summary';
import 'tagwright/components/field-array';
import 'tagwright/components/fieldset';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/number';
import 'tagwright/components/select';
import 'tagwright/components/steps';
import 'tagwright/components/when';
import page from '../examples/checkout/index.html?raw';
import { startCheckout } from '../examples/checkout/page.js';

export default { title: 'Examples/Checkout', tags: ['!autodocs'] };

/** The page of `examples/checkout`. Its server shares its definition, and has only three teapots. */
export const Checkout = {
  parameters: { stage: { heading: 'Checkout', intro: 'Reload at any point: the draft is kept.' } },
  render() {
    const source = new DOMParser().parseFromString(page, 'text/html');
    const box = document.createElement('div');
    const [form, thanks] = ['x-form', '#thanks'].map((selector) =>
      box.appendChild(document.importNode(source.querySelector(selector), true)),
    );
    startCheckout(form, thanks);
    return box;
  },
};
