import { choiceGroup } from '../../src/react/components/kit.js';

export default choiceGroup('group');
