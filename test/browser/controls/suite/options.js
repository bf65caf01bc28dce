import 'tagwright/components/button';
import 'tagwright/components/form';
import { driver } from './page.js';

export const suiteOptions = { driver, formTag: 'x-form', buttonTag: 'x-button' };
