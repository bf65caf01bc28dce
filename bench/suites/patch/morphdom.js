import morphdom from 'morphdom';

export const patchToNode = (root, next) => morphdom(root, next);
export const patchToText = (root, markup) => morphdom(root, `<main>${markup}</main>`);
