import { startCheckout } from './page.js';

startCheckout(document.querySelector('x-form'), document.querySelector('#thanks'));
