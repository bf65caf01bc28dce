// Importing this makes the control suites that are imported after it run on the server's markup.
import { hydrate } from 'tagwright/hydrate';
import { suiteOptions } from '../../controls/suite/options.js';
import { serverMarkup } from './page.js';
import { pages } from './pages.js';

suiteOptions.mount = (markup, container) => {
  // A container is hydrated once, and a scenario may mount several times.
  delete container._$litPart$;
  container.setHTMLUnsafe(serverMarkup('markup', markup));
  const tags = [...container.querySelectorAll('*')].filter(({ localName }) =>
    localName.includes('-'),
  );
  if (!tags.every(({ shadowRoot }) => shadowRoot?.hasChildNodes()))
    throw new Error(`The server left a tag empty in ${markup}.`);
  hydrate(pages.markup(markup), container);
};
