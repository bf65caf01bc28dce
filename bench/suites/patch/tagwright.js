import { patch, trustedHTML } from 'tagwright';

export const patchToNode = patch;
export const patchToText = (root, markup) => patch(root, trustedHTML(markup));
