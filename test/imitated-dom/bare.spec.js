import { defineAll } from 'tagwright/elements';
import { describeEveryTag } from './every-tag.js';
import { describeFrameworks } from './frameworks.js';
import { failOnReports } from './support.js';

defineAll();

describe('with no set-up', () => {
  failOnReports();
  describeEveryTag();
  describeFrameworks();
});
