import 'tagwright/components/field-array';
import 'tagwright/components/form';
import 'tagwright/components/input';

export const field = (name) => `<x-input name="${name}" label="${name}" required></x-input>`;
