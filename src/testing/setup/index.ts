// Makes forms and overlays work in jsdom and happy-dom. It does nothing in a browser or in plain Node.
import { isImitatedDom } from '../../element/imitation.js';
import { SET_UP } from '../environment.js';
import { installEditing } from './editing.js';
import { installEventPaths } from './event-paths.js';
import { installFocus } from './focus.js';
import { installFormData } from './form-data.js';
import { installForms } from './forms.js';
import { installInternals } from './internals.js';
import { installLabels } from './labels.js';
import { installOverlays } from './overlays.js';
import { installReflection } from './reflection.js';
import { installSelectors } from './selectors.js';
import { installVisibility } from './visibility.js';

if (isImitatedDom() && !(SET_UP in document)) {
  Object.defineProperty(document, SET_UP, { value: true });
  const view = document.defaultView!;
  installEventPaths(view);
  installReflection(view);
  installSelectors(view);
  installInternals(view);
  installLabels(view);
  installFormData(view);
  installForms(view);
  installFocus(view);
  installEditing(view);
  installOverlays(view);
  installVisibility(view);
}
