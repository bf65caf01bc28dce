import 'tagwright/testing/setup';
import { defineAll } from 'tagwright/elements';
import { describeEveryTag } from './every-tag.js';
import { describeForms } from './forms.js';
import { describeFrameworks } from './frameworks.js';
import { describeReact } from './react.js';
import { failOnReports } from './support.js';
import { describeUserEvent } from './user-event.js';

defineAll();

describe('with the set-up', () => {
  failOnReports();
  describeEveryTag();
  describeFrameworks();
  describeForms();
  describeUserEvent();
  describeReact();
});
