import morphdom from 'morphdom';

// Its manual recommends this for speed.
const options = { onBeforeElUpdated: (old, next) => !old.isEqualNode(next) };

export const patchToNode = (root, next) => morphdom(root, next, options);
export const patchToText = (root, markup) => morphdom(root, `<main>${markup}</main>`, options);
