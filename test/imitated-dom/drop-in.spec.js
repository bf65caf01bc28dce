import 'tagwright/dist/tags.js';
import 'tagwright/dist/tagwright.js';
import { describeEveryTag } from './every-tag.js';
import { failOnReports } from './support.js';

describe('the drop-in, with no set-up', () => {
  failOnReports();
  describeEveryTag();
});
