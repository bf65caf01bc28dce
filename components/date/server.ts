import { onServer } from '../../src/server/render/tag-kit.js';
import { asDate, textStandIn } from '../shared/text/server.js';
import { XDate } from './date.js';

export default onServer(XDate, {
  isOverlay: true,
  standIn: (tag, common) => textStandIn(tag, { ...common, ...asDate(tag) }),
});
