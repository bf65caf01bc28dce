import { patcher } from 'tagwright';
import { expectSame } from '../../page/expect.js';
import * as patchContender from '../patch/tagwright.js';
import { operations as patchOperations } from '../patch/workload.js';
import * as tableContender from '../table/tagwright.js';
import { operations as tableOperations } from '../table/workload.js';
import { diffPage, moveAtRandom, planChange } from './planning.js';

/** Another suite's operation, run by Tagwright on the backend that this contender has set up. */
function wholeUpdate(operation, tagwright) {
  return ({ contender, ...setting }) => {
    expectSame('The backend', patcher.backend, contender.backend);
    return operation({ ...setting, contender: tagwright });
  };
}

export const operations = {
  'plan 20 moves among 1,000 keys': planChange(moveAtRandom(20)),
  'plan a shuffle of 1,000 keys': planChange(moveAtRandom(5000)),
  'move 20 of 1,000 rows': wholeUpdate(tableOperations['move 20 at random'], tableContender),
  'diff the page': diffPage,
  'patch the page': wholeUpdate(patchOperations['given a node'], patchContender),
};
