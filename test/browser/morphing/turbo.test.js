import { morphChildren } from '@hotwired/turbo';
import { morphSuite } from './morph-suite.js';

morphSuite((root, markup) => {
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  morphChildren(root, document.adoptNode(body));
});
