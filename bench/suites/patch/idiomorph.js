import { Idiomorph } from 'idiomorph';

export const patchToNode = (root, next) => Idiomorph.morph(root, next);
export const patchToText = (root, markup) =>
  Idiomorph.morph(root, markup, { morphStyle: 'innerHTML' });
