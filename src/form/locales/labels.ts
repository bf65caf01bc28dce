import { choosing } from './labels/choosing.js';
import { dates } from './labels/dates.js';
import { navigation } from './labels/navigation.js';
import { overlays } from './labels/overlays.js';
import { smallControls } from './labels/small-controls.js';
import { table } from './labels/table.js';

/** What the tags say, in English. Apart from `en`, so that the engine alone does not carry it. */
export const labels = {
  close: 'Close',
  clear: 'Clear',
  loading: 'Loading',
  remove: 'Remove {name}',
  added: '{name} added.',
  removed: '{name} removed.',
  information: 'Information',
  success: 'Success',
  warning: 'Warning',
  error: 'Error',
  ...choosing,
  ...dates,
  ...navigation,
  ...overlays,
  ...smallControls,
  ...table,
};
