// What marks the native form that an `<x-form>` supplies. A patch must know it too, to keep it.

export const SUPPLIED_ID = 'x-form-';

/** The attributes that an `<x-form>` passes on to its native form. */
export const FORM_SETTINGS = [
  'action',
  'method',
  'enctype',
  'target',
  'accept-charset',
  'autocomplete',
  'rel',
];
