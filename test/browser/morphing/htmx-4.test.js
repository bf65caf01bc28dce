import htmx from 'htmx4/dist/htmx.esm.js';
import { morphSuite } from './morph-suite.js';

morphSuite(
  (target, text) => htmx.swap({ target, text, sourceElement: target, swap: 'innerMorph' }),
  {
    keepsEdits: true,
  },
);
