import { onServer } from '../../src/server/render/tag-kit.js';
import { textStandIn } from '../shared/text/server.js';
import { XTextarea } from './textarea.js';

export default onServer(XTextarea, {
  standIn: textStandIn,
});
