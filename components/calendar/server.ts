import { element, looks, onServer } from '../../src/server/render/tag-kit.js';
import { asDate } from '../shared/text/server.js';
import { XCalendar } from './calendar.js';

export default onServer(XCalendar, {
  standIn: (tag, common) => ({
    natives: [element('input', { ...common, ...asDate(tag), value: tag.value })],
    styles: looks.lastResort,
  }),
});
